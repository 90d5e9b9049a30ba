/** Works the buttons under each table, and gives tables heads that repeat on paper. */
(() => {
  "use strict";
  const LONGEST_UNBROKEN = 30;

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A page from a file may be denied the clipboard.
      const field = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
      document.body.append(field);
      field.select();
      const copied = document.execCommand("copy");
      field.remove();
      return copied;
    }
  }

  function save(text, name) {
    // Without the mark, Excel would not read it as UTF-8.
    const href = URL.createObjectURL(new Blob(["\ufeff" + text], { type: "text/csv" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  async function press({ target: button }) {
    if (!button.matches(".tools button")) {
      return;
    }
    const part = selector => button.parentElement.querySelector(selector);
    if (button.dataset.save) {
      save(part(".csv").content.textContent, button.dataset.save);
    } else {
      const copied = await copy(part(".latex").content.textContent);
      part("[role=status]").textContent = copied ? "Copied." : "The browser refused to copy.";
      button.focus();
    }
  }

  /** A browser repeats one head for a table, but each panel has its own. So on paper each is a table. */
  function printable(panel) {
    const table = Object.assign(document.createElement("table"), { className: "printed" });
    const body = panel.cloneNode(true);
    table.classList.toggle("short", body.rows.length <= LONGEST_UNBROKEN);
    table.createTHead().append(...body.querySelectorAll(".panel, .spans, .head"));
    table.append(body);
    return table;
  }

  function beforePrint() {
    afterPrint();
    for (const table of document.querySelectorAll(".current table:has(tbody .head)")) {
      table.before(...[...table.tBodies].map(printable));
    }
  }

  function afterPrint() {
    document.querySelectorAll("table.printed").forEach(table => table.remove());
  }

  document.addEventListener("click", press);
  addEventListener("beforeprint", beforePrint);
  addEventListener("afterprint", afterPrint);
})();

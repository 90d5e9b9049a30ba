/* exported timeline */
/* global address, ticks */

/** Searches, filters and sorts the timeline. A report from a user's own template may lack some of the controls. */
const timeline = (() => {
  "use strict";
  const CONTROLS = ["search", "regime", "anchor", "mark", "when", "date", "sort", "analysis"];
  const DOUBTFUL = "Doubtful period";
  // A period starts with its first return, which in monthly data comes a month after the last period's end.
  const LONGEST_STEP = 31;

  const byId = id => document.getElementById(id);
  const all = (selector, root) => [...(root?.querySelectorAll(selector) ?? [])];
  const overview = byId("overview");
  const form = overview.querySelector("form");
  const nameOf = row => (row.querySelector("a") ?? row).textContent;
  const periodsOf = row => all(".period", row);
  const usualValue = id => byId(id)?.options?.[0]?.value ?? "";
  const plain = text =>
    text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, " ")
      .trim();
  const otherNames = new Map(
    all("[data-names]", overview).map(({ dataset }) => [dataset.currency, plain(dataset.names)]),
  );
  const paragraph = id => Object.assign(document.createElement("p"), { id });
  const [filters, reason] = [paragraph("filters"), paragraph("reason")];

  const ORDERS = {
    name: () => 0,
    regime: (a, b) => a.dataset.freedom - b.dataset.freedom,
    changed: (a, b) => b.dataset.changed.localeCompare(a.dataset.changed),
    periods: (a, b) => periodsOf(b).length - periodsOf(a).length,
  };

  /** By any part of its label, or by the start of a word in its other names. */
  function isNamed(row, search) {
    const { currency } = row.dataset;
    return (
      plain(`${nameOf(row)} ${currency}`).includes(plain(search)) ||
      ` ${otherNames.get(currency) ?? ""}`.includes(` ${plain(search)}`)
    );
  }

  /** The periods of a row that count at the chosen time. */
  function periodsAt(row, { when, date }) {
    const periods = periodsOf(row);
    if (when === "latest") {
      return "ended" in row.dataset ? [] : periods.slice(-1);
    }
    if (when !== "date" || !date) {
      return periods;
    }
    const next = periods.filter(period => period.dataset.to >= date).slice(0, 1);
    return next.filter(period => ticks.dayOf(period.dataset.from) - ticks.dayOf(date) < LONGEST_STEP);
  }

  function isMarked(period, { mark, when, date }) {
    if (mark === DOUBTFUL) {
      return period.matches(".doubtful");
    }
    const { from, to } = period.dataset;
    const day = { date, latest: to }[when];
    // A mark on one date counts for its whole period.
    const counts = pin =>
      pin.from <= to && pin.to >= from && (!day || pin.from === pin.to || (pin.from <= day && day <= pin.to));
    return all(".pin", period.parentElement).some(({ dataset: pin }) => pin.mark === mark && counts(pin));
  }

  function filter(row, chosen) {
    const fitting = periodsAt(row, chosen)
      .filter(({ dataset }) => ["regime", "anchor"].every(key => !chosen[key] || dataset[key] === chosen[key]))
      .filter(period => !chosen.mark || isMarked(period, chosen));
    periodsOf(row).forEach(period => period.classList.toggle("other", !fitting.includes(period)));
    row.hidden = !fitting.length || !isNamed(row, chosen.search);
  }

  function sort(rows, order) {
    const sorted = rows.toSorted((a, b) => ORDERS[order](a, b) || nameOf(a).localeCompare(nameOf(b), "en"));
    // A row that is moved between the press and the release of a button loses the click.
    if (sorted.some((row, i) => row !== rows[i])) {
      rows[0].parentElement.append(...sorted);
    }
  }

  /** Why the search shows nothing, or not the currency that it names. */
  function explainSearch(search, rows) {
    const named = rows.filter(row => isNamed(row, search));
    if (!plain(search) || named.some(row => !row.hidden)) {
      return "";
    }
    if (named.length) {
      return `The filters hide what matches “${search}”.`;
    }
    const yardsticks = all("li", byId("yardsticks")).filter(item => isNamed(item, search));
    const told = yardsticks.map(
      item =>
        `${nameOf(item)} is an anchor or numeraire in this study: other currencies are measured against it, and it has no page.`,
    );
    return told.join(" ") || `No country or currency in this study matches “${search}”.`;
  }

  /** The controls in words, for a printed page. */
  function describe(changed) {
    const words = changed.map(id => {
      const control = byId(id);
      return `${control.parentElement.firstChild.textContent.trim()}: ${control.selectedOptions?.[0].text ?? control.value}`;
    });
    return words.length ? `This list is filtered or sorted. ${words.join("; ")}.` : "";
  }

  function showTimeline({ analysis, when, mark }) {
    const timelines = all(".timeline", overview);
    const shown = timelines.find(({ dataset }) => dataset.analysis === analysis);
    timelines.forEach(other => (other.hidden = other !== shown));
    all(".on-request", shown).forEach(part => part.classList.toggle("requested", part.dataset.mark === mark));
    if (shown?.dataset.from) {
      overview.querySelector(".headline").textContent = shown.dataset.headline;
      Object.assign(byId("date"), { min: shown.dataset.from, max: shown.dataset.to }).parentElement.hidden =
        when !== "date";
    }
    return all("li", shown);
  }

  function update() {
    const chosen = Object.fromEntries(CONTROLS.map(id => [id, byId(id)?.value ?? ""]));
    chosen.date = chosen.when === "date" ? chosen.date : "";
    const rows = showTimeline(chosen);
    rows.forEach(row => filter(row, chosen));
    sort(rows, chosen.sort);

    const drawn = new Set(rows.map(row => row.dataset.currency));
    const others = all("li", byId("others"));
    const filtered = Boolean(chosen.regime || chosen.anchor || chosen.mark || chosen.when);
    others.forEach(
      item => (item.hidden = drawn.has(item.dataset.currency) || filtered || !isNamed(item, chosen.search)),
    );
    byId("others").hidden = others.every(item => item.hidden);

    const changed = CONTROLS.filter(id => chosen[id] !== usualValue(id));
    byId("count").textContent = rows.length ? `${rows.filter(row => !row.hidden).length} of ${rows.length} shown` : "";
    reason.textContent = explainSearch(chosen.search, [...rows, ...others]);
    filters.textContent = describe(changed);

    const state = Object.fromEntries(CONTROLS.map(id => [id, changed.includes(id) ? chosen[id] : ""]));
    if (CONTROLS.some(id => address.get(id) !== state[id])) {
      address.write(state, "overview");
    }
    // The links back to the timeline lead to it as the reader left it.
    const query = new URLSearchParams(changed.map(id => [id, chosen[id]])).toString();
    all("a[href^='#overview']", document).forEach(link => (link.hash = query ? `overview?${query}` : "overview"));
  }

  /** Sets the controls and the list from the address. */
  function restore() {
    for (const control of CONTROLS.map(byId).filter(Boolean)) {
      control.value = address.get(control.id);
      if (control.selectedIndex === -1) {
        control.selectedIndex = 0;
      }
    }
    update();
  }

  const timed = Boolean(overview.querySelector(".timeline"));
  all("select", form).forEach(select => (select.parentElement.hidden = !timed || select.options.length < 2));
  if (!timed) {
    byId("others").querySelector("h2").textContent = "Countries";
  }
  reason.role = "status";
  byId("count").after(filters, reason);
  form.autocomplete = "off";
  ["input", "change"].forEach(type => form.addEventListener(type, () => overview.matches(".current") && update()));
  form.addEventListener("submit", event => event.preventDefault());
  return { restore };
})();

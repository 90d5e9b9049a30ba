/** Explains the period or mark of the timeline that is under the pointer or has the focus. */
(() => {
  "use strict";
  const overview = document.getElementById("overview");
  const tip = document.getElementById("tip");
  const EDGE = 4;
  const GAP = 6;

  function explain(period) {
    tip.hidden = !period?.matches(".period, .pin");
    if (tip.hidden) {
      return;
    }
    tip.textContent = `${period.closest("li").querySelector("a").textContent}, ${period.getAttribute("aria-label")}`;
    // At the left edge it takes its natural width, which the next lines need.
    tip.style.left = "0";
    const box = period.getBoundingClientRect();
    const centred = box.left + (box.width - tip.offsetWidth) / 2;
    const rightmost = document.documentElement.clientWidth - tip.offsetWidth - EDGE;
    const fitsBelow = box.bottom + GAP + tip.offsetHeight < innerHeight;
    tip.style.left = `${Math.max(EDGE, Math.min(centred, rightmost))}px`;
    tip.style.top = `${fitsBelow ? box.bottom + GAP : box.top - GAP - tip.offsetHeight}px`;
  }

  /** Tab stops once in each row; the arrows move within it and between rows. */
  function move(event) {
    const row = event.target.closest(".timeline li");
    if (event.key === "Escape") {
      explain(null);
    }
    if (!row || !event.key.startsWith("Arrow") || event.altKey) {
      return;
    }
    const step = ["ArrowRight", "ArrowDown"].includes(event.key) ? 1 : -1;
    const sideways = ["ArrowRight", "ArrowLeft"].includes(event.key);
    const candidates = sideways ? row.querySelectorAll("a") : row.parentElement.querySelectorAll(".name");
    const links = [...candidates].filter(link => link.offsetParent);
    links[links.indexOf(sideways ? event.target : row.querySelector(".name")) + step]?.focus();
    event.preventDefault();
  }

  /** The legend stays at the top of the window, at a height that the browser does not allow for. */
  function reveal({ target }) {
    const row = target.closest(".timeline li");
    if (row && target.matches(":focus-visible")) {
      row.style.scrollMarginTop = `${row.closest(".timeline").querySelector(".scale").offsetHeight}px`;
      row.scrollIntoView({ block: "nearest" });
    }
  }

  overview.addEventListener("focusin", reveal);
  ["mouseover", "focusin"].forEach(type => overview.addEventListener(type, event => explain(event.target)));
  ["mouseleave", "focusout"].forEach(type => overview.addEventListener(type, () => explain(null)));
  overview.addEventListener("keydown", move);
  addEventListener("hashchange", () => explain(null));
})();

/* exported timeline */
/* global address, periods, search */

/** Works the controls of the timeline. A report from a user's own template may lack some of the controls. */
const timeline = (() => {
  "use strict";
  const CONTROLS = ["search", "regime", "anchor", "mark", "when", "date", "sort", "analysis"];
  const MOST_NAMED = 3;

  const byId = id => document.getElementById(id);
  const all = (selector, root) => [...(root?.querySelectorAll(selector) ?? [])];
  const overview = byId("overview");
  const form = overview.querySelector("form");
  const nameOf = row => (row.querySelector("a") ?? row).textContent;
  const usualValue = id => byId(id)?.options?.[0]?.value ?? "";
  const paragraph = id => Object.assign(document.createElement("p"), { id });
  const [filters, reason] = [paragraph("filters"), paragraph("reason")];

  const ORDERS = {
    name: () => 0,
    regime: (a, b) => a.dataset.freedom - b.dataset.freedom,
    changed: (a, b) => b.dataset.changed.localeCompare(a.dataset.changed),
    periods: (a, b) => periods.of(b).length - periods.of(a).length,
  };

  function filter(row, chosen) {
    const fitting = periods.fitting(row, chosen);
    periods.of(row).forEach(period => period.classList.toggle("other", !fitting.includes(period)));
    row.hidden = !fitting.length || !search.finds(row, chosen.search);
  }

  function sort(rows, order) {
    const sorted = rows.toSorted((a, b) => ORDERS[order](a, b) || nameOf(a).localeCompare(nameOf(b), "en"));
    // A row that is moved between the press and the release of a button loses the click.
    if (sorted.some((row, i) => row !== rows[i])) {
      rows[0].parentElement.append(...sorted);
    }
  }

  /** Why some countries are not listed at the chosen time. */
  function explainTime(chosen, named) {
    const absent = named.filter(row => !periods.at(row, chosen).length);
    if (!absent.length) {
      return "";
    }
    const { min, max } = byId("date");
    if (chosen.date && (chosen.date < min || chosen.date > max)) {
      return `${chosen.date} is outside the sample, which runs from ${min} to ${max}.`;
    }
    const time = chosen.date ? `on ${chosen.date}` : "at the end of the sample";
    return absent.length > MOST_NAMED
      ? `${absent.length} countries have no data ${time}.`
      : absent.map(row => `${nameOf(row)} has no data ${time}: ${periods.whyNone(row, chosen.date)}.`).join(" ");
  }

  /** Why the list lacks what the reader may have looked for. */
  function explain(chosen, rows, others) {
    const sought = items => items.filter(item => search.finds(item, chosen.search));
    const named = sought([...rows, ...others]);
    const reasons = [...search.pageless(chosen.search, named.length > 0), explainTime(chosen, sought(rows))];
    if (!named.length) {
      return (
        reasons.join(" ").trim() ||
        (chosen.search && `No country or currency in this study matches “${chosen.search}”.`)
      );
    }
    const hasData = sought(rows).some(row => periods.at(row, chosen).length) || !sought(rows).length;
    if (hasData && named.every(item => item.hidden)) {
      reasons.unshift(
        chosen.search ? `The filters hide what matches “${chosen.search}”.` : "No period fits all the filters.",
      );
    }
    return reasons.join(" ").trim();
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
    overview.dispatchEvent(new CustomEvent("filtered", { detail: chosen }));

    const drawn = new Set(rows.map(row => row.dataset.currency));
    const others = all("li", byId("others"));
    const filtered = Boolean(chosen.regime || chosen.anchor || chosen.mark || chosen.when);
    others.forEach(
      item => (item.hidden = drawn.has(item.dataset.currency) || filtered || !search.finds(item, chosen.search)),
    );
    byId("others").hidden = others.every(item => item.hidden);

    const changed = CONTROLS.filter(id => chosen[id] !== usualValue(id));
    byId("count").textContent = rows.length ? `${rows.filter(row => !row.hidden).length} of ${rows.length} shown` : "";
    reason.textContent = explain(chosen, rows, others);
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

/* global search, ticks */

/** Draws the timeline's cross-section at the chosen date on a map of the world. */
(() => {
  "use strict";
  const holder = document.getElementById("map");
  if (!holder) {
    return;
  }
  const world = JSON.parse(holder.querySelector("script").textContent);
  const HATCH_SPACING = 14;
  const STEP_KEYS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, End: Infinity, Home: -Infinity };
  const LEFT_OUT = { name: "Left out by the filters", colour: "#fff", ink: "#bbb", slopes: [1] };
  const NO_DATA = { name: "No data", colour: "#fff", slopes: [] };

  const byId = id => document.getElementById(id);
  const [picture, slider, shown, reading] = ["svg", "input", "select", "output"].map(name =>
    holder.querySelector(name),
  );
  const patterns = new Map();
  let chosen;

  function shape(name, attributes, ...children) {
    const element = document.createElementNS(picture.namespaceURI, name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.append(...children);
    return element;
  }

  /** A legend entry's colour, or the pattern that has its hatching too. */
  function paint(entry) {
    if (entry.slopes.length && !patterns.has(entry)) {
      const [id, size] = [`hatching${patterns.size}`, HATCH_SPACING];
      const lines = entry.slopes.map(slope => (slope > 0 ? `M${size / 2} 0v${size}` : `M0 ${size / 2}h${size}`));
      const patternTransform = `rotate(${entry.slopes[0] ? 45 : 0})`;
      picture.prepend(
        shape(
          "pattern",
          { id, width: size, height: size, patternUnits: "userSpaceOnUse", patternTransform },
          shape("rect", { width: size, height: size, fill: entry.colour }),
          shape("path", { d: lines.join(""), stroke: entry.ink, "stroke-width": 2 }),
        ),
      );
      patterns.set(entry, `url(#${id})`);
    }
    return patterns.get(entry) ?? entry.colour;
  }

  function draw(land) {
    const link = shape("a", { "data-land": land.code, tabindex: -1 }, shape("path", { d: land.outline }));
    if (land.dot) {
      link.append(shape("circle", { cx: land.dot[0], cy: land.dot[1], r: world.radius }));
    }
    picture.append(link);
    return { ...land, link };
  }

  // The small states are drawn last, so that they lie on top.
  const lands = world.lands.toSorted((a, b) => Boolean(a.dot) - Boolean(b.dot)).map(draw);
  lands.sort((a, b) => a.name.localeCompare(b.name, "en"));

  function stayOf(land, atlas, date) {
    const found = atlas.stays[land.code]?.find(([from, to]) => from <= date && date <= to);
    const [from, to, currency, regime, anchor, anchorEntry, remark] = found ?? [];
    return found && { from, to, currency, regime, anchor, remark, entries: { regime, anchor: anchorEntry } };
  }

  /** As its period in the timeline does. An anchor, or a country that uses another's money, has none there. */
  function passes(land, stay, row, date) {
    if (row && stay.remark !== "adopted") {
      const periods = [...row.querySelectorAll(".period")];
      return !row.hidden && !(periods.find(period => period.dataset.to >= date) ?? periods.at(-1)).matches(".other");
    }
    return (
      !chosen.mark &&
      ["regime", "anchor"].every(key => !chosen[key] || chosen[key] === stay[key]) &&
      search.fits(`${land.name} ${land.code} ${stay.currency}`, chosen.search)
    );
  }

  function describe(land, stay) {
    if (!stay) {
      return land.name && `${land.name}: no data`;
    }
    if (stay.remark === "adopted") {
      return `${land.name}: uses ${stay.anchor}, and so counts as fixed`;
    }
    const verdict = [stay.regime, stay.anchor && `anchor ${stay.anchor}`, stay.remark].filter(Boolean).join(", ");
    return `${land.name} (${stay.currency}): ${verdict}, ${stay.from} to ${stay.to}`;
  }

  /** Returns its entry in the legend. */
  function colour(land, atlas, rows, date) {
    const stay = stayOf(land, atlas, date);
    let entry = NO_DATA;
    if (stay) {
      const own = atlas[shown.value].find(({ name }) => name === stay.entries[shown.value]);
      entry = passes(land, stay, rows.get(stay.currency), date) ? own : LEFT_OUT;
    }
    const { link } = land;
    link.setAttribute("fill", paint(entry));
    link.dataset.entry = entry.name;
    link.ariaLabel = describe(land, stay);
    link.ariaHidden = !stay;
    land.listed = entry !== NO_DATA && entry !== LEFT_OUT;
    if (byId(`country-${stay?.currency}`)) {
      link.setAttribute("href", `#country-${stay.currency}`);
    } else {
      link.removeAttribute("href");
      link.ariaLabel += stay ? `. ${stay.currency} is only an anchor here, and has no page.` : "";
    }
    return entry;
  }

  function legendEntry(entry) {
    const span = document.createElement("span");
    span.append(
      shape("svg", { viewBox: "0 0 48 28" }, shape("path", { d: "M0 0h48v28H0z", fill: paint(entry) })),
      entry.name,
    );
    return span;
  }

  /** The map is one stop for Tab. */
  function setStop(land) {
    lands.forEach(other => (other.link.tabIndex = other === land ? 0 : -1));
  }

  function update() {
    const atlas = world.analyses[chosen.analysis];
    holder.hidden = !atlas;
    if (!atlas) {
      return;
    }
    const date = chosen.date || atlas.to;
    const items = document.querySelectorAll(".timeline:not([hidden]) li[data-currency]");
    const rows = new Map([...items].map(row => [row.dataset.currency, row]));
    const used = new Set(lands.map(land => colour(land, atlas, rows, date)));
    const entries = [...atlas[shown.value], LEFT_OUT, NO_DATA].filter(entry => used.has(entry));
    holder.querySelector(".legend").replaceChildren(...entries.map(legendEntry));
    holder.querySelector("time").textContent = date;
    Object.assign(slider, { min: ticks.dayOf(atlas.from), max: ticks.dayOf(atlas.to) });
    Object.assign(slider, { value: ticks.dayOf(date), ariaValueText: date });
    reading.textContent = "";
    const listed = lands.filter(land => land.listed);
    setStop(listed.find(land => land.link.tabIndex === 0) ?? listed[0]);
  }

  /** The arrows go through the countries by name, and a letter to the next that starts with it. */
  function move(event) {
    const listed = lands.filter(land => land.listed);
    const index = listed.findIndex(land => land.link === event.target);
    const following = [...listed.slice(index + 1), ...listed];
    const next =
      event.key in STEP_KEYS
        ? listed[Math.max(0, Math.min(listed.length - 1, index + STEP_KEYS[event.key]))]
        : following.find(land => land.name[0].toLowerCase() === event.key.toLowerCase());
    if (next && !(event.ctrlKey || event.metaKey || event.altKey)) {
      setStop(next);
      next.link.focus();
      event.preventDefault();
    }
  }

  /** Names a country, and rings it on top of its neighbours. */
  function point(link) {
    reading.textContent = link?.ariaLabel ?? "";
    ring.replaceChildren(...[...(link?.children ?? [])].map(part => part.cloneNode()));
  }

  const ring = shape("g", { class: "ring" });
  picture.append(ring);
  picture.setAttribute("viewBox", `0 0 ${world.width} ${world.height}`);
  holder.querySelector(".credit").textContent = world.credit;
  ["mouseover", "focusin"].forEach(type =>
    holder.addEventListener(type, ({ target }) => point(target.closest("[data-land]"))),
  );
  ["mouseleave", "focusout"].forEach(type => holder.addEventListener(type, () => point(null)));
  picture.addEventListener("keydown", move);
  shown.addEventListener("change", update);
  slider.addEventListener("input", () => {
    byId("when").value = "date";
    byId("date").value = ticks.isoDate(slider.valueAsNumber);
    byId("date").dispatchEvent(new Event("input", { bubbles: true }));
  });
  byId("overview").addEventListener("filtered", event => {
    chosen = event.detail;
    update();
  });
})();

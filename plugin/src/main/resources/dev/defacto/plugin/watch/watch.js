// Reloads the page in place when defacto:watch has rewritten it, and shows how the build stands.
(() => {
  "use strict";

  const PAUSE_MILLISECONDS = 100;
  const PAUSE_WHEN_STOPPED = 2000;
  const PLACE_KEY = "defacto-watch-place";
  const READ_KEY = "defacto-watch-read";
  const LANDMARKS = "main :is(h1, h2, h3, h4, p, th, .name, .chart b):not(.legend, .chart p)";
  const MOST_LANDMARKS = 60;
  // The text, the background and the rule.
  const COLOURS = {
    BUILDING: ["#123", "#eef4fa", "#005a8c"],
    FAILED: ["#5c0011", "#fff1f0", "#cf1322"],
    BUILT: ["#432c00", "#fdf6e7", "#e69f00"],
  };
  const loadedVersion = document.currentScript.dataset.version;

  function element(name, ...children) {
    const made = document.createElement(name);
    made.append(...children);
    return made;
  }

  const bar = Object.assign(element("div"), { id: "defacto-watch", role: "status", hidden: true });
  bar.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; max-height: 40vh; padding: 0.5em 1.5em;
    overflow: auto; overflow-wrap: anywhere; white-space: pre-wrap; font: 14px/1.5 monospace; border-top: 3px solid`;
  document.body.append(bar);
  // The page gains the room that the bar takes, so that its foot can be scrolled into view.
  new ResizeObserver(() => (document.documentElement.style.paddingBottom = `${bar.offsetHeight}px`)).observe(bar);

  /** Once the reader has closed them, the warnings stay closed until there is a new one. */
  function folded(warnings) {
    const read = (sessionStorage.getItem(READ_KEY) ?? "").split("\n");
    const summary = element("summary", warnings.length === 1 ? "1 warning" : `${warnings.length} warnings`);
    const fold = element("details", summary, element("ul", ...warnings.map(warning => element("li", warning))));
    fold.open = warnings.some(warning => !read.includes(warning));
    fold.addEventListener("toggle", () => sessionStorage.setItem(READ_KEY, fold.open ? "" : warnings.join("\n")));
    return fold;
  }

  let shown;
  function show(state, lines) {
    const text = lines.join("\n");
    // Writing the same text again would undo the reader's selection.
    if (text !== shown) {
      shown = text;
      const [color, background, borderColor] = COLOURS[state];
      Object.assign(bar.style, { color, background, borderColor });
      bar.replaceChildren(state === "BUILT" ? folded(lines) : text);
      bar.hidden = text === "";
    }
  }

  /** The top of each text on the page that can be known again after an edit, by its exhibit and its words. */
  function landmarks() {
    const tops = new Map();
    for (const mark of [...document.querySelectorAll(LANDMARKS)].filter(({ offsetParent }) => offsetParent)) {
      const name = `${mark.closest("[id]")?.id} ${mark.textContent}`;
      tops.set(name, tops.has(name) ? NaN : mark.getBoundingClientRect().top);
    }
    return [...tops].filter(([, top]) => !Number.isNaN(top));
  }

  function notePlace() {
    const distance = ([, top]) => Math.abs(top - innerHeight / 2);
    const nearest = scrollY ? landmarks().sort((a, b) => distance(a) - distance(b)) : [];
    sessionStorage.setItem(PLACE_KEY, JSON.stringify({ scroll: scrollY, marks: nearest.slice(0, MOST_LANDMARKS) }));
  }

  /** Puts the text that was nearest to the middle of the window back there, whatever has been added above it. */
  function restorePlace() {
    const place = JSON.parse(sessionStorage.getItem(PLACE_KEY));
    sessionStorage.removeItem(PLACE_KEY);
    if (place) {
      const tops = new Map(landmarks());
      const [name, top] = place.marks.find(([known]) => tops.has(known)) ?? [];
      scrollTo({ top: name ? scrollY + tops.get(name) - top : place.scroll, behavior: "instant" });
    }
  }

  async function check() {
    try {
      const response = await fetch("/.status" + location.pathname);
      const [version, state, ...lines] = (await response.text()).split("\n");
      if (version !== loadedVersion) {
        notePlace();
        location.reload();
        return;
      }
      show(state, lines);
      setTimeout(check, PAUSE_MILLISECONDS);
    } catch {
      show("FAILED", ["defacto:watch has stopped, so this page no longer follows your edits."]);
      setTimeout(check, PAUSE_WHEN_STOPPED);
    }
  }

  addEventListener("load", () => {
    restorePlace();
    check();
  });
})();

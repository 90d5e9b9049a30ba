// Reloads the page when defacto:watch has rewritten it, and shows the error of a build that failed.
(() => {
  "use strict";

  const PAUSE_MILLISECONDS = 150;
  const PAUSE_WHEN_STOPPED = 2000;
  const SCROLL_KEY = "defacto-watch-scroll";
  const loadedVersion = document.currentScript.dataset.version;

  const banner = document.createElement("pre");
  banner.id = "defacto-watch";
  banner.setAttribute("role", "alert");
  banner.style.cssText = `position: fixed; inset: auto 0 0; z-index: 1000; max-height: 45vh; margin: 0; padding: 1em 1.5em;
    overflow: auto; white-space: pre-wrap; font: 14px/1.5 monospace; color: #5c0011; background: #fff1f0; border-top: 3px solid #cf1322`;
  banner.hidden = true;
  document.body.append(banner);

  function show(text) {
    // Writing the same text again would undo the reader's selection.
    if (banner.textContent !== text) {
      banner.textContent = text;
    }
    banner.hidden = text === "";
  }

  function restoreScroll() {
    const saved = sessionStorage.getItem(SCROLL_KEY);
    if (saved !== null) {
      sessionStorage.removeItem(SCROLL_KEY);
      scrollTo({ top: Number(saved), behavior: "instant" });
    }
  }

  async function check() {
    try {
      const response = await fetch("/.status" + location.pathname);
      const [version, ...problem] = (await response.text()).split("\n");
      if (version !== loadedVersion) {
        sessionStorage.setItem(SCROLL_KEY, String(scrollY));
        location.reload();
        return;
      }
      show(problem.join("\n"));
      setTimeout(check, PAUSE_MILLISECONDS);
    } catch {
      show("defacto:watch has stopped, so this page no longer follows your edits.");
      setTimeout(check, PAUSE_WHEN_STOPPED);
    }
  }

  addEventListener("load", restoreScroll);
  check();
})();

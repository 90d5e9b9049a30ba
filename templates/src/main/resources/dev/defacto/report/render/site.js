/* global address, defactoCharts, timeline */

/** Shows the page that the address names, at the place where the reader left it. */
(() => {
  "use strict";
  const title = document.title;
  const SETTLED_MS = 150;

  /** A country's charts are stored once, in the figures of its analyses. */
  function copyCharts(place) {
    const figure = document.getElementById(place.dataset.figure)?.cloneNode(true);
    if (!figure?.querySelector(".chart")) {
      place.remove();
      return;
    }
    const wanted = place.dataset.charts.split(",").map(Number);
    figure.removeAttribute("id");
    // Its caption and notes speak of all the charts.
    if (wanted.length < figure.querySelectorAll(".chart").length) {
      figure.querySelector("figcaption")?.prepend("Part of ");
    }
    figure.querySelectorAll(".chart").forEach((chart, index) => wanted.includes(index) || chart.remove());
    figure.querySelectorAll(".plot, .whole").forEach(drawn => drawn.remove());
    figure.querySelectorAll("output").forEach(output => output.replaceChildren());
    figure.querySelector(".charts")?.setAttribute("class", wanted.length > 1 ? "charts columns-2" : "charts");
    place.replaceWith(figure);
  }

  const folds = () => [...document.querySelectorAll(".current details")];

  /** Notes the place in this step of the history, unless the address has already moved on. */
  function remember() {
    if (document.querySelector(".current") === viewOf(address.place())) {
      history.replaceState({ scroll: scrollY, open: folds().map(fold => fold.open) }, "");
    }
  }

  /** A typed address may have capitals where the page has none, or the reverse. */
  const elementAt = place => document.getElementById(place) ?? document.querySelector(`[id="${CSS.escape(place)}" i]`);

  function viewOf(place) {
    return elementAt(place)?.closest(".view") ?? document.getElementById("overview");
  }

  function open(view) {
    document.querySelector(".current")?.classList.remove("current");
    view.classList.add("current");
    view.querySelectorAll("[data-figure]").forEach(copyCharts);
    defactoCharts.watch(view);
    for (const link of document.querySelectorAll("nav a")) {
      link.ariaCurrent = link.hash.split("?")[0] === "#" + view.id ? "page" : null;
    }
    if (view.id === "overview") {
      timeline.restore();
    }
    document.title = view.id === "overview" ? title : `${view.querySelector("h1").textContent} – ${title}`;
  }

  function route() {
    const left = document.querySelector(".current");
    const remembered = history.state;
    const view = viewOf(address.place());
    open(view);
    const target = defactoCharts.zoomed(view) ?? elementAt(address.place());
    // Back on the timeline, the keyboard goes on from the country that was visited.
    const row = [...view.querySelectorAll(".timeline:not([hidden]) .name")].find(link => link.hash === "#" + left?.id);
    if (left) {
      (row ?? view.querySelector("h1")).focus({ preventScroll: true });
    }
    if (remembered) {
      folds().forEach((fold, i) => (fold.open = remembered.open[i]));
      scrollTo(0, remembered.scroll);
    } else if (target && target !== view) {
      target.closest("details")?.setAttribute("open", "");
      target.scrollIntoView();
    } else if (row) {
      row.scrollIntoView({ block: "center" });
    } else {
      scrollTo(0, 0);
    }
  }

  let settling;
  addEventListener("scroll", () => {
    clearTimeout(settling);
    settling = setTimeout(remember, SETTLED_MS);
  });
  addEventListener("click", remember, { capture: true });
  addEventListener("beforeprint", () => folds().forEach(fold => (fold.open = true)));
  addEventListener("hashchange", route);
  history.scrollRestoration = "manual";
  route();
})();

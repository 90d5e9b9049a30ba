/* exported address */

/**
 * The page and its state, kept after the # of the address, as in #overview?regime=Fixed. So a reload, the Back button
 * and a shared link all show what the reader saw.
 */
const address = (() => {
  "use strict";

  function read() {
    const [place, query = ""] = location.hash.slice(1).split("?");
    return { place, state: new URLSearchParams(query) };
  }

  /** Sets some values, and removes those that are empty. It adds no step to the history. */
  function write(values, usualPlace = "") {
    const { place, state } = read();
    for (const [name, value] of Object.entries(values)) {
      if (value) {
        state.set(name, value);
      } else {
        state.delete(name);
      }
    }
    const query = state.toString();
    history.replaceState(history.state, "", `#${place || usualPlace}${query ? "?" + query : ""}`);
  }

  return {
    place: () => read().place,
    get: name => read().state.get(name) ?? "",
    names: () => [...read().state.keys()],
    write,
  };
})();

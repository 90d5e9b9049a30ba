/* exported search */

/** Finds countries by the names and codes that they and their currencies go by. */
const search = (() => {
  "use strict";

  /** Each word follows a space, so that a search for " us" passes over Russia. */
  const words = text =>
    text
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .split(/[^\p{L}\p{N}]+/u)
      .filter(Boolean)
      .map(word => ` ${word}`)
      .join("");
  const label = item => words(`${(item.querySelector("a") ?? item).textContent} ${item.dataset.currency}`);
  const otherNames = new Map(
    [...document.querySelectorAll("[data-names]")].map(({ dataset }) => [dataset.currency, words(dataset.names)]),
  );
  const names = item => `${label(item)}${otherNames.get(item.dataset.currency) ?? ""} `;

  const fits = (name, text) => words(name).includes(words(text));
  const finds = (item, text) => names(item).includes(words(text));

  /**
   * What became of the currencies that a search names and that have no page. It must give whole words, or else the
   * start of the label if it has found no country.
   */
  function pageless(text, hasFound) {
    const sought = words(text);
    const all = sought ? [...document.querySelectorAll("#yardsticks li")] : [];
    const named = all.filter(item => names(item).includes(`${sought} `));
    const meant = named.length || hasFound ? named : all.filter(item => label(item).includes(sought));
    return meant.map(item => item.dataset.reason ?? `${item.textContent} has no page.`);
  }

  return { fits, finds, pageless };
})();

/* exported periods */
/* global ticks */

/** Which periods of a row in the timeline fit the reader's filters. */
const periods = (() => {
  "use strict";
  const DOUBTFUL = "Doubtful period";
  // A period is dated by its first return, which in monthly data comes a month after the last period's end.
  const LONGEST_STEP = 31;
  const MID_MONTH = 15;

  const of = row => [...row.querySelectorAll(".period")];
  const shifted = (date, days) => ticks.isoDate(ticks.dayOf(date) + days);
  const month = date => date.slice(0, 7);
  const year = date => date.slice(0, 4);
  const adjoin = (earlier, later) => ticks.dayOf(later?.from) - ticks.dayOf(earlier?.to) <= LONGEST_STEP;

  /** Each period with its first day and the months that are its own. One that two share goes to that of its 15th. */
  function spans(row) {
    const dated = of(row).map(period => period.dataset);
    return of(row).map((period, i) => {
      const [before, own, after] = [dated[i - 1], dated[i], dated[i + 1]];
      const follows = adjoin(before, own);
      const first = follows ? shifted(before.to, 1) : own.from;
      const owns = name =>
        (follows ? first <= `${name}-${MID_MONTH}` : month(first) <= name) &&
        (adjoin(own, after) ? own.to >= `${name}-${MID_MONTH}` : month(own.to) >= name);
      return { period, first, last: own.to, owns };
    });
  }

  /** The spans that count at the chosen time. */
  function at(row, { when, date }) {
    if (when === "latest") {
      return "ended" in row.dataset ? [] : spans(row).slice(-1);
    }
    return spans(row).filter(({ first, last }) => !date || (first <= date && date <= last));
  }

  /** Whether a mark is on a span, and on a day if there is one. A mark without a length holds for its calendar year. */
  function covers({ from, to }, { first, owns }, day) {
    if (day && from === to) {
      return year(day) === year(from);
    }
    if (day) {
      return month(from) <= month(day) && month(day) <= month(to) && owns(month(day));
    }
    // If a span owns any month of the mark, it owns the first that they share, or the next.
    const start = month(from > first ? from : first);
    const next = month(shifted(`${start}-01`, LONGEST_STEP));
    return [start, next].some(name => name <= month(to) && owns(name));
  }

  function isMarked(span, { mark, when, date }) {
    if (mark === DOUBTFUL) {
      return span.period.matches(".doubtful");
    }
    const pins = [...span.period.parentElement.querySelectorAll(".pin")].map(pin => pin.dataset);
    return pins.some(pin => pin.mark === mark && covers(pin, span, { date, latest: span.last }[when]));
  }

  function fitting(row, chosen) {
    return at(row, chosen)
      .filter(span => !chosen.mark || isMarked(span, chosen))
      .map(span => span.period)
      .filter(({ dataset }) => ["regime", "anchor"].every(key => !chosen[key] || dataset[key] === chosen[key]));
  }

  /** Where the data are, for a date that no period holds. Without a date, where they end. */
  function whyNone(row, date) {
    const before = spans(row).findLast(({ last }) => !date || last < date);
    const after = spans(row).find(({ first }) => date && first > date);
    if (before && after) {
      return `there is a gap from ${before.last} to ${after.first}`;
    }
    return before ? `they end on ${before.last}` : `they begin on ${after.first}`;
  }

  return { of, at, fitting, whyNone };
})();

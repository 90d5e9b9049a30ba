/* exported ticks */

/** Round values and dates for an axis, as many as its length has room for. Dates are days since 1970. */
const ticks = (() => {
  "use strict";
  const DAY = 86_400_000;
  const DAYS_IN_A_MONTH = 30.44;
  const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 12_000];
  const PIXELS_FOR = { day: 90, month: 70, year: 48, letter: 6 };

  const isoDate = day => new Date(day * DAY).toISOString().slice(0, 10);
  const dayOf = text => Date.parse(text) / DAY;
  const multiples = (step, min, max) => {
    const first = Math.ceil(min / step - 1e-9);
    const count = Math.floor(max / step + 1e-9) - first + 1;
    return Array.from({ length: Math.max(0, count) }, (unused, i) => (first + i) * step);
  };

  /** At most `most` multiples of 1, 2 or 5 times a power of ten. */
  function numbers([min, max], most) {
    const rough = (max - min) / Math.max(2.5, most);
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find(factor => factor * power >= rough * (1 - 1e-9));
    const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    // Adding zero turns a negative zero into a plain one.
    return multiples(step, min, max).map(at => ({
      at,
      label: (at + 0).toLocaleString("en", digits).replace("-", "−"),
    }));
  }

  function days([min, max], pixels) {
    const step = Math.ceil(((max - min) * PIXELS_FOR.day) / pixels);
    const daysOfMonth = step <= 7 ? ["01", "08", "15", "22"] : ["01", "15"];
    const round =
      step <= 3
        ? multiples(step, min, max)
        : multiples(1, min, max).filter(day => daysOfMonth.includes(isoDate(day).slice(8)));
    return round.map(at => ({ at, label: isoDate(at) }));
  }

  function dates([min, max], pixels) {
    if (((max - min) * PIXELS_FOR.day) / pixels <= 14) {
      return days([min, max], pixels);
    }
    const pixelsInAMonth = (pixels * DAYS_IN_A_MONTH) / (max - min);
    const fits = months => months * pixelsInAMonth >= (months < 12 ? PIXELS_FOR.month : PIXELS_FOR.year);
    const step = MONTH_STEPS.find(fits) ?? MONTH_STEPS.at(-1);
    const monthOf = day => 12 * new Date(day * DAY).getUTCFullYear() + new Date(day * DAY).getUTCMonth();
    return multiples(step, monthOf(min), monthOf(max))
      .map(month => new Date(0).setUTCFullYear(Math.floor(month / 12), month % 12) / DAY)
      .filter(at => at >= min)
      .map(at => ({ at, label: isoDate(at).slice(0, step < 12 ? 7 : 4) }));
  }

  /** Every name, or as many at even steps as fit. */
  function names(labels, pixels) {
    const step = Math.ceil(
      (PIXELS_FOR.letter * labels.length * Math.max(...labels.map(label => label.length))) / pixels,
    );
    return labels.map((label, at) => ({ at, label })).filter(({ at }) => at % step === 0);
  }

  return { numbers, dates, names, isoDate, dayOf };
})();

/* exported readings */
/* global ticks */

/** A chart's values in words, for the pointer and the keyboard, and the range that they cover. */
const readings = (() => {
  "use strict";
  const brief = value => String(Number(value.toPrecision(4))).replace("-", "−");
  const ofKind = (chart, ...kinds) => chart.layers.filter(layer => kinds.includes(layer.kind));
  const placeIn = ({ x }) => {
    const measure = x.dates ? ticks.isoDate : brief;
    return x.categories ? at => x.labels[Math.abs(Math.round(at))] : measure;
  };

  const barsOf = chart => ofKind(chart, "boxes").flatMap(boxes);

  function boxes({ name, from, to, low, high }) {
    return from.map((start, i) => ({ name, from: start, to: to[i], bottom: low[i], top: high[i] }));
  }

  /** Where a period is split, the lower box is the runner-up. */
  const verdict = found =>
    found
      .toSorted((a, b) => b.top - a.top)
      .map(box => box.name)
      .join(" or ");

  /** One reading for each period and marker, in a chart with a row for each country. */
  function ofRows(chart) {
    const place = placeIn(chart);
    const periods = new Map();
    for (const box of barsOf(chart)) {
      const key = [Math.round(box.top), box.from, box.to].join();
      periods.set(key, [...(periods.get(key) ?? []), box]);
    }
    const spans = [...periods.values()].map(found => {
      const { from, to, top } = found[0];
      const size = chart.x.dates ? `${place(from)} to ${place(to)}` : brief(to - from);
      return { from, to, y: Math.round(top), text: [verdict(found), size].filter(Boolean).join(", ") };
    });
    const points = ofKind(chart, "markers").flatMap(layer =>
      layer.y.map((y, i) => {
        const [x, from, to] = [layer.x[i], layer.from[i], layer.to[i]];
        const interval = from < to ? ` (${place(from)} to ${place(to)})` : "";
        return {
          from: x ?? from,
          to: x ?? to,
          y,
          text: `${layer.name} ${x === null ? "beyond the axis" : place(x) + interval}`,
        };
      }),
    );
    return [...points, ...spans]
      .map(reading => ({ ...reading, text: `${chart.y.labels.at(Math.abs(Math.round(reading.y)))}: ${reading.text}` }))
      .sort((a, b) => b.y - a.y || a.from - b.from);
  }

  /** What a line or an area says at each of its places. An area is a band around a line, or else a share. */
  function valuesOf(layer, isBand) {
    const word = i => {
      if (layer.kind !== "area") {
        return brief(layer.y[i]);
      }
      return isBand ? `${brief(layer.low[i])} to ${brief(layer.high[i])}` : brief(layer.high[i] - layer.low[i]);
    };
    const known = i => (layer.y ? layer.y[i] !== null : layer.low[i] !== null && layer.high[i] !== null);
    return new Map(layer.x.flatMap((x, i) => (known(i) ? [[x, `${layer.name} ${word(i)}`.trim()]] : [])));
  }

  /** One reading for each date or bar. */
  function ofSeries(chart) {
    const place = placeIn(chart);
    const lines = ofKind(chart, "line", "points").map(layer => valuesOf(layer, false));
    const areas = ofKind(chart, "area").map(layer => valuesOf(layer, lines.length > 0));
    const strip = ofKind(chart, "strip").flatMap(boxes);
    const places = new Set((lines.length ? lines : areas).flatMap(values => [...values.keys()]));
    const points = [...places].map(x => {
      const regime = verdict(strip.filter(box => box.from < x && x <= box.to));
      const words = [...[...lines, ...areas].map(values => values.get(x)), regime].filter(Boolean).join(", ");
      return { from: x, to: x, words, text: `${place(x)}: ${words}` };
    });
    const bars = barsOf(chart).map(({ name, from, to, bottom, top }) => ({
      from,
      to,
      text: `${[...new Set([from, to].map(place))].join(" to ")}: ${`${name} ${brief(top - bottom)}`.trim()}`,
    }));
    const dots = ofKind(chart, "markers").flatMap(({ name, x: xs, y, low, high }) =>
      xs.flatMap((x, i) => {
        const interval = low[i] < high[i] ? ` (${brief(low[i])} to ${brief(high[i])})` : "";
        const value = `${name} ${brief(y[i])}`.trim() + interval;
        return x === null ? [] : [{ from: x, to: x, height: y[i], text: `${place(x)}: ${value}` }];
      }),
    );
    return [...points, ...bars, ...dots].sort((a, b) => a.from - b.from);
  }

  /** The reading at a place between two that say the same, as along a step of a line. It is undefined elsewhere. */
  function onLevel(chart, all, x) {
    const next = all.findIndex(({ from }) => from >= x);
    const [before, after] = [all[next - 1], all[next]];
    const isDrawn = ({ x: xs, y }) =>
      xs.some((at, i) => at < x && x <= xs[i + 1] && y[i] !== null && y[i + 1] !== null);
    return before?.words && before.words === after.words && ofKind(chart, "line").some(isDrawn)
      ? `${placeIn(chart)(chart.x.dates ? Math.round(x) : x)}: ${before.words}`
      : undefined;
  }

  /** A line's values between two places, with those at which it passes them. */
  function between(xs, ys, [from, to]) {
    return ys.flatMap((y, i) => {
      const passed = [from, to].filter(
        end => i > 0 && y !== null && ys[i - 1] !== null && xs[i - 1] < end && end < xs[i],
      );
      const passing = passed.map(end => ys[i - 1] + ((y - ys[i - 1]) * (end - xs[i - 1])) / (xs[i] - xs[i - 1]));
      return y !== null && xs[i] >= from && xs[i] <= to ? [y, ...passing] : passing;
    });
  }

  /** The range of the values over a range of places, with a margin; null if they have none. */
  function extent(chart, range) {
    const values = [
      ...ofKind(chart, "line", "points").flatMap(layer => between(layer.x, layer.y, range)),
      ...ofKind(chart, "area").flatMap(layer => [layer.low, layer.high].flatMap(edge => between(layer.x, edge, range))),
      ...ofKind(chart, "markers").flatMap(({ from, low, high }) =>
        from.flatMap((x, i) => (x >= range[0] && x <= range[1] ? [low[i], high[i]] : [])),
      ),
      ...barsOf(chart)
        .filter(box => box.to > range[0] && box.from < range[1])
        .flatMap(box => [box.bottom, box.top]),
    ];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const margin = 0.05 * (high - low) || 1;
    return values.length ? [low - margin, high + margin] : null;
  }

  return { of: chart => (chart.y.categories ? ofRows(chart) : ofSeries(chart)), onLevel, extent };
})();

/* exported painting */

/** Paints what uPlot has no series for: fills with their hatching, vertical lines, markers and their words. */
const painting = (() => {
  "use strict";
  const DASHES = {
    solid: [],
    "densely dashed": [7, 4],
    "densely dotted": [2, 3],
    "densely dashdotted": [8, 3, 2, 3],
    dashed: [16, 4],
    "densely dashdotdotted": [9, 3, 2, 3, 2, 3],
  };
  // Sizes are in CSS pixels.
  const STRIP = 14;
  const LABEL_LINE = 14;
  const HATCH_SPACING = 7;
  const MARKER_RADIUS = 4;

  /** The flat list x0, y0, x1, y1 and so on, as pairs. */
  const pairs = values => values.flatMap((value, i) => (i % 2 ? [] : [[value, values[i + 1]]]));

  /** The canvas in CSS pixels, with the chart's edges and the places of its values. */
  function surface(plot) {
    const [left, top, width, height] = ["left", "top", "width", "height"].map(side => plot.bbox[side] / uPlot.pxRatio);
    const x = value => left + plot.valToPos(value, "x");
    const y = value => top + plot.valToPos(value, "y");
    return { pen: plot.ctx, left, top, right: left + width, bottom: top + height, x, y };
  }

  function stroke(pen, lines) {
    pen.beginPath();
    for (const [from, to] of lines) {
      pen.moveTo(...from);
      pen.lineTo(...to);
    }
    pen.stroke();
  }

  function outline(polygons) {
    const path = new Path2D();
    for (const corners of polygons) {
      corners.forEach((corner, i) => (i ? path.lineTo(...corner) : path.moveTo(...corner)));
      path.closePath();
    }
    return path;
  }

  function fill({ pen, left, right, top, bottom }, layer, polygons) {
    const path = outline(polygons);
    pen.globalAlpha = layer.opacity;
    pen.fill(path);
    pen.clip(path);
    pen.strokeStyle = layer.ink;
    const height = bottom - top;
    for (const slope of layer.slopes) {
      const count = Math.ceil((slope ? right - left + height : height) / HATCH_SPACING);
      const steps = Array.from({ length: count }, (unused, i) => i * HATCH_SPACING);
      const [start, end] = slope > 0 ? [bottom, top] : [top, bottom];
      const level = step => [
        [left, top + step],
        [right, top + step],
      ];
      const slanted = step => [
        [left + step - height, start],
        [left + step, end],
      ];
      stroke(pen, steps.map(slope ? slanted : level));
    }
  }

  function rectangles(layer, x, y) {
    return layer.from.map((from, i) => {
      const [left, right, bottom, top] = [x(from), x(layer.to[i]), y(layer.low[i]), y(layer.high[i])];
      return [
        [left, bottom],
        [right, bottom],
        [right, top],
        [left, top],
      ];
    });
  }

  function area(canvas, layer) {
    const runs = [[]];
    layer.x.forEach((unused, i) =>
      layer.low[i] === null || layer.high[i] === null ? runs.push([]) : runs.at(-1).push(i),
    );
    const edge = (run, values) => run.map(i => [canvas.x(layer.x[i]), canvas.y(values[i])]);
    fill(
      canvas,
      layer,
      runs.map(run => [...edge(run, layer.low), ...edge(run, layer.high).reverse()]),
    );
  }

  function rules({ pen, x, top, bottom }, layer) {
    pen.setLineDash(DASHES[layer.stroke]);
    stroke(
      pen,
      layer.x.map(at => [
        [x(at), top],
        [x(at), bottom],
      ]),
    );
  }

  function markers({ pen, x, y }, layer) {
    pen.lineWidth = 1.5;
    stroke(
      pen,
      layer.from.map((from, i) => [
        [x(from), y(layer.low[i])],
        [x(layer.to[i]), y(layer.high[i])],
      ]),
    );
    const symbol = (at, row) =>
      pairs(layer.corners).map(([right, up]) => [x(at) + MARKER_RADIUS * right, y(row) - MARKER_RADIUS * up]);
    const path = outline(layer.x.flatMap((at, i) => (at === null ? [] : [symbol(at, layer.y[i])])));
    if (layer.from.every((from, i) => from === layer.to[i] && layer.low[i] === layer.high[i])) {
      Object.assign(pen, { strokeStyle: "#fff", lineWidth: 3 }).stroke(path);
    }
    pen.fill(path);
  }

  function tag({ pen, x, y, left, right }, layer) {
    const [from, to] = [Math.max(left, x(layer.from[0])), Math.min(right, x(layer.to[0]))];
    Object.assign(pen, { font: "10px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
    const width = pen.measureText(layer.name).width + 4;
    if (width + 14 <= to - from) {
      const [across, up] = [(from + to) / 2, (y(layer.low[0]) + y(layer.high[0])) / 2];
      Object.assign(pen, { fillStyle: "#fff" }).fillRect(across - width / 2, up - 5.5, width, 11);
      Object.assign(pen, { fillStyle: layer.colour }).fillText(layer.name, across, up);
    }
  }

  const boxes = (canvas, layer) => fill(canvas, layer, rectangles(layer, canvas.x, canvas.y));
  const strip = (canvas, layer) =>
    fill(
      canvas,
      layer,
      rectangles(layer, canvas.x, share => canvas.bottom - (STRIP - 2) * share),
    );
  const PAINTERS = { area, boxes, strip, rules, event: rules, markers, tag };

  /** Each label starts at its line, above those of later events that it would run into. */
  function eventLabels({ pen, x, left, right, top }, events) {
    Object.assign(pen, {
      font: "12px system-ui, sans-serif",
      textAlign: "left",
      textBaseline: "bottom",
      fillStyle: "#222",
    });
    const placed = [];
    for (const event of events.toSorted((a, b) => b.x[0] - a.x[0])) {
      const at = x(event.x[0]);
      if (at >= left - 1 && at <= right + 1) {
        const width = Math.min(pen.measureText(event.name).width, right - left);
        const start = Math.min(at, right - width);
        const level = Math.max(
          0,
          ...placed.filter(later => later.start < start + width + 6).map(later => later.level + 1),
        );
        pen.fillText(event.name, start, top - 1 - LABEL_LINE * level, width);
        placed.push({ start, level });
      }
    }
  }

  const labelled = layers => layers.filter(layer => layer.kind === "event" && layer.name);

  function paint(plot, layers) {
    const canvas = surface(plot);
    const { pen, left, right, top, bottom } = canvas;
    pen.save();
    pen.scale(uPlot.pxRatio, uPlot.pxRatio);
    for (const layer of layers.filter(({ kind }) => kind in PAINTERS)) {
      pen.save();
      pen.clip(
        outline([
          [
            [left, top],
            [right, top],
            [right, bottom],
            [left, bottom],
          ],
        ]),
      );
      Object.assign(pen, { fillStyle: layer.colour, strokeStyle: layer.colour, lineWidth: 1 }).setLineDash([]);
      PAINTERS[layer.kind](canvas, layer);
      pen.restore();
    }
    eventLabels(canvas, labelled(layers));
    pen.restore();
  }

  /** The pixels that the labels of events may need over a chart. */
  const headroom = layers => LABEL_LINE * labelled(layers).length;

  /** The pixels that a strip takes at its foot. */
  const footroom = layers => (layers.some(layer => layer.kind === "strip") ? STRIP : 0);

  return { paint, headroom, footroom, DASHES };
})();

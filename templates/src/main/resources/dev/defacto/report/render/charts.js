/* exported defactoCharts */
/* global address, painting, readings, ticks */

/** Draws each chart from the JSON inside it once it comes into view, and lets the reader zoom it and read it. */
const defactoCharts = (() => {
  "use strict";
  const FONT = "12px system-ui, sans-serif";
  const HINT =
    "Point at a chart to read it, and drag across it to zoom. By keyboard, the arrows read it, and + and − zoom.";
  // uPlot's mode in which a null also blanks the places that other layers add around it.
  const WIDEN_GAPS = 2;
  const SHORTEST_DRAG = 8;
  const SHORTEST_SWIPE = 30;
  const ZOOM_KEYS = { "+": 0.5, "=": 0.5, "-": 2 };
  const STEP_KEYS = { ArrowRight: 1, ArrowLeft: -1, PageDown: 20, PageUp: -20, End: Infinity, Home: -Infinity };

  const clamp = (value, min, max) => Math.max(min, Math.min(max, value));
  const middleOf = ({ from, to }) => (from + to) / 2;
  const element = (name, properties) => Object.assign(document.createElement(name), properties);

  /** A name that is too long for the margin loses its end. */
  function shortened(plot, name, pixels) {
    const fits = text => {
      plot.ctx.save();
      plot.ctx.font = FONT;
      const { width } = plot.ctx.measureText(text);
      plot.ctx.restore();
      return width <= pixels;
    };
    let length = name.length;
    while (length > 1 && !fits(name.slice(0, length) + (length < name.length ? "…" : ""))) {
      length--;
    }
    return length < name.length ? name.slice(0, length) + "…" : name;
  }

  class Chart {
    constructor(holder) {
      this.holder = holder;
      this.spec = JSON.parse(holder.querySelector("script").textContent);
      this.range = this.spec.x.range;
      const siblings = [...(holder.closest(".view") ?? document).querySelectorAll(".chart")];
      this.parameter = `zoom${siblings.indexOf(holder) + 1}`;
      // Its room is kept from the start, so that the page does not move as charts are drawn.
      this.height =
        Math.round(this.spec.height * (this.spec.y.categories ? 1.7 : 2)) + 55 + painting.headroom(this.spec.layers);
      this.canvas = element("div", { className: "plot" });
      this.canvas.style.height = `${this.height}px`;
      this.whole = element("button", { type: "button", className: "whole", textContent: "Show all", hidden: true });
      holder.append(this.canvas, this.whole);
      Object.assign(holder, {
        tabIndex: 0,
        role: "group",
        ariaLabel: `${holder.querySelector("p")?.textContent ?? ""} chart. ${HINT}`,
      });
      holder.addEventListener("keydown", event => this.press(event));
      this.whole.addEventListener("click", () => {
        holder.focus({ preventScroll: true });
        this.zoom(this.spec.x.range);
      });
    }

    draw() {
      if (this.plot || !this.holder.clientWidth) {
        return;
      }
      const lines = this.spec.layers.filter(({ kind }) => kind === "line" || kind === "points");
      const tables = [[this.spec.x.range, [undefined, undefined]], ...lines.map(({ x, y }) => [x, y])];
      const data = uPlot.join(
        tables,
        tables.map(() => [WIDEN_GAPS, WIDEN_GAPS]),
      );
      this.plot = new uPlot(this.options(lines), data, this.canvas);
      this.show(this.range);
      new ResizeObserver(() => this.holder.clientWidth && this.plot.setSize(this.size())).observe(this.holder);
      this.followPointer(this.plot.over);
      this.followTouches(this.plot.over);
    }

    size() {
      return { width: this.holder.clientWidth, height: this.height };
    }

    options(lines) {
      const series = lines.map(({ kind, colour, stroke, x }) => ({
        stroke: colour,
        width: x.length > 200 ? 1 : 1.8,
        dash: painting.DASHES[stroke],
        points: { show: kind === "points", size: 5, fill: colour },
        ...(kind === "points" ? { paths: () => null } : {}),
      }));
      const showAll = () => () => this.zoom(this.spec.x.range);
      return {
        ...this.size(),
        series: [{}, { show: false }, ...series],
        padding: [8 + painting.headroom(this.spec.layers), 34, 0, 0],
        legend: { show: false },
        cursor: {
          y: false,
          points: { show: false },
          drag: { setScale: false, dist: SHORTEST_DRAG },
          bind: { dblclick: showAll },
        },
        scales: {
          x: { time: false },
          y: { auto: false, range: (plot, min, max) => (min === null ? this.spec.y.range : [min, max]) },
        },
        axes: [this.axis("x"), this.axis("y")],
        hooks: {
          drawAxes: [plot => painting.paint(plot, this.spec.layers)],
          setSelect: [plot => this.endDrag(plot)],
        },
      };
    }

    axis(name) {
      const { label, categories } = this.spec[name];
      return {
        size: () => (name === "x" ? 28 : this.margin()),
        font: FONT,
        labelFont: FONT,
        label: label || undefined,
        labelSize: 18,
        grid: { show: !categories, stroke: "#eee", width: 1 },
        ticks: { stroke: "#999", width: 1, size: 4 },
        space: 1,
        splits: plot => this.ticks(plot, name).map(tick => tick.at),
        values: plot => this.ticks(plot, name).map(tick => tick.label),
      };
    }

    margin() {
      const { categories, label } = this.spec.y;
      const needed = 1.5 * this.spec.margin - (label ? 8 : 0);
      return categories ? Math.min(needed, 0.4 * this.holder.clientWidth) : Math.max(needed, 48);
    }

    ticks(plot, name) {
      const { x, y } = this.spec;
      if (name === "x") {
        const pixels = Math.max(60, this.holder.clientWidth - this.margin() - 50);
        if (x.categories) {
          return ticks.names(x.labels, pixels);
        }
        return x.dates ? ticks.dates(this.range, pixels) : ticks.numbers(this.range, pixels / 60);
      }
      if (y.categories) {
        return y.ticks.map((at, i) => ({ at, label: shortened(plot, y.labels[i], this.margin() - 10) }));
      }
      return ticks.numbers(this.values(), Math.min(8, this.spec.height / 12));
    }

    isWhole() {
      return this.range[0] <= this.spec.x.range[0] && this.range[1] >= this.spec.x.range[1];
    }

    /** The range of the vertical axis, which follows the data in view. */
    values() {
      return (
        (this.isWhole() || this.spec.y.categories ? null : readings.extent(this.spec, this.range)) ?? this.spec.y.range
      );
    }

    /** Shows a range, moved and cut to lie within the data. */
    show([from, to]) {
      const [first, last] = this.spec.x.range;
      const span = clamp(to - from, this.spec.x.dates ? 4 : (last - first) / 1000, last - first);
      const start = clamp((from + to - span) / 2, first, last - span);
      this.range = span >= last - first ? [first, last] : [start, start + span];
      this.whole.hidden = this.isWhole();
      const [min, max] = this.values();
      const strip = ((max - min) * painting.footroom(this.spec.layers)) / (2 * this.spec.height);
      this.plot?.batch(() => {
        this.plot.setScale("x", { min: this.range[0], max: this.range[1] });
        this.plot.setScale("y", { min: min - strip, max });
      });
    }

    zoom(range) {
      this.show(range);
      const text = end => (this.spec.x.dates ? ticks.isoDate(Math.round(end)) : end.toPrecision(6));
      address.write({ [this.parameter]: this.isWhole() ? "" : this.range.map(text).join("_") });
    }

    /** Takes its range from the address. */
    restore() {
      const ends = address
        .get(this.parameter)
        .split("_")
        .map(this.spec.x.dates ? ticks.dayOf : parseFloat);
      this.show(ends[0] < ends[1] ? ends : this.spec.x.range);
    }

    endDrag(plot) {
      const { left, width } = plot.select;
      plot.setSelect({ left: 0, width: 0 }, false);
      if (width >= SHORTEST_DRAG) {
        this.zoom([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
      }
    }

    /** Not through uPlot's cursor, which a zoom also moves, and would so lose the keyboard's place. */
    followPointer(surface) {
      surface.addEventListener("mousemove", event => this.point(event));
      surface.addEventListener("mouseleave", () => this.say(undefined));
    }

    /** A swipe across the chart zooms it, and a tap reads it. */
    followTouches(surface) {
      let start;
      surface.addEventListener("touchstart", ({ touches }) => (start = touches[0]), { passive: true });
      surface.addEventListener("touchend", ({ changedTouches: [end] }) => {
        const { left, top, width } = surface.getBoundingClientRect();
        const across = Math.abs(end.clientX - start.clientX);
        if (across > SHORTEST_SWIPE && across > 2 * Math.abs(end.clientY - start.clientY)) {
          const places = [start, end].map(touch => this.plot.posToVal(clamp(touch.clientX - left, 0, width), "x"));
          this.zoom(places.sort((a, b) => a - b));
        } else {
          this.plot.setCursor({ left: end.clientX - left, top: end.clientY - top });
          this.point(end);
        }
      });
    }

    readings() {
      this.all ??= readings.of(this.spec);
      return this.all;
    }

    say(index, text = this.readings()[index]?.text ?? "") {
      this.current = index;
      this.holder.querySelector("output").textContent = text;
    }

    /** Reads what is nearest to the pointer. A row counts for more than a date. */
    point({ clientX, clientY }) {
      const box = this.plot.over.getBoundingClientRect();
      const [left, top] = [clientX - box.left, clientY - box.top];
      const pixel = (value, axis) => this.plot.valToPos(value, axis);
      const distances = this.readings().map(({ from, to, y, height }) => {
        const across = Math.max(pixel(from, "x") - left, left - pixel(to, "x"), 0) - (from === to ? 4 : 0);
        const up = at => (at === undefined ? 0 : Math.abs(pixel(at, "y") - top));
        return across + 1000 * up(y) + up(height);
      });
      const level = readings.onLevel(this.spec, this.readings(), this.plot.posToVal(left, "x"));
      this.say(distances.indexOf(Math.min(...distances)), level);
    }

    /** Puts the cursor on a reading. */
    mark(index) {
      this.plot.setCursor({ left: this.plot.valToPos(middleOf(this.readings()[index]), "x"), top: 1 });
      this.say(index);
    }

    /** Moves on by some readings, and takes the view along. */
    step(count) {
      const all = this.readings();
      const before = this.current ?? all.findIndex(({ to }) => to >= this.range[0]) - Math.sign(count);
      const index = clamp(before + count, 0, all.length - 1);
      const middle = middleOf(all[index]);
      const [from, to] = this.range;
      if (middle < from || middle > to) {
        this.zoom([middle - (to - from) / 2, middle + (to - from) / 2]);
      }
      this.mark(index);
    }

    /** Zooms about the reading that is shown, or else about the middle. */
    scale(factor) {
      const [from, to] = this.range;
      const reading = this.readings()[this.current];
      const middle = middleOf(reading ?? { from, to });
      const half = (factor * (to - from)) / 2;
      this.zoom([middle - half, middle + half]);
      if (reading) {
        this.mark(this.current);
      }
    }

    press(event) {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.plot) {
        return;
      }
      if (event.key in ZOOM_KEYS) {
        this.scale(ZOOM_KEYS[event.key]);
        event.preventDefault();
      } else if (event.key in STEP_KEYS && this.readings().length) {
        this.step(STEP_KEYS[event.key]);
        event.preventDefault();
      }
    }
  }

  const charts = new Map();
  const sighted = new IntersectionObserver(
    entries => entries.filter(entry => entry.isIntersecting).forEach(entry => charts.get(entry.target).draw()),
    { rootMargin: "300px" },
  );

  /** Readies the charts of a page that is being shown. */
  function watch(page) {
    for (const holder of page.querySelectorAll(".chart")) {
      if (!charts.has(holder)) {
        charts.set(holder, new Chart(holder));
        sighted.observe(holder);
      }
      charts.get(holder).restore();
    }
    for (const grid of page.querySelectorAll(".charts:has(.chart)")) {
      if (!grid.nextElementSibling?.matches(".hint")) {
        grid.after(element("p", { className: "notes hint", textContent: HINT }));
      }
    }
  }

  /** The chart of a page whose zoom comes last in the address. */
  function zoomed(page) {
    const own = [...page.querySelectorAll(".chart")];
    const named = address.names().map(name => own.find(holder => charts.get(holder).parameter === name));
    return named.findLast(Boolean);
  }

  addEventListener("beforeprint", () => charts.forEach(chart => chart.draw()));
  // A report of several pages readies each as it is shown.
  if (!document.querySelector(".view")) {
    watch(document);
  }
  return { watch, zoomed };
})();

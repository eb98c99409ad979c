/** The few kinds of chart that the explanations need. */
import { element, number, percent, table } from "./dom.js";
import uPlot from "../uplot.js";

const BRAND = "#14606e";
const CONTRAST = "#c2571a";
const SHADE = "rgba(194, 87, 26, 0.18)";
const HEIGHT = 230;

/** @typedef {{ title: string, caption: string, x: string }} Labels */
/** @typedef {{ label: string, x: number, y: number }} Mark */

/**
 * A curve with up to two marked points: ours first.
 * @param {Labels & { y: string }} labels
 * @param {[number, number][]} points
 * @param {Mark[]} marks
 */
export function curve(labels, points, marks) {
  const xs = [...new Set([...points.map(([x]) => x), ...marks.map(({ x }) => x)])].sort((a, b) => a - b);
  const ys = new Map(points);
  const dots = marks.map(({ label }, i) => {
    const colour = i === 0 ? BRAND : CONTRAST;
    return { label, stroke: colour, fill: colour, paths: () => null, points: { show: true, size: 11, fill: colour } };
  });
  return figure(
    labels,
    [{ label: labels.y, stroke: BRAND, width: 2, spanGaps: true }, ...dots],
    [xs, xs.map((x) => ys.get(x) ?? null), ...marks.map((mark) => xs.map((x) => (x === mark.x ? mark.y : null)))],
  );
}

/**
 * Stock through time, shaded while the supplier is down.
 * @param {Labels} labels
 * @param {number[][]} rows of time, stock, and 1 while down
 */
export function stockPath(labels, rows) {
  const series = [
    {
      label: "Supplier down",
      stroke: "transparent",
      fill: SHADE,
      scale: "down",
      paths: uPlot.paths.stepped?.({ align: 1 }),
    },
    { label: "Stock", stroke: BRAND, width: 1.5 },
  ];
  return figure(labels, series, [rows.map((row) => row[0]), rows.map((row) => row[2]), rows.map((row) => row[1])], {
    down: { range: [0, 1] },
    y: { range: (_, min, max) => [Math.min(0, 1.1 * min), 1.1 * max] },
  });
}

/**
 * Levels that hold through equal parts of the year.
 * @param {Labels} labels
 * @param {{ label: string, values: number[] }[]} lines
 */
export function yearSteps(labels, lines) {
  const parts = lines[0].values.length;
  const months = Array.from({ length: parts + 1 }, (_, i) => 1 + (12 * i) / parts);
  const series = lines.map(({ label }, i) => ({
    label,
    stroke: i === 0 ? BRAND : CONTRAST,
    width: 2,
    paths: uPlot.paths.stepped?.({ align: 1 }),
  }));
  const ticks = { splits: () => [1, 3, 5, 7, 9, 11], values: () => ["Jan", "Mar", "May", "Jul", "Sep", "Nov"] };
  return figure(
    labels,
    series,
    [months, ...lines.map(({ values }) => [...values, values[parts - 1]])],
    { y: { range: (_, __, max) => [0, 1.1 * max] } },
    ticks,
  );
}

/**
 * A distribution, split at the level that is held against it.
 * @param {Labels} labels
 * @param {number[][]} rows of units and chance
 * @param {number} level
 */
export function distribution(labels, rows, level) {
  const paths = rows.length <= 200 ? uPlot.paths.bars?.({ size: [0.9, 30] }) : undefined;
  const part = (/** @type {boolean} */ covered) =>
    rows.map(([units, chance]) => (units <= level === covered ? 100 * chance : null));
  const series = [
    { label: "Covered (%)", stroke: BRAND, fill: BRAND, width: 0, paths },
    { label: "Short (%)", stroke: CONTRAST, fill: CONTRAST, width: 0, paths },
  ];
  return figure(labels, series, [rows.map(([units]) => units), part(true), part(false)]);
}

/**
 * @param {string} title
 * @param {[string, number][]} parts
 */
export function shares(title, parts) {
  const total = parts.reduce((sum, [, amount]) => sum + amount, 0) || 1;
  const rows = parts.map(([name, amount]) => {
    const bar = element("div", { class: "share" });
    bar.style.width = `${(100 * amount) / total}%`;
    return [name, amount, percent(amount / total), bar];
  });
  return element("figure", {}, element("figcaption", {}, title), table([], rows));
}

/**
 * @param {Labels} labels
 * @param {uPlot.Series[]} series
 * @param {(number | null)[][]} data
 * @param {uPlot.Scales} [scales]
 * @param {uPlot.Axis} [ticks]
 */
function figure(labels, series, data, scales = {}, ticks = {}) {
  const canvas = element("div", { role: "img", "aria-label": `${labels.title}. ${labels.caption}` });
  const compact = new Intl.NumberFormat(undefined, { notation: "compact", maximumSignificantDigits: 4 });
  /** @type {uPlot.Axis} */
  const axis = {
    values: (_, splits) => splits.map((value) => (Math.abs(value) < 1e4 ? number(value) : compact.format(value))),
    grid: { width: 1 },
  };
  /** @type {uPlot | undefined} */
  let plot;
  // The width is known only once the figure is on the page.
  new ResizeObserver(() => {
    const size = { width: canvas.clientWidth, height: HEIGHT };
    if (size.width === 0 || plot?.width === size.width) return;
    if (plot) return plot.setSize(size);
    const options = {
      ...size,
      scales: { x: { time: false }, ...scales },
      axes: [
        { ...axis, label: labels.x, size: 30, labelSize: 20, labelFont: "12px sans-serif", ...ticks },
        { ...axis, size: 54 },
      ],
      series: [{}, ...series.map((line) => ({ points: { show: false }, ...line }))],
      legend: { live: false },
      cursor: { show: false },
    };
    plot = new uPlot(options, /** @type {uPlot.AlignedData} */ (data), canvas);
  }).observe(canvas);
  return element(
    "figure",
    {},
    element("figcaption", {}, labels.title),
    element("p", { class: "hint" }, labels.caption),
    canvas,
  );
}

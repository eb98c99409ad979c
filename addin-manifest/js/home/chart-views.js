/** The tabs that set stock against service: by the model, and on the planner's own history. */
import { curves } from "../shared/charts.js";
import { element } from "../shared/dom.js";
import { plainTable, remarks } from "./list-views.js";
import { values } from "./listing.js";

/** @import { Listing } from "./fill-request.js" */

const HEIGHT = 360;
/** How far below the worst policy's fill rate a chart goes. Lower points would squeeze the rest. */
const MARGIN = 0.1;

/** @param {Listing} frontier rows of a name, the stock and the fill rate */
export function frontierView(frontier) {
  const isCurve = (/** @type {unknown} */ name) => String(name).toLowerCase() === "frontier";
  const marked = frontier.rows
    .filter(([name]) => !isCurve(name))
    .map(([name, ...figures]) => [String(name).replace(/^./, (first) => first.toUpperCase()), ...figures]);
  const lowest = Math.min(...marked.map(([, , fillRate]) => Number(fillRate))) - MARGIN;
  const near = frontier.rows.filter(([name, , fillRate]) => isCurve(name) && Number(fillRate) >= lowest);
  const chart = curves(
    {
      title: "What stock buys",
      caption: "The line is the best overall fill rate for each amount of stock. A point below it wastes stock.",
      x: frontier.headers[1],
      up: "Overall fill rate (%)",
      top: 100,
      height: HEIGHT,
    },
    [{ label: "The best possible", points: near.map(point) }],
    marked.map((row) => ({ label: String(row[0]), x: point(row)[0], y: point(row)[1] })),
  );
  const figures = element("div", { class: "beside" }, plainTable({ ...frontier, rows: marked }), ...remarks(frontier));
  return element("div", { class: "chart-and-table" }, chart, figures);
}

/**
 * @param {Listing} replay
 * @param {Listing} [curve] rows of a method, the stock and the fill rate
 */
export function replayView(replay, curve) {
  const methods = [...new Set(curve?.rows.map(([method]) => String(method)))];
  const lowest = Math.min(...values(replay, "Fill rate achieved").map(Number)) - MARGIN;
  const near = curve?.rows.filter(([, , fillRate]) => Number(fillRate) >= lowest) ?? [];
  const chart =
    curve &&
    curves(
      {
        title: "The fill rate that each method reached, with less and more stock",
        caption: "More stock always buys service, so compare at one height: the line further left needs less.",
        x: curve.headers[1],
        up: "Fill rate achieved (%)",
        top: 100,
        height: HEIGHT,
      },
      methods.map((label) => ({ label, points: near.filter(([method]) => method === label).map(point) })),
      [],
    );
  const notes = element("div", { class: "beside" }, ...remarks(replay));
  return element("div", {}, plainTable(replay), element("div", { class: "chart-and-table" }, chart, notes));
}

/**
 * @param {Listing["rows"][number]} row
 * @returns {[number, number]}
 */
function point([, stock, fillRate]) {
  return [Number(stock), 100 * Number(fillRate)];
}

/** Pictures of why the everyday item's reorder point is what it is. */
import { valueOf } from "../shared/api.js";
import { buildUp, curve, historyAndForecast, stockPath } from "../shared/charts.js";
import { element, isoDate, number, percent, table } from "../shared/dom.js";

/** @import { Call } from "../shared/api.js" */
/** @typedef {{ quantity: number, reorderPoint: number, averageStock: number, serviceLevel: number, fillRate: number }} Point */
/** @typedef {{ starts?: number[], demand: (number | null)[], ahead: { mean: number, low: number, high: number }[] }} Past */
/**
 * @typedef {object} Explanation
 * @property {{ label: string, units: number }[]} parts
 * @property {Point[]} curve
 * @property {{ label: string, point: Point }[]} marks the rule explained comes first
 * @property {{ day: number, stock: number, position: number, down: boolean }[]} path
 * @property {Past} [past]
 */

/**
 * @param {Call} call
 * @param {string} [query] for a filled row, whose call holds the advised rule
 * @param {Past} [past]
 */
export async function explainEveryday(call, query = "", past) {
  const found = /** @type {Explanation} */ (/** @type {unknown} */ (await valueOf(call, `explain${query}`)));
  const history = past ?? found.past;
  const figures = [origin(found), serviceAgainstStock(found), history && pastAndFuture(history), path(found)];
  return [element("div", { class: "columns" }, ...figures), comparison(found)];
}

/** @param {Past} past */
export function pastAndFuture({ starts, demand, ahead }) {
  const dates = starts && starts.length > 1 ? starts : undefined;
  const nameOf = (/** @type {number} */ period) => {
    if (!dates) return String(period + 1);
    const last = dates.length - 1;
    const step = (dates[last] - dates[0]) / last;
    // Months differ in length, so a coming one is named from a few days into it.
    return step > 28.5
      ? isoDate(dates[period] ?? dates[last] + step * (period - last) + 5).slice(0, 7)
      : isoDate(dates[period] ?? dates[last] + Math.round(step * (period - last)));
  };
  const caption =
    ahead.length > 0
      ? `Next period: ${number(ahead[0].mean)}, and nine times in ten from ${number(ahead[0].low)} to ${number(ahead[0].high)}.`
      : "This item's model takes the history as it is, with no forecast.";
  return historyAndForecast({ title: "Demand and its forecast", caption, x: "Period" }, demand, ahead, nameOf);
}

/** @param {Explanation} explanation */
function origin({ parts }) {
  return buildUp(
    {
      title: "Where the reorder point comes from",
      caption: "In units: the demand to expect while you wait, and the stock against each kind of surprise.",
    },
    parts.filter(({ units }, i) => i === 0 || Math.abs(units) >= 0.05).map(({ label, units }) => [label, units]),
    "Reorder point",
  );
}

/** @param {Explanation} explanation */
function serviceAgainstStock({ curve: points, marks }) {
  const { quantity } = marks[0].point;
  const others = marks.some(({ point }) => point.quantity !== quantity);
  return curve(
    {
      title: "Service against stock",
      caption: `As the reorder point rises, ordering ${number(quantity)} at a time.${others ? " A rule with another quantity lies off the line." : ""}`,
      x: "Average stock",
      y: "Service level (%)",
      top: 100,
    },
    points.map(({ averageStock, serviceLevel }) => [averageStock, 100 * serviceLevel]),
    marks.map(({ label, point }) => ({ label, x: point.averageStock, y: 100 * point.serviceLevel })),
  );
}

/** @param {Explanation} explanation */
function path({ path: days, marks: [{ label, point }] }) {
  return stockPath(
    {
      title: "One way it could go",
      caption: `Simulated under the ${label.toLowerCase()} rule. Below zero is owed to customers.`,
      x: "Day",
    },
    days.map(({ day, stock, down }) => [day, stock, Number(down)]),
    [
      { label: "With what is on order", values: days.map(({ position }) => position) },
      { label: "Reorder point", values: days.map(() => point.reorderPoint) },
    ],
  );
}

/** @param {Explanation} explanation */
function comparison({ marks }) {
  return element(
    "figure",
    {},
    element("figcaption", {}, "What each rule really gives"),
    element(
      "p",
      { class: "hint" },
      "Service level is the chance of not running out before an order arrives. Fill rate is the share of demand met at once.",
    ),
    table(
      ["Rule", "Reorder point", "Order quantity", "Average stock", "Service level", "Fill rate"],
      marks.map(({ label, point }) => [
        label,
        point.reorderPoint,
        point.quantity,
        point.averageStock,
        percent(point.serviceLevel),
        percent(point.fillRate),
      ]),
    ),
  );
}

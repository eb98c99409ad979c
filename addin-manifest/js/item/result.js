/** Shows a function's value: a number, a report or a table. */
import { element, notice, number, percent, table } from "../shared/dom.js";
import { isoDate } from "../formats.js";

/** @import { Scalar, Value } from "../shared/api.js" */

const FRACTION =
  /^(Fill rate|Saving|Service level|Share|Chance|Extra cost|Cost of unreliability|Policy (fill|saving|service))/;
const MOST_ROWS = 400;

/**
 * @param {string} name
 * @param {Value} value
 */
export function resultView(name, value) {
  if (!Array.isArray(value)) {
    return element(
      "div",
      { class: "figures answer" },
      element("div", {}, name, element("strong", {}, number(Number(value)))),
    );
  }
  const isReport = value[0].length === 2 && value.at(-1)?.[0] === "Note";
  const header = isReport ? [] : value[0].map(String);
  const noteColumn = header.indexOf("Note");
  const rows = isReport ? value.slice(0, -1).filter((row) => row[1] !== "") : value.slice(1, MOST_ROWS + 1);
  // A note on the first row alone is about the whole table.
  const lifted = noteColumn >= 0 && rows.slice(1).every((row) => row[noteColumn] === "");
  const note = String((isReport ? value.at(-1)?.[1] : lifted && rows[0]?.[noteColumn]) || "");
  const width = lifted ? noteColumn : value[0].length;
  const cells = rows.map((row) =>
    row.slice(0, width).map((cell, i) => shown(cell, isReport ? String(row[0]) : header[i])),
  );
  return element(
    "div",
    { class: "answer" },
    table(header.slice(0, width), cells),
    !isReport &&
      value.length > MOST_ROWS + 1 &&
      element("p", { class: "hint" }, `The first ${MOST_ROWS} of ${value.length - 1} rows.`),
    note !== "" && notice("good", note),
  );
}

/**
 * @param {Scalar} cell
 * @param {string} heading
 */
function shown(cell, heading) {
  if (typeof cell !== "number") return String(cell ?? "");
  if (heading === "From" || heading === "To") return isoDate(cell);
  return FRACTION.test(heading) ? percent(cell) : cell;
}

/** Shows a function's value: a number, a report or a table. */
import { element, formatted, notice, table } from "../shared/dom.js";

/** @import { Value } from "../shared/api.js" */

const MOST_ROWS = 400;

/**
 * @param {string} name
 * @param {{ value: Value, formats: string[][] }} result
 */
export function resultView(name, { value, formats }) {
  if (!Array.isArray(value)) {
    return element(
      "div",
      { class: "figures answer" },
      element("div", {}, name, element("strong", {}, formatted(value, formats[0][0]))),
    );
  }
  const isReport = value[0].length === 2 && value.at(-1)?.[0] === "Note";
  const header = isReport ? [] : value[0].map(String);
  const noteColumn = header.indexOf("Note");
  const shown = value.slice(0, MOST_ROWS + 1).map((row, r) => row.map((cell, c) => formatted(cell, formats[r][c])));
  const rows = isReport ? shown.slice(0, -1).filter((row) => row[1] !== "") : shown.slice(1);
  // A note on the first row alone is about the whole table.
  const lifted = noteColumn >= 0 && rows.slice(1).every((row) => row[noteColumn] === "");
  const note = String((isReport ? value.at(-1)?.[1] : lifted && rows[0]?.[noteColumn]) || "");
  const width = lifted ? noteColumn : value[0].length;
  const cells = rows.map((row) => row.slice(0, width));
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

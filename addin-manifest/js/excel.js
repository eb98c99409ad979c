/** Everything that the task pane does to the workbook. */
import { functions } from "./catalogue.js";

/** @import { Value } from "./api.js" */

const OWN_CALL = new RegExp(
  `"[^"]*"|'[^']*'|(?<![\\w.])(?:\\[\\d+\\]!)?(?:_xldudf_|_xludf\\.)?(${functions.map(({ name }) => name).join("|")})\\(`,
  "gi",
);

/** @returns {Promise<string>} */
export function selectedAddress() {
  return Excel.run(async (context) => {
    const range = context.workbook.getSelectedRange().load("address");
    await context.sync();
    return range.address;
  });
}

/** @returns {Promise<string>} */
export function activeFormula() {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load("formulas");
    await context.sync();
    return String(cell.formulas[0][0]);
  });
}

/**
 * @param {{ sheet: string, address: string }} reference
 * @returns {Promise<Value>}
 */
export function read({ sheet, address }) {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    const range = (sheet ? worksheets.getItem(sheet) : worksheets.getActiveWorksheet())
      .getRange(address)
      .load("values");
    await context.sync();
    return range.values.length === 1 && range.values[0].length === 1 ? range.values[0][0] : range.values;
  });
}

/**
 * After picking the inputs the selection rests on one of them, so a cell in use is never replaced.
 * @param {string} formula
 * @returns {Promise<string>} the cell's address
 */
export function insert(formula) {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load(["address", "formulas", "values"]);
    await context.sync();
    if (cell.formulas[0][0] !== "" || cell.values[0][0] !== "")
      throw new Error(`${cell.address} is not empty. Select an empty cell for the formula.`);
    cell.formulas = [[formula]];
    await context.sync();
    return cell.address;
  });
}

/** @returns {Promise<number>} how many formulas were entered again */
export function reenterStuckFormulas() {
  return Excel.run(async (context) => {
    const sheets = context.workbook.worksheets.load("items");
    await context.sync();
    const errors = sheets.items.map((sheet) =>
      sheet.getRange().getSpecialCellsOrNullObject("Formulas", "Errors").load("isNullObject"),
    );
    await context.sync();
    const areas = errors
      .filter((found) => !found.isNullObject)
      .map((found) => found.areas.load("items/formulas,items/values"));
    await context.sync();
    let count = 0;
    for (const range of areas.flatMap(({ items }) => items)) {
      range.formulas.forEach((row, r) =>
        row.forEach((formula, c) => {
          if (range.values[r][c] === "#NAME?" && [...String(formula).matchAll(OWN_CALL)].some((found) => found[1])) {
            range.getCell(r, c).formulas = [
              [String(formula).replace(OWN_CALL, (whole, name) => (name ? `${name.toUpperCase()}(` : whole))],
            ];
            count++;
          }
        }),
      );
    }
    await context.sync();
    return count;
  });
}

/** @returns {Promise<void>} */
export function recalculate() {
  return Excel.run((context) => {
    context.workbook.application.calculate("Full");
    return context.sync();
  });
}

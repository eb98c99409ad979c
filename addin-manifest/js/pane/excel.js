/** Everything that the task pane does to the workbook. */
import { functions } from "../catalogue.js";

/** @import { Value } from "../shared/api.js" */

// Other words are matched whole, in place of a lookbehind, which stops the pane before Safari 16.4.
const OWN_CALL = new RegExp(
  `"[^"]*"|'[^']*'|(?:\\[\\d+\\]!)?(?:_xldudf_|_xludf\\.)?(${functions.map(({ name }) => name).join("|")})\\(|[\\w.]+`,
  "gi",
);
// #NAME? may come in the user's language, so it is known by being none of these.
const OTHER_ERRORS = /^#(VALUE!|N\/A|SPILL!|NUM!|REF!|DIV\/0!|BUSY!)$/;

/** @returns {Promise<string>} */
export function selectedAddress() {
  return Excel.run(async (context) => {
    const range = context.workbook.getSelectedRange().load("address");
    await context.sync();
    if (!/!([A-Z]+:[A-Z]+|\d+:\d+)$/.test(range.address)) return range.address;
    // Whole columns or rows would be sent as a million blanks.
    const used = range.getUsedRangeOrNullObject(true).load(["isNullObject", "address"]);
    await context.sync();
    if (used.isNullObject) throw new Error(`${range.address} is empty. Select the cells that hold your figures.`);
    return used.address;
  });
}

/** @returns {Promise<{ formula: string, sheet: string }>} with the sheet as a formula names it */
export function activeFormula() {
  return Excel.run(async (context) => {
    const cell = context.workbook.getActiveCell().load(["formulas", "address"]);
    await context.sync();
    return { formula: String(cell.formulas[0][0]), sheet: cell.address.replace(/![^!]*$/, "") };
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
    const used = sheets.items.map((sheet) => sheet.getUsedRangeOrNullObject().load("isNullObject"));
    await context.sync();
    const errors = used
      .filter((range) => !range.isNullObject)
      .map((range) => range.getSpecialCellsOrNullObject("Formulas", "Errors").load("isNullObject"));
    await context.sync();
    const areas = errors
      .filter((found) => !found.isNullObject)
      .map((found) => found.areas.load("items/formulas,items/values"));
    await context.sync();
    let count = 0;
    for (const range of areas.flatMap(({ items }) => items)) {
      range.formulas.forEach((row, r) =>
        row.forEach((formula, c) => {
          if (
            !OTHER_ERRORS.test(range.values[r][c]) &&
            [...String(formula).matchAll(OWN_CALL)].some((found) => found[1])
          ) {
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

/** Writes the policy columns beside the selected table. */
import { valueOf } from "./api.js";

/** @import { Scalar } from "./api.js" */

const MOST_ROWS = 12_000;

/**
 * @param {string} defaultsText lines of name=value
 * @returns {Promise<{ filled: number, failures: [string, string][] }>}
 */
export function fillSelection(defaultsText) {
  const defaults = defaultsText
    .split("\n")
    .filter((line) => line.trim())
    .map(nameAndValue);
  return Excel.run(async (context) => {
    const range = await selectedTable(context);
    const items = range.values.map((row, r) => row.map((value, c) => withUnit(value, range.numberFormat[r][c])));
    const results = /** @type {Scalar[][]} */ (
      await valueOf({ function: "POLICY_TABLE", args: [items, defaults.length > 0 ? defaults : null] })
    );
    const top = results.findIndex((row) => row[0] !== "");
    const column = (/** @type {number} */ offset, width = 1) =>
      range.worksheet.getRangeByIndexes(range.rowIndex, range.columnIndex + offset, range.rowCount, width);

    const beside = column(range.columnCount, results[top].length).load(["formulas", "values"]);
    await context.sync();
    const headers = [...range.values[top], ...beside.values[top]];
    const offsets = places(results[top], headers, range.columnCount);
    const blocked = offsets.some((offset, i) => {
      const c = offset - range.columnCount;
      return (
        headers[offset] !== results[top][i] &&
        beside.values.some(
          (row, r) => results[r].some((cell) => cell !== "") && (row[c] !== "" || beside.formulas[r][c] !== ""),
        )
      );
    });
    if (blocked)
      throw new Error(
        `The results need ${offsets.length} empty columns to the right of the table. Insert some, and try again.`,
      );

    offsets.forEach((offset, i) => {
      const header = String(results[top][i]);
      const target = column(offset);
      // Excel leaves a cell alone where the value is null, as it must in a totals row.
      const written = results.map((row) => row.some((cell) => cell !== ""));
      target.values = results.map((row, r) => [written[r] ? asText(row[i]) : null]);
      if (headers[offset] !== header) {
        target.numberFormat = results.map((row, r) => [written[r] && r > top ? formatOf(header) : null]);
        target.getCell(top, 0).copyFrom(range.getCell(top, range.columnCount - 1), "Formats");
        target.format.columnWidth = header === "Policy note" ? 320 : 6.5 * header.length + 16;
      }
    });
    await context.sync();

    const rows = results
      .map((row, r) => ({ number: range.rowIndex + r + 1, row }))
      .filter(({ row }) => row.some((cell) => cell !== "") && row.at(-1) !== "Policy note");
    const failed = rows.filter(({ row }) => row.slice(0, -1).every((cell) => cell === ""));
    return {
      filled: rows.length - failed.length,
      failures: failed.map(({ number, row }) => [String(number), String(row.at(-1))]),
    };
  });
}

/** @param {Excel.RequestContext} context */
async function selectedTable(context) {
  const selection = context.workbook.getSelectedRange().load("cellCount");
  await context.sync();
  const range = (selection.cellCount === 1 ? selection.getSurroundingRegion() : selection.getUsedRange(true)).load([
    "rowIndex",
    "columnIndex",
    "rowCount",
    "columnCount",
  ]);
  await context.sync();
  if (range.rowCount > MOST_ROWS)
    throw new Error(`The selection has over ${MOST_ROWS} rows. Use "Fill a whole workbook" below instead.`);
  range.load(["values", "numberFormat"]);
  await context.sync();
  return range;
}

/**
 * Each result's column: the one that has its header, or the next after the table and its results.
 * @param {Scalar[]} wanted
 * @param {Scalar[]} headers
 * @param {number} width
 */
function places(wanted, headers, width) {
  let next = Math.max(width, ...wanted.map((header) => headers.indexOf(header) + 1));
  return wanted.map((header) => (headers.includes(header) ? headers.indexOf(header) : next++));
}

/**
 * A cell's format can hold its unit, which its value alone would lose.
 * @param {Scalar} value
 * @param {string} format
 */
function withUnit(value, format) {
  if (typeof value !== "number") return value;
  const span = /"\s*(hours?|days?|weeks?|months?|years?)\s*"/i.exec(format)?.[1];
  // Four decimals or more cannot be mistaken for a group of thousands.
  if (format.replace(/"[^"]*"/g, "").includes("%")) return `${(100 * value).toFixed(12)}%`;
  return span ? `${value.toFixed(12)} ${span}` : value;
}

/** @param {Scalar} value */
function asText(value) {
  return typeof value === "string" && /^[=+\-@]/.test(value) ? `'${value}` : value;
}

/** @param {string} header */
function formatOf(header) {
  return /rate|saving|service/.test(header) ? "0.00%" : header === "Policy note" ? "General" : "#,##0.00";
}

/** @param {string} line */
function nameAndValue(line) {
  const at = line.indexOf("=");
  if (at < 1) throw new Error(`Write "${line.trim()}" as name=value, such as order_cost=300.`);
  return [line.slice(0, at), line.slice(at + 1)];
}

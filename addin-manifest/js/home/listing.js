/** Reading a listing's columns, and showing its cells. */
import { formatted } from "../shared/dom.js";

/** @import { Listing } from "./fill-request.js" */

const NAMES = ["Sheet", "Row", "SKU", "Location", "Description", "Supplier", "First item"];
const SAMPLED_ROWS = 1000;

/**
 * A name is no figure, even if it is a number.
 * @param {Listing} listing
 * @param {number} column
 */
export function holdsFigures({ headers, formats }, column) {
  return formats[column] !== "General" && !NAMES.includes(headers[column]);
}

/**
 * How a column's cells are shown. Its figures share their decimals, so that they line up.
 * @param {Listing} listing
 * @param {number} column
 * @returns {(cell: string | number) => string}
 */
export function textOf(listing, column) {
  const format = listing.formats[column];
  if (!holdsFigures(listing, column)) return String;
  if (!format.includes("#")) return (cell) => formatted(cell, format);
  const sizes = sample(listing, column)
    .flatMap((cell) => (typeof cell === "number" && cell !== 0 ? [Math.abs(cell)] : []))
    .sort((a, b) => a - b);
  const small = sizes[Math.floor(sizes.length / 4)] ?? 0;
  const isWhole = listing.rows.every((cells) => typeof cells[column] !== "number" || Number.isInteger(cells[column]));
  const isPrice = listing.headers[column] === "Unit cost";
  const digits = isPrice ? 2 : isWhole || small >= 100 || !format.includes(".") ? 0 : small >= 2 ? 1 : 2;
  const figures = new Intl.NumberFormat(undefined, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return (cell) => (typeof cell === "number" ? figures.format(Number(cell.toFixed(digits)) || 0) : cell);
}

/**
 * Cells from all through a column, with its largest and smallest figures.
 * @param {Listing} listing
 * @param {number} column
 */
export function sample({ rows }, column) {
  const step = Math.ceil(rows.length / SAMPLED_ROWS);
  const cells = [];
  let [least, most] = [0, 0];
  for (const [i, { [column]: cell }] of rows.entries()) {
    if (i % step === 0) cells.push(cell);
    if (typeof cell === "number") [least, most] = [Math.min(least, cell), Math.max(most, cell)];
  }
  return [...cells, least, most];
}

/**
 * @param {Listing} listing
 * @param {string} header
 */
export function values({ headers, rows }, header) {
  const column = headers.indexOf(header);
  return rows.map((cells) => String(cells[column] ?? ""));
}

/**
 * The columns that hold anything.
 * @param {Listing} listing
 */
export function used({ headers, rows }) {
  return [...headers.keys()].filter((column) => rows.some((cells) => cells[column] !== ""));
}

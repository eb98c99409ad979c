/** What a cell's number format says about its value, as the server reads it in a workbook. */

/** @import { Scalar } from "./api.js" */

/** Quoted text, an escaped character, a colour or locale, and padding. */
const LITERAL = /"([^"]*)"|\\(.)|\[(?![hms]+\])[^\]]*\]|[_*]./g;
const SPANS = Object.entries({
  hour: /\b(hours?|hrs?|hourly)\b/,
  day: /\b(d|days?|daily)\b/,
  week: /\b(weeks?|wks?|weekly)\b/,
  month: /\b(months?|mos?|mths?|monthly)\b/,
  year: /\b(years?|yrs?|annum|yearly|annual|annually|p\.a)\b/,
});
const RATE = /\/|\b(per|a|\w+ly|annual)\b/;
const SERIAL_OF_1970 = 25_569;
const LAST_SERIAL = 2_958_465;

/** @param {number} serial days as Excel counts them */
export function isoDate(serial) {
  return new Date(86_400_000 * (serial - SERIAL_OF_1970)).toISOString().slice(0, 10);
}

/**
 * A value with the unit that only its format shows. A date goes as text, so that it cannot pass for
 * a quantity.
 * @param {Scalar} value
 * @param {string} format
 * @returns {Scalar}
 */
export function withUnit(value, format) {
  if (typeof value !== "number" || format === "General") return value;
  const first = format.split(";")[0];
  const symbols = first.replace(LITERAL, "").toLowerCase();
  // Four decimals or more cannot be mistaken for a group of thousands.
  if (symbols.includes("%")) return `${(100 * value).toFixed(12)}%`;
  if (/[dmyhs]/.test(symbols) && !/#|standard/.test(symbols) && value >= 0 && value <= LAST_SERIAL)
    return isoDate(value);
  const words = [...first.matchAll(LITERAL)]
    .map(([, quoted, escaped]) => quoted ?? escaped ?? "")
    .join("")
    .toLowerCase();
  const spans = SPANS.filter(([, spellings]) => spellings.test(words));
  return spans.length === 1 ? `${value.toFixed(12)} ${RATE.test(words) ? "per " : ""}${spans[0][0]}` : value;
}

/** What is typed in a form's box, as an argument and as part of a formula. */

/** @import { Scalar, Value } from "../shared/api.js" */

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const REFERENCE = /^(?:('(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?(\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)$/iu;

/**
 * Anything that is not plainly a number or a list goes to the server as text, which reads
 * "1,5" and "90%" and says what is wrong with the rest.
 * @param {string} typed
 * @param {boolean} allowList
 * @returns {Value}
 */
export function parseEntry(typed, allowList) {
  const text = typed.trim();
  if (/^\{.*\}$/s.test(text)) return split(text.slice(1, -1), ";").map((row) => split(row, ",").map(scalar));
  const items = /[;\s]/.test(text) ? text.split(/[,;]?\s+|;/) : text.split(",");
  const thousands = /^\d{1,3}([, ]\d{3})+$/.test(text) && items.length < 4;
  if (allowList && items.length > 2 && !thousands && items.every((item) => /^[\d.,/-]+$/.test(item)))
    return items.map((item) => [scalar(item)]);
  return scalar(text);
}

/**
 * @param {string} typed
 * @returns {{ sheet: string, address: string } | null}
 */
export function parseReference(typed) {
  const found = REFERENCE.exec(typed.trim());
  return found && { sheet: (found[1] ?? "").replace(/^'(.*)'$/, "$1").replaceAll("''", "'"), address: found[2] };
}

/**
 * In the English form that Excel's API takes in every locale.
 * @param {string} name
 * @param {{ text: string, range: boolean }[]} entries
 */
export function formula(name, entries) {
  const parts = entries.map(({ text, range }) =>
    parseReference(text) ? text.trim() : literal(parseEntry(text, range)),
  );
  return `=${name}(${parts.join(",").replace(/,+$/, "")})`;
}

/**
 * The name and argument texts of a formula that is one call, or null.
 * @param {string} text
 */
export function parseFormula(text) {
  const found = /^=@?(?:_xldudf_)?(\w+)\((.*)\)$/is.exec(text);
  const args = found ? split(found[2], ",").map((part) => part.trim()) : [];
  const plain = args.every(
    (part) => part === "" || NUMBER.test(part) || parseReference(part) || /^("([^"]|"")*"|\{.*\})$/s.test(part),
  );
  return found && plain ? { name: found[1].toUpperCase(), args: args.map(unquoted) } : null;
}

/**
 * @param {Value} value
 * @returns {string}
 */
function literal(value) {
  if (Array.isArray(value)) return `{${value.map((row) => row.map((cell) => literal(cell) || '""')).join(";")}}`;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value ?? "");
}

/**
 * @param {string} typed
 * @returns {Scalar}
 */
function scalar(typed) {
  const text = typed.trim();
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : unquoted(text) || null;
}

/** @param {string} text */
function unquoted(text) {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/**
 * Splits outside quotes and braces.
 * @param {string} text
 * @param {string} separator
 */
function split(text, separator) {
  const parts = [""];
  for (const [token] of text.matchAll(/"[^"]*"|'[^']*'|\{(?:"[^"]*"|[^}"])*\}|./gs)) {
    if (token === separator) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts;
}

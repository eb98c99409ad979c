/** Calls to the functions by argument name, for drawing how an answer depends on its inputs. */
import { evaluate, valueOf } from "../shared/api.js";
import { functions } from "../catalogue.js";
import { element, label, percent, table } from "../shared/dom.js";

/** @import { Call, Value } from "../shared/api.js" */
/** @typedef {Record<string, Value>} Inputs */
/** @typedef {Record<string, number>} Report */

const CURVE_POINTS = 48;

/**
 * @param {string} name
 * @param {Inputs} inputs
 * @returns {Call}
 */
export function call(name, inputs) {
  const parameters = functions.find((declared) => declared.name === name)?.parameters ?? [];
  return { function: name, args: parameters.map((parameter) => inputs[parameter.name] ?? null) };
}

/**
 * @param {string} name
 * @param {Inputs} inputs
 * @param {string} [route]
 * @returns {Promise<any[][]>}
 */
export async function rowsOf(name, inputs, route) {
  return /** @type {any[][]} */ (await valueOf(call(name, inputs), route));
}

/**
 * @param {string} name
 * @param {Inputs} inputs
 * @returns {Promise<Report>}
 */
export async function reportOf(name, inputs) {
  return Object.fromEntries(await rowsOf(name, inputs));
}

/**
 * A cost function along one of its arguments.
 * @param {string} name
 * @param {Inputs} inputs
 * @param {string} along
 * @param {number} from
 * @param {number} to
 * @returns {Promise<[number, number][]>}
 */
export async function sweep(name, inputs, along, from, to) {
  const xs = Array.from({ length: CURVE_POINTS + 1 }, (_, i) => from + ((to - from) * i) / CURVE_POINTS);
  xs.push(Number(inputs[along]));
  const results = await evaluate(xs.map((x) => call(name, { ...inputs, [along]: x })));
  return xs.flatMap((x, i) => (typeof results[i].value === "number" ? [[x, results[i].value]] : []));
}

/**
 * How the answer moves when each estimate is half or double, and what keeping it would then cost.
 * @param {{ policy: string, cost: string, total: string, shown: string[], estimates: string[] }} model
 * @param {Inputs} inputs with the present answer's levels among them
 */
export async function sensitivity(model, inputs) {
  const cases = model.estimates.flatMap((name) =>
    [0.5, 2].flatMap((factor) => {
      const value = scaled(name, inputs[name], factor);
      const spread = name === "demand" &&
        typeof inputs.demand_sd === "number" && { demand_sd: inputs.demand_sd * factor };
      return value === null ? [] : [{ name, factor, inputs: { ...inputs, [name]: value, ...spread } }];
    }),
  );
  const results = await evaluate(
    cases.flatMap((each) => [call(model.policy, each.inputs), call(model.cost, each.inputs)]),
  );
  const rows = cases.flatMap(({ name, factor }, i) => {
    const [{ value: best }, { value: kept }] = results.slice(2 * i);
    if (!Array.isArray(best)) return [];
    const report = Object.fromEntries(best);
    const what = `${name === "reliability" ? "Failure chance" : label(name)} ${factor < 1 ? "halved" : "doubled"}`;
    // A reorder point below the lead-time demand has no price.
    const extra =
      typeof kept !== "number"
        ? "always short"
        : report[model.total] > 0
          ? percent(kept / report[model.total] - 1)
          : "";
    return [[what, ...model.shown.map((key) => report[key]), extra]];
  });
  const skipped = model.estimates.filter((name) => !cases.some((each) => each.name === name));
  return element(
    "figure",
    {},
    element("figcaption", {}, "If an estimate is off"),
    element(
      "p",
      { class: "hint" },
      "The answer if one input is really half or double, and the extra cost of keeping today's answer. Check first the inputs with the largest extra cost.",
    ),
    table(["If", ...model.shown, "Extra cost"], rows),
    skipped.length > 0 && element("p", { class: "hint" }, `Given as text, so not varied: ${skipped.join(", ")}.`),
  );
}

/**
 * @param {string} name
 * @param {Value} value
 * @param {number} factor
 * @returns {Value} null if it cannot be scaled
 */
function scaled(name, value, factor) {
  if (Array.isArray(value))
    return value.map((row) => row.map((cell) => (typeof cell === "number" ? cell * factor : cell)));
  if (typeof value === "number") return name === "reliability" ? 1 - (1 - value) * factor : value * factor;
  // In these families every part is a mean or a spread.
  const scalable =
    typeof value === "string" &&
    /^\s*(fit|exponential|poisson|normal|gamma|negbin|geometric|constant)\s*\([\d.,\s]*\)\s*$/i.test(value);
  return scalable ? value.replace(/[\d.]+/g, (digits) => String(Number(digits) * factor)) : null;
}

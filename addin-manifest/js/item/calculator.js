/** One item at a time: choose a function, fill its form, and see or insert the answer. */
import { formattedValueOf } from "../shared/api.js";
import { functions } from "../catalogue.js";
import { action, element, label, notice, show } from "../shared/dom.js";
import { formula, parseEntry, parseFormula, parseReference } from "./entries.js";
import { explainer } from "./explain.js";
import { guide } from "./guide.js";
import { resultView } from "./result.js";

/** @import { Value } from "../shared/api.js" */
/** @import { Parameter, SheetFunction } from "../catalogue.js" */
/** @typedef {typeof import("../pane/excel.js")} Workbook */

/** A longer form folds away its empty optional boxes. */
const MOST_SHOWN = 12;
const BLANKS_DIFFER =
  "A range has blank cells, which count as empty here. Desktop Excel sends them to a formula as 0, so its answer may differ; select filled cells only.";

/**
 * @param {HTMLElement} container
 * @param {Workbook} [workbook] present in the task pane
 */
export function mountCalculator(container, workbook) {
  const holder = element("div", {});
  const loaded = element("div", { role: "status" });
  /** @type {HTMLSelectElement} */
  const picker = element(
    "select",
    { id: "function", change: () => open(picker.value) },
    ...functions.map(({ name }) => element("option", {}, name)),
  );
  /** What was typed carries over to the next function of the same family. @type {Map<string, string>} */
  const typed = new Map();

  /**
   * @param {string} name
   * @param {string[]} [texts]
   */
  function open(name, texts) {
    const declared = functions.find((candidate) => candidate.name === name);
    if (!declared) throw new Error("The selected cell does not hold a Stockade formula.");
    picker.value = name;
    // A holding cost is per year in one family and per period in another.
    const family = ["period_days", "demand"].find((mark) => declared.parameters.some(({ name }) => name === mark));
    const key = (/** @type {Parameter} */ parameter) =>
      `${parameter.choices.length > 0 ? name : family} ${parameter.name}`;
    const starts = declared.parameters.map(
      (parameter, i) => (texts ? texts[i] : (typed.get(key(parameter)) ?? declared.exampleValues[i])) ?? "",
    );
    show(
      holder,
      form(declared, starts, (parameter, text) => typed.set(key(parameter), text), workbook),
    );
  }

  const load = action(loaded, async () => {
    const cell = await workbook?.activeFormula();
    const call = cell && parseFormula(cell.formula);
    if (!call) throw new Error("Select a cell whose formula is one Stockade function of cells, numbers or text.");
    // The planner may go to another sheet before pressing Calculate.
    open(
      call.name,
      call.args.map((text) => (parseReference(text)?.sheet === "" ? `${cell.sheet}!${text}` : text)),
    );
    /** @type {HTMLElement | null} */ (holder.querySelector("#explain"))?.click();
    return null;
  });
  show(
    container,
    workbook && element("p", {}, element("button", { click: load }, "Explain the selected cell")),
    loaded,
    guide(open),
    element("label", { for: "function" }, "Function"),
    picker,
    holder,
  );
  open("REORDER_POLICY");
}

/**
 * @param {SheetFunction} declared
 * @param {string[]} starts
 * @param {(parameter: Parameter, text: string) => void} remember
 * @param {Workbook} [workbook]
 */
function form(declared, starts, remember, workbook) {
  const output = element("div", { id: "answer", "aria-live": "polite" });
  const fields = declared.parameters.map((parameter, i) => field(parameter, starts[i], remember, output, workbook));
  const isFolded = (/** @type {number} */ i) =>
    fields.length > MOST_SHOWN && declared.parameters[i].optional && starts[i] === "";
  const folded = fields.filter((_, i) => isFolded(i));
  const entries = () => fields.map(({ input }, i) => ({ text: input.value, range: declared.parameters[i].range }));

  /** @returns {Promise<Value[]>} */
  const args = () =>
    Promise.all(
      entries().map(({ text, range }) => {
        const reference = parseReference(text);
        return workbook && reference ? workbook.read(reference) : parseEntry(text, range);
      }),
    );
  const answer = async (/** @type {Value[]} */ values) => {
    const hasBlanks = values.some((value) => Array.isArray(value) && value.some((row) => row.includes("")));
    return [
      resultView(declared.name, await formattedValueOf({ function: declared.name, args: values })),
      hasBlanks && notice("warn", BLANKS_DIFFER),
    ];
  };
  const explain = explainer(declared.name);
  const explained = action(output, async () => {
    const values = await args();
    const inputs = Object.fromEntries(declared.parameters.map(({ name }, i) => [name, values[i]]));
    return [...(await answer(values)), ...((await explain?.(inputs, declared.name)) ?? [])];
  });
  const inserted = action(output, async () =>
    notice("good", `Inserted in ${await workbook?.insert(formula(declared.name, entries()))}.`),
  );

  return element(
    "form",
    { submit: action(output, async () => answer(await args())) },
    element("p", {}, `${declared.help} `, element("a", { href: `/help/${declared.name}`, target: "_blank" }, "More")),
    element("p", { class: "hint" }, "The boxes start with an example. Replace it with your own figures."),
    element("div", { class: "fields" }, ...fields.filter((_, i) => !isFolded(i)).map(({ view }) => view)),
    folded.length > 0 &&
      element(
        "details",
        {},
        element("summary", {}, `${folded.length} more inputs, all optional`),
        element("div", { class: "fields" }, ...folded.map(({ view }) => view)),
      ),
    element(
      "div",
      { class: "actions" },
      element("button", { class: "primary" }, "Calculate"),
      explain && element("button", { type: "button", id: "explain", click: explained }, "Explain"),
      workbook && element("button", { type: "button", click: inserted }, "Insert formula"),
    ),
    output,
  );
}

/**
 * @param {Parameter} parameter
 * @param {string} start
 * @param {(parameter: Parameter, text: string) => void} remember
 * @param {HTMLElement} output
 * @param {Workbook} [workbook]
 */
function field(parameter, start, remember, output, workbook) {
  const id = `field-${parameter.name}`;
  const shared = { id, "aria-describedby": `${id}-help`, input: () => remember(parameter, input.value) };
  const choices = [...new Set([...parameter.choices, ...(start ? [start] : [])])];
  /** @type {HTMLInputElement | HTMLSelectElement} */
  const input =
    parameter.choices.length > 0
      ? element(
          "select",
          shared,
          ...choices.map((choice, i) => element("option", { value: i === 0 ? "" : choice }, choice)),
        )
      : element("input", { ...shared, type: "text", autocomplete: "off" });
  input.value = start === parameter.choices[0] ? "" : start;
  const take = action(output, async () => {
    input.value = (await workbook?.selectedAddress()) ?? "";
    remember(parameter, input.value);
    return null;
  });
  const picks = workbook && parameter.choices.length === 0;
  const view = element(
    "div",
    {},
    element("label", { for: id }, label(parameter.name) + (parameter.optional ? " (optional)" : "")),
    element(
      "div",
      { class: "entry" },
      input,
      picks &&
        element(
          "button",
          { type: "button", click: take, "aria-label": `Use selection for ${parameter.name}` },
          "Use selection",
        ),
    ),
    element("p", { class: "hint", id: `${id}-help` }, parameter.help),
  );
  return { input, view };
}

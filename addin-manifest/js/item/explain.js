/** Pictures of why an answer is what it is, for each family of functions. */
import { valueOf } from "../shared/api.js";
import { curve, distribution, shares, stockPath, yearSteps } from "../shared/charts.js";
import { element, number } from "../shared/dom.js";
import { explainEveryday } from "./everyday.js";
import { call, reportOf, rowsOf, sensitivity, sweep } from "./probe.js";

/** @import { Inputs, Report } from "./probe.js" */
/** @typedef {(inputs: Inputs, name?: string) => Promise<HTMLElement[]>} Explainer */

const ITEM = ["annual_demand", "order_cost", "holding_cost", "shortage_cost", "uptime_days", "outage_days"];

/** @type {[RegExp, Explainer][]} */
const EXPLAINERS = [
  [/^(REORDER_|BACKUP_VALUE)/, (inputs, name = "REORDER_POLICY") => explainEveryday(call(name, inputs))],
  [/^EOQD_/, (inputs) => reorder("EOQD", inputs, ITEM)],
  [/^STOCKLOSS_/, (inputs) => reorder("STOCKLOSS", inputs, [...ITEM, "losses_per_year"])],
  [/^BASESTOCK_SERVICE$/, service],
  [/^BASESTOCK/, baseStock],
  [/^SEASONAL_/, seasonal],
  [/^LTD_/, leadTime],
  [/^ECHELON_/, echelon],
];

/** @param {string} name */
export function explainer(name) {
  return EXPLAINERS.find(([family]) => family.test(name))?.[1];
}

/**
 * @param {string} family
 * @param {Inputs} given
 * @param {string[]} estimates
 */
async function reorder(family, given, estimates) {
  const report = await reportOf(`${family}_POLICY`, given);
  const [quantity, point, cost] = [report["Order quantity"], report["Reorder point"], report["Annual cost"]];
  const inputs = { ...given, quantity, reorder_point: point };
  const eoq = await reportOf("EOQD_POLICY", { ...given, method: "eoq" });
  const [eoqQuantity, eoqPoint] = [eoq["Order quantity"], eoq["Reorder point"]];
  const marks = (/** @type {number} */ ours, /** @type {number} */ theirs) => [
    { label: "Advised", x: ours, y: cost },
    { label: "Plain EOQ", x: theirs, y: report["EOQ cost"] },
  ];
  const [byQuantity, byPoint, path, estimatesOff] = await Promise.all([
    sweep(
      `${family}_COST`,
      inputs,
      "quantity",
      0.4 * Math.min(quantity, eoqQuantity),
      2 * Math.max(quantity, eoqQuantity),
    ),
    sweep(
      `${family}_COST`,
      inputs,
      "reorder_point",
      eoqPoint,
      eoqPoint + Math.max(2.5 * (point - eoqPoint), quantity / 2),
    ),
    family === "EOQD" &&
      rowsOf(
        "EOQD_SIMULATE",
        { ...inputs, years: Math.min(50, Math.max(3, Math.ceil(4 / report["Orders per year"]))) },
        "path",
      ),
    sensitivity(
      {
        policy: `${family}_POLICY`,
        cost: `${family}_COST`,
        total: "Annual cost",
        shown: ["Order quantity", "Reorder point"],
        estimates,
      },
      inputs,
    ),
  ]);
  const y = "Yearly cost";
  const versus = `The plain EOQ, ${number(eoqQuantity)} with no reserve, costs ${number(report["EOQ cost"])}.`;
  return [
    grid(
      curve(
        {
          title: "Cost against order quantity",
          caption: `At the advised reorder point. ${versus}`,
          x: "Order quantity",
          y,
        },
        byQuantity,
        marks(quantity, eoqQuantity),
      ),
      curve(
        {
          title: "Cost against reorder point",
          caption: `At the advised quantity of ${number(quantity)}. A higher point costs holding and saves shortages.`,
          x: "Reorder point",
          y,
        },
        byPoint,
        marks(point, eoqPoint),
      ),
      costParts(report, ["Ordering cost", "Holding cost", "Shortage cost", "Purchase cost"]),
      path &&
        stockPath(
          { title: "One way it could go", caption: "Simulated stock on hand under the advised policy.", x: "Day" },
          path,
        ),
    ),
    estimatesOff,
  ];
}

/** @type {Explainer} */
async function baseStock(given) {
  const report = await reportOf("BASESTOCK_POLICY", given);
  const level = report["Base stock"];
  const inputs = { ...given, level };
  const trusting = Number(await valueOf(call("BASESTOCK", { ...given, reliability: 1, recovery: null })));
  const trustingCost = Number(await valueOf(call("BASESTOCK_COST", { ...given, level: trusting })));
  const marks = [
    { label: "Advised", x: level, y: report["Cost per period"] },
    { label: "Ignoring failures", x: trusting, y: trustingCost },
  ];
  const labels = {
    title: "Cost against base stock",
    caption: `Ignoring failures gives ${number(trusting)}, which costs ${number(trustingCost)} a period.`,
    x: "Base stock",
    y: "Cost per period",
  };
  const estimates = ["demand", "holding_cost", "backorder_cost", "reliability"];
  return [
    grid(
      curve(labels, await sweep("BASESTOCK_COST", inputs, "level", 0.75 * trusting, 2 * level + 2), marks),
      await periodicPath(inputs),
      costParts(report, ["Holding cost", "Backorder cost"]),
    ),
    await sensitivity(
      {
        policy: "BASESTOCK_POLICY",
        cost: "BASESTOCK_COST",
        total: "Cost per period",
        shown: ["Base stock"],
        estimates,
      },
      inputs,
    ),
  ];
}

/** @type {Explainer} */
async function service(given) {
  return [await periodicPath({ ...given, level: await valueOf(call("BASESTOCK_SERVICE", given)) })];
}

/** @param {Inputs} inputs */
async function periodicPath(inputs) {
  const labels = {
    title: "One way it could go",
    caption: "Simulated stock at each period's close; below zero is owed to customers.",
    x: "Period",
  };
  return stockPath(labels, await rowsOf("BASESTOCK_SIMULATE", inputs, "path"));
}

/** @type {Explainer} */
async function seasonal(given) {
  const own = Array.isArray(given.policy);
  const plan = await rowsOf("SEASONAL_PLAN", { ...given, policy: own ? null : given.policy });
  const profile = await rowsOf("SEASONAL_PROFILE", { ...given, policy: own ? given.policy : plan });
  const column = (/** @type {any[][]} */ rows, /** @type {number} */ i, scale = 1) => ({
    label: rows[0][i] + (scale === 1 ? "" : " (%)"),
    values: rows.slice(1).map((row) => Math.max(0, row[i]) * scale),
  });
  return [
    grid(
      yearSteps(
        {
          title: own ? "The best plan" : "The plan through the year",
          caption: "At or below the lower line, order up to the upper one.",
          x: "Month",
        },
        [column(plan, 2), column(plan, 1)],
      ),
      yearSteps(
        {
          title: "Chance of an empty shelf",
          caption: own ? "Under your own plan." : "In the long run, under this plan.",
          x: "Month",
        },
        [column(profile, 2, 100)],
      ),
    ),
  ];
}

/** @type {Explainer} */
async function leadTime(given) {
  const inputs = { probability: 0.95, ...given };
  const level = Number(await valueOf(call("LTD_QUANTILE", inputs)));
  const rows = (await rowsOf("LTD_TABLE", inputs))
    .slice(1)
    .filter((row) => row[2] - row[1] < 0.9999 || row[0] <= level);
  return [
    distribution(
      {
        title: "Demand during the lead time",
        caption: `The chance of each total. A level of ${number(level)} covers the dark part.`,
        x: "Units",
      },
      rows,
      level,
    ),
  ];
}

/** @type {Explainer} */
async function echelon(given) {
  const report = await reportOf("ECHELON_POLICY", given);
  /** @type {Inputs} */
  const inputs = {
    ...given,
    retailer_level: report["Retailer base stock"],
    distributor_level: report["Distributor base stock"],
  };
  const curves = ["retailer", "distributor"].map(async (site) => {
    const level = Number(inputs[`${site}_level`]);
    const labels = {
      title: `Cost against the ${site}'s stock`,
      caption: "With the other site at its advised level.",
      x: "Base stock",
      y: "Cost per period",
    };
    return curve(labels, await sweep("ECHELON_COST", inputs, `${site}_level`, 0.6 * level, 2 * level + 2), [
      { label: "Advised", x: level, y: report["Cost per period"] },
    ]);
  });
  const estimates = ["demand", "retailer_holding_cost", "distributor_holding_cost", "backorder_cost", "reliability"];
  const shown = ["Retailer base stock", "Distributor base stock"];
  return [
    grid(...(await Promise.all(curves))),
    await sensitivity(
      { policy: "ECHELON_POLICY", cost: "ECHELON_COST", total: "Cost per period", shown, estimates },
      inputs,
    ),
  ];
}

/**
 * @param {Report} report
 * @param {string[]} labels
 */
function costParts(report, labels) {
  return shares(
    "Where the cost goes",
    labels.filter((name) => name in report).map((name) => [name.replace(" cost", ""), report[name]]),
  );
}

/** @param {...(HTMLElement | false)} figures */
function grid(...figures) {
  return element("div", { class: "columns" }, ...figures);
}

/** Plain questions that lead to a function. */
import { element, show } from "../shared/dom.js";

/** @typedef {{ question: string, answers: [string, Step | string][] }} Step */

/** @type {Step} */
const SPECIAL_CASES = {
  question: "When do you order?",
  answers: [
    [
      "Whenever stock falls to a reorder point",
      {
        question: "What can go wrong?",
        answers: [
          ["Demand is steady, but the supplier can fail", "EOQD_POLICY"],
          ["Failures or demand follow the seasons", "SEASONAL_PLAN"],
          ["My own stock can be destroyed too", "STOCKLOSS_POLICY"],
        ],
      },
    ],
    [
      "Every day, week or month, up to a level",
      {
        question: "Which is your case?",
        answers: [
          ["The supplier sometimes skips a shipment, and I know my costs", "BASESTOCK_POLICY"],
          ["The same, but I have a service target", "BASESTOCK_SERVICE"],
          ["Orders always come, but the lead time varies", "LTD_QUANTILE"],
          ["I stock both a retailer and its distributor", "ECHELON_POLICY"],
        ],
      },
    ],
  ],
};

/** @type {Step} */
const GUIDE = {
  question: "What do you want to know?",
  answers: [
    ["When to order an item, and how much", "REORDER_POLICY"],
    ["What my present reorder point really gives", "REORDER_CHECK"],
    ["Whether a backup supplier is worth it", "BACKUP_VALUE"],
    [
      "First I need to estimate the inputs",
      {
        question: "Which records do you have?",
        answers: [
          ["Start and end dates of outages", "OUTAGE_STATS"],
          ["Due and receipt dates of orders", "DELIVERY_STATS"],
          ["Past demand, to forecast", "DEMAND_FORECAST"],
          ["Past demand, for its plain mean and spread", "DEMAND_STATS"],
        ],
      },
    ],
    ["A special case: seasonal outages, lost stock, base stock, two sites", SPECIAL_CASES],
  ],
};

/**
 * @param {(name: string) => void} choose
 * @param {Step} [step]
 * @param {number} [depth]
 * @returns {HTMLElement}
 */
export function guide(choose, step = GUIDE, depth = 0) {
  const following = element("div", {});
  const options = step.answers.map(([text, next]) => {
    const change = () => {
      show(following, typeof next !== "string" && guide(choose, next, depth + 1));
      if (typeof next === "string") choose(next);
    };
    return element(
      "label",
      { class: "inline" },
      element("input", { type: "radio", name: `guide-${depth}`, change }),
      ` ${text}`,
    );
  });
  return element("div", {}, element("fieldset", {}, element("legend", {}, step.question), ...options), following);
}

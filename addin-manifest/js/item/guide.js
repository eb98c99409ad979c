/** Plain questions that lead to a function. */
import { element, show } from "../shared/dom.js";

/** @typedef {{ question: string, answers: [string, Step | string][] }} Step */

/** @type {Step} */
const GUIDE = {
  question: "When do you order?",
  answers: [
    [
      "Whenever stock falls to a reorder point",
      {
        question: "What can go wrong?",
        answers: [
          ["The supplier can fail, at any time of year", "EOQD_POLICY"],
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
    [
      "First I need to estimate the inputs",
      {
        question: "Which records do you have?",
        answers: [
          ["Start and end dates of outages", "OUTAGE_STATS"],
          ["Due and receipt dates of orders", "DELIVERY_STATS"],
          ["Demand in past periods", "DEMAND_STATS"],
        ],
      },
    ],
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
    const change = () => (typeof next === "string" ? choose(next) : show(following, guide(choose, next, depth + 1)));
    return element(
      "label",
      { class: "inline" },
      element("input", { type: "radio", name: `guide-${depth}`, change }),
      ` ${text}`,
    );
  });
  return element("div", {}, element("fieldset", {}, element("legend", {}, step.question), ...options), following);
}

/** The control for a service level or a budget. Only one goal holds at a time. */
import { byId } from "../shared/dom.js";

/** @import { Answers } from "../shared/questions.js" */

/** @type {Record<string, string>} */
const HELP = {
  target: "The chance of not running out before an order arrives. An item's own level in the file comes first.",
  overall_fill_rate: "The share of all demand that is met from stock. Stock goes where it buys the most.",
  stock_budget: "The value of the average stock, at unit cost. Stock goes where it buys the most.",
};

/**
 * @param {Answers} answers
 * @param {(isForTheList: boolean) => void} refill
 * @returns {() => void} shows the goal that the answers now hold
 */
export function mountGoal(answers, refill) {
  const kind = byId("goal-kind", HTMLSelectElement);
  const amount = byId("goal-value", HTMLInputElement);
  const showKind = () => {
    amount.value = answers.sets.get(kind.value) ?? "";
    amount.placeholder = kind.value === "stock_budget" ? "An amount" : "A percentage";
    byId("goal-help", HTMLElement).textContent = HELP[kind.value];
  };
  kind.addEventListener("change", showKind);
  byId("goal", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    const typed = amount.value.trim();
    const isBarePercentage = kind.value !== "stock_budget" && /^[1-9]\d([.,]\d+)?$/.test(typed);
    for (const name of Object.keys(HELP)) answers.sets.delete(name);
    if (typed) answers.sets.set(kind.value, isBarePercentage ? `${typed}%` : typed);
    refill(typed !== "" && kind.value !== "target");
  });
  return () => {
    kind.value = Object.keys(HELP).find((name) => answers.sets.has(name)) ?? kind.value;
    showKind();
  };
}

/** The pane's Table tab: fills the selection, and asks for what it lacks. */
import { action, byId, notice, table } from "../shared/dom.js";
import { questionsView } from "../shared/questions.js";
import { fillSelection, Unanswered } from "./fill-selection.js";

const LISTED_FAILURES = 50;

export function mountTableTab() {
  const button = byId("fill", HTMLButtonElement);
  const box = byId("defaults", HTMLTextAreaElement);

  async function fill() {
    const lines = box.value.split("\n").filter((line) => line.trim());
    const answers = { sets: new Map(lines.map(nameAndValue)), maps: new Map() };
    const refill = () => {
      box.value = [...answers.sets].map((pair) => pair.join("=")).join("\n");
      button.focus();
      button.click();
    };
    try {
      const { filled, failures } = await fillSelection([...answers.sets]);
      const failed = failures.length > 0;
      return [
        notice(failed ? "warn" : "good", `Rows filled: ${filled}. Failed: ${failures.length}.`),
        failed && table(["Row", "Why"], failures.slice(0, LISTED_FAILURES)),
      ];
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      return questionsView(
        error.questions.map((question) => ({ question })),
        answers,
        refill,
      );
    }
  }

  button.addEventListener("click", action(byId("filled", HTMLElement), fill));
}

/**
 * @param {string} line
 * @returns {[string, string]}
 */
function nameAndValue(line) {
  const at = line.indexOf("=");
  if (at < 1) throw new Error(`Write "${line.trim()}" as name=value, such as order_cost=300.`);
  return [line.slice(0, at), line.slice(at + 1)];
}

import { mountCalculator } from "./item/calculator.js";
import { action, byId, connectTabs, notice, table } from "./shared/dom.js";
import * as workbook from "./pane/excel.js";
import { fillSelection } from "./pane/fill-selection.js";
import { watchServer } from "./shared/status.js";

const LISTED_FAILURES = 50;

/**
 * @param {string} button
 * @param {string} output
 * @param {Parameters<typeof action>[1]} work
 */
function connect(button, output, work) {
  byId(button, HTMLButtonElement).addEventListener("click", action(byId(output, HTMLElement), work));
}

connectTabs(byId("tabs", HTMLElement));
watchServer(byId("status", HTMLElement));
mountCalculator(byId("calculator", HTMLElement), workbook);

connect("fill", "filled", async () => {
  const { filled, failures } = await fillSelection(byId("defaults", HTMLTextAreaElement).value);
  const failed = failures.length > 0;
  return [
    notice(failed ? "warn" : "good", `Rows filled: ${filled}. Failed: ${failures.length}.`),
    failed && table(["Row", "Why"], failures.slice(0, LISTED_FAILURES)),
  ];
});
connect("reenter", "repaired", async () =>
  notice("good", `Formulas entered again: ${await workbook.reenterStuckFormulas()}.`),
);
connect("recalculate", "repaired", async () => {
  await workbook.recalculate();
  return notice("good", "Excel is recalculating.");
});

// Office.js does not finish starting until the page says that it is ready.
Office.onReady();

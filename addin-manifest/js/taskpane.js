import { mountCalculator } from "./item/calculator.js";
import { action, byId, connectTabs, notice } from "./shared/dom.js";
import * as workbook from "./pane/excel.js";
import { mountTableTab } from "./pane/table-tab.js";
import { watchServer } from "./shared/status.js";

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
mountTableTab();

connect("reenter", "repaired", async () =>
  notice("good", `Formulas entered again: ${await workbook.reenterStuckFormulas()}.`),
);
connect("recalculate", "repaired", async () => {
  await workbook.recalculate();
  return notice("good", "Excel is recalculating.");
});

// Office.js does not finish starting until the page says that it is ready.
Office.onReady();

import { mountCalc } from "./home/calc.js";
import { mountCalculator } from "./item/calculator.js";
import { byId, connectTabs } from "./shared/dom.js";
import { mountSetup } from "./home/setup.js";
import { watchServer } from "./shared/status.js";
import { mountUpload } from "./home/upload.js";

connectTabs(byId("tabs", HTMLElement));
watchServer(byId("status", HTMLElement));
mountUpload();
mountCalculator(byId("calculator", HTMLElement));
document
  .querySelector('[aria-controls="excel"]')
  ?.addEventListener("click", () => mountSetup(byId("setup", HTMLElement)));
document.querySelector('[aria-controls="calc"]')?.addEventListener("click", () => mountCalc(byId("calc", HTMLElement)));

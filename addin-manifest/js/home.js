import { mountCalculator } from "./calculator.js";
import { byId, connectTabs } from "./dom.js";
import { mountSetup } from "./setup.js";
import { watchServer } from "./status.js";
import { mountUpload } from "./upload.js";

connectTabs();
watchServer(byId("status", HTMLElement));
mountUpload();
mountCalculator(byId("calculator", HTMLElement));
document
  .querySelector('[aria-controls="excel"]')
  ?.addEventListener("click", () => mountSetup(byId("setup", HTMLElement)));

/** The upload page: each change of file or of a correction fills the workbook again. */
import { byId, failure, notice, show } from "../shared/dom.js";
import { requestFill } from "./fill-request.js";
import { outcomeView } from "./outcome-view.js";
import { readingView } from "./reading-view.js";

export function mountUpload() {
  const drop = byId("drop", HTMLElement);
  const file = byId("file", HTMLInputElement);
  const history = byId("history", HTMLInputElement);
  const freeze = byId("freeze", HTMLInputElement);
  const progress = byId("progress", HTMLElement);
  const bar = byId("bar", HTMLProgressElement);
  const outcome = byId("outcome", HTMLElement);
  const reading = byId("reading", HTMLElement);
  /** @type {import("./reading-view.js").Corrections} */
  const corrections = { maps: new Map(), sets: new Map() };
  let running = new AbortController();

  async function fill() {
    if (!file.files?.length) return;
    running.abort();
    const mine = (running = new AbortController());
    const form = new FormData();
    form.append("file", file.files[0]);
    for (const records of history.files ?? []) form.append("history", records);
    for (const [header, name] of corrections.maps) form.append("map", `${header}=${name}`);
    for (const [name, value] of corrections.sets) form.append("set", `${name}=${value}`);
    if (freeze.checked) form.append("freeze", "true");

    // An earlier download must not stay on offer beside corrections that it does not have.
    show(outcome);
    progress.hidden = false;
    advance("Sending", NaN);
    try {
      const result = await requestFill(form, advance, mine.signal);
      const focused = reading.contains(document.activeElement) && document.activeElement?.id;
      show(outcome, outcomeView(result));
      show(reading, readingView(result, corrections, fill));
      ((focused && document.getElementById(focused)) || outcome).focus();
    } catch (error) {
      if (mine === running) show(outcome, mine.signal.aborted ? notice("warn", "Cancelled.") : failure(error));
    } finally {
      if (mine === running) progress.hidden = true;
    }
  }

  /**
   * @param {string} stage
   * @param {number} fraction NaN if unknown
   */
  function advance(stage, fraction) {
    byId("stage", HTMLElement).textContent = stage;
    if (Number.isNaN(fraction)) bar.removeAttribute("value");
    else bar.value = fraction;
  }

  function startOver() {
    corrections.maps.clear();
    corrections.sets.clear();
    show(reading);
    fill();
  }

  file.addEventListener("change", startOver);
  history.addEventListener("change", fill);
  freeze.addEventListener("change", fill);
  byId("cancel", HTMLButtonElement).addEventListener("click", () => running.abort());
  drop.addEventListener("dragleave", () => drop.classList.remove("over"));
  drop.addEventListener("dragover", (event) => {
    event.preventDefault();
    drop.classList.add("over");
  });
  drop.addEventListener("drop", (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    const dropped = event.dataTransfer?.files;
    if (dropped?.length !== 1)
      return show(outcome, notice("warn", "Drop one file. History files go under the link below the box."));
    file.files = dropped;
    startOver();
  });
}

/** Installing the add-in from the home page. */
import { request } from "../shared/api.js";
import { action, element, notice, show, table } from "../shared/dom.js";

/** @typedef {{ name: string, ok: boolean, finding: string }} Check */
/** @typedef {{ system: string, checks: Check[] }} Status */

/** @returns {Promise<Status>} */
async function status() {
  return (await request("/api/v1/setup")).json();
}

/**
 * @param {Check[]} checks
 * @param {string} button the one that does here what the command install does
 */
export function checksView(checks, button) {
  const plain = (/** @type {string} */ finding) =>
    finding.replace(/\b([Rr])un install\b(?: --calc)?/, (_, r) => `${r === "R" ? "Press" : "press"} ${button}`);
  return table(
    [],
    checks.map(({ name, ok, finding }) => [ok ? "✓" : "To do", name, plain(finding)]),
  );
}

/**
 * Has the server carry out a step, and lists what it did, after anything that is left to the user.
 * @param {string} what
 * @param {string} closing
 */
export async function perform(what, closing) {
  /** @type {{ steps: string[] }} */
  const { steps } = await (await request(`/api/v1/setup/${what}`, { method: "POST" })).json();
  const left = steps.filter((step) => step.startsWith("To do: "));
  return notice(
    left.length > 0 ? "warn" : "good",
    ...left.map((step) => element("p", {}, element("strong", {}, step))),
    closing,
    element("ul", {}, ...steps.filter((step) => !left.includes(step)).map((step) => element("li", {}, step))),
  );
}

/** @param {HTMLElement} container */
export async function mountSetup(container) {
  const found = await status().catch(() => null);
  if (!found) {
    show(
      container,
      element(
        "p",
        {},
        "This server cannot install anything on your computer. If it is your company's, ask IT to deploy the add-in from its manifest.",
      ),
    );
    return;
  }
  const checks = element("div", {}, checksView(found.checks, "Install"));
  const output = element("div", { role: "status" });
  const atLogin = element("input", { type: "checkbox" });

  /**
   * @param {() => string} what
   * @param {string} closing
   */
  const step = (what, closing) =>
    action(output, async () => {
      const done = await perform(what(), closing);
      if (what() !== "stop") show(checks, checksView((await status()).checks, "Install"));
      return done;
    });
  const next =
    found.system === "other"
      ? "Done. Now follow the steps for Excel on the web."
      : "Installed. Restart Excel, and choose Stockade under Home > Add-ins > Developer Add-ins. You may have to choose it again after a restart, or in a new workbook.";
  show(
    container,
    element(
      "p",
      {},
      "Install trusts Stockade's certificate, which works for this computer only, and tells Excel about the add-in. Your system will ask you to agree.",
    ),
    checks,
    element("label", { class: "inline" }, atLogin, " Start Stockade when I log in"),
    element(
      "div",
      { class: "actions" },
      element(
        "button",
        { class: "primary", click: step(() => (atLogin.checked ? "install-at-login" : "install"), next) },
        "Install",
      ),
      element("button", { click: step(() => "uninstall", "Uninstalled.") }, "Uninstall"),
      element(
        "button",
        { click: step(() => "stop", "Stockade has stopped. Open stockade.jar to start it again.") },
        "Stop Stockade",
      ),
    ),
    output,
  );
}

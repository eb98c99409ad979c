/** Installing the add-in from the home page. */
import { request } from "../shared/api.js";
import { action, element, notice, show, table } from "../shared/dom.js";

/** @typedef {{ system: string, checks: { name: string, ok: boolean, finding: string }[] }} Status */

/** @returns {Promise<Status>} */
async function status() {
  return (await request("/api/v1/setup")).json();
}

/** @param {Status} found */
function checksView(found) {
  const plain = (/** @type {string} */ finding) =>
    finding.replace(/\bRun install\b/, "Press Install").replace(/\brun install\b/, "press Install");
  return table(
    [],
    found.checks.map(({ name, ok, finding }) => [ok ? "✓" : "To do", name, plain(finding)]),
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
  const checks = element("div", {}, checksView(found));
  const output = element("div", { role: "status" });
  const atLogin = element("input", { type: "checkbox" });

  /**
   * @param {() => string} what
   * @param {string} closing
   */
  const perform = (what, closing) =>
    action(output, async () => {
      const { steps } = await (await request(`/api/v1/setup/${what()}`, { method: "POST" })).json();
      if (what() !== "stop") show(checks, checksView(await status()));
      return notice(
        "good",
        closing,
        element("ul", {}, ...steps.map((/** @type {string} */ step) => element("li", {}, step))),
      );
    });
  const next =
    found.system === "other"
      ? "Done. Now follow the steps for Excel on the web."
      : "Installed. Restart Excel, and choose Stockade under Home > Add-ins.";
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
        { class: "primary", click: perform(() => (atLogin.checked ? "install-at-login" : "install"), next) },
        "Install",
      ),
      element("button", { click: perform(() => "uninstall", "Uninstalled.") }, "Uninstall"),
      element(
        "button",
        { click: perform(() => "stop", "Stockade has stopped. Open stockade.jar to start it again.") },
        "Stop Stockade",
      ),
    ),
    output,
  );
}

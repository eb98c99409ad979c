/** Shows whether the server answers, and asks for a shared server's token when it is needed. */
import { request, setToken } from "./api.js";
import { element, failure, notice, show } from "./dom.js";

const POLL_MS = 15_000;

/** @param {HTMLElement} output */
export function watchServer(output) {
  let asking = false;
  let shown = "";

  async function check() {
    try {
      const health = await (await request("/health")).json();
      if (health.shared) await request("/api/v1/functions");
      asking = false;
      report("up", `Connected to ${health.address}`);
    } catch (error) {
      if (!asking) report(String(error), failure(error));
    }
  }

  /**
   * A screen reader would announce every repeat.
   * @param {string} state
   * @param {Node | string} content
   */
  function report(state, content) {
    if (state !== shown) show(output, content);
    shown = state;
  }

  function askForToken() {
    if (asking) return;
    asking = true;
    const input = element("input", { id: "token", type: "password", autocomplete: "off", required: true });
    const verdict = element(
      "p",
      { class: "hint" },
      "Your IT department has it. It is asked for once, and kept in this browser.",
    );
    const submit = async (/** @type {Event} */ event) => {
      event.preventDefault();
      setToken(input.value);
      await check();
      verdict.textContent = "That token was not accepted.";
    };
    const entry = element("div", { class: "entry" }, input, element("button", { class: "primary" }, "Connect"));
    report(
      "token",
      notice(
        "warn",
        element(
          "form",
          { submit },
          element("label", { for: "token" }, "Access token for this shared server"),
          entry,
          verdict,
        ),
      ),
    );
  }

  addEventListener("stockade-token-needed", askForToken);
  addEventListener("focus", check);
  setInterval(() => document.hidden || check(), POLL_MS);
  check();
}

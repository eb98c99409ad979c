/** Requests to the Stockade server. */

/** @typedef {number | string | boolean | null} Scalar */
/** @typedef {Scalar | Scalar[][]} Value */
/** @typedef {{ value: number, format: string }} Formatted a number whose format may give its unit */
/** @typedef {{ function: string, args: (Value | (Scalar | Formatted)[][])[] }} Call */
/** @typedef {{ value?: Value, formats?: string | string[][], error?: { code: string, message: string } }} Result */

const TOKEN_KEY = "stockade.token";
// Past the server's own limit for a call, so that its clearer message comes first.
const TIMEOUT_MS = 90_000;
const BUSY_PATIENCE_MS = 60_000;
const LOCAL = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export const NOT_RUNNING = LOCAL
  ? "Stockade is not running. Start it by opening stockade.jar (or run: stockade serve), then recalculate."
  : "The Stockade server cannot be reached. Check your network, or ask IT to start it, then recalculate.";

/** The server is down or silent, so further requests would fare no better. */
export class Unreachable extends Error {}

let sessionToken = "";

export function token() {
  try {
    return sessionToken || (localStorage.getItem(TOKEN_KEY) ?? "");
  } catch {
    return "";
  }
}

/** @param {string} value */
export function setToken(value) {
  sessionToken = value.replace(/[^!-~]/g, "");
  try {
    localStorage.setItem(TOKEN_KEY, sessionToken);
  } catch {
    // A framed page may be denied storage; the token then lasts until the page closes.
  }
}

/**
 * Fetches with the access token, and waits as told while the server is busy.
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<Response>} a response with a 2xx status
 */
export async function request(path, init = {}) {
  const giveUp = Date.now() + BUSY_PATIENCE_MS;
  for (;;) {
    const headers = { ...init.headers, ...(token() && { Authorization: `Bearer ${token()}` }) };
    const response = await reaching(fetch(path, { ...init, headers }), init.signal);
    if (response.ok) return response;
    const body = await response.json().catch(() => null);
    if (response.status === 401) dispatchEvent(new Event("stockade-token-needed"));
    if (!body?.error) throw new Unreachable(NOT_RUNNING);
    if (response.status !== 503 || Date.now() > giveUp) throw new Error(body.error.message);
    // The jitter keeps waiting clients from all coming back at once.
    const seconds = Math.min(30, Number(response.headers.get("Retry-After")) || 1) + Math.random() / 4;
    await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  }
}

/**
 * Turns a failure of the network into a message that says what to do.
 * @template T
 * @param {Promise<T>} transfer
 * @param {AbortSignal | null} [signal]
 * @returns {Promise<T>}
 */
export async function reaching(transfer, signal) {
  try {
    return await transfer;
  } catch {
    throw signal?.aborted ? signal.reason : new Unreachable(NOT_RUNNING);
  }
}

/**
 * @param {string[]} calls each already in JSON
 * @param {AbortController} [controller]
 * @param {string} [route]
 * @returns {Promise<Result[]>}
 */
export async function evaluateJson(calls, controller = new AbortController(), route = "evaluate") {
  const silent = new Unreachable(
    "Stockade did not answer in time. Restart it by opening stockade.jar, then recalculate.",
  );
  const timer = setTimeout(() => controller.abort(silent), TIMEOUT_MS);
  try {
    const { signal } = controller;
    const headers = { "Content-Type": "application/json" };
    const response = await request(`/api/v1/${route}`, {
      method: "POST",
      headers,
      body: `{"calls":[${calls}]}`,
      signal,
    });
    const { results } = await reaching(response.json(), signal);
    if (results?.length !== calls.length) throw new Unreachable(NOT_RUNNING);
    return results;
  } finally {
    clearTimeout(timer);
  }
}

/**
 * @param {Call[]} calls
 * @param {string} [route]
 */
export function evaluate(calls, route) {
  return evaluateJson(
    calls.map((call) => JSON.stringify(call)),
    undefined,
    route,
  );
}

/**
 * The value of one call; its error is thrown.
 * @param {Call} call
 * @param {string} [route]
 * @returns {Promise<Value>}
 */
export async function valueOf(call, route) {
  const [{ value, error }] = await evaluate([call], route);
  if (error) throw new Error(error.message);
  return value ?? null;
}

/**
 * The value of one call, with the Excel number format of each of its cells; its error is thrown.
 * @param {Call} call
 * @returns {Promise<{ value: Value, formats: string[][] }>}
 */
export async function formattedValueOf(call) {
  const [{ value, formats, error }] = await evaluate([call], "evaluate?formats");
  if (error) throw new Error(error.message);
  return { value: value ?? null, formats: Array.isArray(formats) ? formats : [[formats ?? ""]] };
}

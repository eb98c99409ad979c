/** Sends a workbook to be filled, and follows the reply's lines of progress, summary and files. */
import { NOT_RUNNING, reaching, request, Unreachable } from "../shared/api.js";

/** @typedef {{ letter: string, header: string, input: string, unit: string, samples: string[] }} Column */
/** @typedef {{ row: number, name: string, reason: string }} Failure */
/** @typedef {{ text: string, input: string }} Question */
/** @typedef {{ sheet: string, kind: string, headerRow: number, columns: Column[], defaults: string[], models: Record<string, number>, done: number, failed: number, failures: Failure[], questions: Question[] }} Table */
/** @typedef {{ items: number, costBefore: number, costAdvised: number }} Comparison */
/** @typedef {{ name: string, amount: number, items: number, basis: string }} Ranked */
/** @typedef {{ items: number, annualCost: number, current: Comparison, eoq: Comparison, gains: Ranked[], risks: Ranked[], suppliers: Ranked[] }} Totals */
/** @typedef {{ summary: { tables: Table[], warnings: string[], totals: Totals }, exitCode: number, inputs: string[], files: File[] }} Outcome */

const MOST_BYTES = 200 * 2 ** 20;

/**
 * @param {FormData} form
 * @param {(stage: string, fraction: number) => void} onProgress
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
export async function requestFill(form, onProgress, signal) {
  const uploads = [...form.values()].filter((value) => value instanceof File);
  if (uploads.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES)
    throw new Error("That is past the limit of 200 MB an upload. Split the file.");
  // A browser refuses to read a file that changed on disk, which would look like a dead server.
  await Promise.all(uploads.map((file) => file.slice(0, 1).arrayBuffer())).catch(() => {
    throw new Error("The file has changed or moved since you chose it. Choose it again.");
  });
  const response = await request("/api/v1/fill", {
    method: "POST",
    body: form,
    headers: { Accept: "application/x-ndjson" },
    signal,
  });
  /** @type {Map<string, BlobPart[]>} */
  const chunks = new Map();
  let outcome;
  for await (const event of lines(response, signal)) {
    if (event.error) throw new Error(event.error.message);
    if (event.stage) onProgress(event.stage, event.fraction);
    if (event.summary) outcome = event;
    if (event.file) chunks.set(event.file, [...(chunks.get(event.file) ?? []), bytes(event.base64)]);
    if (event.done)
      return {
        ...outcome,
        files: [...chunks].map(([name, parts]) => new File(parts, name, { type: "application/octet-stream" })),
      };
  }
  // Without the last line the file may be cut short, and must not be offered.
  throw new Unreachable(NOT_RUNNING);
}

/**
 * @param {Response} response
 * @param {AbortSignal} signal
 */
async function* lines(response, signal) {
  const reader = /** @type {ReadableStream<BufferSource>} */ (response.body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let rest = "";
  for (let part; !(part = await reaching(reader.read(), signal)).done;) {
    const complete = (rest + part.value).split("\n");
    rest = complete.pop() ?? "";
    yield* complete.map((line) => JSON.parse(line));
  }
}

/** @param {string} base64 */
function bytes(base64) {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

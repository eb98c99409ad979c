import { evaluateJson, Unreachable } from "../shared/api.js";

/** @import { Call, Result } from "../shared/api.js" */

/**
 * @typedef {object} Job
 * @property {string} json
 * @property {(result: Result) => void} resolve
 * @property {(error: unknown) => void} reject
 * @property {boolean} cancelled
 * @property {() => void} onCancel
 */

const GATHER_MS = 10;
const MOST_CHARACTERS = 2_000_000;

/** Sends calls in batches, with a bounded number of requests in flight. Every call is settled. */
export class Lane {
  /** @type {Job[]} */
  #queue = [];
  #inFlight = 0;
  #gathering = false;
  #batchSize;
  #mostInFlight;

  /**
   * @param {number} batchSize
   * @param {number} mostInFlight
   */
  constructor(batchSize, mostInFlight) {
    this.#batchSize = batchSize;
    this.#mostInFlight = mostInFlight;
  }

  /**
   * @param {Call} call
   * @returns {{ result: Promise<Result>, cancel: () => void }}
   */
  submit(call) {
    /** @type {Job} */
    let job;
    const result = new Promise((resolve, reject) => {
      job = { json: JSON.stringify(call), resolve, reject, cancelled: false, onCancel() {} };
      this.#queue.push(job);
    });
    if (!this.#gathering) {
      this.#gathering = true;
      setTimeout(() => {
        this.#gathering = false;
        this.#pump();
      }, GATHER_MS);
    }
    const cancel = () => {
      job.cancelled = true;
      job.reject(new Error("The calculation was cancelled."));
      job.onCancel();
    };
    return { result, cancel };
  }

  #pump() {
    while (this.#inFlight < this.#mostInFlight && this.#queue.length > 0) {
      let count = 0;
      let characters = 0;
      do {
        characters += this.#queue[count++].json.length;
      } while (
        count < Math.min(this.#batchSize, this.#queue.length) &&
        characters + this.#queue[count].json.length < MOST_CHARACTERS
      );
      const batch = this.#queue.splice(0, count).filter((job) => !job.cancelled);
      if (batch.length > 0) this.#send(batch);
    }
  }

  /** @param {Job[]} batch */
  async #send(batch) {
    this.#inFlight++;
    const controller = new AbortController();
    let wanted = batch.length;
    for (const job of batch) {
      // Closing the connection is what stops the server's work.
      job.onCancel = () => --wanted === 0 && controller.abort();
    }
    try {
      const results = await evaluateJson(
        batch.map((job) => job.json),
        controller,
      );
      batch.forEach((job, i) => job.resolve(results[i]));
    } catch (error) {
      const waiting = error instanceof Unreachable ? this.#queue.splice(0) : [];
      for (const job of [...batch, ...waiting]) job.reject(error);
    } finally {
      this.#inFlight--;
      this.#pump();
    }
  }
}

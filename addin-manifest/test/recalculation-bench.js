/** Times 10,000 distinct calls through Office.js against the server at the address given. */
import { openPane, startBrowser } from "./harness.js";

const ROUNDS = 7;
const browser = await startBrowser();
const page = await openPane(browser, process.argv[2]);
const times = [];
for (let round = 0; round < ROUNDS; round++) {
  const timed = page.evaluate(
    async (first) => {
      const start = performance.now();
      const results = await globalThis.host.calculate(
        Array.from({ length: 10_000 }, (_, i) => ["EOQD_Q", first + i, 301, 5, 50, [[182.5]], [[18.25]]]),
      );
      if (!results.every(({ value }) => value > 0)) throw new Error("A call failed");
      return performance.now() - start;
    },
    1000 + 10_000 * round,
  );
  times.push(Math.round(await timed));
}
console.log(
  `The same through Office.js: median ${times.toSorted((a, b) => a - b)[ROUNDS >> 1]} ms, ${times[0]} ms the first time`,
);
await browser.close();

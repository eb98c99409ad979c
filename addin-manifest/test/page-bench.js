/** How quick the home page is with 100,000 items: node test/page-bench.js, once the jar is built. */
import { openHome, startBrowser, startServer } from "./harness.js";

const ITEMS = 100_000;
const HEADER =
  "Item,Description,Vendor,Demand per month,Demand std dev,Lead time (days),Unit cost,On hand,Order cost,Carrying rate,Service level";
const rows = Array.from({ length: ITEMS }, (_, i) => {
  const demand = 5 + ((i * 7919) % 500);
  return `P${i},Part ${i},Firm ${i % 300},${demand},${demand / 2},${5 + (i % 40)},${1 + (i % 90)},${(i * 31) % 900},25,24%,95%`;
});

const [browser, server] = await Promise.all([
  startBrowser(),
  startServer(["--http"], { JAVA_TOOL_OPTIONS: "-Xmx256m" }),
]);
try {
  const page = await openHome(browser, server.address, 1360);
  page.setDefaultTimeout(600_000);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = async (wanted) =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === wanted).value;
  const measure = async (name, work) => {
    const [start, busy] = [performance.now(), await metric("TaskDuration")];
    await work();
    const seconds = [(performance.now() - start) / 1000, (await metric("TaskDuration")) - busy];
    console.log(`${name}: ${seconds[0].toFixed(2)} s, of which the page's CPU ${seconds[1].toFixed(2)} s`);
  };
  const panel = page.locator("#items");

  await measure("fill and receive", async () => {
    await page.upload("items.csv", `${HEADER}\n${rows.join("\n")}`);
    await page.locator("#outcome .notice").first().waitFor();
  });
  console.log(await page.locator("#outcome").innerText());
  await measure("open Items", async () => {
    await page.locator("#tab-items").click();
    await panel.getByText("100,000 of 100,000").waitFor();
  });
  for (const header of ["On hand", "Description"]) {
    await measure(`sort by ${header}`, () => panel.locator("button", { hasText: header }).click());
  }
  await measure("search", async () => {
    await panel.getByLabel("Search").fill("p99999");
    await panel.getByText("1 of 100,000").waitFor();
  });
  await measure("explain the last item", async () => {
    await panel.locator(".tabulator-row").click();
    await page.locator("dialog canvas").first().waitFor();
  });
  console.log(`The page's heap: ${Math.round((await metric("JSHeapUsedSize")) / 2 ** 20)} MB`);
} finally {
  await Promise.all([browser.close(), server.stop()]);
}

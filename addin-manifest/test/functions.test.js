import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { openPane, startBrowser, startServer } from "./harness.js";

const ITEM = [3000, 300, 5, 50, 182.5, 18.25];
const SEASONAL = [1e6, 31, 1, 11, 365, "erlang(20, 30)", "sine(0.9, 0)"];
const VALUE_ERROR = 7;
const NOT_AVAILABLE = 1;
let browser, server, page;

const calculate = (calls, on = page) => on.evaluate((all) => globalThis.host.calculate(all), calls);

before(async () => {
  [browser, server] = await Promise.all([startBrowser(), startServer()]);
  page = await openPane(browser, server.address);
});
after(() => Promise.all([browser.close(), server.stop()]));

test("cells get numbers and spilled reports over HTTPS, under the page's security policy", async () => {
  const [quantity, level, report] = await calculate([
    ["EOQD_Q", ...ITEM],
    ["BASESTOCK", [[20]], 1, 4, 1],
    ["EOQD_POLICY", ...ITEM],
  ]);
  assert.match(server.address, /^https:/);
  assert.ok(Math.abs(quantity.value - 747.8635) < 1e-3);
  assert.equal(level.value, 24);
  assert.deepEqual(report.value[0], ["Order quantity", quantity.value]);
  assert.deepEqual(report.value.at(-1), ["Note", ""]);
  assert.deepEqual(page.problems, []);
});

test("every declared function is bound", async () => {
  const { functions } = await (await page.request.get(`${server.address}/functions.json`)).json();
  const results = await calculate(functions.map(({ id }) => [id]));
  results.forEach(({ code, message }, i) => assert.equal(code, VALUE_ERROR, `${functions[i].id}: ${message}`));
});

test("a bad argument fails its own cell, with its message", async () => {
  const [bad, good] = await calculate([
    ["BASESTOCK", [[20]], 1, 20, 90],
    ["BASESTOCK", [[20]], 1, 4, 1],
  ]);
  assert.deepEqual(bad, {
    code: VALUE_ERROR,
    message: "reliability is 90; it must be above 0 and at most 1 (90% is 0.9)",
  });
  assert.equal(good.value, 24);
});

test("omitted and blank arguments, as the web and the desktop send them", async () => {
  const results = await calculate([null, "", 0].map((blank) => ["EOQD_R", ...ITEM, blank, blank]));
  results.forEach(({ value }) => assert.ok(Math.abs(value - 191.5004) < 1e-3));
  const [blankOutage] = await calculate([["EOQD_Q", ...ITEM.slice(0, 5), [[0]]]]);
  assert.match(blankOutage.message, /outage_days is 0.*none/);
});

test("10,000 calls take a few requests, and each gets its own answer", async () => {
  let requests = 0;
  const count = (request) => request.url().endsWith("/evaluate") && requests++;
  page.on("request", count);
  const results = await calculate(
    Array.from({ length: 10_000 }, (_, i) => ["EOQD_Q", i + 1, 300, 5, 50, 182.5, "none"]),
  );
  page.off("request", count);
  results.forEach(({ value }, i) => assert.ok(Math.abs(value - Math.sqrt(120 * (i + 1))) < 1e-9));
  assert.ok(requests >= 1 && requests <= 10, `${requests} requests`);
});

test("a slow cell does not hold up a quick one, and cancelling it drops its request", async () => {
  const started = page.waitForRequest((request) => request.postData()?.includes("SEASONAL_COMPARE"));
  const id = await page.evaluate((args) => {
    globalThis.host.calculate([["SEASONAL_COMPARE", ...args]]).then(() => (globalThis.slowSettled = true));
    return globalThis.host.lastId();
  }, SEASONAL);
  const request = await started;
  assert.equal((await calculate([["BASESTOCK", 20, 1, 4, 1]]))[0].value, 24);
  assert.equal(await page.evaluate(() => globalThis.slowSettled), undefined);
  const dropped = page.waitForEvent("requestfailed");
  await page.evaluate((slow) => globalThis.host.cancel(slow), id);
  assert.equal(await dropped, request);
});

test("a busy server is asked again after the time that it names", async () => {
  const times = [];
  await page.route("**/evaluate", (route) => {
    times.push(Date.now());
    const busy = { status: 503, headers: { "Retry-After": "2" }, json: { error: { message: "busy" } } };
    return times.length === 1 ? route.fulfill(busy) : route.fallback();
  });
  assert.equal((await calculate([["BASESTOCK", 20, 1, 4, 1]]))[0].value, 24);
  await page.unroute("**/evaluate");
  assert.equal(times.length, 2);
  assert.ok(times[1] - times[0] >= 1990);
});

test("when the server stops midway, every cell is told how to start it", async () => {
  const doomed = await startServer();
  const pane = await openPane(browser, doomed.address);
  const started = pane.waitForRequest("**/evaluate");
  const running = calculate(
    Array.from({ length: 20 }, (_, i) => ["SEASONAL_COMPARE", 1e6 + i, ...SEASONAL.slice(1)]),
    pane,
  );
  await started;
  await doomed.stop();
  for (const { code, message } of [...(await running), ...(await calculate([["EOQD_Q", ...ITEM]], pane))]) {
    assert.equal(code, NOT_AVAILABLE);
    assert.match(message, /not running\. Start it by opening stockade\.jar/);
  }
});

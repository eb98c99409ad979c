import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fromProject, openHome, overflowsSideways, picture, startBrowser, startServer } from "./harness.js";

const HEADER = "sku,annual_demand,order_cost,holding_cost,shortage_cost,uptime_days,outage_days";
let browser, server;

const open = (width, address = server.address) => openHome(browser, address, width);

before(async () => {
  [browser, server] = await Promise.all([startBrowser(), startServer()]);
});
after(() => Promise.all([browser.close(), server.stop()]));

test("the textbook's items are filled, with its savings and risks, and nothing is fetched from elsewhere", async () => {
  const page = await open();
  page.on("request", (request) => assert.ok(request.url().includes(server.address)));
  await picture(page, "upload-start");
  await page.getByLabel("Choose a file").setInputFiles(fromProject("excel-templates/textbook-items.xlsx"));
  await page.getByText("Items filled: 160. Failed: 0.").waitFor();
  await page.getByRole("tab", { name: "Savings" }).click();
  assert.match(await page.locator("#savings").innerText(), /Saving against the plain EOQ[^]*32\.6%[^]*Largest risks/);
  assert.equal((await page.download("textbook-items-filled.xlsx")).subarray(0, 2).toString(), "PK");
  await page.getByRole("tab", { name: "Items", exact: true }).click();
  await page.locator(".tabulator-row").first().click();
  await page.getByRole("dialog").getByText("Cost against order quantity").waitFor();
  assert.deepEqual(page.problems, []);
});

test("a unit is chosen in a drop-down and a missing input is typed, by keyboard", async () => {
  const page = await open();
  await page.upload(
    "parts.csv",
    "Item,Usage,Demand sd per month,Lead time sd (days),Order cost,Holding cost,Service level\nSeal,250,80,8,300,5,95%\nFilter,45,9,2,30,1,90%\n",
  );
  await page.getByText("Nothing is filled yet").waitFor();
  assert.equal(await page.getByRole("link", { name: /Download parts/ }).count(), 0);
  assert.doesNotMatch(await page.locator("#upload").innerText(), /--(map|set)/);
  await page.getByLabel("Read Usage as").selectOption("demand per month");
  await page.getByRole("cell", { name: "per month", exact: true }).nth(1).waitFor();
  await page.locator("#questions").getByRole("textbox").first().focus();
  await page.keyboard.type("30");
  await page.keyboard.press("Enter");
  await page.getByText("Items filled: 2.").waitFor();
  assert.match(String(await page.download("parts-filled.csv")), /Seal,250,80,8,300,5,95%,454,600,/);
});

test("a dropped file's text stays text, also at 320 pixels", async () => {
  const page = await open(320);
  const markup = "<img src=x onerror=alert(1)>";
  const text = `${HEADER},supplier,${markup}\n${markup},3000,300,5,50,182.5,18.25,${markup},a\n${markup},${markup},300,5,50,182.5,18.25,b,c\n`;
  const dataTransfer = await page.evaluateHandle(
    ([content, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], `${name}.csv`));
      return transfer;
    },
    [text, markup],
  );
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
  await page.getByText("Items filled: 1. Failed: 1.").waitFor();
  let seen = 0;
  for (const tab of await page.locator("#work").getByRole("tab").all()) {
    await tab.click();
    await page.locator('[aria-busy="true"]:visible').waitFor({ state: "detached" });
    seen += (await page.locator("main").innerText()).split(markup).length - 1;
    assert.equal(await overflowsSideways(page), false);
  }
  assert.equal(await page.locator("main img").count(), 0);
  assert.ok(seen > 8);
  await picture(page, "upload-narrow");
});

test("a history file supplies the outages, and its estimates can be downloaded", async () => {
  const page = await open();
  await page.upload(
    "items.csv",
    "sku,vendor,annual_demand,order_cost,holding_cost,shortage_cost\nA,Acme,3000,300,5,50\n",
  );
  await page.getByText("Nothing is filled yet").waitFor();
  await page.getByText("Add history files").click();
  await page.upload(
    "log.csv",
    "Vendor,Start,End\nAcme,2024-01-01,2024-01-11\nAcme,2024-06-01,2024-06-21\n",
    "Files of past sales",
  );
  await page.getByText("Items filled: 1.").waitFor();
  assert.match(String(await page.download("items-filled-estimates.csv")), /Acme,outages,142,15/);
});

test("a damaged file, and a server that has stopped, each get their cure", async () => {
  const doomed = await startServer(["--http"]);
  const page = await open(1000, doomed.address);
  await page.upload("broken.xlsx", "PK\x03\x04 not really");
  await page.getByText(/damaged.*save as \.xlsx/).waitFor();
  await doomed.stop();
  await page.upload("items.csv", `${HEADER}\nA,3000,300,5,50,182.5,18.25\n`);
  await page.locator("#outcome").getByText("Stockade is not running").waitFor();
});

test("every function's example calculates, and each family is drawn", async () => {
  const page = await open();
  await page.getByRole("tab", { name: "One item" }).click();
  const drawn = {
    REORDER_POLICY: 2,
    REORDER_CHECK: 2,
    BACKUP_VALUE: 2,
    EOQD_POLICY: 3,
    STOCKLOSS_POLICY: 2,
    SEASONAL_PLAN: 2,
    BASESTOCK_POLICY: 2,
    BASESTOCK_SERVICE: 1,
    LTD_QUANTILE: 1,
    ECHELON_POLICY: 2,
  };
  for (const name of await page.locator("#function option").allInnerTexts()) {
    await page.getByLabel("Function", { exact: true }).selectOption(name);
    await page.getByRole("button", { name: drawn[name] ? "Explain" : "Calculate" }).click();
    await page.locator("#answer").locator(".answer, .bad").waitFor();
    assert.deepEqual(await page.locator("#answer .bad").allInnerTexts(), [], name);
    if (drawn[name]) {
      await page
        .locator("canvas")
        .nth(drawn[name] - 1)
        .waitFor();
      await picture(name === "REORDER_POLICY" ? page : page.locator("#answer"), `explain-${name.toLowerCase()}`);
    }
  }
  await page.getByLabel("Function", { exact: true }).selectOption("BASESTOCK");
  await page.getByLabel("Reliability").fill("90");
  await page.keyboard.press("Enter");
  await page.getByText("reliability is 90; it must be").waitFor();
  assert.deepEqual(page.problems, []);
});

test(
  "the home page installs and uninstalls, and its links lead somewhere",
  { skip: process.platform !== "linux" && "it would change this computer's trust store" },
  async () => {
    const page = await open();
    const login = join(server.home, ".config/autostart/stockade.desktop");
    await page.getByRole("tab", { name: "Use in Excel" }).click();
    await page.getByLabel("Start Stockade when I log in").check();
    await picture(page, "install");
    await page.getByRole("button", { name: "Install", exact: true }).click();
    await page.getByText("start Stockade at login:").waitFor();
    assert.ok(existsSync(login));
    await page.getByRole("button", { name: "Uninstall" }).click();
    await page.getByText("Uninstalled.").waitFor();
    assert.ok(!existsSync(login));
    for (const link of await page.locator("a[href]").evaluateAll((links) => links.map((each) => each.href))) {
      assert.equal((await page.request.get(link)).status(), 200, link);
    }
    await page.goto(`${server.address}/help/EOQD_POLICY`);
    await page.getByRole("cell", { name: "747.9" }).waitFor();
    await picture(page, "help");
  },
);

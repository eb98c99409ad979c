/** Starts the real jar on loopback, and a browser that can reach nothing else. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { installMockHost } from "./mock-host.js";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

export const fromProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export async function startServer(args = [], environment = {}) {
  const home = mkdtempSync(join(tmpdir(), "stockade-home-"));
  const command = [
    `-Duser.home=${home}`,
    "-jar",
    process.env.STOCKADE_JAR ?? fromProject("server/target/stockade.jar"),
    "serve",
    "--port",
    "0",
    ...args,
  ];
  const child = spawn(process.env.JAVA ?? "java", command, {
    env: { ...process.env, STOCKADE_HOME: join(home, "data"), XDG_CONFIG_HOME: join(home, ".config"), ...environment },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [ready] = await Promise.race([once(child.stdout, "data"), exited]);
  const stop = async () => {
    child.kill("SIGKILL");
    await exited;
    rmSync(home, { recursive: true, force: true });
  };
  return { address: /https?:\S+/.exec(String(ready))[0], home, stop };
}

export function startBrowser() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  return chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost"],
  });
}

/** A page whose script errors and security-policy violations are collected in `problems`. */
export async function newPage(browser, width = 1000) {
  const context = await browser.newContext({
    ignoreHTTPSErrors: true,
    viewport: { width, height: 760 },
    locale: "en-US",
  });
  const page = await context.newPage();
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()));
  return page;
}

/** The home page, with shorthands for giving it a file and for taking one. */
export async function openHome(browser, address, width) {
  const page = await newPage(browser, width);
  await page.goto(address);
  page.upload = (name, text, label = "Choose a file") =>
    page.getByLabel(label).setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
  page.download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: `Download ${name}` }).press("Enter"),
    ]);
    return readFileSync(await file.path());
  };
  return page;
}

/** The task pane under Microsoft's own runtime, which is served from the npm package. */
export async function openPane(browser, address) {
  const page = await newPage(browser, 320);
  await page.route(`${CDN}**`, (route) => {
    const path = fromProject(
      `addin-manifest/node_modules/@microsoft/office-js/dist/${new URL(route.request().url()).pathname.replace("/lib/1/hosted/", "")}`,
    );
    return existsSync(path) ? route.fulfill({ path, headers: { "Access-Control-Allow-Origin": "*" } }) : route.abort();
  });
  await page.addInitScript(installMockHost);
  await page.goto(`${address}/taskpane.html`);
  await page.evaluate(() => globalThis.host.ready);
  return page;
}

/** With SCREENSHOTS set to a folder, saves a picture of the page or of a part of it. */
export async function picture(target, name, fullPage = true) {
  if (!process.env.SCREENSHOTS) return;
  const page = target.page?.() ?? target;
  await page.waitForTimeout(200);
  await target.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage });
}

export function overflowsSideways(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
}

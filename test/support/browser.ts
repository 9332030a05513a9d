import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser, type Page } from "playwright-core";
import type { Lab } from "./lab.js";

/** `CHROMIUM` names the browser. Otherwise it is the first on the PATH, or an installed Chrome. */
export function launchBrowser(): Promise<Browser> {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find((file) => existsSync(file));
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: "chrome" }),
    args: ["--disable-quic", "--enable-unsafe-swiftshader"],
  });
}

/** A fresh profile in which every request that is not for the lab is blocked, and noted. */
export async function openTab(browser: Browser, lab: Lab, viewport = { width: 1280, height: 900 }) {
  const context = await browser.newContext({ viewport });
  const outsideRequests: string[] = [];
  const errors: string[] = [];
  await context.route(
    (url) => url.protocol.startsWith("http") && url.origin !== lab.url.origin,
    (route) => {
      outsideRequests.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.setDefaultTimeout(90_000);
  page.on("pageerror", (error) => errors.push(error.stack || String(error)));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });

  async function visit(path = "") {
    await page.goto(`${lab.url.origin}/lab/tree/${encodeURI(path)}?token=${lab.token}`);
    await labIsReady(page);
    if (path) await page.waitForFunction("jupyterapp.shell.currentWidget?.isRevealed");
  }

  return { page, errors, outsideRequests, visit, close: () => context.close() };
}

export type Tab = Awaited<ReturnType<typeof openTab>>;

export function labIsReady(page: Page): Promise<void> {
  return page.locator("#cahier-loading").waitFor({ state: "detached" });
}

/** Runs a command of JupyterLab to its end. */
export async function runCommand(page: Page, command: string, args: object = {}): Promise<void> {
  await page.evaluate(
    `jupyterapp.commands.execute(${JSON.stringify(command)}, ${JSON.stringify(args)}).then(() => {})`,
  );
}

export async function chooseFromMenu(page: Page, menu: string, ...entries: string[]) {
  await page.locator(".lm-MenuBar-item").getByText(menu, { exact: true }).click();
  for (const entry of entries) {
    await page.locator(".lm-Menu-item").getByText(entry, { exact: true }).click();
  }
}

/** The id of the current notebook's kernel, once that has answered. */
export async function kernelId(page: Page): Promise<string> {
  const kernel = "jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel";
  await page.waitForFunction(kernel);
  return page.evaluate(`${kernel}.info.then(() => ${kernel}.id)`);
}

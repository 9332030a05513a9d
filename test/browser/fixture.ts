import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";
import { launchBrowser, openTab, runCommand, type Tab } from "../support/browser.js";
import { makeSite, startLab, type Lab, type Site } from "../support/lab.js";

export const PLOTLY = "application/vnd.plotly.v1+json";

export const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 60_000 });

/** A lab on `files` and a browser for a file's tests, each of which must leave the console clean. */
export function useLabInBrowser(files: Parameters<typeof makeSite>[0]) {
  const current = { site: makeSite(files) } as { site: Site; lab: Lab; browser: Browser; tab: Tab };
  beforeAll(async () => {
    [current.lab, current.browser] = await Promise.all([startLab(current.site), launchBrowser()]);
  });
  beforeEach(async () => {
    current.tab = await openTab(current.browser, current.lab);
  });
  afterEach(async () => {
    const { errors, outsideRequests, close } = current.tab;
    await close();
    for (const { id } of (await current.lab.api("GET", "/api/kernels")).json) {
      await current.lab.api("DELETE", `/api/kernels/${id}`);
    }
    rmSync(current.site.config, { recursive: true, force: true });
    expect({ errors, outsideRequests }).toEqual({ errors: [], outsideRequests: [] });
  });
  afterAll(async () => {
    await Promise.all([current.browser.close(), current.lab.stop()]);
    current.site.remove();
  });
  return current;
}

/** Saves the current notebook, and returns what is then in its file. */
export async function saveAndRead({ site, tab }: { site: Site; tab: Tab }, path: string) {
  await runCommand(tab.page, "docmanager:save");
  return JSON.parse(readFileSync(join(site.root, path), "utf8"));
}

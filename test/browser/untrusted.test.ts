import { expect, test } from "vitest";
import { labIsReady, runCommand } from "../support/browser.js";
import { codeCell, notebookOf } from "../support/lab.js";
import { eventually, PLOTLY, saveAndRead, useLabInBrowser } from "./fixture.js";

const SCRIPT = "localStorage.ran = 1";
const REMOTE = "http://pictures.invalid/a.png";
const html = `<table><tr><td>$x^2$</td></tr></table><script>${SCRIPT}</script>
  <img src="dot.svg" onload="${SCRIPT}"><a href="javascript:${SCRIPT}">link</a>
  <button data-commandlinker-command="notebook:run-all-cells">button</button>`;
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" onload="${SCRIPT}">
  <title>A dot</title><script>${SCRIPT}</script><circle r="9"/></svg>`;
const figure = {
  data: [{ y: [1, 2] }, { type: "scattergeo", lat: [0], lon: [0] }],
  layout: {
    title: { text: `<a href="${REMOTE}">Title</a>` },
    images: [{ source: REMOTE, sizex: 1, sizey: 1 }],
    updatemenus: [
      {
        type: "buttons",
        buttons: [{ label: "Press", method: "relayout", args: ["images[0].source", REMOTE] }],
      },
    ],
  },
};
const outputs = [
  { "text/html": html },
  { "application/javascript": SCRIPT },
  { "image/svg+xml": svg },
  { [PLOTLY]: figure },
];

const current = useLabInBrowser({
  "theirs.ipynb": notebookOf([
    { cell_type: "markdown", source: html, metadata: { trusted: true } },
    { ...codeCell("", ...outputs), metadata: { trusted: true } },
  ]),
  "mine.ipynb": notebookOf([
    codeCell(`import { display } from "tslab"; display.html("<script>${SCRIPT}</script>")`),
  ]),
  "page.html": html,
  "notes.md": html,
  "dot.svg": svg,
});
const hasRun = () => current.tab.page.evaluate("'ran' in localStorage");

test("someone else's notebook runs no script, and shows its pictures and formulas", async () => {
  const { page, visit } = current.tab;
  await visit("theirs.ipynb");
  for (const pass of ["opened", "saved and reloaded"]) {
    await page.locator(".jp-OutputArea td mjx-container").waitFor();
    await page.getByAltText("A dot").waitFor();
    await page.locator(".cahier-Figure").getByText("Press").click({ force: true });
    expect(await page.locator(".cahier-Figure .gtitle").textContent()).toBe("Title");
    const active = ".cahier-Figure :is(a, image), [data-commandlinker-command], [href^=javascript]";
    expect(await page.locator(".jp-Cell").locator(active).count(), pass).toBe(0);
    expect(await hasRun(), pass).toBe(false);
    const saved = await saveAndRead(current, "theirs.ipynb");
    expect(saved.cells[1].outputs[3].data[PLOTLY]).toEqual(figure);
    await page.reload();
  }
});

test("nor does a Markdown, SVG or HTML file", async () => {
  const { page, visit, errors } = current.tab;
  await visit("dot.svg");
  await page.locator(".jp-ImageViewer img").waitFor();
  await runCommand(page, "markdownviewer:open", { path: "notes.md" });
  await page.locator(".jp-MarkdownViewer mjx-container").waitFor();
  await page.goto(`${current.lab.url.origin}/files/dot.svg`);
  await page.goto(`${current.lab.url.origin}/files/page.html`);
  expect(await page.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(
    40,
  );
  expect(await hasRun()).toBe(false);
  expect(errors.splice(0).filter((error) => !error.includes("Blocked script"))).toEqual([]);
});

test("a script that one's own cell displays does run, and again after a reload", async () => {
  const { page, visit } = current.tab;
  await visit("mine.ipynb");
  await runCommand(page, "notebook:run-all-cells");
  await eventually(hasRun).toBe(true);
  await saveAndRead(current, "mine.ipynb");
  await page.evaluate("localStorage.clear()");
  await page.reload();
  await labIsReady(page);
  await eventually(hasRun).toBe(true);
});

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { chooseFromMenu } from "../support/browser.js";
import { cahier, notebookJson } from "../support/cli.js";
import { courseNotebooks } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";
import { codeCell, notebookOf, textCell } from "../support/lab.js";
import { eventually, PLOTLY, useLabInBrowser } from "./fixture.js";

const current = useLabInBrowser({ "été.ipynb": notebookOf([textCell("# Hello"), codeCell("1")]) });
const folder = scratchFolder();
let count = 0;

/** Opens the export on a projector's screen. The fixture fails on any request or console error. */
async function open(source, to) {
  const name = `export-${count++}`;
  const path =
    typeof source === "string"
      ? source
      : join(scratchFolder({ "a.ipynb": notebookJson(source) }), "a.ipynb");
  const { stderr } = await cahier(folder, "export", path, "--to", to, "--output", `${name}.html`);
  const { page } = current.tab;
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
  if (to === "slides") await page.locator(".reveal.ready").waitFor();
  return { page, warnings: stderr.match(/warning.*/g) ?? [] };
}

/** Steps through a deck with the keyboard, and measures what each slide draws. */
async function measureSlides(page) {
  const slides = [];
  for (let left = await page.locator(".frame").count(); left > 0; left--) {
    while ((await page.locator(".present > .frame .fragment:not(.visible)").count()) > 0)
      await page.keyboard.press("Space");
    slides.push(
      await page.evaluate(() => {
        const content = [...document.querySelectorAll(".present > .frame > .content")].at(-1);
        const parts = "p, li, pre, table, img, .live, h1, h2, h3, .katex-html > .base";
        const boxes = [...content.querySelectorAll(parts)]
          .filter((element) => element.checkVisibility())
          .map((element) => element.getBoundingClientRect());
        return {
          start: content.textContent.slice(0, 50),
          overflows: boxes.some((b) => b.left < 0 || b.top < 0 || b.right > 1280 || b.bottom > 720),
          scale: content.getBoundingClientRect().width / content.offsetWidth,
        };
      }),
    );
    await page.keyboard.press("Space");
  }
  return slides;
}

test.each(courseNotebooks("notebooks").map((path) => [basename(path), path]))(
  "every slide of %s fits a projector and can be read",
  async (_, path) => {
    const { page, warnings } = await open(path, "slides");
    const slides = await measureSlides(page);
    expect(warnings).toEqual([]);
    expect(new Set(slides.map(({ start }) => start)).size).toBeGreaterThan(8);
    expect(slides.filter(({ overflows, scale }) => overflows || scale < 0.75)).toEqual([]);
    expect(await page.getByText("could not be drawn").count()).toBe(0);
    const prose = await page.locator(".slides").evaluate((deck) => {
      for (const part of deck.querySelectorAll(".katex, pre, code, .figure")) part.remove();
      return deck.textContent;
    });
    expect(prose.match(/.*([$\\]|\*\*).*/g)).toBeNull();
  },
);

test("a long slide is split, and a cell too long for any slide scrolls", async () => {
  const lines = (length) => textCell(Array.from({ length }, (_, k) => `Line ${k}`).join("\n\n"));
  const { page } = await open([lines(12), lines(12), lines(80)], "slides");
  const slides = await measureSlides(page);
  expect(slides.map(({ overflows }) => overflows)).toEqual([false, false, true]);
  expect(await page.locator(".frame.scrolls").count()).toBe(1);
});

test("a page's slider moves, and paper gets the pictures", async () => {
  const lesson = courseNotebooks("notebooks").find((path) => path.includes("01-"));
  const { page } = await open(lesson, "html");
  const figure = page.locator(".figure:has(.slider-container)").first();
  const before = await figure.locator(".main-svg").first().innerHTML();
  await figure.locator(".slider-rail-touch-rect").click();
  await eventually(() => figure.locator(".main-svg").first().innerHTML()).not.toBe(before);
  expect(await page.locator(".katex").count()).toBeGreaterThan(20);

  await page.emulateMedia({ media: "print" });
  expect(await page.locator(".figure > img:visible").count()).toBe(
    await page.locator(".figure").count(),
  );
  expect(await page.locator(".live:visible").count()).toBe(0);
});

test("a 3-D figure is alive in a deck", async () => {
  const data = [{ type: "scatter3d", x: [0, 1], y: [0, 1], z: [0, 1] }];
  const { page } = await open([codeCell("", { [PLOTLY]: { data, layout: {} } })], "slides");
  await page.locator(".gl-container canvas").first().waitFor();
  expect(await page.getByText("WebGL is not supported").count()).toBe(0);
});

test("a site works from its index", async () => {
  const cells = [textCell("# One\n$x^2$"), codeCell("", { [PLOTLY]: { data: [{ y: [1, 2] }] } })];
  const course = scratchFolder({ "one é.ipynb": notebookJson(cells) });
  await cahier(course, "export", ".", "--to", "html", "--output", "site");
  const { page } = current.tab;
  await page.goto(pathToFileURL(join(course, "site", "index.html")).href);
  await page.getByRole("link", { name: "One" }).click();
  await page.locator(".scatterlayer .point").first().waitFor();
  expect(await page.locator(".katex").evaluate((e) => getComputedStyle(e).fontFamily)).toMatch(
    /^KaTeX/,
  );
});

test.each(["html", "slides"])("nothing in a notebook runs in its export to %s", async (to) => {
  const act = "document.title='ran'";
  const markup = `<script>${act}</script><img src="data:image/png," onerror="${act}"><a href="javascript:${act}">go</a><iframe srcdoc="<script>parent.${act}</script>"></iframe>`;
  const { page } = await open(
    [
      textCell(`# Safe\n${markup}\n\n[go](javascript:${act}) $\\href{javascript:${act}}{go}$`),
      codeCell(`</pre>${markup}`, { "text/html": markup }, { "application/javascript": act }),
      codeCell("", { "image/svg+xml": `<svg onload="${act}"><script>${act}</script></svg>` }),
      codeCell("", { [PLOTLY]: { data: [], layout: { title: { text: `</script>${markup}` } } } }),
    ],
    to,
  );
  await page.getByText("go", { exact: true }).first().click();
  expect(await page.title()).toBe("Safe");
  expect(await page.locator("iframe, [onerror], [onload], [href^=javascript]").count()).toBe(0);
});

test("the File menu exports what is on the screen", async () => {
  const { page, visit } = current.tab;
  await visit("été.ipynb");
  await page.locator(".jp-CodeCell .cm-content").click();
  await page.keyboard.type(" + unsaved");
  for (const [entry, name, hasCode] of [
    ["Web Page", "été.html", true],
    ["Slides Without Code", "été.slides.html", false],
  ]) {
    const download = page.waitForEvent("download");
    await chooseFromMenu(page, "File", "Export Notebook As", entry);
    expect((await download).suggestedFilename().normalize()).toBe(name);
    const html = readFileSync(await (await download).path(), "utf8");
    expect(html).toContain("<title>Hello</title>");
    expect(html.includes("unsaved")).toBe(hasCode);
  }
});

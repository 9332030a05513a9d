import { expect, test } from "vitest";
import { chooseFromMenu, runCommand } from "../support/browser.js";
import { codeCell, notebookOf } from "../support/lab.js";
import { eventually, PLOTLY, saveAndRead, useLabInBrowser } from "./fixture.js";

const frames = [0, 1].map((step) => ({ name: `s${step}`, data: [{ y: [step, 2, step] }] }));
const steps = frames.map(({ name }) => ({ label: name, method: "animate", args: [[name]] }));
const slider = {
  data: frames[0].data,
  frames,
  layout: {
    width: 600,
    height: 400,
    meta: { alt: "A peak" },
    title: { text: "Peak" },
    sliders: [{ steps }],
  },
};
const solid = { data: [{ type: "scatter3d", x: [0, 1], y: [0, 1], z: [0, 1] }], layout: {} };

const current = useLabInBrowser({
  "slider.ipynb": notebookOf([codeCell("", { [PLOTLY]: slider })]),
  "solids.ipynb": notebookOf(Array.from({ length: 7 }, () => codeCell("", { [PLOTLY]: solid }))),
  "progress.ipynb": notebookOf([
    codeCell(`import { withProgress } from "cahier";
      withProgress("Waiting", 1, (bar) => {
        for (const end = Date.now() + 2500; Date.now() < end; ) bar.advance(0);
      });`),
  ]),
});

test("a figure steps through its frames, and keeps its step when the theme or the size changes", async () => {
  const { page, visit } = current.tab;
  await visit("slider.ipynb");
  const figure = page.getByRole("figure", { name: "A peak" });
  const heights = () => page.evaluate("document.querySelector('.js-plotly-plot').data[0].y");
  const ink = () => figure.locator(".gtitle").evaluate((title) => getComputedStyle(title).fill);
  const width = async () => (await figure.locator(".main-svg").first().boundingBox())!.width;
  const chooseStep = async (step: number) => {
    const rail = figure.locator(".slider-rail-touch-rect");
    const box = (await rail.boundingBox())!;
    await rail.click({ position: { x: box.width * (0.1 + 0.8 * step), y: 8 }, force: true });
    await eventually(heights).toEqual([step, 2, step]);
  };
  await chooseStep(1);
  expect([await ink(), await width()]).toEqual(["rgb(33, 33, 33)", 600]);

  await chooseFromMenu(page, "Settings", "Theme", "JupyterLab Dark");
  await eventually(ink).toBe("rgb(238, 238, 238)");
  await chooseFromMenu(page, "View", "Appearance", "Presentation Mode");
  await eventually(width).toBeGreaterThan(700);
  await page.setViewportSize({ width: 800, height: 900 });
  await eventually(width).toBeLessThan(500);
  expect(await heights()).toEqual([1, 2, 1]);
  await chooseStep(0);
  expect((await saveAndRead(current, "slider.ipynb")).cells[0].outputs[0].data[PLOTLY]).toEqual(
    slider,
  );
});

test("a figure that stays on the screen follows each change of theme", async () => {
  const { page, visit } = current.tab;
  await visit("slider.ipynb");
  const ink = () => page.locator(".gtitle").evaluate((title) => getComputedStyle(title).fill);
  const inks = { Light: "rgb(33, 33, 33)", Dark: "rgb(238, 238, 238)" };
  for (const name of ["Light", "Dark", "Light", "Dark"]) {
    await runCommand(page, "apputils:change-theme", { theme: `JupyterLab ${name}` });
    await eventually(ink).toBe(inks[name]);
  }
});

test("3-D figures far from the screen give their WebGL contexts back", async () => {
  const { page, visit } = current.tab;
  await visit("solids.ipynb");
  await eventually(() => page.locator(".cahier-Figure").count()).toBe(7);
  const figures = await page.locator(".cahier-Figure").all();
  for (const figure of [...figures, figures[0]]) {
    await figure.scrollIntoViewIfNeeded();
    await figure.locator(".gl-container canvas").waitFor();
  }
  const canvases = page.locator(".gl-container canvas");
  await eventually(() => canvases.count()).toBeLessThanOrEqual(4);
  await page.evaluate("window.kept = [...document.querySelectorAll('.gl-container canvas')]");
  await runCommand(page, "notebook:clear-all-cell-outputs");
  const lost = "kept.map((canvas) => canvas.getContext('webgl').isContextLost())";
  await eventually(async () => new Set(await page.evaluate<boolean[]>(lost))).toEqual(
    new Set([true]),
  );
});

test("a finished progress bar shows nothing and is not saved", async () => {
  const { page, visit } = current.tab;
  await visit("progress.ipynb");
  const finished = runCommand(page, "notebook:run-all-cells");
  await page.locator(".jp-OutputArea").getByText("Waiting").waitFor();
  await finished;
  await eventually(
    async () => (await page.locator(".jp-OutputArea").first().boundingBox())?.height ?? 0,
  ).toBe(0);
  expect((await saveAndRead(current, "progress.ipynb")).cells[0].outputs).toEqual([]);
});

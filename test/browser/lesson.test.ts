import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { chooseFromMenu, kernelId, labIsReady } from "../support/browser.js";
import { eventually, PLOTLY, saveAndRead, useLabInBrowser } from "./fixture.js";

const LESSON = "notebooks/02-newton-polygons.ipynb";
const shipped = readFileSync(new URL(`../../${LESSON}`, import.meta.url), "utf8");
const current = useLabInBrowser({ [LESSON]: shipped });

const codeCells = (notebook) => notebook.cells.filter((cell) => cell.cell_type === "code");
const figureCount = (notebook) =>
  codeCells(notebook)
    .flatMap((cell) => cell.outputs)
    .filter((output) => output.data?.[PLOTLY]).length;

test("lesson 2 opens complete, runs, saves, and finds its kernel after a reload", async () => {
  const { page, visit } = current.tab;
  const original = JSON.parse(shipped);
  const plots = page.locator(".cahier-Figure .js-plotly-plot");
  const seePlotsAndFormulas = async () => {
    await eventually(() => plots.count()).toBe(figureCount(original));
    await plots.first().scrollIntoViewIfNeeded();
    await plots.first().locator(".point").first().waitFor();
    await page.locator(".jp-OutputArea mjx-container").first().waitFor({ state: "attached" });
    expect(await page.locator("mjx-merror").count()).toBe(0);
  };

  await visit(LESSON);
  await seePlotsAndFormulas();
  const kernel = await kernelId(page);

  await chooseFromMenu(page, "Edit", "Clear Outputs of All Cells");
  await eventually(() => plots.count()).toBe(0);
  await chooseFromMenu(page, "Run", "Run All Cells");
  const last = codeCells(original).length;
  await page.getByText(`[${last}]:`).first().waitFor({ state: "attached" });
  await seePlotsAndFormulas();

  const saved = await saveAndRead(current, LESSON);
  expect(readFileSync(`${current.site.root}/${LESSON}`, "utf8")).not.toContain(
    '"output_type": "error"',
  );
  expect(figureCount(saved)).toBe(figureCount(original));
  const authored = ({ id, source, metadata }) => ({ id, source, metadata });
  expect(saved.cells.map(authored)).toEqual(original.cells.map(authored));

  await page.reload();
  await labIsReady(page);
  await seePlotsAndFormulas();
  expect(await kernelId(page)).toBe(kernel);
  const nextCount =
    await page.evaluate(`jupyterapp.shell.currentWidget.sessionContext.session.kernel
    .requestExecute({ code: "1" }).done.then((reply) => reply.content.execution_count)`);
  expect(nextCount).toBe(last + 1);
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseFromMenu, kernelId } from "../support/browser.js";
import { codeCell, notebookOf } from "../support/lab.js";
import { eventually, saveAndRead, useLabInBrowser } from "./fixture.js";

const withKernel = (name: string, language: string) =>
  notebookOf([codeCell("const answer = 6 * 7; answer")], {
    kernelspec: { name, language, display_name: name },
  });
const unusual = {
  ...notebookOf([
    {
      cell_type: "markdown",
      source: ["![dot](attachment:dot.gif)"],
      metadata: { slideshow: { slide_type: "slide" } },
      attachments: {
        "dot.gif": { "image/gif": "R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" },
      },
    },
    {
      ...codeCell(""),
      source: ["1"],
      metadata: { nbgrader: { grade_id: "q1", points: 2, locked: true }, editable: false },
      outputs: [{ output_type: "hologram", depth: 3 }],
      future: [1],
    },
    { cell_type: "poll", choices: ["yes", "no"] },
  ]),
  nbformat_minor: 9,
  future: true,
};

const current = useLabInBrowser({
  "none.ipynb": notebookOf([codeCell("const answer = 6 * 7; answer")]),
  "tslab.ipynb": withKernel("tslab", "typescript"),
  "jslab.ipynb": withKernel("jslab", "javascript"),
  "python.ipynb": withKernel("python3", "python"),
  "unusual.ipynb": unusual,
});

test.each(["none", "tslab", "jslab"])(
  "with kernelspec %s, Shift-Enter works at once",
  async (name) => {
    const { page, visit } = current.tab;
    await visit(`${name}.ipynb`);
    await page.locator(".jp-Cell .cm-content").click();
    await page.keyboard.press("Shift+Enter");
    await page.locator(".jp-OutputArea-output").getByText("42").waitFor();
    expect(await page.locator(".jp-Dialog").count()).toBe(0);
    const mimeType = "jupyterapp.shell.currentWidget.content.codeMimetype";
    await eventually(() => page.evaluate(mimeType)).toBe("application/typescript");
    expect((await saveAndRead(current, `${name}.ipynb`)).metadata.kernelspec.name).toBe("cahier");
    expect((await current.lab.api("GET", "/api/kernels")).json).toHaveLength(1);
  },
);

test("a Python notebook opens for reading, says why, and stays Python", async () => {
  const { page, visit } = current.tab;
  const reason = "python.ipynb is a Python notebook; Cahier runs TypeScript.";
  await visit("python.ipynb");
  await page.locator(".cahier-Notice").getByText(reason).waitFor();
  await chooseFromMenu(page, "Run", "Run All Cells");
  await page.getByRole("alert").getByText(reason).waitFor();
  expect(await page.locator(".jp-Dialog").count()).toBe(0);
  expect((await current.lab.api("GET", "/api/kernels")).json).toEqual([]);
  expect((await saveAndRead(current, "python.ipynb")).metadata.kernelspec.name).toBe("python3");
});

test("metadata, attachments and what is unknown survive a save", async () => {
  const { page, visit } = current.tab;
  await visit("unusual.ipynb");
  await kernelId(page);
  await page.locator("img[src^='data:image/gif']").waitFor();
  expect(await saveAndRead(current, "unusual.ipynb")).toEqual({
    ...unusual,
    metadata: expect.anything(),
  });
  // The browser may try an attachment's address just before JupyterLab replaces it.
  current.tab.errors = current.tab.errors.filter(
    (error) => !error.endsWith("(attachment:dot.gif)"),
  );
});

test("a large file is uploaded whole", async () => {
  const { page, visit } = current.tab;
  const buffer = Buffer.alloc(2.5 * 2 ** 20, "0123456");
  await visit();
  const chooser = page.waitForEvent("filechooser");
  await page.getByTitle("Upload Files").first().click();
  await (
    await chooser
  ).setFiles({ name: "data.bin", mimeType: "application/octet-stream", buffer });
  await eventually(() => readFileSync(join(current.site.root, "data.bin")).equals(buffer)).toBe(
    true,
  );
});

import { join } from "node:path";
import { expect, test } from "vitest";
import { cahier, notebookJson, root } from "../support/cli.js";
import { courseNotebooks } from "../support/course.js";
import { scratchFolder } from "../support/folders.js";
import { jupyterWithKernel } from "../support/jupyter.js";

const { python } = await jupyterWithKernel();

test("the kernel passes all of jupyter_kernel_test, with none skipped", async () => {
  const { stderr } = await python([join(root, "test/jupyter/conformance.py")]);
  expect(stderr).toMatch(/Ran 12 tests in .*\n\nOK\n/);
});

test("what we write passes nbformat.validate", async () => {
  const cells = [
    {
      cell_type: "markdown",
      source: ["a\r\n", "b"],
      outputs: [],
      execution_count: null,
      id: "same",
    },
    { cell_type: "code", source: "console.log(1); 2", id: "same" },
    'import * as tslab from "tslab"; tslab.newDisplay().raw("application/json", "[1]")',
    "parseInt?",
    "throw 1",
  ];
  const folder = scratchFolder({
    "odd.ipynb": notebookJson(cells, { kernelspec: { name: "tslab" } }),
  });
  await cahier(folder, "run", "odd.ipynb", "--in-place", "--allow-errors");
  const validate = [
    "import json, sys, warnings, nbformat",
    "warnings.simplefilter('error')",
    "for path in sys.argv[1:]:",
    "    with open(path, encoding='utf8') as file: nbformat.validate(json.load(file))",
  ].join("\n");
  const shipped = ["notebooks", "solutions"].flatMap(courseNotebooks);
  expect(await python(["-c", validate, join(folder, "odd.ipynb"), ...shipped])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

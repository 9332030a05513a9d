import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportNotebook } from "../../workbench/export/export-notebook.js";
import { normalizeNotebook } from "../../workbench/notebook/read.js";
import { cahier, notebookJson } from "../support/cli.js";
import { scratchFolder } from "../support/folders.js";
import { codeCell, makeSite, notebookOf, startLab, textCell } from "../support/lab.js";

const FIGURE = { "application/vnd.plotly.v1+json": { data: [{ y: [1, 2] }], layout: {} } };
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';

function render(cells, options = {}, metadata = {}) {
  const warnings = [];
  const html = exportNotebook(normalizeNotebook({ cells, metadata }, "a"), {
    kind: "page",
    name: "a",
    warn: (message) => warnings.push(message),
    ...options,
  });
  return { html, body: /<body>([^]*?)(<script>|<\/body>)/.exec(html)[1], warnings };
}

test("a page carries Plotly and the formulas' fonts only when it uses them", () => {
  const plain = render([textCell("# A *title*"), codeCell("const a = 1")]);
  expect(plain.html).toContain("<title>A title</title>");
  expect(plain.body).toContain('<span class="hljs-keyword">const</span>');
  expect(plain.html.length).toBeLessThan(10_000);
  expect(render([textCell("$a_1 * b_2 * c$")]).html).toMatch(/font\/woff2[^]*class="katex"/);
  expect(render([codeCell("", FIGURE)]).html.length).toBeGreaterThan(1_000_000);
});

test.each([
  { "text/latex": "$$\\begin{pmatrix} 1 & f' \\\\ a < b & 2 \\end{pmatrix}$$" },
  { "text/html": "<p title='$a$'>$a &lt; b &#x3e; c$ and $a < b$</p>" },
  { "text/markdown": "| a |\n|--|\n| $\\begin{matrix} a_1 & b_1 \\end{matrix}$ |" },
])("the formulas of %j are typeset", (bundle) => {
  const { body, warnings } = render([codeCell("", bundle)]);
  expect(warnings).toEqual([]);
  expect(body).toContain('class="katex"');
  expect(body.replace(/<annotation[^]*?<\/annotation>|<[^>]*>/g, "")).not.toMatch(/[$\\]|&amp;/);
});

test("code can be hidden, and its outputs stay", () => {
  const { body } = render([codeCell("secret()", { "text/plain": "42" })], { hideCode: true });
  expect(body).toContain("42");
  expect(body).not.toContain("secret");
});

test("another language exports, and unknown kinds are left out with a warning", () => {
  const outputs = [{ output_type: "hologram" }, { output_type: "stream", text: "<b>" }];
  const { body, warnings } = render(
    [{ cell_type: "future" }, { ...codeCell("def f(): pass"), outputs }],
    {},
    { kernelspec: { name: "python3" } },
  );
  expect(body).toMatch(/hljs-keyword">def<[^]*&lt;b&gt;/);
  expect(warnings).toEqual([
    'cell 1: a cell of the unknown kind "future" was left out',
    'cell 2: an output of the unknown kind "hologram" was left out',
  ]);
});

test("slide types shape the deck, and headings do when there are none", () => {
  const outline = (cells) =>
    render(cells, { kind: "slides" })
      .body.replace(/<section>/g, "(")
      .replace(/<\/section>/g, ")")
      .replace(/<aside[^>]*>/g, "notes:")
      .replace(/<div class="fragment" data-fragment-index="(\d)">/g, "$1")
      .replace(/<[^>]*>|\s/g, "");
  const types = ["-", "slide", "fragment", "-", "notes", "skip", "subslide", "slide"];
  const typed = types.map((slide_type, k) =>
    textCell("abcdefgh"[k], { slideshow: { slide_type } }),
  );
  expect(outline(typed)).toBe("(a)((b1c1dnotes:e)(g))(h)");
  expect(outline(["# a", "b", "## c"].map((text) => textCell(text)))).toBe("(ab)(c)");
  expect(outline([])).toBe("()");
});

test("a folder becomes a site whose links work, without its solutions", async () => {
  const lesson = (text) => notebookJson([textCell(text), codeCell("", FIGURE)]);
  const folder = scratchFolder({
    "course/notebooks/2 é#.ipynb": lesson(
      "# Two & a half\n[sheet](../exercises/a.ipynb#x) [gone](b.ipynb)",
    ),
    "course/notebooks/10.ipynb": lesson("![dot](dot.svg)"),
    "course/notebooks/dot.svg": SVG,
    "course/notebooks/.ipynb_checkpoints/10.ipynb": lesson(""),
    "course/exercises/a.ipynb": lesson("# Sheet"),
    "course/solutions/a.ipynb": lesson("# Answers"),
    "course/index.ipynb": lesson("# Welcome"),
    "course/broken.ipynb": "{",
  });
  const { status, stderr } = await cahier(
    folder,
    "export",
    "course",
    "--to",
    "html",
    "--output",
    "site",
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /solutions was left out[^]*broken.ipynb is truncated[^]*Wrote 4 notebooks/,
  );
  const page = (path) => readFileSync(join(folder, "site", path), "utf8");
  expect(
    [...page("index.html").matchAll(/<a href="(.*?)">(.*?)</g)].map((m) => m.slice(1)),
  ).toEqual([
    ["index-2.html", "Welcome"],
    ["notebooks/2%20%C3%A9%23.html", "Two &#38; a half"],
    ["notebooks/10.html", "10"],
    ["exercises/a.html", "Sheet"],
  ]);
  expect(page("notebooks/2 é#.html")).toContain(
    '<a href="../exercises/a.html#x">sheet</a> <a>gone</a>',
  );
  expect(page("notebooks/10.html")).toMatch(
    /data:image\/svg\+xml[^]*"..\/cahier-assets\/figures.js"/,
  );
  expect(existsSync(join(folder, "site/cahier-assets/figures.js"))).toBe(true);
  expect(existsSync(join(folder, "site/solutions"))).toBe(false);
});

test.each([
  [["a.ipynb", "--to", "ipynb", "--output", "./a.ipynb"], "is the file being exported"],
  [["b.ts", "--to", "html", "--output", "a.ipynb"], "writes no notebook"],
  [["a.ipynb", "--to", "ts", "--output", "c.ts", "--hide-code"], "--hide-code goes with"],
  [["a.ipynb", "--to", "pdf", "--output", "c.pdf"], "html, slides, ts, ipynb"],
  [["c.ipynb", "--to", "html", "--output", "c.html"], "c.ipynb cannot be read"],
  [[".", "--to", "html", "--output", "b.ts"], "is exported into a folder"],
  [[".", "--to", "ts", "--output", "c"], "--to html or --to slides only"],
])("export %j is refused", async (args, message) => {
  const folder = scratchFolder({ "a.ipynb": notebookJson(["1"]), "b.ts": "2" });
  const { status, stderr } = await cahier(folder, "export", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(readFileSync(join(folder, "a.ipynb"), "utf8")).toBe(notebookJson(["1"]));
});

test("the lab's export takes no picture from outside its folder", async () => {
  const site = makeSite({ "in.svg": SVG, "../outside/out.svg": SVG });
  symlinkSync(site.outside, join(site.root, "link"), "junction");
  const lab = await startLab(site);
  try {
    const content = notebookOf([textCell("![](in.svg) ![](../outside/out.svg) ![](link/out.svg)")]);
    const { json } = await lab.api("POST", "/api/export/a.ipynb", { content, to: "html" });
    expect(json.html.match(/<img/g)).toHaveLength(1);
    expect(json.warnings).toHaveLength(2);
    expect((await lab.send("POST", "/api/export/a.ipynb", {}, { content })).status).toBe(403);
    expect((await lab.api("POST", "/api/export/a.ipynb", { content: 1 })).status).toBe(400);
  } finally {
    await lab.stop();
    site.remove();
  }
});

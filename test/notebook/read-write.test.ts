import { chmodSync, readdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeFileAtomic } from "../../workbench/files/atomic-write.js";
import { notebookLanguage } from "../../workbench/notebook/language.js";
import { MAX_NOTEBOOK_BYTES, parseNotebook, readNotebook } from "../../workbench/notebook/read.js";
import { serializeNotebook } from "../../workbench/notebook/write.js";
import { UserError } from "../../workbench/user-error.js";
import { scratchFolder } from "../support/folders.js";

const clean = {
  nbformat: 4,
  nbformat_minor: 5,
  metadata: {},
  cells: [
    { id: "cell-1", cell_type: "markdown", metadata: {}, source: "# Été 🙂\n\ntext" },
    {
      id: "cell-2",
      cell_type: "code",
      metadata: {},
      execution_count: 1,
      source: "1 +\n1",
      outputs: [{ output_type: "stream", name: "stdout", text: "a\nb\n" }],
    },
  ],
};
const text = serializeNotebook(clean);
const parse = (content) =>
  parseNotebook(
    Buffer.from(
      content instanceof Buffer || typeof content === "string" ? content : JSON.stringify(content),
    ),
    "x.ipynb",
  );
const withCells = (change) => ({ ...clean, cells: clean.cells.map(change) });

describe("gives the same notebook as a clean file", () => {
  test.each([
    ["sources as lines", text],
    ["sources as one string", clean],
    ["a byte-order mark", `\ufeff${text}`],
    ["CRLF in the file", text.replaceAll("\n", "\r\n")],
    [
      "CRLF in the sources",
      withCells((cell) => ({ ...cell, source: cell.source.replaceAll("\n", "\r\n") })),
    ],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    [
      "nbformat 4.0, with no ids",
      { ...withCells((cell) => ({ ...cell, id: undefined })), nbformat_minor: 0 },
    ],
    ["duplicate ids", withCells((cell) => ({ ...cell, id: "cell-1" }))],
    ["ids that are not allowed", withCells((cell) => ({ ...cell, id: "a b" }))],
    [
      "no metadata",
      { ...withCells((cell) => ({ ...cell, metadata: undefined })), metadata: undefined },
    ],
  ])("%s", (_name, content) => {
    expect(parse(content)).toEqual(clean);
  });
});

test("what we do not know survives a round trip, and writing again changes nothing", () => {
  const future = {
    nbformat: 4,
    nbformat_minor: 9,
    novelty: ["a", "b"],
    metadata: JSON.parse('{ "__proto__": { "kept": true } }'),
    cells: [
      { ...clean.cells[0], extra: 1, attachments: { "a.png": { "image/png": "AQ==" } } },
      { id: "h", cell_type: "hologram", metadata: {}, source: ["not", "joined"], depth: 3 },
      {
        ...clean.cells[1],
        outputs: [
          { output_type: "smell", text: ["not", "joined"] },
          {
            output_type: "display_data",
            metadata: {},
            data: { "application/json": ["a", "b"], "text/html": "a\nb" },
          },
        ],
      },
    ],
  };
  const written = serializeNotebook(parse(future));
  expect(parse(written)).toEqual(future);
  expect(written).toContain('"__proto__"');
  expect(serializeNotebook(parse(written))).toBe(written);
});

test("any source and any JSON output survive", () => {
  const property = fc.property(fc.string({ unit: "binary" }), fc.jsonValue(), (typed, json) => {
    const source = typed.replaceAll("\r", "");
    const outputs = [
      { output_type: "display_data", metadata: {}, data: { "application/json": json } },
    ];
    const notebook = { ...clean, cells: [{ ...clean.cells[1], source, outputs }] };
    expect(parse(serializeNotebook(notebook))).toEqual(JSON.parse(JSON.stringify(notebook)));
  });
  fc.assert(property, { seed: 1 });
});

describe("names the file and the cause in one line", () => {
  test.each([
    ["", "is empty"],
    [" \r\n", "is empty"],
    [text.slice(0, 200), "is truncated"],
    ["<!DOCTYPE html>\n<html>", "is a web page"],
    [text.replace('"# Été', '\n<<<<<<< HEAD\n"# Été'), "merge-conflict markers at line 9"],
    [text.replace('"metadata": {},', '"metadata": {}'), "not valid JSON at line 7"],
    [{ nbformat: 3, worksheets: [] }, "old nbformat 3"],
    [{ nbformat: 5, cells: [] }, "nbformat 5"],
    [[1, 2], "not a notebook"],
    ["const x = 1", "not a notebook"],
    ["%PDF-1.7", "is a PDF"],
    [Buffer.from(text.replace("🙂", ""), "latin1"), "line 8 is not UTF-8"],
    [{ ...clean, cells: [null] }, "cell 1 is damaged"],
    [withCells((cell) => ({ ...cell, source: 5 })), '"source" is no string'],
    [`{ "cells": [], "deep": ${"[".repeat(5000)}${"]".repeat(5000)} }`, "levels deep"],
  ])("case %#", (content, cause) => {
    expect(() => parse(content)).toThrow(UserError);
    expect(() => parse(content)).toThrow(/^x\.ipynb[^\n]*$/);
    expect(() => parse(content)).toThrow(cause);
  });

  test("wherever the file is cut", () => {
    const bytes = Buffer.from(text.trimEnd());
    for (let length = 1; length < bytes.length; length++) {
      expect(() => parse(bytes.subarray(0, length))).toThrow("is truncated");
    }
  });

  test("for a missing file, a folder, and a file past the limit", async () => {
    const folder = scratchFolder({ "big.ipynb": "" });
    truncateSync(join(folder, "big.ipynb"), MAX_NOTEBOOK_BYTES + 1);
    await expect(readNotebook(join(folder, "big.ipynb"))).rejects.toThrow("the limit is 64 MB");
    await expect(readNotebook(join(folder, "no.ipynb"))).rejects.toThrow("no such file");
    await expect(readNotebook(folder)).rejects.toThrow("is a folder");
  });
});

test.each([
  [{}, "typescript"],
  [{ kernelspec: { name: "tslab" } }, "typescript"],
  [{ kernelspec: { name: "deno", language: "TypeScript" } }, "typescript"],
  [{ kernelspec: { name: "python3" } }, "python"],
  [{ language_info: { name: "julia" } }, "julia"],
])("the language of %j is %s", (metadata, language) => {
  expect(notebookLanguage(parse({ ...clean, metadata }))).toBe(language);
});

test("a write that fails leaves the old file whole, and one that succeeds keeps its mode", async () => {
  const folder = scratchFolder({ "a.ipynb": "old" });
  const path = join(folder, "a.ipynb");
  chmodSync(path, 0o600);
  const { mode } = statSync(path);
  const failsHalfWay = (function* () {
    yield "new";
    throw new Error("disk full");
  })();
  await expect(writeFileAtomic(path, failsHalfWay)).rejects.toThrow("disk full");
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["a.ipynb"], "old"]);
  await writeFileAtomic(path, "new");
  expect([statSync(path).mode, readFileSync(path, "utf8")]).toEqual([mode, "new"]);
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { codeCell, makeSite, notebookOf, startLab, type Lab } from "../support/lab.js";

const site = makeSite();
let lab: Lab;
beforeAll(async () => {
  lab = await startLab(site);
});
afterAll(async () => {
  await lab.stop();
  site.remove();
});

const api = (method: string, path: string, body?: unknown) =>
  lab.api(method, `/api/contents/${path}`, body);
const onDisk = (path: string) => readFileSync(join(site.root, path), "utf8");
const saveText = (path: string, content: string) =>
  api("PUT", path, { type: "file", format: "text", content });
const saveNotebook = (path: string, content: unknown) =>
  api("PUT", path, { type: "notebook", content });
const openNotebook = async (path: string) => (await api("GET", path)).json.content;

describe("files", () => {
  test("a listing hides dot-files, node_modules, and a package's dist", async () => {
    for (const path of [".git/x", "node_modules/x", "dist/x", "package.json", "notes/dist/x"]) {
      site.write(`list/${path}`, "");
    }
    const names = async (path: string) =>
      (await api("GET", path)).json.content.map((m) => m.name).sort();
    expect(await names("list")).toEqual(["notes", "package.json"]);
    expect(await names("list/notes")).toEqual(["dist"]);
  });

  test("text and bytes come back as they were saved", async () => {
    expect((await saveText("élève 1.ts", "// é\n")).status).toBe(201);
    expect((await saveText("élève 1.ts", "// ℚ\n")).status).toBe(200);
    expect((await api("GET", "élève 1.ts")).json).toMatchObject({
      format: "text",
      content: "// ℚ\n",
    });
    expect((await lab.api("GET", "/files/élève 1.ts")).headers["content-type"]).toMatch(
      /^text\/plain/,
    );
    await api("PUT", "x.png", { type: "file", format: "base64", content: "iVBORw==" });
    const expected = { format: "base64", content: "iVBORw==", mimetype: "image/png", size: 4 };
    expect((await api("GET", "x.png")).json).toMatchObject(expected);
  });

  test("new files and copies take the first free name", async () => {
    await api("PUT", "new", { type: "directory" });
    const make = async (body: object) => (await api("POST", "new", body)).json.name;
    const together = await Promise.all([1, 2, 3].map(() => make({ type: "notebook" })));
    expect(together.sort()).toEqual(["Untitled.ipynb", "Untitled1.ipynb", "Untitled2.ipynb"]);
    expect(await make({ type: "file", ext: "ts" })).toBe("untitled.ts");
    expect(await make({ type: "directory" })).toBe("Untitled Folder");
    expect(await make({ copy_from: "new/untitled.ts" })).toBe("untitled-Copy1.ts");
    expect(await make({ copy_from: "new/untitled-Copy1.ts" })).toBe("untitled-Copy2.ts");
    expect((await api("POST", "new", { copy_from: "new" })).json.message).toContain("into itself");
  });

  test("renaming neither overwrites a file nor hides it", async () => {
    site.write("r/a.txt", "a");
    site.write("r/b.txt", "b");
    expect((await api("PATCH", "r/a.txt", { path: "r/b.txt" })).status).toBe(409);
    expect((await api("PATCH", "r/a.txt", { path: "r/.a.txt" })).status).toBe(400);
    expect((await api("PATCH", "r/a.txt", { path: "r/A.txt" })).json.path).toBe("r/A.txt");
    expect([onDisk("r/A.txt"), onDisk("r/b.txt")]).toEqual(["a", "b"]);
  });

  test("only an emptied folder can be deleted", async () => {
    site.write("d/a.txt", "a");
    await api("POST", "d/a.txt/checkpoints");
    expect((await api("DELETE", "d")).json.message).toContain("d is not empty: it holds a.txt");
    expect((await api("DELETE", "")).status).toBe(400);
    await api("DELETE", "d/a.txt");
    expect((await api("DELETE", "d")).status).toBe(204);
    expect(existsSync(join(site.root, "d"))).toBe(false);
  });

  test("an upload in chunks replaces the file only when it is whole", async () => {
    site.write("up/big.txt", "old");
    const send = (chunk: number, text: string) =>
      api("PUT", "up/big.txt", { type: "file", format: "base64", content: btoa(text), chunk });
    await send(1, "lost");
    expect((await send(3, "gap")).json.message).toContain("A part of up/big.txt is missing");
    await send(1, "one ");
    await send(2, "two ");
    expect(onDisk("up/big.txt")).toBe("old");
    await send(-1, "end");
    expect(onDisk("up/big.txt")).toBe("one two end");
    expect(readdirSync(join(site.root, "up"))).toEqual(["big.txt"]);
  });

  test.each([
    [[]],
    [{}],
    [{ type: "file", format: "text" }],
    [{ type: "file", format: "base64", content: "?!" }],
    [{ type: "notebook", content: { cells: 3 } }],
    [{ type: "notebook" }],
  ])("saving %j is refused and changes nothing", async (body) => {
    site.write("kept.ipynb", "kept");
    expect((await api("PUT", "kept.ipynb", body)).status).toBe(400);
    expect(onDisk("kept.ipynb")).toBe("kept");
  });

  test("a folder may be named checkpoints", async () => {
    site.write("model/checkpoints/a.txt", "a");
    expect((await api("GET", "model/checkpoints")).json.type).toBe("directory");
    expect((await api("DELETE", "model/checkpoints/a.txt")).status).toBe(204);
  });
});

describe("notebooks", () => {
  const script = { "text/html": "<script>1</script>" };

  test("a UTF-16 file opens as a clean one does", async () => {
    const text = JSON.stringify(notebookOf([codeCell("'é'")]), null, 1);
    site.write("clean.ipynb", text);
    site.write("wide.ipynb", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(await openNotebook("wide.ipynb")).toEqual(await openNotebook("clean.ipynb"));
  });

  test("a damaged one gets one line, and still opens as text", async () => {
    site.write("cut.ipynb", '{"cells": [');
    const { status, json } = await api("GET", "cut.ipynb");
    expect([status, json.message]).toEqual([
      400,
      expect.stringMatching(/^cut\.ipynb is truncated.*$/),
    ]);
    expect((await api("GET", "cut.ipynb?type=file&format=text")).json.content).toBe('{"cells": [');
  });

  test("a file cannot declare itself trusted, nor become so by being saved", async () => {
    site.write(
      "theirs.ipynb",
      notebookOf([{ ...codeCell("", script), metadata: { trusted: true } }]),
    );
    const opened = await openNotebook("theirs.ipynb");
    expect(opened.cells[0].metadata.trusted).toBe(false);
    await saveNotebook("theirs.ipynb", opened);
    expect((await openNotebook("theirs.ipynb")).cells[0].metadata.trusted).toBe(false);
  });

  test("one's own outputs stay trusted until something else changes the file", async () => {
    await saveNotebook(
      "mine.ipynb",
      notebookOf([{ ...codeCell("", script), metadata: { trusted: true } }]),
    );
    expect(onDisk("mine.ipynb")).not.toContain("trusted");
    expect((await openNotebook("mine.ipynb")).cells[0].metadata.trusted).toBe(true);
    site.write("mine.ipynb", onDisk("mine.ipynb").replace("<script>1", "<script>2"));
    expect((await openNotebook("mine.ipynb")).cells[0].metadata.trusted).toBe(false);
  });

  test("a finished progress bar is not saved", async () => {
    await saveNotebook("bar.ipynb", notebookOf([codeCell("", {}, { "text/plain": "1" })]));
    expect(JSON.parse(onDisk("bar.ipynb")).cells[0].outputs).toHaveLength(1);
  });
});

test("a checkpoint restores, follows a rename, and goes with its file", async () => {
  site.write("c/a.txt", "first");
  expect((await api("GET", "c/a.txt/checkpoints")).json).toEqual([]);
  const { id } = (await api("POST", "c/a.txt/checkpoints")).json;
  await saveText("c/a.txt", "second");
  await api("PATCH", "c/a.txt", { path: "c/b.txt" });
  expect((await api("POST", `c/b.txt/checkpoints/${id}`)).status).toBe(204);
  expect(onDisk("c/b.txt")).toBe("first");
  await api("DELETE", "c/b.txt");
  await saveText("c/b.txt", "another");
  expect((await api("POST", `c/b.txt/checkpoints/${id}`)).status).toBe(404);
});

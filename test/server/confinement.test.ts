import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { splitPath } from "../../workbench/server/contents/served-folder.js";
import { makeSite, startLab, type Lab } from "../support/lab.js";

const site = makeSite({ "a.txt": "a", "sub/b.txt": "b", "planted/c.txt": "c" });
const secret = join(site.outside, "secret.txt");
const text = { type: "file", format: "text", content: "changed" };
let lab: Lab;

beforeAll(async () => {
  writeFileSync(secret, "s3cr3t");
  // A junction needs no privilege on Windows, and is an ordinary link elsewhere.
  symlinkSync(site.outside, join(site.root, "out"), "junction");
  symlinkSync(site.outside, join(site.root, "planted", ".ipynb_checkpoints"), "junction");
  symlinkSync(join(site.root, "sub"), join(site.root, "inner"), "junction");
  lab = await startLab(site);
});
afterEach(() => {
  expect(readdirSync(site.outside)).toEqual(["secret.txt"]);
  expect(readFileSync(secret, "utf8")).toBe("s3cr3t");
});
afterAll(async () => {
  await lab.stop();
  site.remove();
});

async function expectUnreachable(path: string) {
  const send = (method: string, url: string, body?: object) =>
    lab.send(method, url, { authorization: `token ${lab.token}` }, body);
  const plain = decodeURIComponent(path);
  for (const answer of [
    await send("GET", `/api/contents/${path}`),
    await send("GET", `/files/${path}`),
    await send("PUT", `/api/contents/${path}`, text),
    await send("PUT", `/api/contents/${path}`, { ...text, chunk: 1 }),
    await send("PATCH", `/api/contents/${path}`, { path: "taken.txt" }),
    await send("PATCH", "/api/contents/a.txt", { path: plain }),
    await send("POST", "/api/contents", { copy_from: plain }),
    await send("POST", `/api/contents/${path}`, { copy_from: "a.txt" }),
    await send("POST", `/api/contents/${path}/checkpoints`),
    await send("POST", "/api/sessions", { path: plain }),
    await send("POST", "/api/kernels", { path: plain }),
    await send("DELETE", `/api/contents/${path}`),
  ]) {
    expect(answer.status).toBe(404);
    expect(answer.json.message).toContain("not in the folder");
  }
}

test.each([
  "../outside/secret.txt",
  "%2e%2e/outside/secret.txt",
  "sub%2f..%2f..%2foutside%2fsecret.txt",
  "out",
  "out/secret.txt",
  "out/new.txt",
])("no route reaches %s", expectUnreachable);

test("the interface's own files lead nowhere either", async () => {
  for (const path of ["/static/..%2fschemas.json", "/lab/api/settings/..%2f..%2foutside%2fx"]) {
    const headers = { authorization: `token ${lab.token}` };
    expect((await lab.send("GET", path, headers)).status).toBe(404);
    expect((await lab.send("PUT", path, headers, { raw: "{}" })).status).toBe(404);
  }
});

test("a new file's extension is no path", async () => {
  const body = { type: "file", ext: ".x/../../outside/y" };
  expect((await lab.api("POST", "/api/contents", body)).status).toBe(404);
  expect((await lab.api("POST", "/api/contents", { ext: ".x/y" })).status).toBe(400);
});

test("a link that stays inside works, and one that leaves is not listed", async () => {
  const names = (await lab.api("GET", "/api/contents")).json.content.map(({ name }) => name);
  expect(names.sort()).toEqual(["a.txt", "inner", "planted", "sub"]);
  expect((await lab.api("GET", "/api/contents/inner/b.txt")).json.content).toBe("b");
});

test("a checkpoint folder that is a link out is not used", async () => {
  expect((await lab.api("POST", "/api/contents/planted/c.txt/checkpoints")).status).toBe(403);
  expect((await lab.api("GET", "/api/contents/planted/c.txt/checkpoints")).json).toEqual([]);
});

test("deleting a link leaves its target", async () => {
  expect((await lab.api("DELETE", "/api/contents/inner")).status).toBe(204);
  expect([existsSync(join(site.root, "inner")), existsSync(join(site.root, "sub/b.txt"))]).toEqual([
    false,
    true,
  ]);
});

describe.skipIf(process.platform === "win32")("links to files, which Windows reserves", () => {
  test("no route follows one out, even to a file that is not there yet", async () => {
    symlinkSync(secret, join(site.root, "link.txt"));
    symlinkSync(join(site.outside, "new.txt"), join(site.root, "dangling.txt"));
    await expectUnreachable("link.txt");
    await expectUnreachable("dangling.txt");
  });

  test("copying a folder brings nothing in", async () => {
    symlinkSync(secret, join(site.root, "sub", "link.txt"));
    const { json } = await lab.api("POST", "/api/contents", { copy_from: "sub" });
    expect(lstatSync(join(site.root, json.path, "link.txt")).isSymbolicLink()).toBe(true);
  });

  test("a checkpoint that is a link to another file does not overwrite it", async () => {
    mkdirSync(join(site.root, "sub", ".ipynb_checkpoints"));
    symlinkSync("../../a.txt", join(site.root, "sub", ".ipynb_checkpoints", "b-checkpoint.txt"));
    expect((await lab.api("POST", "/api/contents/sub/b.txt/checkpoints")).status).toBe(403);
    expect(readFileSync(join(site.root, "a.txt"), "utf8")).toBe("a");
  });
});

test.each(["..\\outside", "C:/Windows", "a.txt:stream", "NUL", "sub/con.txt", "COM1", ".. ", "a."])(
  "%j is refused on Windows only",
  (path) => {
    expect(() => splitPath(path, "win32")).toThrow("cannot be a file's name");
    expect(splitPath(path, "linux").join("/")).toBe(path);
  },
);

test("names that only resemble a device are fine on Windows", () => {
  expect(splitPath("/console/null.ipynb", "win32")).toEqual(["console", "null.ipynb"]);
});

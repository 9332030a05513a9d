import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/cli.js";

const inDocs = readdirSync(join(root, "docs"), { recursive: true }).map((name) =>
  join("docs", name),
);
const pages = ["README.md", ...inDocs.filter((name) => name.endsWith(".md"))];
const proseOf = (path) => readFileSync(path, "utf8").replace(/^```[^]*?^```/gm, "");

/** As GitHub makes them. */
function anchorsOf(path) {
  return (proseOf(path).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("every link of %s leads somewhere", (page) => {
  const path = join(root, page);
  const links =
    proseOf(path)
      .replace(/`[^`\n]*`/g, "")
      .match(/(?<=\]\()(?!https?:)[^)\s]+/g) ?? [];
  const dead = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead).toEqual([]);
});

import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, posix, resolve } from "node:path";
import { writeOutputFile } from "../files/atomic-write.js";
import { explainingFileErrors } from "../files/file-error.js";
import { readNotebook } from "../notebook/read.js";
import { UserError } from "../user-error.js";
import { assetText, htmlDocument, type DocumentKind } from "./document.js";
import { exportNotebook, notebookTitle } from "./export-notebook.js";
import { escapeHtml } from "./html-text.js";

export interface SiteOptions {
  kind: DocumentKind;
  hideCode?: boolean;
  warn(message: string): void;
}

/** Paths are from the site's top, with `/` between names. */
interface Page {
  source: string;
  target: string;
  title: string;
}

const INDEX = "index.html";
const ASSETS = "cahier-assets";
const NOTEBOOK = /\.ipynb$/i;
const byName = new Intl.Collator("en", { numeric: true }).compare;

/** A folder's own notebooks, then its subfolders', with the lessons first. */
async function findNotebooks(top: string, path: string, options: SiteOptions): Promise<string[]> {
  const folder = join(top, path);
  const entries = (
    await explainingFileErrors(folder, "read", () => readdir(folder, { withFileTypes: true }))
  )
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort(
      (a, b) => +(b.name === "notebooks") - +(a.name === "notebooks") || byName(a.name, b.name),
    );
  const found = entries
    .filter((entry) => !entry.isDirectory() && NOTEBOOK.test(entry.name))
    .map(({ name }) => posix.join(path, name));
  for (const { name } of entries.filter((entry) => entry.isDirectory())) {
    if (name === "solutions")
      options.warn(`${join(folder, name)} was left out. To publish it, export it by itself.`);
    else found.push(...(await findNotebooks(top, posix.join(path, name), options)));
  }
  return found;
}

function href(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return path.split("/").map(encodeURIComponent).join("/");
}

function anchor(from: string, to: string, text: string): string {
  return `<a href="${escapeHtml(href(from, to))}">${escapeHtml(text)}</a>`;
}

/** A link to a notebook of the site leads to its page; one to any other file would be dead. */
function siteLink(link: string, from: Page, pages: Page[]): string | undefined {
  if (/^([a-z][\w+.-]*:|[/#?])/i.test(link)) return link;
  const [, path, rest] = /^([^?#]*)(.*)$/s.exec(link)!;
  let name = path;
  try {
    name = decodeURIComponent(path);
  } catch {
    // A bare % is then part of the name.
  }
  const source = posix.join(posix.dirname(from.source), name).normalize();
  const page = pages.find((other) => other.source.normalize() === source);
  return page && href(from.target, page.target) + rest;
}

function indexBody(title: string, pages: Page[]): string {
  const folders = new Set(pages.map(({ source }) => posix.dirname(source)));
  const sections = [...folders].map((folder) => {
    const items = pages
      .filter(({ source }) => posix.dirname(source) === folder)
      .map(({ target, title }) => `<li>${anchor(INDEX, target, title)}</li>`);
    const heading = folder === "." ? "" : `<h2>${escapeHtml(folder)}</h2>`;
    return `${heading}<ul class="contents">${items.join("\n")}</ul>`;
  });
  return `<main><h1>${escapeHtml(title)}</h1>${sections.join("\n")}</main>`;
}

function navigation(pages: Page[], index: number): string {
  const { target } = pages[index];
  const [previous, next] = [pages[index - 1], pages[index + 1]];
  const links = [
    anchor(target, INDEX, "Contents"),
    previous && anchor(target, previous.target, `← ${previous.title}`),
    next && anchor(target, next.target, `${next.title} →`),
  ];
  return `<nav>${links.filter(Boolean).join("")}</nav>`;
}

/** The readable notebooks, each with a page name that is free even where case is ignored. */
async function planPages(folder: string, sources: string[], options: SiteOptions): Promise<Page[]> {
  const taken = new Set([INDEX]);
  const pages: Page[] = [];
  for (const source of sources) {
    try {
      const stem = source.replace(NOTEBOOK, "");
      const title = notebookTitle(await readNotebook(join(folder, source)), posix.basename(stem));
      let target = `${stem}.html`;
      for (let copy = 2; taken.has(target.toLowerCase()); copy++) target = `${stem}-${copy}.html`;
      taken.add(target.toLowerCase());
      pages.push({ source, target, title });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      options.warn(`${error.message} It was left out.`);
    }
  }
  return pages;
}

/** Exports a folder's notebooks as pages that share their scripts, with an index. */
export async function exportSite(
  folder: string,
  output: string,
  options: SiteOptions,
): Promise<{ exported: number; unreadable: number }> {
  if ((await stat(output).catch(() => undefined))?.isDirectory() === false)
    throw new UserError(`${output} is a file. A folder is exported into a folder.`);
  const sources = await findNotebooks(folder, "", options);
  const pages = await planPages(folder, sources, options);
  if (pages.length === 0) throw new UserError(`${folder} holds no notebook that can be read.`);

  const assets = new Set<string>();
  const shareFrom = (target: string) => (asset: string) => {
    assets.add(asset);
    return href(target, `${ASSETS}/${asset}`);
  };
  for (const [index, page] of pages.entries()) {
    const path = join(folder, page.source);
    const html = exportNotebook(await readNotebook(path), {
      ...options,
      name: page.title,
      folder: dirname(path),
      link: (link) => siteLink(link, page, pages),
      warn: (message) => options.warn(`${path}, ${message}`),
      navigation: navigation(pages, index),
      share: shareFrom(page.target),
    });
    await writeOutputFile(join(output, page.target), html);
  }
  const title = basename(resolve(folder));
  const body = indexBody(title, pages);
  const index = htmlDocument({ title, body, kind: "page", share: shareFrom(INDEX) });
  for (const asset of assets) await writeOutputFile(join(output, ASSETS, asset), assetText(asset));
  await writeOutputFile(join(output, INDEX), index);
  return { exported: pages.length, unreadable: sources.length - pages.length };
}

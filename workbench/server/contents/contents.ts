import {
  constants,
  copyFile,
  cp,
  lstat,
  mkdir,
  readdir,
  rename,
  rm,
  writeFile,
} from "node:fs/promises";
import { posix, sep } from "node:path";
import { writeFileAtomic } from "../../files/atomic-write.js";
import type { JsonObject } from "../../notebook/format.js";
import { normalizeNotebook } from "../../notebook/read.js";
import { serializeNotebook } from "../../notebook/write.js";
import { errorCode, HttpError, textField } from "../http-error.js";
import type { TrustStore } from "../preferences/trust-store.js";
import { CHECKPOINT_FOLDER, Checkpoints } from "./checkpoints.js";
import { describe, fileContent, isHidden, list, type ContentsModel } from "./models.js";
import { openNotebook, saveNotebook } from "./notebook-files.js";
import { exists, type Place, type ServedFolder } from "./served-folder.js";
import { Uploads } from "./uploads.js";

/** What is left in a folder that its owner has emptied. */
const LEFTOVERS = [CHECKPOINT_FOLDER, ".DS_Store"];

function bytesOf(model: JsonObject): Buffer {
  const content = textField(model, "content");
  if (model.format === "text") return Buffer.from(content);
  if (model.format === "base64" && !/[^\w+/=\s]/.test(content))
    return Buffer.from(content, "base64");
  throw new HttpError(400, "A file's content must be text or base64, as its format says.");
}

/** On macOS and Windows, a name that differs only in case finds the same file. */
async function isOnlyRecased(from: Place, to: Place): Promise<boolean> {
  if (from.path.toLowerCase() !== to.path.toLowerCase()) return false;
  const [a, b] = await Promise.all([from, to].map(({ entry }) => lstat(entry, { bigint: true })));
  return a.ino === b.ino && a.dev === b.dev;
}

/** The operations of the file browser and the editors. */
export class Contents {
  readonly checkpoints: Checkpoints;
  readonly uploads = new Uploads();

  constructor(
    readonly served: ServedFolder,
    private readonly trust: TrustStore,
  ) {
    this.checkpoints = new Checkpoints(served);
  }

  async get(place: Place, query: JsonObject): Promise<ContentsModel> {
    const found = await describe(place);
    const type = query.type === "file" || query.type === "notebook" ? query.type : found.type;
    if (query.type && (query.type === "directory") !== (found.type === "directory")) {
      throw new HttpError(400, `${place.path} is not a ${query.type}.`);
    }
    const model = { ...found, type };
    if (query.content === "0") return model;
    if (type === "file") return { ...model, ...(await fileContent(place, query.format)) };
    const content =
      type === "notebook" ? openNotebook(place, this.trust) : list(this.served, place);
    return { ...model, format: "json", content: await content };
  }

  async save(place: Place, model: JsonObject): Promise<ContentsModel> {
    if (model.type === "directory") {
      await mkdir(place.target, { recursive: true });
    } else if ((await exists(place.target)) && (await describe(place)).type === "directory") {
      throw new HttpError(400, `${place.path || "That"} is a folder, not a file.`);
    } else if (model.type === "notebook") {
      await saveNotebook(place, model.content, this.trust);
    } else if (model.type !== "file") {
      throw new HttpError(400, 'The request needs a "type": file, notebook or directory.');
    } else if (model.chunk === undefined || model.chunk === null) {
      await writeFileAtomic(place.target, bytesOf(model));
    } else {
      const target = await this.uploads.append(place, model.chunk, bytesOf(model));
      return describe({ ...place, target });
    }
    return describe(place);
  }

  createUntitled(folder: Place, model: JsonObject): Promise<ContentsModel> {
    const ext = textField(model, "ext", "").replace(/^(?=[^.])/, ".");
    if (model.type === "directory") {
      return this.createNew(folder, (n) => `Untitled Folder${n ? ` ${n}` : ""}`, mkdir);
    }
    const isNotebook = model.type === "notebook" || ext === ".ipynb";
    const text = isNotebook ? serializeNotebook(normalizeNotebook({ cells: [] }, "Untitled")) : "";
    return this.createNew(
      folder,
      (n) => (isNotebook ? `Untitled${n || ""}.ipynb` : `untitled${n || ""}${ext}`),
      (file) => writeFile(file, text, { flag: "wx" }),
    );
  }

  async copy(source: Place, folder: Place): Promise<ContentsModel> {
    const isFolder = (await describe(source)).type === "directory";
    if (isFolder && (folder.target + sep).startsWith(source.target + sep)) {
      throw new HttpError(400, `${source.path || "A folder"} cannot be copied into itself.`);
    }
    const { name, ext } = isFolder ? { name: source.name, ext: "" } : posix.parse(source.name);
    const stem = name.replace(/-Copy\d+$/, "");
    return this.createNew(
      folder,
      (n) => (n ? `${stem}-Copy${n}${ext}` : source.name),
      async (file) => {
        if (!isFolder) return copyFile(source.target, file, constants.COPYFILE_EXCL);
        await mkdir(file);
        // Links stay links, so that nothing is brought in from outside.
        await cp(source.target, file, { recursive: true, verbatimSymlinks: true });
      },
    );
  }

  async rename(from: Place, to: Place): Promise<ContentsModel> {
    const model = await describe(from);
    if (from.path === to.path) return model;
    if (from.path === "" || to.entry.startsWith(from.entry + sep)) {
      throw new HttpError(400, "A folder cannot be moved into itself.");
    }
    if (isHidden(to.name)) {
      throw new HttpError(
        400,
        `The lab would not list a file named ${to.name}. Choose another name.`,
      );
    }
    if ((await exists(to.entry)) && !(await isOnlyRecased(from, to))) {
      throw new HttpError(409, `${to.path} already exists.`);
    }
    await rename(from.entry, to.entry);
    // The file has moved, and the browser must hear so even if its checkpoint could not follow.
    await this.checkpoints.move(from, to).catch(() => {});
    return this.served
      .locate(to.path)
      .then(describe, () => ({ ...model, name: to.name, path: to.path }));
  }

  async delete(place: Place): Promise<void> {
    if (place.path === "") throw new HttpError(400, "The served folder cannot be deleted.");
    const isFolder = (await lstat(place.entry)).isDirectory();
    const kept = isFolder && (await readdir(place.entry)).find((name) => !LEFTOVERS.includes(name));
    if (kept) {
      throw new HttpError(
        400,
        `${place.path} is not empty: it holds ${kept}. The lab has no bin, so it deletes only empty folders.`,
      );
    }
    await rm(place.entry, { recursive: isFolder });
    await this.checkpoints.forget(place);
  }

  /** Takes the first free name. `create` must fail on a file that has appeared meanwhile. */
  private async createNew(
    folder: Place,
    nameAt: (attempt: number) => string,
    create: (file: string) => Promise<unknown>,
  ): Promise<ContentsModel> {
    const taken = new Set(await readdir(folder.target));
    for (let attempt = 0; ; attempt++) {
      if (taken.has(nameAt(attempt))) continue;
      const place = await this.served.child(folder, nameAt(attempt));
      try {
        await create(place.entry);
        return await describe(place);
      } catch (error) {
        if (errorCode(error) !== "EEXIST") throw error;
      }
    }
  }
}

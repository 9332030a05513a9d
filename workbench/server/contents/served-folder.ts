import { lstat, realpath } from "node:fs/promises";
import { isAbsolute, join, posix, relative, sep } from "node:path";
import { explainingFileErrors } from "../../files/file-error.js";
import { errorCode, HttpError } from "../http-error.js";

/** A path of the API, known to stay inside the served folder. It need not exist yet. */
export interface Place {
  /** From the served folder, with `/` between names; empty for the folder itself. */
  path: string;
  name: string;
  /** On disk, where the name is. Renaming and deleting act on a link, not on its target. */
  entry: string;
  /** On disk, with every link followed. */
  target: string;
}

/** Separators, drives, streams and devices, and endings that Windows drops without a word. */
const UNFIT_ON_WINDOWS =
  /[\\:*?"<>|]|[. ]$|^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

function leadsOut(path: string): HttpError {
  return new HttpError(404, `${path} is not in the folder that the lab serves.`);
}

export function splitPath(path: string, platform: string = process.platform): string[] {
  const names = path.split("/").filter((name) => name !== "" && name !== ".");
  if (names.includes("..")) throw leadsOut(path);
  for (const name of names) {
    if (name.includes("\0") || (platform === "win32" && UNFIT_ON_WINDOWS.test(name))) {
      throw new HttpError(400, `${JSON.stringify(name)} cannot be a file's name on this system.`);
    }
  }
  return names;
}

export function exists(file: string): Promise<boolean> {
  return lstat(file).then(
    () => true,
    () => false,
  );
}

/** The only way from a path in a request to a path on disk. */
export class ServedFolder {
  /** `root` has no symbolic link in it. */
  constructor(readonly root: string) {}

  async locate(path: string): Promise<Place> {
    let place: Place = { path: "", name: "", entry: this.root, target: this.root };
    for (const name of splitPath(path)) place = await this.child(place, name);
    return place;
  }

  async child(folder: Place, name: string): Promise<Place> {
    const path = posix.join(folder.path, name);
    if (splitPath(name)[0] !== name) throw new HttpError(400, `"${name}" is not a file's name.`);
    const entry = join(folder.target, name);
    const target = await explainingFileErrors(path, "read", () =>
      realpath(entry).catch(async (error) => {
        if (errorCode(error) !== "ENOENT") throw error;
        // Writing through a dangling link would create its target, wherever that is.
        // Any other entry has just been made, by another request.
        if ((await lstat(entry).catch(() => undefined))?.isSymbolicLink()) throw leadsOut(path);
        return entry;
      }),
    );
    if (this.pathOf(target) === undefined) throw leadsOut(path);
    return { path, name, entry, target };
  }

  /** The API's path for a real path on disk, if that is inside. */
  pathOf(file: string): string | undefined {
    const path = relative(this.root, file);
    const names = path.split(sep);
    return names[0] === ".." || isAbsolute(path) ? undefined : names.join("/");
  }
}

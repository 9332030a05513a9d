import { mkdir, readFile, rename, rm, stat } from "node:fs/promises";
import { dirname, posix } from "node:path";
import { writeFileAtomic } from "../../files/atomic-write.js";
import { HttpError } from "../http-error.js";
import { describe } from "./models.js";
import { exists, type Place, type ServedFolder } from "./served-folder.js";

export const CHECKPOINT_FOLDER = ".ipynb_checkpoints";
const CHECKPOINT_ID = "checkpoint";

interface CheckpointModel {
  id: string;
  last_modified: string;
}

/** One checkpoint a file, under the name that Jupyter gives it, so that either can restore it. */
export class Checkpoints {
  constructor(private readonly served: ServedFolder) {}

  async list(file: Place): Promise<CheckpointModel[]> {
    const checkpoint = await this.find(file);
    if (!checkpoint) return [];
    return [
      { id: CHECKPOINT_ID, last_modified: (await stat(checkpoint.target)).mtime.toISOString() },
    ];
  }

  async create(file: Place): Promise<CheckpointModel> {
    if ((await describe(file)).type === "directory") {
      throw new HttpError(400, `${file.path} is a folder; only files have checkpoints.`);
    }
    const { target } = await this.locate(file);
    await mkdir(dirname(target), { recursive: true });
    await writeFileAtomic(target, await readFile(file.target));
    return (await this.list(file))[0];
  }

  async restore(file: Place, id: string): Promise<void> {
    const { target } = await this.require(file, id);
    await writeFileAtomic(file.target, await readFile(target));
  }

  async delete(file: Place, id: string): Promise<void> {
    await rm((await this.require(file, id)).entry);
  }

  /** A later file of the same name must not inherit the checkpoint. */
  async forget(file: Place): Promise<void> {
    const checkpoint = await this.find(file);
    if (checkpoint) await rm(checkpoint.entry);
  }

  async move(from: Place, to: Place): Promise<void> {
    const checkpoint = await this.find(from);
    if (!checkpoint) return this.forget(to);
    const { entry } = await this.locate(to);
    await mkdir(dirname(entry), { recursive: true });
    await rename(checkpoint.entry, entry);
  }

  private async locate(file: Place): Promise<Place> {
    const { dir, name, ext } = posix.parse(file.path);
    const path = posix.join(dir, CHECKPOINT_FOLDER, `${name}-${CHECKPOINT_ID}${ext}`);
    const place = await this.served.locate(path).catch(() => undefined);
    // A link planted there would make opening a file overwrite another. On 403, JupyterLab goes on.
    if (!place || place.entry !== place.target) {
      throw new HttpError(403, `${file.path} cannot have a checkpoint: ${path} is not usable.`);
    }
    return place;
  }

  private async find(file: Place): Promise<Place | undefined> {
    const place = await this.locate(file).catch(() => undefined);
    return place && (await exists(place.entry)) && (await stat(place.entry)).isFile()
      ? place
      : undefined;
  }

  private async require(file: Place, id: string): Promise<Place> {
    const checkpoint = id === CHECKPOINT_ID ? await this.find(file) : undefined;
    if (!checkpoint) throw new HttpError(404, `${file.path} has no such checkpoint.`);
    return checkpoint;
  }
}

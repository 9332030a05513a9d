import { fileVersion } from "../file-version.js";
import { isUserFile } from "./resolution.js";
import { ts, type TS } from "./typescript.js";

interface Watched {
  version: string | undefined;
  notify: TS.FileWatcherCallback;
}

/** Stands in for file watchers, which report late: a cell must see a file saved just before it. */
export class FileChanges {
  private readonly watched = new Map<string, Watched>();

  watch(path: string, notify: TS.FileWatcherCallback): TS.FileWatcher {
    const entry = { version: fileVersion(path), notify };
    if (isUserFile(path)) this.watched.set(path, entry);
    return { close: () => this.watched.get(path) === entry && this.watched.delete(path) };
  }

  /** For a module that is held in memory, and has just been replaced or dropped. */
  touch(path: string): void {
    this.watched.get(path)?.notify(path, ts.FileWatcherEventKind.Changed);
  }

  poll(): void {
    const { Changed, Created, Deleted } = ts.FileWatcherEventKind;
    for (const [path, entry] of [...this.watched]) {
      const before = entry.version;
      entry.version = fileVersion(path);
      if (entry.version === before) continue;
      entry.notify(path, !entry.version ? Deleted : before ? Changed : Created);
    }
  }
}

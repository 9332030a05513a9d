import { randomUUID } from "node:crypto";
import { stat } from "node:fs/promises";
import { posix } from "node:path";
import { isJsonObject, type JsonObject } from "../../notebook/format.js";
import { KERNELSPEC } from "../../protocol/kernelspec.js";
import type { ServedFolder } from "../contents/served-folder.js";
import { HttpError, textField } from "../http-error.js";
import { LabKernel } from "./lab-kernel.js";

const KERNEL_NAMES = [KERNELSPEC.name, "tslab", "jslab", ""];

/** Ties a document to a kernel, which is how a reloaded page finds it again. */
export interface Session {
  id: string;
  path: string;
  name: string;
  type: string;
  kernel: LabKernel;
}

function find<T>(items: Map<string, T>, id: string, kind: string): T {
  const item = items.get(id);
  if (!item) throw new HttpError(404, `There is no ${kind} ${id}.`);
  return item;
}

/** The running kernels, and the documents that use them. */
export class Sessions {
  readonly kernels = new Map<string, LabKernel>();
  readonly sessions = new Map<string, Session>();

  constructor(private readonly served: ServedFolder) {}

  kernel(id: string): LabKernel {
    return find(this.kernels, id, "kernel");
  }

  session(id: string): Session {
    return find(this.sessions, id, "session");
  }

  async startKernel(request: JsonObject): Promise<LabKernel> {
    const { path } = await this.served.locate(textField(request, "path", ""));
    return this.launch(request, () => path);
  }

  async open(request: JsonObject): Promise<Session> {
    const { path } = await this.served.locate(textField(request, "path"));
    const existing = [...this.sessions.values()].find((session) => session.path === path);
    if (existing) return existing;
    const id = randomUUID();
    const name = textField(request, "name", "");
    const type = textField(request, "type", "notebook");
    const session = { id, path, name, type, kernel: this.kernelFor(request.kernel, id, path) };
    this.sessions.set(id, session);
    return session;
  }

  async update(id: string, request: JsonObject): Promise<Session> {
    const session = this.session(id);
    const { path } = await this.served.locate(textField(request, "path", session.path));
    const name = textField(request, "name", session.name);
    const type = textField(request, "type", session.type);
    const previous = session.kernel;
    const kernel = request.kernel ? this.kernelFor(request.kernel, id, path) : previous;
    Object.assign(session, { path, name, type, kernel });
    await this.release(previous);
    return session;
  }

  async close(id: string): Promise<void> {
    const { kernel } = this.session(id);
    this.sessions.delete(id);
    await this.release(kernel);
  }

  async closeAll(): Promise<void> {
    await Promise.all([...this.kernels.values()].map((kernel) => kernel.shutdown()));
  }

  private async release(kernel: LabKernel): Promise<void> {
    const isUsed = [...this.sessions.values()].some((session) => session.kernel === kernel);
    if (!isUsed) await kernel.shutdown();
  }

  private kernelFor(wish: unknown, sessionId: string, path: string): LabKernel {
    const request = isJsonObject(wish) ? wish : {};
    if (request.id) return this.kernel(textField(request, "id"));
    // A notebook that was moved restarts in its new folder.
    return this.launch(request, () => posix.dirname(this.sessions.get(sessionId)?.path ?? path));
  }

  private launch(request: JsonObject, folder: () => string): LabKernel {
    const name = textField(request, "name", "");
    if (!KERNEL_NAMES.includes(name)) {
      throw new HttpError(400, `There is no kernel named ${name}; Cahier runs TypeScript.`);
    }
    const kernel = new LabKernel(
      () => this.workingFolder(folder()),
      () => {
        this.kernels.delete(kernel.id);
        for (const [id, session] of this.sessions) {
          if (session.kernel === kernel) this.sessions.delete(id);
        }
      },
    );
    this.kernels.set(kernel.id, kernel);
    return kernel;
  }

  /** The notebook's folder, or the served one if that is gone. */
  private async workingFolder(path: string): Promise<string> {
    try {
      const { target } = await this.served.locate(path);
      return (await stat(target)).isDirectory() ? target : this.served.root;
    } catch {
      return this.served.root;
    }
  }
}

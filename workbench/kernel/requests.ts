import { packageVersion } from "../installation.js";
import type { JsonObject } from "../notebook/format.js";
import { LANGUAGE_INFO } from "../protocol/kernelspec.js";
import { PROTOCOL_VERSION } from "../protocol/message.js";
import { History } from "./history.js";
import { OutputBatch } from "./output-batch.js";
import type { Session } from "./session.js";

export type Publish = (type: string, content: object) => void;

/** `name?` or `?name`, alone in a cell. */
const HELP_REQUEST =
  /^\s*(?:\?{1,2}\s*([\p{ID_Continue}$.]+)|([\p{ID_Continue}$.]+)\s*\?{1,2})\s*$/u;

// The protocol counts code points, and JavaScript counts UTF-16 units.
const toUnits = (code: string, cursor: unknown): number =>
  [...code].slice(0, Number(cursor ?? Infinity)).join("").length;
const toCodePoints = (code: string, units: number): number => [...code.slice(0, units)].length;

export function kernelInfo(): JsonObject {
  return {
    protocol_version: PROTOCOL_VERSION,
    implementation: "cahier",
    implementation_version: packageVersion(),
    language_info: LANGUAGE_INFO,
    banner: `Cahier ${packageVersion()}: TypeScript on Node ${process.versions.node}`,
    help_links: [],
  };
}

/** The meaning of each request of the shell channel. */
export class Requests {
  executionCount = 0;
  private history = new History();

  constructor(private readonly session: Session) {}

  /** The reply's content, whose status is "ok" unless it says otherwise; none for an unknown type. */
  async answer(type: string, content: JsonObject, publish: Publish): Promise<object | undefined> {
    const { compiler, scope } = this.session;
    const code = String(content.code ?? "");
    switch (type) {
      case "kernel_info_request":
        return kernelInfo();
      case "execute_request": {
        const reply = await this.execute(code, content, content.silent ? (): void => {} : publish);
        // Ours, for the grader: when this count grows, earlier cells must be run again.
        return { ...reply, cahier_losses: this.session.losses };
      }
      case "cahier_afresh_request":
        await this.session.startAfresh();
        [this.executionCount, this.history] = [0, new History()];
        return { cahier_losses: this.session.losses };
      case "complete_request": {
        const { matches, start, end } = await compiler.call("complete", [
          scope.summary(),
          code,
          toUnits(code, content.cursor_pos),
        ]);
        return {
          matches,
          cursor_start: toCodePoints(code, start),
          cursor_end: toCodePoints(code, end),
          metadata: {},
        };
      }
      case "inspect_request": {
        const data = await compiler.call("inspect", [
          scope.summary(),
          code,
          toUnits(code, content.cursor_pos),
        ]);
        return { found: data !== undefined, data: data ?? {}, metadata: {} };
      }
      case "is_complete_request":
        return HELP_REQUEST.test(code)
          ? { status: "complete" }
          : compiler.call("isComplete", [code]);
      case "history_request":
        return { history: this.history.query(content) };
      case "comm_info_request":
        return { comms: {} };
      case "comm_open":
        publish("comm_close", { comm_id: content.comm_id, data: {} });
    }
    return undefined;
  }

  private async execute(code: string, request: JsonObject, publish: Publish): Promise<object> {
    const stored = !request.silent && request.store_history !== false;
    const execution_count = stored ? ++this.executionCount : this.executionCount;
    const reply = { execution_count, user_expressions: {}, payload: [] };
    publish("execute_input", { code, execution_count });
    const entry = { line: execution_count, input: code, output: null as string | null };
    if (stored) this.history.add(entry);

    const asked = HELP_REQUEST.exec(code);
    if (asked) return { ...reply, payload: [await this.page(asked[1] ?? asked[2])] };

    const batch = new OutputBatch(publish);
    const { result, error } = await this.session.execute(code, `Cell [${execution_count}]`, batch);
    batch.flush();
    if (error) {
      publish("error", error);
      return { status: "error", execution_count, ...error };
    }
    if (result) {
      publish("execute_result", { execution_count, data: result, metadata: {} });
      entry.output = String(result["text/plain"]);
    }
    return reply;
  }

  private async page(name: string): Promise<object> {
    const { compiler, scope } = this.session;
    const found = await compiler.call("document", [scope.summary(), name]);
    return {
      source: "page",
      start: 0,
      data: found ?? { "text/plain": `Nothing is named ${name}.` },
    };
  }
}

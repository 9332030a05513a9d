import type { CellOutput } from "./executor/messages.js";

const INTERVAL_MS = 40;

type Publish = (type: string, content: object) => void;

function toMessage(output: CellOutput): Parameters<Publish> {
  switch (output.type) {
    case "stream":
      return ["stream", { name: output.name, text: output.text }];
    case "clear":
      return ["clear_output", { wait: false }];
    case "error":
      return ["error", output.error];
    default: {
      const content = {
        data: output.data,
        metadata: {},
        transient: output.id ? { display_id: output.id } : {},
      };
      return [output.type === "update" ? "update_display_data" : "display_data", content];
    }
  }
}

/** Gathers one cell's output for a moment, so that a tight loop makes few messages. */
export class OutputBatch {
  private pending: CellOutput[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly publish: Publish) {}

  add(output: CellOutput): void {
    this.timer ??= setTimeout(() => this.flush(), INTERVAL_MS);
    const last = this.pending.at(-1);
    if (output.type === "stream" && last?.type === "stream" && last.name === output.name) {
      last.text += output.text;
      return;
    }
    if (output.type === "clear") {
      // An update may be to a display in another cell.
      this.pending = this.pending.filter(({ type }) => type === "update");
    } else if (output.type === "update") {
      this.pending = this.pending.filter((old) => old.type !== "update" || old.id !== output.id);
    }
    this.pending.push(output);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const output of this.pending.splice(0)) {
      if (output.type !== "stream" || output.text !== "") this.publish(...toMessage(output));
    }
  }
}

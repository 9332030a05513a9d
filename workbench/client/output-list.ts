import type { JsonObject, MimeBundle, Output } from "../notebook/format.js";
import type { Message } from "../protocol/message.js";

/** The outputs that can be updated, by id. An update may come from any later cell. */
export type Displays = Map<string, { data: MimeBundle }[]>;

/** One cell's outputs, built from the kernel's messages as a notebook interface would. */
export class OutputList {
  private all: Output[] = [];

  constructor(private readonly displays: Displays) {}

  /** A display that was updated to nothing, such as a finished progress bar, is left out. */
  get outputs(): Output[] {
    return this.all.filter((output) => !("data" in output) || Object.keys(output.data).length > 0);
  }

  take({ header: { msg_type: type }, content }: Message): void {
    const { transient, ...fields } = content;
    const id = (transient as JsonObject | undefined)?.display_id as string | undefined;
    const last = this.all.at(-1);
    if (type === "clear_output") {
      this.all = [];
    } else if (type === "update_display_data") {
      for (const display of this.displays.get(id!) ?? []) display.data = content.data as MimeBundle;
    } else if (type === "stream" && last?.output_type === "stream" && last.name === content.name) {
      last.text += content.text;
    } else if (["stream", "display_data", "execute_result", "error"].includes(type)) {
      const output = { output_type: type, ...fields } as Output;
      this.all.push(output);
      if (id && "data" in output) this.displays.set(id, [...(this.displays.get(id) ?? []), output]);
    }
  }
}

import type { CellOutput } from "./executor/messages.js";

export const MAX_LINES = 30_000;
export const MAX_CHARACTERS = 4_000_000;
export const MAX_DISPLAYS = 2_000;
const MAX_DISPLAY_CHARACTERS = 40_000_000;

const count = (value: number): string => value.toLocaleString("en-US");

function note(limit: string): CellOutput {
  const text = `\n[Output cut off: a cell may show ${limit}. If it is still running, Stop ends it.]\n`;
  return { type: "stream", name: "stderr", text };
}

/** How much one cell may still show, before the browser would freeze. */
export class OutputBudget {
  private lines = MAX_LINES;
  private characters = MAX_CHARACTERS;
  private displays = MAX_DISPLAYS;
  private displayCharacters = MAX_DISPLAY_CHARACTERS;
  private textCut = false;
  private displaysCut = false;

  /** What to pass on of an output: all of it, its start and a note, or nothing. */
  admit(output: CellOutput): CellOutput[] {
    if (output.type === "clear") Object.assign(this, new OutputBudget());
    if (output.type === "stream") return this.admitText(output);
    return output.type === "clear" ? [output] : this.admitDisplay(output);
  }

  private admitText(output: CellOutput & { type: "stream" }): CellOutput[] {
    if (this.textCut) return [];
    const { text } = output;
    let end = 0;
    while (end < text.length && this.lines > 0) {
      const newline = text.indexOf("\n", end);
      end = newline < 0 ? text.length : newline + 1;
      if (newline >= 0) this.lines--;
    }
    end = Math.min(end, this.characters);
    this.characters -= end;
    if (end === text.length) return [output];
    this.textCut = true;
    const limit = `${count(MAX_LINES)} lines and ${count(MAX_CHARACTERS)} characters`;
    return [{ ...output, text: text.slice(0, end) }, note(limit)];
  }

  private admitDisplay(output: CellOutput): CellOutput[] {
    const size = JSON.stringify(output).length;
    // An update replaces what is shown, so updates do not add up.
    if (output.type === "update" && size <= MAX_DISPLAY_CHARACTERS) return [output];
    if (this.displaysCut) return [];
    this.displayCharacters -= size;
    this.displaysCut = --this.displays < 0 || this.displayCharacters < 0;
    if (!this.displaysCut) return [output];
    return [note(`${count(MAX_DISPLAYS)} displays, of ${MAX_DISPLAY_CHARACTERS / 1e6} MB in all`)];
  }
}

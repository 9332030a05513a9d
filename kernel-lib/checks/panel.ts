// The boxes in which checks speak. Tints are translucent, so that they suit any theme.
import { Displayable } from "../display/displayable.js";
import { channels, COLORS } from "../display/figures/colors.js";
import type { MimeBundle } from "../display/host.js";
import { escapeHtml } from "../display/text/escape.js";

export type Status = "passed" | "failed" | "not-attempted";

export const LOOKS: Record<Status, { sign: string; color: string }> = {
  passed: { sign: "✓", color: COLORS.green },
  failed: { sign: "✗", color: COLORS.red },
  "not-attempted": { sign: "○", color: COLORS.ink },
};

/** A label and a value, such as an input or a result. */
export type Fact = readonly [label: string, value: string];

const CODE_STYLE = "background-color:transparent;color:inherit;padding:0;white-space:pre-wrap";

function code(text: string): string {
  return `<code style="${CODE_STYLE}">${escapeHtml(text)}</code>`;
}

/** Text in which `backquotes` mark code. */
export function sentenceHtml(text: string): string {
  const parts = text.split(/`([^`]+)`/);
  return parts.map((part, k) => (k % 2 === 1 ? code(part) : escapeHtml(part))).join("");
}

export function factHtml([label, value]: Fact): string {
  const name = `<span style="display:inline-block;min-width:6.8em;opacity:0.8">${escapeHtml(label)}</span>`;
  return `<div style="display:flex">${name}<div>${code(value)}</div></div>`;
}

export function boxHtml(status: Status, blocks: readonly string[]): string {
  const { color } = LOOKS[status];
  const tint = `rgba(${channels(color).join(",")},0.12)`;
  const style = `border-left:4px solid ${color};background-color:${tint};padding:6px 12px;margin:4px 0;line-height:1.6`;
  return `<div style="${style}">${blocks.map((block) => `<div>${block}</div>`).join("")}</div>`;
}

/** A box that is no verdict. */
export class Notice extends Displayable {
  constructor(
    private readonly status: Status,
    private readonly text: string,
    private readonly blocks: readonly string[] = [sentenceHtml(text)],
  ) {
    super();
  }

  toBundle(): MimeBundle {
    return {
      "text/html": boxHtml(this.status, this.blocks),
      "text/plain": this.text.replaceAll("`", ""),
    };
  }
}

// No font is at hand, so widths are estimates, on the generous side of usual sans-serif fonts.

function characterWidth(character: string): number {
  if (/[ijlI.,:;'|! ]/.test(character)) return 0.31;
  if (/[ftr()[\]/\-⁰¹²³⁴-⁹⁻₀-₉ⁿₙᵢ]/.test(character)) return 0.41;
  if (/[mwMW%…]/.test(character)) return 0.95;
  if (/[a-z\d]/.test(character)) return 0.62;
  if (/[A-Z]/.test(character)) return 0.72;
  return character >= "\u2e80" ? 1.05 : 0.8;
}

export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width * size;
}

/** Plotly's spacing. */
export function lineHeight(size: number): number {
  return 1.3 * size;
}

/** The text, or as much of its start as fits, with an ellipsis. */
export function shorten(text: string, width: number, size: number): string {
  if (textWidth(text, size) <= width) return text;
  let [kept, used] = ["", textWidth("…", size)];
  for (const character of text) {
    used += textWidth(character, size);
    if (used > width) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Lines of at most that width, broken at spaces and at the text's own line ends. */
export function wrap(text: string, width: number, size: number, mostLines: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    paragraph
      .split(/[ \t]+/)
      .filter(Boolean)
      .forEach((word, index) => {
        const joins = index > 0 && textWidth(`${lines.at(-1)} ${word}`, size) <= width;
        if (joins) lines[lines.length - 1] += ` ${word}`;
        else lines.push(word);
      });
  }
  if (lines.length > mostLines) lines.push(`${lines.splice(mostLines - 1).join(" ")}…`);
  return lines.map((line) => shorten(line, width, size));
}

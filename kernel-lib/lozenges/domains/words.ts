// Words in a, b, c and their inverses, read as paths, and the lozenge group (Desreux, section 2.2).
import { literal } from "../../arguments/literal.js";
import { readText } from "../../arguments/read.js";

const MOST_STEPS = 1_000_000;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const IGNORED = /[\s\u200b-\u200d\u2060·⋅*.,$]/;
const EXPONENT =
  /\s*(?:\^\s*(?:\{\s*(-?\s*\d+)\s*\}|\(\s*(-?\s*\d+)\s*\)|(-?\s*\d+))|(⁻?[⁰¹²³⁴-⁹]+))/y;

export const STEPS: Record<string, readonly [number, number]> = {
  a: [1, 0],
  b: [-1, 1],
  c: [0, -1],
  A: [-1, 0],
  B: [1, -1],
  C: [0, 1],
};

export interface Word {
  /** One for each step, with capitals for the inverses. */
  letters: string[];
  /** The error for a fault at a step, which points to its letter in the text as it was typed. */
  fault(step: number, cause: string): Error;
}

export function inverseOf(letter: string): string {
  return letter < "a" ? letter.toLowerCase() : letter.toUpperCase();
}

function faultAt(text: string, index: number, place: string, cause: string): Error {
  const from = Math.max(0, index - 40);
  const excerpt = text.slice(from, index + 30).replace(/\s/g, " ");
  return new SyntaxError(
    `${place}, position ${index + 1}: ${cause}\n  ${excerpt}\n  ${" ".repeat(index - from)}^`,
  );
}

function exponentOf([, ...forms]: RegExpExecArray): number {
  const digits = forms.find((form) => form !== undefined)!.replace(/\s/g, "");
  return Number(digits.replace("⁻", "-").replace(/[^-\d]/g, (d) => `${SUPERSCRIPTS.indexOf(d)}`));
}

/** Letters and brackets may have exponents, as in `a⁻¹`, `b^-1`, `c^{3}` and `(aC)²`. */
export function readWord(value: unknown, place: string): Word {
  const typed = readText(value, place);
  const text = typed.replace(/[−–‑]/g, "-");
  const steps: { letter: string; index: number }[] = [];
  const brackets: { index: number; firstStep: number }[] = [];
  const tooLong = (index: number): Error =>
    faultAt(typed, index, place, `a word has at most ${MOST_STEPS} steps.`);
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const letter = text[index];
    if (IGNORED.test(letter)) continue;
    let firstStep = steps.length;
    if (letter === "(") {
      brackets.push({ index, firstStep });
      continue;
    }
    if (letter === ")") {
      if (brackets.length === 0) throw faultAt(typed, index, place, "this bracket was not opened.");
      firstStep = brackets.pop()!.firstStep;
    } else if (letter in STEPS) {
      if (steps.push({ letter, index }) > MOST_STEPS) throw tooLong(index);
    } else {
      const found = literal(String.fromCodePoint(typed.codePointAt(index)!));
      const cause = `${found} is not a step. Use a, b, c, their inverses A, B, C, and powers such as a^-1 or b^3.`;
      throw faultAt(typed, index, place, cause);
    }
    EXPONENT.lastIndex = index + 1;
    const match = EXPONENT.exec(text);
    if (!match) continue;
    const exponent = exponentOf(match);
    let group = steps.splice(firstStep);
    if (exponent < 0) group = group.reverse().map((s) => ({ ...s, letter: inverseOf(s.letter) }));
    const length = group.length && group.length * Math.abs(exponent);
    copied += length;
    if (firstStep + length > MOST_STEPS || copied > 4 * MOST_STEPS) throw tooLong(index);
    for (let k = 0; k < length; k++) steps.push(group[k % group.length]);
    index += match[0].length;
  }
  if (brackets.length > 0) {
    throw faultAt(typed, brackets[0].index, place, "this bracket is not closed.");
  }
  return {
    letters: steps.map(({ letter }) => letter),
    fault: (step, cause) => faultAt(typed, steps[step].index, place, cause),
  };
}

/**
 * The image of a word in the lozenge group, which is ℤ³: the total exponents of a, b and c. It is
 * zero for the contour of a tileable polygon (Conway and Lagarias), and of some others too.
 *
 * @example
 * ```ts
 * lozengeLabel("aba⁻¹b⁻¹"); // => [0, 0, 0]
 * lozengeLabel("a^2 b^2 c^2"); // => [2, 2, 2]
 * ```
 */
export function lozengeLabel(word: string): [number, number, number] {
  const label: [number, number, number] = [0, 0, 0];
  for (const letter of readWord(word, "lozengeLabel: word").letters) {
    label["abc".indexOf(letter.toLowerCase())] += letter < "a" ? -1 : 1;
  }
  return label;
}

/**
 * The heights along a path, from 0 at its start: each of a, b, c climbs by 1, and each inverse goes
 * down by 1. There is one more height than there are steps.
 *
 * @example
 * ```ts
 * contourHeights("bccaBCCA"); // => [0, 1, 2, 3, 4, 3, 2, 1, 0]
 * ```
 */
export function contourHeights(word: string): number[] {
  let height = 0;
  const { letters } = readWord(word, "contourHeights: word");
  return [0, ...letters.map((letter) => (height += letter < "a" ? -1 : 1))];
}

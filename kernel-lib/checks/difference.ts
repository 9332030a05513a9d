// Why a result is not the expected one, when no usual mistake explains it.
import { Fraction } from "../algebra/fraction.js";
import { Polynomial } from "../algebra/polynomial.js";
import { literal } from "../arguments/literal.js";
import { areSame, itemsOf, keyOf } from "./same.js";

function kindOf(value: unknown): string {
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Fraction)
    return "a number";
  if (value === null || value === undefined) return `\`${value}\``;
  if (value instanceof Polynomial) return "a polynomial";
  if (Array.isArray(value)) return "an array";
  if (value instanceof Set) return "a Set";
  if (value instanceof Map) return "a Map";
  const words: Record<string, string> = {
    string: "text",
    boolean: "true or false",
    function: "a function",
  };
  return words[typeof value] ?? "an object";
}

/** The items of `items` that `others` does not account for, repeats included. */
function surplus(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = keyOf(item);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}

function isRounding(got: unknown, expected: unknown): boolean {
  if (typeof got !== "number" || Number.isSafeInteger(got) || kindOf(expected) !== "a number")
    return false;
  return Math.abs(got - Number(expected)) <= 1e-9 * Math.abs(got);
}

const quoted = (value: unknown): string => `\`${literal(value)}\``;

/** A fault of type or of rounding, anywhere in the result. */
function slipIn(got: unknown, expected: unknown, path: string): string | undefined {
  const subject = path === "" ? "The result" : `Item \`${path}\` of the result`;
  if (Number.isNaN(got))
    return `${subject} is \`NaN\`: some arithmetic was done on what is not a number.`;
  if (kindOf(got) !== kindOf(expected))
    return `${subject} should be ${kindOf(expected)}, not ${kindOf(got)}.`;
  if (isRounding(got, expected) && !areSame(got, expected)) {
    const cure = Number.isInteger(got) ? "Compute with `bigint`" : "Use `cahier.fraction(a, b)`";
    return `${subject} is a rounded float. ${cure} to stay exact.`;
  }
  if (!Array.isArray(got) || !Array.isArray(expected)) return undefined;
  for (let k = 0; k < Math.min(got.length, expected.length); k++) {
    const slip = slipIn(got[k], expected[k], `${path}[${k}]`);
    if (slip) return slip;
  }
  return undefined;
}

/** Unless `reveals`, the sentence does not give away what was expected. */
export function describeDifference(
  got: unknown,
  expected: unknown,
  anyOrder: boolean,
  reveals: boolean,
): string {
  const [items, wanted] = [itemsOf(got), itemsOf(expected)];
  const slip = anyOrder && items && wanted ? slipIn(items, wanted, "") : slipIn(got, expected, "");
  if (slip) return slip;
  if (!items || !wanted) return "That is not the right value.";
  const [extra, missing] = [surplus(items, wanted), surplus(wanted, items)];
  if (extra.length === 0 && missing.length === 0)
    return "The items are right, but not their order.";
  if (!anyOrder && items.length === wanted.length) {
    const k = items.findIndex((item, index) => !areSame(item, wanted[index]));
    return `Item \`[${k}]\` of the result ${reveals ? `should be ${quoted(wanted[k])}, not` : "should not be"} ${quoted(items[k])}.`;
  }
  const sentences: string[] = [];
  if (extra.length > 0) {
    const isRepeat = wanted.some((item) => areSame(item, extra[0]));
    sentences.push(
      `${quoted(extra[0])} ${isRepeat ? "comes too many times" : "should not be there"}.`,
    );
  }
  if (missing.length > 0)
    sentences.push(`${reveals ? quoted(missing[0]) : "Something"} is missing.`);
  return sentences.join(" ");
}

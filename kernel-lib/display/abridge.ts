/** Integers of more digits than this are shown by their two ends. */
const MOST_DIGITS = 40;
const END_DIGITS = 12;

function ends(value: bigint, mostDigits: number): [string, string, number] | undefined {
  const text = String(value);
  const sign = value < 0n ? 1 : 0;
  const digits = text.length - sign;
  if (digits <= mostDigits) return undefined;
  const kept = Math.min(END_DIGITS, Math.floor(mostDigits / 2));
  return [text.slice(0, sign + kept), text.slice(-kept), digits];
}

/** An integer as text: whole, or as `123456789012…345678901234 (158 digits)`. */
export function abridgeInteger(value: bigint, mostDigits = MOST_DIGITS): string {
  const parts = ends(value, mostDigits);
  return parts ? `${parts[0]}…${parts[1]} (${parts[2]} digits)` : String(value);
}

/** The same in LaTeX. */
export function abridgeIntegerLatex(value: bigint, mostDigits = MOST_DIGITS): string {
  const parts = ends(value, mostDigits);
  if (!parts) return String(value);
  return `\\underbrace{${parts[0]}\\ldots${parts[1]}}_{${parts[2]}\\text{ digits}}`;
}

/** At most `most` items written out: the first ones, `gap(how many are left out)`, the last. */
export function abridgeList<T, Written>(
  items: readonly T[],
  most: number,
  write: (item: T, index: number) => Written,
  gap: (omitted: number) => Written,
): Written[] {
  if (items.length <= most) return Array.from(items, write);
  const tail = Math.floor(most / 4);
  const resume = items.length - tail;
  return [
    ...Array.from(items.slice(0, most - tail), write),
    gap(items.length - most),
    ...Array.from(items.slice(resume), (item, index) => write(item, resume + index)),
  ];
}

export const BIGINT_HINT =
  "A bigint (5n) and a number (5) do not mix. Write n after each whole number, as in x + 1n, " +
  "or convert with BigInt(k) or Number(x).";

export const POWER_HINT =
  "In TypeScript, ^ is the bitwise xor. A power is written **, as in 2n ** 10n.";

const RUN_TIME_HINTS: [message: RegExp, hint: string][] = [
  [
    /Cannot convert a BigInt value to a number/,
    "This needs a number. Convert the bigint with Number(x); to sort bigints, compare with (a, b) => Number(a - b).",
  ],
  [/Cannot mix BigInt and other types/, BIGINT_HINT],
  [
    /converted to a BigInt because it is not an integer/,
    "A bigint is a whole number, and / on numbers does not round. Convert first, then divide.",
  ],
  [/serialize a BigInt/, "JSON has no bigint. Convert it with String(x) first."],
  [
    /Maximum call stack size exceeded/,
    "A recursion went too deep. Check that it reaches its base case, or write it as a loop.",
  ],
];

/** Advice for a usual slip that shows only when the code runs. */
export function runTimeHint(message: string, line: string): string | undefined {
  const hint = RUN_TIME_HINTS.find(([pattern]) => pattern.test(message))?.[1];
  const outsideStrings = line.replace(/"[^"]*"|'[^']*'|\/\/.*/g, "");
  return hint === BIGINT_HINT && outsideStrings.includes("^") ? `${POWER_HINT} ${hint}` : hint;
}

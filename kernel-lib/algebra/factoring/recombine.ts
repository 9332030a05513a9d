import { exactQuotient, type IntegerPolynomial, primitivePart } from "../integer-polynomials.js";
import { bitLength, symmetricModulo } from "../integers/basics.js";
import { henselLift } from "./hensel.js";
import { Knapsack, logarithmicDerivativeBits, logarithmicDerivatives } from "./knapsack.js";
import type { FieldPolynomial } from "./prime-field.js";
import { multiplyModulo } from "./residue-ring.js";

/** Names the stage that a long factorisation has reached. It is called often. */
export type Report = (stage: string) => void;

/** The factors of a polynomial modulo a power of a prime. */
interface Lifting {
  factors: IntegerPolynomial[];
  modulus: bigint;
}

/** What is left once some true factors are found: a cofactor, and the indices of its factors. */
interface Split {
  found: IntegerPolynomial[];
  rest: IntegerPolynomial;
  left: number[];
}

/** Divides f by the product of each group that gives a true factor, which is then irreducible. */
function tryGroups(f: IntegerPolynomial, groups: number[][], lifting: Lifting): Split {
  const { factors, modulus } = lifting;
  const degree = (group: number[]): number => group.reduce((n, i) => n + factors[i].length - 1, 0);
  const byDegree = groups.toSorted((a, b) => degree(a) - degree(b));
  const split: Split = { found: [], rest: f, left: [] };
  for (const group of byDegree) {
    // The largest factor needs the most precision, but comes free as the last cofactor.
    if (group === byDegree.at(-1) && split.left.length === 0) {
      return { found: [...split.found, split.rest], rest: [1n], left: [] };
    }
    const lead = split.rest.slice(-1);
    const product = group.reduce((g, i) => multiplyModulo(g, factors[i], modulus), lead);
    const candidate = primitivePart(product.map((c) => symmetricModulo(c, modulus)));
    const quotient = exactQuotient(split.rest, candidate);
    if (quotient) [split.found, split.rest] = [[...split.found, candidate], quotient];
    else split.left.push(...group);
  }
  return split;
}

/** Feeds the knapsack one coefficient after another, until it gives a factor or none is left. */
function search(
  f: IntegerPolynomial,
  lifting: Lifting,
  knapsack: Knapsack,
  maxBits: number,
): Split | undefined {
  const attempt = (): Split | undefined => {
    const groups = knapsack.groups();
    const split = groups && tryGroups(f, groups, lifting);
    return split?.found.length ? split : undefined;
  };
  let split = attempt();
  if (split) return split;
  const { factors, modulus } = lifting;
  const derivatives = logarithmicDerivatives(f, factors, modulus);
  const columns = logarithmicDerivativeBits(f)
    .map((bound, j) => ({ j, bits: bitLength(modulus) - 1 - bound }))
    .filter(({ bits }) => bits >= maxBits / 2)
    .sort((a, b) => b.bits - a.bits);
  for (const { j, bits } of columns) {
    const residues = derivatives.map((derivative) => derivative[j] ?? 0n);
    if (knapsack.constrain(residues, modulus, Math.min(bits, maxBits))) split = attempt();
    if (split) break;
  }
  return split;
}

/** The irreducible factors of a primitive f with f(0) ≠ 0, from its distinct factors modulo p. */
export function recombine(
  f: IntegerPolynomial,
  modular: readonly FieldPolynomial[],
  p: number,
  report: Report,
): IntegerPolynomial[] {
  const found: IntegerPolynomial[] = [];
  const newKnapsack = (size: number): Knapsack =>
    new Knapsack(size, () => report(`combining ${size} factors`));
  let knapsack = newKnapsack(modular.length);
  let columnBits = 40 + 2 * modular.length;
  let bits = Math.min(...logarithmicDerivativeBits(f)) + columnBits;
  for (; modular.length > 1; bits *= 2, columnBits += 20) {
    const exponent = Math.ceil(bits / Math.log2(p));
    const modulus = BigInt(p) ** BigInt(exponent);
    let factors = henselLift(f, modular, p, exponent, () => report(`lifting to ${p}^${exponent}`));
    for (let split; (split = search(f, { factors, modulus }, knapsack, columnBits));) {
      found.push(...split.found);
      if (split.left.length === 0) return found;
      f = split.rest;
      [factors, modular] = [split.left.map((i) => factors[i]), split.left.map((i) => modular[i])];
      knapsack = newKnapsack(modular.length);
    }
  }
  return [...found, f];
}

import * as fc from "fast-check";
import {
  type Integer,
  readArray,
  readCount,
  readFunction,
  readInteger,
  readOptions,
  readSmallInteger,
  wrongType,
} from "../arguments/read.js";

const LONGEST_ARRAY = 10_000;
const MOST_REJECTIONS = 10_000;

/** Random values for a check. When one fails, the check looks for a smaller one that fails too. */
export class Generated<T> {
  /** fast-check's own object. It is untyped so that cells need not load its declarations. */
  constructor(private readonly arbitrary: unknown) {}

  /** These values, transformed. */
  map<U>(transform: (value: T) => U): Generated<U> {
    return new Generated(
      arbitraryOf<T>(this, "map").map(readFunction(transform, "map: transform")),
    );
  }

  /** Those of these values that pass a test, which most of them should. */
  filter(keep: (value: T) => boolean): Generated<T> {
    readFunction(keep, "filter: keep");
    let rejections = 0;
    const test = (value: T): boolean => {
      rejections = keep(value) ? 0 : rejections + 1;
      if (rejections < MOST_REJECTIONS) return rejections === 0;
      rejections = 0;
      throw new RangeError(`filter: keep refused ${MOST_REJECTIONS} values in a row.`);
    };
    return new Generated(arbitraryOf<T>(this, "filter").filter(test));
  }

  /** Values that depend on one of these, such as a matrix of a random size. */
  chain<U>(next: (value: T) => Generated<U>): Generated<U> {
    readFunction(next, "chain: next");
    return new Generated(
      arbitraryOf<T>(this, "chain").chain((value) => arbitraryOf(next(value), "chain: the result")),
    );
  }

  /** Some of these values, the same for the same seed. */
  sample(count = 10, seed = 1): T[] {
    const numRuns = readCount(count, "sample: count", LONGEST_ARRAY);
    return fc.sample(arbitraryOf<T>(this, "sample"), {
      numRuns,
      seed: readSmallInteger(seed, "sample: seed"),
    });
  }
}

function arbitraryOf<T>(value: unknown, place: string): fc.Arbitrary<T> {
  if (value instanceof Generated) return value["arbitrary"] as fc.Arbitrary<T>;
  throw wrongType(place, "made with generate, as generate.integer(0, 9) is", value);
}

/** One `Generated` for each item of a tuple. */
export type GeneratedEach<Items> = { readonly [K in keyof Items]: Generated<Items[K]> };

/** Arguments from one `Generated` for each, or from one that gives them all together. */
export function readInputs<Args>(inputs: unknown, place: string): Generated<Args> {
  const each = Array.isArray(inputs) && readArray(inputs, place, arbitraryOf);
  return new Generated(each ? fc.tuple(...each) : arbitraryOf(inputs, place));
}

/** Tries up to `runs` values. After one fails, `holds` goes on being asked about smaller ones. */
export function search<T>(
  values: Generated<T>,
  holds: (value: T) => boolean,
  runs: number,
  seed: number,
): void {
  fc.check(fc.property(arbitraryOf<T>(values, "inputs"), holds), { numRuns: runs, seed });
}

/**
 * Makes the random inputs of a check. Integers shrink towards 0, arrays towards their least length,
 * and choices towards the first.
 *
 * @example
 * ```ts
 * const point = generate.tuple(generate.integer(0, 9), generate.integer(-5, 5));
 * const clouds = generate.array(point, { min: 1, max: 8 });
 * clouds.sample(20).every((cloud) => cloud.length >= 1); // => true
 * generate.oneOf(2, 3, 5).map((p) => p * p).sample(9).every((n) => n >= 4); // => true
 * ```
 */
export const generate = {
  /** A `number` from `min` to `max`, both included. */
  integer(min: number, max: number): Generated<number> {
    const least = readSmallInteger(min, "generate.integer: min");
    const most = readSmallInteger(max, "generate.integer: max", { min: least });
    return new Generated(fc.integer({ min: least, max: most }));
  },

  /** A `bigint` from `min` to `max`, both included. */
  bigint(min: Integer, max: Integer): Generated<bigint> {
    const least = readInteger(min, "generate.bigint: min");
    return new Generated(
      fc.bigInt(least, readInteger(max, "generate.bigint: max", { min: least })),
    );
  },

  /** One of the given values. */
  oneOf<T>(...values: T[]): Generated<T> {
    const choices = readArray(values, "generate.oneOf: values", (value) => value, { minLength: 1 });
    return new Generated(fc.constantFrom(...choices));
  },

  /** An array of `min` to `max` items: 0 to 10 by default. */
  array<T>(item: Generated<T>, lengths?: { min?: number; max?: number }): Generated<T[]> {
    const { min = 0, max = Math.max(min, 10) } = readOptions(lengths, "generate.array: lengths", [
      "min",
      "max",
    ]);
    const minLength = readCount(min, "generate.array: min", LONGEST_ARRAY);
    const maxLength = readSmallInteger(max, "generate.array: max", {
      min: minLength,
      max: LONGEST_ARRAY,
    });
    return new Generated(
      fc.array(arbitraryOf(item, "generate.array: item"), { minLength, maxLength, size: "max" }),
    );
  },

  /** An array with one item from each. */
  tuple<Items extends unknown[]>(...items: GeneratedEach<Items>): Generated<Items> {
    return readInputs(items, "generate.tuple: items");
  },
};

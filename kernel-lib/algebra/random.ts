import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";
import { type Integer, readInteger, readSmallInteger } from "../arguments/read.js";

/** A reproducible stream of random numbers. Both bounds of a range are included. */
export interface RandomSource {
  integer(min: number, max: number): number;
  bigint(min: bigint, max: bigint): bigint;
  /** Uniform in [0, 1). */
  float(): number;
  /** 32 random bits as a signed integer: the quickest draw. */
  bits(): number;
}

/** SplitMix64's output function, so that neighbouring seeds give unrelated streams. */
function mix(word: bigint): bigint {
  word = BigInt.asUintN(64, word + 0x9e3779b97f4a7c15n);
  word = BigInt.asUintN(64, (word ^ (word >> 30n)) * 0xbf58476d1ce4e5b9n);
  word = BigInt.asUintN(64, (word ^ (word >> 27n)) * 0x94d049bb133111ebn);
  return word ^ (word >> 31n);
}

/** The stream of an integer seed, of any size or sign. It is the same on every machine. */
export function randomSource(seed: number | bigint): RandomSource {
  let rest = BigInt(seed);
  let word = mix(rest);
  while ((rest >>= 64n) !== 0n && rest !== -1n) word = mix(word ^ rest);
  const halves = [word, mix(word)].flatMap((part) => [part >> 32n, part]);
  const generator = xoroshiro128plusFromState(
    halves.map((half) => Number(BigInt.asIntN(32, half))),
  );
  return {
    integer: (min, max) => uniformInt(generator, min, max),
    bigint: (min, max) => uniformBigInt(generator, min, max),
    float: () => uniformFloat64(generator),
    bits: () => generator.next(),
  };
}

/**
 * Random numbers that are the same at each run with the same seed.
 *
 * @example
 * ```ts
 * const [first, second] = [seededRandom(7), seededRandom(7)];
 * first.integer(1, 1000) === second.integer(1, 1000); // => true
 * ```
 */
export function seededRandom(seed: Integer): RandomSource {
  const source = randomSource(readInteger(seed, "seededRandom: seed"));
  return {
    ...source,
    integer(min, max) {
      const least = readSmallInteger(min, "integer: min");
      return source.integer(least, readSmallInteger(max, "integer: max", { min: least }));
    },
    bigint(min, max) {
      const least = readInteger(min, "bigint: min");
      return source.bigint(least, readInteger(max, "bigint: max", { min: least }));
    },
  };
}

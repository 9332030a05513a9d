import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as basics from "../../kernel-lib/algebra/integers/basics.js";
import { extendedGcd } from "../../kernel-lib/algebra/integers/gcd.js";
import { modularInverse, modularPower } from "../../kernel-lib/algebra/integers/modular.js";
import { isLucasProbablePrime } from "../../kernel-lib/algebra/integers/primes.js";
import { runningValuation } from "../../kernel-lib/algebra/integers/valuation.js";
import {
  binomial,
  digitsInBase,
  factorial,
  gcd,
  isPrime,
  lcm,
  primeFactors,
  seededRandom,
  valuation,
} from "../../kernel-lib/index.js";
import { holds } from "./support.js";

const { abs } = basics;
const ofBits = (bits) => fc.bigInt(-(2n ** bits), 2n ** bits);
const anySize = fc.oneof(ofBits(8n), ofBits(54n), ofBits(300n), ofBits(3000n));

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

function countDivisions(n, p) {
  let count = 0;
  for (; n % p === 0n; n /= p) count++;
  return count;
}

describe("division", () => {
  test("floor division and residues agree, whatever the signs", () => {
    holds(anySize, anySize, (a, b) => {
      fc.pre(b !== 0n);
      const rest = a - basics.floorDivide(a, b) * b;
      expect(rest * b >= 0n && abs(rest) < abs(b)).toBe(true);
      if (b > 0n) expect(basics.modulo(a, b)).toBe(rest);
      expect(2n * abs(basics.symmetricModulo(a, abs(b))) <= abs(b)).toBe(true);
    });
  });

  test("gcd is Euclid's, and Bézout's identity holds", () => {
    holds(anySize, anySize, anySize, (x, y, common) => {
      const [a, b] = [x * common, y * common];
      const [g, u, v] = extendedGcd(a, b);
      expect([gcd(a, b), g, u * a + v * b]).toEqual(Array(3).fill(euclid(a, b)));
      expect(lcm(a, b) * g).toBe(abs(a * b));
    });
  });

  test("gcd of long numbers: gcd(Fₘ, Fₙ) = F_gcd(m, n), and the like for 3ⁿ − 1", () => {
    const fibonacci = [0n, 1n];
    while (fibonacci.length <= 30000) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
    expect(gcd(fibonacci[30000], fibonacci[29999])).toBe(1n);
    expect(gcd(fibonacci[30000], fibonacci[27500])).toBe(fibonacci[2500]);
    expect(gcd(3n ** 70007n - 1n, 3n ** 49007n - 1n)).toBe(3n ** 7n - 1n);
  });

  test("modular powers and inverses", () => {
    holds(ofBits(70n), fc.bigInt(0n, 40n), fc.bigInt(1n, 2n ** 70n), (a, e, m) => {
      expect(modularPower(a, e, m)).toBe(basics.modulo(a ** e, m));
      if (euclid(a, m) !== 1n) expect(() => modularInverse(a, m)).toThrow("no inverse");
      else expect(basics.modulo(modularPower(a, -e, m) * a ** e, m)).toBe(1n % m);
    });
  });
});

describe("sizes", () => {
  test("bit length, at and around each power of 2", () => {
    expect(basics.bitLength(0n)).toBe(0);
    for (const k of [1, 31, 32, 33, 53, 64, 1023, 1024, 2047, 2048, 2049, 100000]) {
      const power = 2n ** BigInt(k);
      expect([power - 1n, power, -power].map(basics.bitLength)).toEqual([k, k + 1, k + 1]);
    }
  });

  test("integer roots", () => {
    holds(anySize.map(abs), fc.integer({ min: 1, max: 40 }), (n, k) => {
      const [root, order] = [basics.integerRoot(n, k), BigInt(k)];
      expect(root ** order <= n && n < (root + 1n) ** order).toBe(true);
    });
  });

  test("digits are those of toString", () => {
    expect(digitsInBase(0, 7)).toEqual([]);
    holds(fc.bigInt(1n, 2n ** 200n), fc.integer({ min: 2, max: 10 }), (n, base) => {
      expect(digitsInBase(n, base).reverse().join("")).toBe(n.toString(base));
    });
  });
});

describe("primes", () => {
  test("agree with a sieve, and with Miller–Rabin's range", () => {
    const sieve = Array(5000).fill(true).fill(false, 0, 2);
    for (let a = 2; a < 71; a++) for (let n = a * a; n < 5000; n += a) sieve[n] = false;
    expect(sieve.map((_, n) => isPrime(n))).toEqual(sieve);
    const offsets = Array.from({ length: 100 }, (_, k) => k);
    expect(offsets.filter((k) => isPrime(10 ** 12 + k))).toEqual([39, 61, 63, 91]);
    expect(offsets.filter((k) => isPrime(10n ** 30n + BigInt(k)))).toEqual([57, 99]);
  });

  test("strong pseudoprimes are composite", () => {
    const pseudoprimes = [
      3215031751n,
      3825123056546413051n,
      318665857834031151167461n,
      3317044064679887385961981n,
      2n ** 101n - 1n,
      2n ** 128n + 1n,
    ];
    expect(pseudoprimes.filter(isPrime)).toEqual([]);
    expect(isPrime(2n ** 521n - 1n)).toBe(true);
  });

  test("the Lucas test errs on the known pseudoprimes only", () => {
    const odd = Array.from({ length: 6000 }, (_, k) => BigInt(2 * k + 43));
    expect(odd.filter((n) => isLucasProbablePrime(n) !== isPrime(n))).toEqual([
      5459n,
      5777n,
      10877n,
    ]);
  });

  test("prime factors multiply back", () => {
    holds(fc.bigInt(1n, 2n ** 56n), (n) => {
      const factors = primeFactors(-n);
      expect(
        factors.every(({ prime }, k) => isPrime(prime) && !(factors[k - 1]?.prime >= prime)),
      ).toBe(true);
      expect(factors.reduce((m, { prime, exponent }) => m * prime ** BigInt(exponent), 1n)).toBe(n);
    });
    const [p, q] = [2n ** 31n - 1n, 2n ** 89n - 1n];
    expect(primeFactors(p * q ** 3n)).toEqual([
      { prime: p, exponent: 1 },
      { prime: q, exponent: 3 },
    ]);
  });

  test("a number too hard to split is refused", () => {
    expect(() => primeFactors((2n ** 1279n - 1n) * (2n ** 607n - 1n))).toThrow("too hard to split");
  });
});

describe("valuations", () => {
  const prime = fc.constantFrom(2n, 3n, 5n, 1000003n);
  const unit = fc.bigInt(1n, 10n ** 9n);

  test("count the divisions", () => {
    holds(unit, prime, fc.bigInt(0n, 600n), (u, p, e) => {
      expect(valuation(-u * p ** e, p)).toBe(Number(e) + countDivisions(u, p));
    });
    expect([valuation(0, 2), valuation("-7/24", 2), valuation(factorial(20000), 5)]).toEqual([
      Infinity,
      -3,
      4999,
    ]);
  });

  test("are the same in a run, whether neighbours are related or not", () => {
    const term = fc.tuple(
      fc.oneof(fc.constant(1n), unit),
      fc.bigInt(0n, 90n),
      fc.constantFrom(0n, 400n, 410n),
    );
    holds(prime, fc.array(term, { maxLength: 12 }), (p, terms) => {
      const values = terms.map(([u, e, long]) => -u * p ** e * 7n ** long);
      expect(values.map(runningValuation(p))).toEqual(values.map((n) => countDivisions(n, p)));
    });
  });
});

test("binomials obey Pascal's rule, negative n included", () => {
  holds(fc.integer({ min: -30, max: 60 }), fc.integer({ min: -2, max: 62 }), (n, k) => {
    expect(binomial(n, k)).toBe(binomial(n - 1, k - 1) + binomial(n - 1, k));
  });
  expect([binomial(0, 0), binomial(10n ** 20n, 10n ** 20n - 1n), factorial(0)]).toEqual([
    1n,
    10n ** 20n,
    1n,
  ]);
});

test("a seed fixes its stream, and neighbouring seeds are unrelated from the first draw", () => {
  const firsts = Array.from({ length: 600 }, (_, seed) => seededRandom(seed).integer(1, 6));
  expect(seededRandom(5n).integer(1, 6)).toBe(firsts[5]);
  for (let face = 1; face <= 6; face++) {
    expect(Math.abs(firsts.filter((first) => first === face).length - 100)).toBeLessThan(35);
  }
  expect(seededRandom(2n ** 64n).float()).not.toBe(seededRandom(0).float());
});

test.each([
  [() => valuation(12, 6), "valuation: p must be a prime, but it is 6. It is divisible by 2."],
  [() => valuation(12, 1), "p must be a prime"],
  [() => gcd(1.5, 2), "gcd: a must be an integer"],
  [() => factorial(1e9), "factorial: n must be at most 1000000"],
  [() => binomial(1e12, 1e11), "limit"],
  [() => isPrime(2n ** 100000n - 1n), "below 2^8192"],
  [() => isPrime(19 ** 19), "bigint"],
  [() => primeFactors(0), "other than 0"],
  [() => seededRandom(1).integer(3, 2), "max must be at least 3"],
])("refuses %s", (call, message) => expect(call).toThrow(message));

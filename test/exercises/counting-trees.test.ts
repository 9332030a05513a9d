import { testSheet } from "../support/exercises.js";

/** Puts JavaScript's own operators in the place of the arithmetic that is given. */
const uncounted = (body) => `ops = cahier.countingArithmetic();\n${body}`;

const byDegree = (length = "n", read = (list, k) => `${list}[${k}] ?? 0n`) => `
  return Array.from({ length: ${length} }, (_, k) => {
    let sum = 0n;
    for (let i = 0; i <= k; i++) sum = ops.add(sum, ops.mul(${read("a", "i")}, ${read("b", "k - i")}));
    return sum;
  })`;

const triangular = (term) => `
  const b = [a[0]];
  for (let k = 1; k < n; k++) {
    let sum = 0n;
    for (let i = 1; i <= k; i++) sum = ops.add(sum, ops.mul(a[i] ?? 0n, b[k - i]));
    b.push(${term});
  }
  return b;`;

const inverseByNewton = (next) => `
  let b = [a[0]];
  while (b.length < n) {
    const m = ${next};
    const rest = cahier.seriesProduct(a, b, m, ops).map((c, k) => ops.sub(k === 0 ? 2n : 0n, c));
    b = cahier.seriesProduct(b, rest, m, ops);
  }
  return b.slice(0, n);`;

const forests = (arities = "[2, 3, 4]", nodes = "m - 1", last = "n") => `
  const f = [1n];
  const forest = (trees: number, nodes: number): bigint => {
    if (trees === 1) return f[nodes];
    let sum = 0n;
    for (let i = 0; i <= nodes; i++) sum = ops.add(sum, ops.mul(f[i], forest(trees - 1, nodes - i)));
    return sum;
  };
  for (let m = 1; m <= ${last}; m++) f.push(${arities}.map((k) => forest(k, ${nodes})).reduce((s, t) => ops.add(s, t)));
  return f;`;

const fixedPoint = (steps = "n", arithmetic = "ops") => `
  let H = cahier.seriesProduct([1n], [1n], n + 1);
  const power = (e: number): bigint[] => (e === 0 ? [1n] : cahier.seriesProduct(power(e - 1), H, n + 1, ${arithmetic}));
  for (let k = 0; k < ${steps}; k++) {
    const [a, b, c] = [2, 3, 4].map(power);
    H = H.map((_, i) => (i === 0 ? 1n : a[i - 1] + b[i - 1] + c[i - 1]));
  }
  return H;`;

const newton = ({
  length = "2 * m",
  slope = "[0n, 2n, 3n, 4n]",
  apply = "sub",
  goesOn = "m <= n",
} = {}) => `
  let G = [1n];
  for (let m = 1; ${goesOn}; m *= 2) {
    const L = ${length};
    const at = (q: bigint[]): bigint[] =>
      q.reduceRight((sum: bigint[], c) => {
        const next = cahier.seriesProduct(sum, G, L, ops);
        next[0] = ops.add(next[0], c);
        return next;
      }, []);
    const [top, bottom] = [at([0n, 0n, 1n, 1n, 1n]), at(${slope})];
    const P = top.map((_, k) => (k === 0 ? 0n : ops.sub(G[k] ?? 0n, top[k - 1])));
    const Py = bottom.map((_, k) => (k === 0 ? 1n : -bottom[k - 1]));
    G = cahier.seriesProduct(P, cahier.seriesInverse(Py, L, ops), L, ops).map((c, k) => ops.${apply}(G[k] ?? 0n, c));
  }
  return cahier.seriesProduct(G, [1n], n + 1);`;

const unroll = ({
  index = "k - r",
  sign = "-",
  copy = "[...initial]",
  end = ".slice(0, n + 1)",
} = {}) => `
  const [r, f] = [p.length - 1, ${copy}];
  for (let k = r; k <= n; k++) {
    const at = (s: number) => p[s].reduce((sum, c, e) => sum + c * BigInt(${index}) ** BigInt(e), 0n);
    const sum = f.slice(-r).reduce((total, term, s) => ops.add(total, ops.mul(at(s), term)), 0n);
    f.push(ops.div(${sign}sum, at(r)));
  }
  return f${end};`;

const cases = ({
  recall = "known.has(m)",
  third = "m % 8n === 2n",
  reduce = "% 2",
  first = "1",
} = {}) => `
  const known = new Map<bigint, number>();
  const f = (m: bigint): number => {
    if (m < 2n) return ${first};
    if (${recall}) return known.get(m)!;
    const half = ops.div(ops.sub(m, m % 2n), 2n);
    const uses = m % 4n === 3n ? [half] : m % 4n === 1n ? [half, ops.div(half, 2n)] : [half, half - 1n];
    if (${third}) uses.push(ops.div(m - 2n, 8n));
    known.set(m, uses.reduce((sum, k) => sum + f(k), 0) ${reduce});
    return known.get(m)!;
  };
  return f(n);`;

const halves = (middle) => `
  const [n, h] = [a.length, a.length / 2];
  if (n === 1) return [ops.mul(a[0], b[0])];
  const [a0, a1, b0, b1] = [a.slice(0, h), a.slice(h), b.slice(0, h), b.slice(h)];
  const plus = (u: bigint[], v: bigint[]) => u.map((c, k) => ops.add(c, v[k]));
  const minus = (u: bigint[], v: bigint[]) => u.map((c, k) => ops.sub(c, v[k]));
  const [low, high] = [karatsuba(a0, b0, ops), karatsuba(a1, b1, ops)];
  const product: bigint[] = new Array(2 * n - 1).fill(0n);
  [low, ${middle}, high].forEach((part, j) => part.forEach((c, k) => (product[j * h + k] = ops.add(product[j * h + k], c))));
  return product;`;

const polya = (term) => `
  const a = [1n];
  for (let m = 0; m < n; m++) {
    let [cube, mixed] = [0n, 0n];
    for (let i = 0; i <= m; i++) for (let j = 0; i + j <= m; j++) cube += a[i] * a[j] * a[m - i - j];
    for (let i = 0; 2 * i <= m; i++) mixed += a[i] * a[m - 2 * i];
    const spread = m % 3 === 0 ? a[m / 3] : 0n;
    a.push(${term});
  }
  return a;`;

const ratios = (result) => `
  const r = (k: number) => Number((terms[k] * 10n ** 12n) / terms[k - 1]) / 1e12;
  return ${result};`;

const AROUND = "does not go through ops";

testSheet("counting-trees", {
  treeSize: {
    right: {
      "a queue": `const all = [tree];
        for (const node of all) all.push(...node);
        return all.filter((node) => node.length > 0).length;`,
    },
    wrong: {
      "all the vertices": ["return tree.reduce((s, t) => s + treeSize(t), 1);", "the leaves too"],
      "the height": ["return Math.max(0, ...tree.map((t) => 1 + treeSize(t)));", "are missed"],
    },
  },
  seriesProduct: {
    right: { "a sum for each degree": byDegree() },
    wrong: {
      "the whole product": [byDegree("a.length + b.length - 1"), "exactly n"],
      "terms that are thrown away": [
        `${byDegree("2 * n")}.slice(0, n)`,
        "more than 2400 operations",
      ],
      "reading past the end": [byDegree("n", (list, k) => `${list}[${k}]`), "shorter than n"],
      "term by term": [
        "return Array.from({ length: n }, (_, k) => ops.mul(a[k] ?? 0n, b[k] ?? 0n));",
        "term by term",
      ],
      "uncounted work": [uncounted(byDegree()), AROUND],
      "the library": ["return cahier.seriesProduct(a, b, n, ops);", "library's own"],
    },
  },
  seriesInverse: {
    right: { "Newton's iteration": inverseByNewton("2 * b.length") },
    wrong: {
      "a constant term taken for 1": [triangular("-sum"), "may be -1"],
      "a lost sign": [triangular("sum * a[0]"), "A sign is wrong"],
      "one term for each product": [inverseByNewton("b.length + 1"), "operations here"],
      "uncounted work": [uncounted(triangular("-sum * a[0]")), AROUND],
    },
  },
  countsByRecurrence: {
    right: { "a recursion on forests": forests() },
    wrong: {
      "a missing sum": [forests("[2, 3]"), "three sums"],
      "a forgotten root": [forests(undefined, "m"), "add up to m - 1"],
      "a missing count": [forests(undefined, undefined, "n - 1"), "there are n + 1"],
      "uncounted work": [uncounted(forests()), AROUND],
      "the library": ["return cahier.treeCounts(n, { arithmetic: ops });", "library's own"],
    },
  },
  countsByIteration: {
    right: {
      "full precision, and each power afresh": fixedPoint(),
      "one new term of each power at a time": `const [f, f2, f3, f4]: bigint[][] = [[1n], [], [], []];
        const top = (u: bigint[]) => u.reduce((s, c, i) => ops.add(s, ops.mul(c, f[u.length - 1 - i])), 0n);
        for (let m = 0; m < n; m++) {
          f2.push(top(f));
          f3.push(top(f2));
          f4.push(top(f3));
          f.push(f2[m] + f3[m] + f4[m]);
        }
        return f;`,
    },
    wrong: {
      "a step too few": [fixedPoint("n - 1"), "one more step"],
      "the recurrence": [forests(), "too slow"],
      "counted sums, but uncounted products": [
        fixedPoint("n", "undefined").replace(
          "a[i - 1] + b[i - 1] + c[i - 1]",
          "ops.add(a[i - 1], ops.add(b[i - 1], c[i - 1]))",
        ),
        "Pass it on to each product",
      ],
      "uncounted products": [
        fixedPoint("n", "undefined"),
        /through ops.*\nCall: .*\nOperations: 0$/,
      ],
    },
  },
  countsByNewton: {
    right: {
      "Horner's rule": newton(),
      "a last step that is cut short": newton({ length: "Math.min(2 * m, n + 1)" }),
      "a step to spare": newton({ goesOn: "m <= n + 1" }),
    },
    wrong: {
      "full precision at each step": [newton({ length: "n + 1" }), /too slow|operations here/],
      "the fixed-point iteration": [fixedPoint(), /too slow|operations here/],
      "a wrong derivative": [newton({ slope: "[0n, 1n, 1n, 1n]" }), "Check the derivative"],
      "a wrong sign": [newton({ apply: "add" }), "wrong sign"],
      "a step too few": [newton({ goesOn: "m < n" }), "stops too soon"],
      "uncounted work": [uncounted(newton()), AROUND],
    },
  },
  unrollRecurrence: {
    right: { "powers in the place of Horner's rule": unroll() },
    wrong: {
      "a shifted index": [unroll({ index: "k" }), /oldest term/],
      "a lost sign": [unroll({ sign: "" }), "A sign is wrong"],
      "too many terms": [unroll({ end: "" }), "even when initial has more"],
      "a changed argument": [unroll({ copy: "initial" }), "changes its argument"],
      "starting again for each term": [
        `return Array.from({ length: n + 1 }, (_, n) => { ${unroll({ end: "[n]" })} });`,
        "operations here",
      ],
      "uncounted work": [uncounted(unroll()), AROUND],
    },
  },
  treeParity: {
    right: { "a list of indices": cases() },
    wrong: {
      "no memory": [cases({ recall: "false" }), "operations here"],
      "a memory that forgets zeros": [cases({ recall: "known.get(m)" }), "operations here"],
      "a missing term": [cases({ third: "false" }), "three terms"],
      "no reduction": [cases({ reduce: "" }), "modulo 2"],
      "a wrong start": [cases({ first: "Number(m)" }), "both are odd"],
      "even, when it is large": [`if (n > 10n ** 9n) return 0;\n${cases()}`, "Expected: 1"],
    },
  },
  karatsuba: {
    right: {
      differences: halves("plus(plus(low, high), karatsuba(minus(a0, a1), minus(b1, b0), ops))"),
    },
    wrong: {
      "four products": [
        halves("plus(karatsuba(a0, b1, ops), karatsuba(a1, b0, ops))"),
        /too slow|operations here/,
      ],
      "the schoolbook product": [byDegree("2 * a.length - 1"), "too slow"],
      "nothing subtracted": [halves("karatsuba(plus(a0, a1), plus(b0, b1), ops)"), "middle part"],
      "the library": [
        'return cahier.seriesProduct(a, b, 2 * a.length - 1, ops, "karatsuba");',
        "library's own",
      ],
    },
  },
  alcoholCounts: {
    right: { "a recurrence": polya("(cube + 3n * mixed + 2n * spread) / 6n") },
    wrong: {
      "the misprinted equation": [polya("(3n * cube + 3n * mixed) / 6n"), "only one alcohol"],
      "three divisions": [polya("cube / 6n + mixed / 2n + spread / 3n"), "divide last"],
    },
  },
  estimateBeta: {
    right: { "halving n": ratios("2 * r(400) - r(200)") },
    wrong: {
      "the last ratio": [ratios("r(400)"), "the last ratio"],
      "an assumed exponent": [ratios("r(400) * (400 / 399) ** 1.5"), "whatever α is"],
      floats: [
        "const r = (k: number) => Number(terms[k]) / Number(terms[k - 1]); return 400 * r(400) - 399 * r(399);",
        "overflowed",
      ],
    },
  },
});

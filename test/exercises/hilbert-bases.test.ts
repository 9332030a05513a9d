import { testSheet } from "../support/exercises.js";

const unbeaten = (beats, list = "[...new Map(vectors.map((x) => [String(x), x])).values()]") => `
  const list = ${list};
  return list.filter((x) => !list.some((u) => ${beats}));`;
const strictlyUnder = "String(u) !== String(x) && u.every((entry, j) => entry <= x[j])";

const oneAtATime = (repeat) => `
  let rest = x;
  return basis.map((g) => {
    let times = 0;
    ${repeat} (g.every((entry, j) => entry <= rest[j])) {
      rest = rest.map((entry, j) => entry - g[j]);
      times++;
    }
    return times;
  });`;

const fromTheEnd = `
  const rest = [...x];
  const counts = basis.map(() => 0);
  for (let k = basis.length - 1; k >= 0; k--) {
    for (let step = 2 ** 41; step >= 1; step /= 2) {
      if (basis[k].some((entry, j) => step * entry > rest[j])) continue;
      basis[k].forEach((entry, j) => (rest[j] -= step * entry));
      counts[k] += step;
    }
  }
  return counts;`;

const longestRow = "Math.max(...A.map((row) => sum(row.map(Math.abs))))";
const b2 = (norm, r) => `
  const r = ${r};
  return r === 0 ? cahier.fraction(A[0].length)
    : cahier.fraction(BigInt(A[0].length - r) * BigInt(${norm}) ** BigInt(r), r ** r);`;
const wholeNorm = "sum(A.flat().map(Math.abs))";

const byTimes = ({
  time = "(k + 1) / entry",
  tie = "a[1] - b[1]",
  start = "[[...y]]",
  copy = "[...y]",
}) => `
  const times = x.flatMap((entry, j) => Array.from({ length: entry }, (_, k) => [${time}, j]));
  const y = x.map(() => 0);
  const walk: Vector[] = ${start};
  for (const [, j] of times.sort((a, b) => a[0] - b[0] || ${tie})) {
    y[j]++;
    walk.push(${copy});
  }
  return walk;`;

const inBox = ({ most = "c > 0 ? -Math.min(...a) : Math.max(...a)", skip = 1, minimal = true }) => `
  let all: Vector[] = [[]];
  for (const c of a) all = all.flatMap((x) => Array.from({ length: (${most}) + 1 }, (_, k) => [...x, k]));
  const found = all.slice(${skip}).filter((x) => dot(a, x) === 0);
  return ${minimal ? "numbers(cahier.minimalElements(found))" : "found"};`;

const steps = (test) => `
  return x.flatMap((_, j) => (sum(A.map((row) => row[j] * dot(row, x))) ${test} ? [j] : []));`;

const search = ({ starts = "units", merge = true, rule = "< 0", rows = "A", drop = true }) => `
  const units = A[0].map((_, j) => A[0].map((_, k) => Number(j === k)));
  const found: Vector[] = [];
  const isAbove = (x: Vector) => found.some((s) => s.every((entry, j) => entry <= x[j]));
  const solves = (x: Vector) => ${rows}.every((row) => dot(row, x) === 0);
  for (let level = ${starts}; level.length > 0; ) {
    const alive = level.filter((x) => (${drop} ? !isAbove(x) : sum(x) < 20));
    found.push(...alive.filter(solves));
    level = alive.filter((x) => !solves(x)).flatMap((x) => units
      .filter((e) => sum(A.map((row) => dot(row, x) * dot(row, e))) ${rule})
      .map((e) => x.map((entry, j) => entry + e[j])));
    if (${merge}) level = [...new Set(level.map(String))].map((key) => key.split(",").map(Number));
  }
  return found;`;

const magicLines = (lines, last = -1) => `
  return ${JSON.stringify(lines)}.map((line) =>
    [..."012345678"].map((cell) => Number(line.includes(cell))).concat(${last}));`;
const rowsAndColumns = ["012", "345", "678", "036", "147"];

const slack = (slacks, last) => `return A.map((row, i) => row.concat(${slacks}, ${last}));`;

const levels = (offset, period, cut = "t.slice(0, A[0].length)") => `
  const basis = numbers(cahier.hilbertBasis(cahier.slackSystem(A, b))).reverse();
  const having = (test: (z: number) => boolean) => basis.filter((t) => test(t.at(-1)!)).map((t) => ${cut});
  return { periods: having((z) => ${period}), offsets: having((z) => ${offset}) };`;

testSheet("hilbert-bases", {
  minimalElements: {
    right: { "all pairs": unbeaten(strictlyUnder) },
    wrong: {
      repeats: [unbeaten(strictlyUnder, "vectors"), "comes twice"],
      "a vector under itself": [unbeaten("u.every((entry, j) => entry <= x[j])"), "under itself"],
      "strictly less everywhere": [
        unbeaten("u.every((entry, j) => entry < x[j])"),
        "has another under it",
      ],
      "the least sum": [unbeaten("sum(u) < sum(x)"), "smaller sum is not enough"],
    },
  },
  decompose: {
    right: { "subtracting one by one": oneAtATime("while"), "another order": fromTheEnd },
    wrong: {
      "each vector once": [oneAtATime("if"), "not to x"],
      "a division by 0": [
        "return basis.map((g) => Math.min(...g.map((entry, j) => Math.floor(x[j] / entry))));",
        /not finite|not to x/,
      ],
      "the vectors themselves": ["return basis as any;", "one number for each"],
    },
  },
  decomposeLarge: {
    right: { doubling: fromTheEnd },
    wrong: { "subtracting one by one": [oneAtATime("while"), "too slow"] },
  },
  boundB0: {
    right: {
      "a loop": `let bound = 1n;
        for (let k = cahier.matrixRank(A); k > 0; k--) bound *= BigInt(${longestRow} + 1);
        return bound;`,
    },
    wrong: {
      "the number of rows": [
        `return BigInt(1 + ${longestRow}) ** BigInt(A.length);`,
        "is the rank",
      ],
      signs: [
        "return BigInt(1 + Math.max(...A.map(sum))) ** BigInt(cahier.matrixRank(A));",
        "absolute values",
      ],
      floats: [
        `return BigInt((1 + ${longestRow}) ** cahier.matrixRank(A));`,
        /rounded.*\nCall: .{0,60}\n/,
      ],
    },
  },
  boundB2: {
    right: { "one quotient": b2(wholeNorm, "cahier.matrixRank(A)") },
    wrong: {
      "the number of rows": [
        b2(wholeNorm, "A.flat().some(Boolean) ? A.length : 0"),
        "Use the rank",
      ],
      "the largest row": [b2(longestRow, "cahier.matrixRank(A)"), "whole matrix"],
      "no case for rank 0": [
        `const r = cahier.matrixRank(A); return cahier.fraction(${wholeNorm}, r).pow(r).mul(A[0].length - r);`,
        "case of its own",
      ],
    },
  },
  straightWalk: {
    right: { "sorted times": byTimes({}) },
    wrong: {
      "no origin": [byTimes({ start: "[]" }), "both its ends"],
      "the last on a tie": [byTimes({ tie: "b[1] - a[1]" }), "On a tie"],
      "no + 1": [byTimes({ time: "k / entry" }), "with the + 1"],
      "one shared array": [byTimes({ start: "[y]", copy: "y" }), "Store a copy"],
    },
  },
  lambertBasis: {
    right: { "Huet's box": inBox({}) },
    wrong: {
      "the zero vector": [inBox({ skip: 0 }), "Leave out the zero vector"],
      "all the solutions": [inBox({ minimal: false }), "not minimal"],
      "the sides exchanged": [
        inBox({ most: "c < 0 ? -Math.min(...a) : Math.max(...a)" }),
        "the other side",
      ],
      "the library": ["return numbers(cahier.hilbertBasis(a));", "hilbertBasis"],
    },
  },
  allowedSteps: {
    right: { "a sum over the rows": steps("< 0") },
    wrong: {
      "the weak rule": [steps("<= 0"), "strict"],
      "the wrong way": [steps("> 0"), "lead away"],
      "row by row": [
        "return [...x.keys()].filter((j) => A.some((row) => dot(row, x) * row[j] < 0));",
        "add up over the rows first",
      ],
    },
  },
  contejeanDevie: {
    right: { "whole levels": search({}), "the weak rule": search({ rule: "<= 0" }) },
    wrong: {
      "paths not merged": [search({ merge: false }), "comes twice"],
      "one start": [search({ starts: "units.slice(0, 1)" }), "every unit vector"],
      "the first row only": [search({ rows: "A.slice(0, 1)" }), "every row"],
      "nothing dropped": [search({ drop: false }), "not minimal"],
    },
  },
  magicEquations: {
    right: { "seven lines": magicLines([...rowsAndColumns, "048", "246"]) },
    wrong: {
      "one diagonal": [magicLines([...rowsAndColumns, "048"]), "rising diagonal"],
      "the sign of the sum": [magicLines(rowsAndColumns, 1), "minus sign"],
      "no sum": ["return [[1, 1, 1, -1, -1, -1, 0, 0, 0]];", "10 integers"],
    },
  },
  countMagicSquares: {
    right: { "the formula": "return s % 3 ? 0 : (2 * s * s) / 9 + (2 * s) / 3 + 1;" },
    wrong: {
      multisets: ["return s % 3 ? 0 : Number(cahier.binomial(s / 3 + 4, 4));", "same square"],
      "any sum": ["const t = Math.floor(s / 3); return 2 * t * t + 2 * t + 1;", "Which sums"],
    },
  },
  slackSystem: {
    right: { "a negative zero": slack("b.map((_, k) => +(k === i))", "-b[i]") },
    wrong: {
      "one slack": [slack("1", "-b[i]"), "slack of its own"],
      "the sign of b": [slack("b.map((_, k) => +(k === i))", "b[i]"), "changes its sign"],
      "the sign of y": [slack("b.map((_, k) => -(k === i))", "-b[i]"), "it is added"],
    },
  },
  offsetsAndPeriods: {
    right: { "another order": levels("z === 1", "z === 0") },
    wrong: {
      "all z above 0": [levels("z > 0", "z === 0"), "z = 2"],
      exchanged: [levels("z === 0", "z === 1"), "exchanged"],
      "whole vectors": [levels("z === 1", "z === 0", "t"), "first n entries"],
    },
  },
});

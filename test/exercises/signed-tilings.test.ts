import { testSheet } from "../support/exercises.js";

const division = ({
  fits = "lead(f) / lead(g) !== 0n",
  list = "divisors",
  taken = "g",
  stuck = "",
} = {}) => `
  let r = poly("0");
  search: while (!f.isZero()) {
    for (const g of ${list}) {
      const [[a, b], [c, d]] = [f.multidegree, g.multidegree];
      if (a < c || b < d || !(${fits})) continue;
      f = f.sub(${taken}.mul(term(lead(f) / lead(g), [a - c, b - d])));
      continue search;
    }
    ${stuck}
    r = r.add(f.leadingTerm);
    f = f.sub(f.leadingTerm);
  }
  return r;`;

const pair = (coefficients, { top = "Math.max", part = "" } = {}) => `
  const [a, b, [p, q], [r, s]] = [lead(f), lead(g), f.multidegree, g.multidegree];
  const [x, y] = [${top}(p, r), ${top}(q, s)];
  const bezout = (a: bigint, b: bigint): bigint[] => {
    if (b === 0n) return [a < 0n ? -1n : 1n, 0n];
    const [u, v] = bezout(b, a % b);
    return [v, u - (a / b) * v];
  };
  const [c, d] = [cahier.lcm(a, b), cahier.gcd(a, b)];
  const [u, v] = ${coefficients};
  return f${part}.mul(term(u, [x - p, y - q])).add(g${part}.mul(term(v, [x - r, y - s])));`;

const list = (...texts) => `return ${JSON.stringify(texts)}.map(poly);`;

const rounds = (kinds, again = "true") => `
  for (let grew = true; grew; ) {
    grew = false;
    const before = [...generators];
    before.forEach((f, i) => before.slice(0, i).forEach((g) => {
      for (const make of [${kinds}]) {
        const { remainder } = cahier.multivariateDivision(make(f, g), generators);
        if (!remainder.isZero()) { generators.push(remainder); grew = ${again}; }
      }
    }));
  }
  return generators;`;

const placements = (...rows) =>
  `return ${JSON.stringify(rows.map(([tile, a, b, weight]) => ({ tile, offset: [a, b], weight })))};`;

const sweep = (finish, sign = "-") => `
  const left = Array.from({ length: 8 }, () => new Array(8).fill(0));
  for (const [a, b] of cells) left[a][b] = 1;
  const found: Placement[] = [];
  for (let a = 7; a >= 0; a--) for (let b = 7; b >= 0; b--) {
    const weight = left[a][b];
    if (weight === 0 || a + b === 0) continue;
    const offset = b > 0 ? [a, b - 1] : [a - 1, 0];
    found.push({ tile: b > 0 ? 1 : 0, offset, weight });
    left[offset[0]][offset[1]] ${sign}= weight;
  }
  return ${finish};`;

const pattern = (value, side = 4) =>
  `[...Array(${side}).keys()].map((b) => [...Array(${side}).keys()].map((a) => ${value}))`;

const eachDivides = "[a, b].every((k) => m % k === 0 || n % k === 0)";

testSheet("signed-tilings", {
  remainder: {
    right: { "a labelled loop": division() },
    wrong: {
      "stopping early": [division({ stuck: "return f;" }), "You stop at the first leading term"],
      "exact quotients only": [division({ fits: "lead(f) % lead(g) === 0n" }), "rounded towards 0"],
      "no absolute values": [division({ fits: "lead(f) / lead(g) > 0n" }), "absolute values"],
      "the last divisor": [division({ list: "[...divisors].reverse()" }), "the first divisor"],
      "leading terms only": [division({ taken: "g.leadingTerm" }), "the whole divisor"],
      "the library": [
        "return cahier.multivariateDivision(f, divisors).remainder;",
        "multivariateDivision",
      ],
    },
  },
  sPolynomial: {
    right: { "two coefficients": pair("[c / a, -c / b]") },
    wrong: {
      "the opposite": [pair("[-c / a, c / b]"), "The sign is wrong"],
      "the product": [pair("[(c * d) / a, (-c * d) / b]"), "not their product"],
      "crossed coefficients": [pair("[b, -a]"), "Use c/a and c/b"],
      "a sum": [pair("[c / a, c / b]"), "should cancel"],
      "added exponents": [
        pair("[c / a, -c / b]", { top: "((i: number, j: number) => i + j)" }),
        "not their sum",
      ],
    },
  },
  rPolynomial: {
    right: { "Euclid's algorithm": pair("bezout(a, b)") },
    wrong: {
      "the opposite": [pair("bezout(-a, -b)"), "must be positive"],
      "u and v swapped": [pair("bezout(b, a)"), /u goes with f|leading term should be/],
      "a plain sum": [pair("[1n, 1n]"), "leading term should be"],
      "leading terms only": [pair("bezout(a, b)", { part: ".leadingTerm" }), "the whole of f"],
    },
  },
  smallBasis: {
    right: { "more members": list("4x1 + 1", "6x2", "-3x2", "x1*x2 - 2x2", "0") },
    wrong: {
      "the generators": [list("4x1 + 1", "6x2"), "The S-polynomial"],
      "no R-polynomial": [list("4x1 + 1", "3x2"), "Some R-polynomial"],
      "a lost generator": [list("3x2", "x1*x2 + x2"), "Keep that generator"],
      "the basis over ℚ": [list("4x1 + 1", "x2"), "not in the ideal"],
    },
  },
  complete: {
    right: { "round after round": rounds("cahier.rPolynomial, cahier.sPolynomial") },
    wrong: {
      "S-polynomials only": [rounds("cahier.sPolynomial"), "An R-polynomial is missing"],
      "a changed ideal": ['generators.push(poly("1")); return generators;', "not in the ideal"],
      "one round": [
        rounds("cahier.sPolynomial, cahier.rPolynomial", "false"),
        "none of your leading terms",
      ],
      "the library": ["return cahier.groebnerBasis(generators).polynomials;", "groebnerBasis"],
    },
  },
  regionPolynomial: {
    right: { text: 'return poly(cells.map(([a, b]) => `x1^${a}*x2^${b} + `).join("") + "0");' },
    wrong: {
      "swapped axes": [
        'return cells.reduce((s, [a, b]) => s.add(term(1n, [b, a])), poly("0"));',
        "first coordinate",
      ],
      "no empty list": [
        "return cells.map((c) => term(1n, c)).reduce((s, t) => s.add(t));",
        "may be empty",
      ],
      "a sum from 1": [
        'return cells.reduce((s, c) => s.add(term(1n, c)), poly("1"));',
        "starts from 0",
      ],
    },
  },
  teeColour: {
    right: {
      counting: "return (cells.length + 4 * cells.filter(([a, b]) => (a + b) & 1).length) % 8;",
    },
    wrong: {
      "a negative residue": [
        "return cells.reduce((s, [a, b]) => s + ((a + b) & 1 ? -3 : 1), 0) % 8;",
        "not from 0 to 7",
      ],
      powers: [
        "return ((cells.reduce((s, [a, b]) => s + (-3) ** (a + b), 0) % 8) + 8) % 8;",
        "its square modulo 8",
      ],
      "a negative parity": [
        "return cells.reduce((s, [a, b]) => s + ((a + b) % 2 === 1 ? 5 : 1), 0) % 8;",
        "negative coordinates",
      ],
    },
  },
  diagonalTiling: {
    right: { "the mirror image": placements([3, 0, 0, 1], [3, 1, 1, 1], [1, 0, 1, -1]) },
    wrong: {
      "no tile taken away": [
        placements([1, 0, 0, 1], [1, 1, 1, 1]),
        "The square [1, 0] gets the weight 1",
      ],
      "a fifth tile": [placements([4, 0, 0, 1]), "from 0 to 3"],
    },
  },
  signedDominoes: {
    right: { "a sweep": sweep("left[0][0] === 0 ? found : null") },
    wrong: {
      "never null": [sweep("found"), "the answer is null"],
      "always null": ["return null;", "it has a signed tiling"],
      "a wrong sign": [
        sweep("cells.reduce((s, [a, b]) => s + (-1) ** (a + b), 0) === 0 ? found : null", "+"),
        "gets the weight",
      ],
    },
  },
  barPattern: {
    right: { diagonals: `return ${pattern("((a + b) % 4 === 1 ? 3 : -1)")};` },
    wrong: {
      "the chessboard": ["return [[1, -1], [-1, 1]];", "so does the board"],
      stripes: ["return [[1, 1, -1, -1]];", "The vertical bar"],
      "ragged rows": ["return [[1, -1], [1]];", "rectangular"],
    },
  },
  skewColouring: {
    right: {
      "the other diagonals": `return { modulus: 4, pattern: ${pattern("((a - b + 4) & 2)")} };`,
    },
    wrong: {
      "the chessboard": ["return { modulus: 2, pattern: [[1, 0], [0, 1]] };", "so does the board"],
      dots: ["return { modulus: 2, pattern: [[1, 0], [0, 0]] };", "The tile on"],
      "no modulus": ["return { modulus: 0, pattern: [[1]] };", "at least 2"],
    },
  },
  canTileBox: {
    right: {
      "Euclid's algorithm": `
        let [d, r] = [a, b];
        while (r > 0) [d, r] = [r, d % r];
        return ${eachDivides} && [m, n].every((side) => side % d === 0);`,
    },
    wrong: {
      "the area": ["return (m * n) % (a * b) === 0;", "The area is not enough"],
      "no lines": [`return ${eachDivides};`, "whole lines"],
      "a grid of bricks": [
        "return (m % a === 0 && n % b === 0) || (m % b === 0 && n % a === 0);",
        "perhaps no ordinary one",
      ],
    },
  },
});

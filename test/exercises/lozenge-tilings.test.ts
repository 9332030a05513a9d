import { testSheet } from "../support/exercises.js";
import {
  coupled,
  extremum,
  flipBy,
  partitions,
  planePartitions,
  pointwise,
  product,
  search,
  surface,
  UNSEEN,
} from "./lozenge-answers.js";

testSheet("lozenge-tilings", {
  contourHeights: {
    right: {
      "counting capitals":
        "return [...word, ''].map((_, k) => k - 2 * word.slice(0, k).replace(/[abc]/g, '').length);",
    },
    wrong: {
      "no start": [
        "let h = 0; return [...word].map((l) => (h += l > 'Z' ? 1 : -1));",
        "starts with the height 0",
      ],
      "upside down": [
        "let h = 0; return [0, ...[...word].map((l) => (h += l > 'Z' ? -1 : 1))];",
        "upside down",
      ],
      "height on the page": [
        "let h = 0; return [0, ...[...word].map((l) => (h += 'aBC'.includes(l) ? 1 : -1))];",
        "go down the page",
      ],
    },
  },
  myButterfly: {
    right: { "blunt wings": 'return "a^2 C b^2 C^2 b A^2 c B^2 c^2 B";' },
    wrong: {
      "the lesson's": ['return "bccaBCCA";', "It has 6 triangles"],
      "a triangle": ['return "aaabbbccc";', "6 dark and 3 light"],
      "a hexagon": ['return "aaCCbbAAccBB";', "it has a tiling"],
      "two triangles": ['return "aabbccBBCCAA";', /several pieces|not a contour/],
      "an open word": ['return "aab";', "not closed"],
    },
  },
  noLooseEnd: {
    right: { "larger wings": 'return "a^3 C b^3 C^3 b A^3 c B^3 c^3 B";' },
    wrong: {
      "a butterfly": ['return "bbcccaaBBCCCAA";', "only one neighbour"],
      "one wing": ['return "aaCbbAccB";', "7 dark and 6 light"],
      "a hexagon": ['return "aaCCbbAAccBB";', "it has a tiling"],
    },
  },
  flippableVertices: {
    right: {
      "counting diagonals": extremum("rises.filter((rise) => Math.abs(rise) === 2).length === 3"),
    },
    wrong: {
      "minima only": [extremum("rises.every((rise) => rise > 0)"), "local maximum too"],
      "maxima only": [extremum("rises.every((rise) => rise < 0)"), "local minimum too"],
      "too few neighbours": [extremum("rises[0] * rises[3] > 0"), "both a higher neighbour"],
      "all the vertices": [
        extremum("true").replace("innerVertices", "vertices"),
        "outside the domain",
      ],
      "the library's": ["return cahier.flippableVertices(tiling);", "flippableVertices"],
    },
  },
  flip: {
    right: {
      "looking along c": flipBy(
        "3 * Math.sign(tiling.heightAt([v[0], v[1] - 1]) - tiling.heightAt(v))",
      ),
    },
    wrong: {
      "always up": [flipBy(3), "by −3 at a local maximum"],
      "by one": [flipBy(1), "by +3 at a local minimum"],
      "comparing arrays": [flipBy(3, "v === vertex"), "has not changed"],
    },
  },
  meet: {
    right: {
      "by cubes": [
        "return cahier.cMinimalTiling(s.domain, cahier.cubesOf(s).filter((c) => cahier.cubesOf(t).some((d) => `${c}` === `${d}`)));",
        "return cahier.cMinimalTiling(s.domain, [...cahier.cubesOf(s), ...cahier.cubesOf(t)]);",
      ],
    },
    wrong: {
      swapped: [[pointwise("max"), pointwise("min")], "swapped"],
      "the smaller pile": ["return s.volume <= t.volume ? s : t;", "vertex by vertex"],
      "a wrong join alone": [
        [pointwise("min"), "return s.volume >= t.volume ? s : t;"],
        "vertex by vertex",
      ],
    },
  },
  flipDistance: {
    right: { "through the meet": "return s.volume + t.volume - 2 * cahier.meet(s, t).volume;" },
    wrong: {
      "no division": [
        "return s.domain.vertices.reduce((sum, v) => sum + Math.abs(s.heightAt(v) - t.heightAt(v)), 0);",
        "by 3, not by 1",
      ],
      volumes: ["return Math.abs(s.volume - t.volume);", "must not cancel"],
    },
  },
  tilings: {
    right: { "depth first": search("[first]", UNSEEN) },
    wrong: {
      repeats: [search("[first]", "found.length < 999"), "comes twice"],
      "no minimum": [search("[]", UNSEEN), "minimal tiling is missing"],
      "one flip deep": [search("[first]", "t === first"), "Some tilings are missing"],
      "no test for null": [
        "return [cahier.minimalTiling(polygon)!.copy()];",
        /may have no tiling|missing/,
      ],
    },
  },
  maximalTiling: {
    right: { "many passes": surface({}) },
    wrong: {
      "upside down": [surface({ sign: -1 }), "That is the minimal tiling"],
      "one pass": [surface({ passes: 1 }), "until no height changes"],
      "never null": [surface({ steep: "{}" }), "return null"],
      "always null": ["return null;", "This polygon has a tiling"],
      "the library's": ["return cahier.minimalTiling(word);", "minimalTiling"],
    },
  },
  limitedPartitions: {
    right: {
      "rising first parts": partitions({}),
      "a generator": `return (function* fill(left: number, parts: number[]): Generator<number[]> {
        const most = Math.min(parts.at(-1) ?? left, left);
        if (p.slice(parts.length).reduce((x, y) => x + Math.min(y, most), 0) < left) return;
        if (parts.length === p.length) return yield parts;
        for (let k = 0; k <= Math.min(most, p[parts.length]); k++) yield* fill(left - k, [...parts, k]);
      })(s, []);`,
    },
    wrong: {
      compositions: [partitions({ cap: "part" }), "lists rises"],
      "no padding": [partitions({ end: "[]" }), "Pad each partition"],
      "no limit": [partitions({ cap: "k" }), "over the limit"],
      "dead ends": [partitions({ prune: false }), /2 s/],
    },
  },
  limitedPlanePartitions: {
    right: {
      "entry by entry": `
        const cells = P.flatMap((row, i) => row.map((_, j) => [i, j]));
        const found: number[][][] = [];
        const fill = (n: number, left: number, top: number[][]): void => {
          if (left < 0 || cells.slice(n).reduce((sum, [i, j]) => sum + top[i][j], 0) < left) return;
          if (n === cells.length) return void found.push(top);
          const [i, j] = cells[n];
          for (let k = 0; k <= top[i][j]; k++) {
            fill(n + 1, left - k, top.map((row, u) => row.map((x, v) => (u >= i && v >= j ? Math.min(x, k) : x))));
          }
        };
        fill(0, s, P);
        return found;`,
    },
    wrong: {
      "rows on their own": [planePartitions({ cap: "part" }), "columns rises"],
      "no limit": [planePartitions({ cap: "first[k]" }), "over the limit"],
      "no base case": [planePartitions({ end: "[]" }), "0 has one plane partition"],
    },
  },
  macMahon: {
    right: {
      fractions: product(
        "cahier.fraction(1)",
        "m = m.mul(i + j + c - 1).div(i + j - 1)",
        "m.numerator",
      ),
    },
    wrong: {
      "early division": [
        product("1n", "m *= BigInt(i + j + c - 1) / BigInt(i + j - 1)", "m"),
        "drops the remainder",
      ],
      "a running quotient": [
        product("1n", "m = (m * BigInt(i + j + c - 1)) / BigInt(i + j - 1)", "m"),
        "partial products",
      ],
      floats: [
        product("1", "m *= (i + j + c - 1) / (i + j - 1)", "BigInt(Math.round(m))"),
        "rounded",
      ],
      "the determinant": ["return cahier.countTilings(cahier.hexagon(a, b, c));", "countTilings"],
    },
  },
  fromThePast: {
    right: { "side by side": coupled({}) },
    wrong: {
      "stopping early": [coupled({ after: "if (pair[0].equals(pair[1])) break;" }), "Do not stop"],
      backwards: [coupled({ order: "[...sweeps].reverse()" }), "oldest sweep"],
      "tails up": [coupled({ heads: "T" }), "adds a cube"],
      "one tiling only": [coupled({ after: "pair[1] = pair[0];" }), "have not met"],
      "stale flips": [coupled({ isStale: true }), "ask afresh"],
    },
  },
});

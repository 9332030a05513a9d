import { describe, expect, test } from "vitest";
import * as cahier from "../../kernel-lib/index.js";
import { bruteTilings, randomDomains } from "./support.js";

const { domain, hexagon } = cahier;
const STEPS = { a: [1, 0], b: [-1, 1], c: [0, -1], A: [-1, 0], B: [1, -1], C: [0, 1] };

describe("contour words", () => {
  test.each([
    "a a C C b b A A c c B B",
    "a^2 c^-2 b^2 a^-2 c^2 b^-2",
    "a²c⁻²b²a⁻²c²b⁻²",
    "$a^{2} c^{-1} c^{ -1 } b^2 (a^2)^{-1} c^(2) b^(-2)$",
    "\ufeffa·a·c^−1·c⁻¹\u00a0b*b, (aa)⁻¹\r\ncc B^2 a^0.",
    "(aaCCbbAAccBB)^-1",
  ])("reads %j", (word) => expect(domain(word).equals(hexagon(2, 2, 2))).toBe(true));

  test.each([
    ["abxAB", /position 3: "x" is not a step/],
    ["a b⁻¹ d", /position 7: "d" is not a step/],
    ["ab😀", /position 3: "😀" is not a step/],
    ["a^", /position 2: "\^" is not a step/],
    ["aab", /position 3: the contour is not closed: .* ends at \(1, 1\)/],
    ["aabccb", /position 5: the contour crosses itself at \(1, 0\)/],
    ["abcACB", /position 4: the contour crosses itself at \(0, 0\)/],
    ["abcabc", /position 4: the contour runs a second time/],
    ["aaAbAB", /position 3: the contour runs a second time/],
    ["(ab", /position 1: this bracket is not closed/],
    ["ab)", /position 3: this bracket was not opened/],
    ["(a^1000)^1001", /position 8: a word has at most/],
    [`a^${"9".repeat(400)}`, /position 1: a word has at most/],
    ["a^9000 b^9000 c^9000", /81000000 triangles/],
    [" ", /has no step/],
  ])("refuses %j", (word, message) => expect(() => domain(word)).toThrow(message));

  test("random text is a domain, or gets an error with a position", () => {
    const random = cahier.seededRandom(3);
    const pieces = [..."abcABCabcABC()^-12{}⁻¹² x"];
    for (let run = 0; run < 1500; run++) {
      const text = `a${Array.from({ length: random.integer(0, 8) }, () => pieces[random.integer(0, pieces.length - 1)]).join("")}`;
      let outcome;
      try {
        outcome = String(domain(text));
      } catch (error) {
        outcome = error.message;
      }
      expect(outcome).toMatch(/^A domain of [1-9]|^domain: contour(, position \d+: | has no step)/);
    }
  });

  test("a closed path that is accepted encloses its signed area", () => {
    const random = cahier.seededRandom(4);
    let accepted = 0;
    for (let run = 0; run < 2400; run++) {
      let [word, x, y, area] = ["", 0, 0, 0];
      do {
        word += "abcABC"[random.integer(0, 5)];
        const [dx, dy] = STEPS[word.at(-1)];
        [x, y, area] = [x + dx, y + dy, area + x * dy - y * dx];
      } while ((x !== 0 || y !== 0) && word.length < 14);
      let region;
      try {
        region = domain(word);
      } catch {
        continue;
      }
      accepted++;
      expect(region.area).toBe(Math.abs(area));
      expect(cahier.countTilings(region)).toBe(BigInt(bruteTilings(region.triangles).length));
    }
    expect(accepted).toBeGreaterThan(120);
  });

  test("the contour of a polygon gives the polygon back", () => {
    const polygons = randomDomains(150, 5).filter(({ contours }) => contours.length === 1);
    expect(polygons.length).toBeGreaterThan(30);
    for (const region of polygons) {
      const [{ start, word }] = region.contours;
      expect(domain(word).translate(start).triangles).toEqual(region.triangles);
    }
  });
});

describe("the corrections to the paper", () => {
  test("a reflex highest vertex, and a remainder that is pinched", () => {
    expect(cahier.thurstonSteps("aBCbAc")).toHaveLength(2);
    expect(cahier.minimalTiling("aCaCAcAc").lozenges).toHaveLength(2);
  });

  test("a ring closed at a vertex has a tiling, and two heights there", () => {
    const tiling = cahier.minimalTiling("ccBaabACBCbA");
    const twice = cahier.heightFunction(tiling).filter(({ vertex }) => `${vertex}` === "2,-2");
    expect(twice).toHaveLength(2);
    expect(() => tiling.heightAt([2, -2])).toThrow("touches itself at (2, -2)");
  });

  test("a shadow may hold more than its pile", () => {
    const P = [
      [2, 2],
      [2, 1],
    ];
    const piles = [...Array(8).keys()].flatMap((s) => [...cahier.limitedPlanePartitions(s, P)]);
    expect([piles.length, cahier.countTilings(cahier.pseudoHexagon(P))]).toEqual([19, 20n]);
  });
});

test("heights along a contour are those of every tiling", () => {
  for (const word of ["BaCBaCbAcbAc", "bbCCCaBBcccA", "BaaCCaaCCbbAAccAAccB"]) {
    const tiling = cahier.randomTiling(word, { seed: 1 });
    let at = [0, 0];
    const path = [at, ...[...word].map((l) => (at = [at[0] + STEPS[l][0], at[1] + STEPS[l][1]]))];
    expect(path.map((vertex) => tiling.heightAt(vertex))).toEqual(cahier.contourHeights(word));
  }
});

test("triangles may be bigints, repeated, far away, or none", () => {
  const far = hexagon(2, 2, 2).triangles.map(([x, y, t]) => [BigInt(x - 999_000), y + 999_000, t]);
  expect(cahier.countTilings([...far, ...far.toReversed(), ...hexagon(1, 1, 1).triangles])).toBe(
    40n,
  );
  expect([cahier.countTilings([]), [...cahier.tilings([])].length]).toEqual([1n, 1]);
  expect(cahier.countTilings(hexagon(0, 3, 4))).toBe(1n);
});

test("a view changes, and its copies do not", () => {
  const [views, copies] = [new Set(), []];
  cahier.forEachTiling(hexagon(1, 2, 2), (view) => {
    views.add(view);
    copies.push([view.copy(), view.lozenges, view.volume, view.heightAt([0, 2])]);
  });
  expect(views.size).toBe(1);
  for (const [copy, ...seen] of copies) {
    expect([copy.lozenges, copy.volume, copy.heightAt([0, 2])]).toEqual(seen);
  }
  expect(new Set(copies.map(([copy]) => String(copy))).size).toBe(6);
});

test("large and long domains", () => {
  expect(cahier.maximalTiling(hexagon(100, 100, 100)).volume).toBe(1_000_000);
  expect(cahier.countTilings(hexagon(30, 35, 40))).toBe(cahier.macMahon(30, 35, 40));
  expect([...cahier.tilings(hexagon(1, 1, 500))]).toHaveLength(501);
  // A zigzag chain of n hexagons has a Fibonacci number of tilings.
  const chain = Array.from({ length: 700 }, (_, k) =>
    hexagon(1, 1, 1).translate([k >> 1, (k + 1) >> 1]),
  );
  let [low, high] = [1n, 2n];
  for (let k = 1; k < chain.length; k++) [low, high] = [high, low + high];
  expect(cahier.countTilings(chain.flatMap(({ triangles }) => triangles))).toBe(high);
  const [first, second] = cahier.tilings(hexagon(20, 20, 20), { method: "seeds" });
  expect([first.volume, second.volume]).toEqual([0, 1]);
});

describe("wrong input", () => {
  const [small, large] = [hexagon(2, 2, 2), hexagon(170, 170, 170)];
  const low = cahier.minimalTiling(small);
  const pierced = hexagon(3, 3, 3).without([
    [0, 1, 0],
    [-1, 4, 1],
  ]);
  test.each([
    [() => domain([[0, 0]]), "domain: triangles[0] must be a triangle [x, y, t]"],
    [() => domain([[0, 0, 2]]), "triangles[0][2] must be at most 1"],
    [() => hexagon(3), "hexagon: b must be an integer, but it is missing"],
    [() => hexagon(2, -1, 2), "hexagon: b must be at least 0"],
    [() => hexagon(5000, 5000, 5000), "a domain has at most 4000000"],
    [() => cahier.countTilings(low), "Use its .domain"],
    [() => cahier.countTilings(large), "macMahon goes further"],
    [() => cahier.randomTiling(large), "The most is 100000"],
    [() => cahier.randomTiling(hexagon(1, 1, 9000)), "a chain of 9000 cubes"],
    [() => cahier.tilingLattice(large), "countTilings counts them"],
    [() => cahier.cubePoset(large), "4913000 cubes"],
    [
      () => cahier.flipPath(cahier.minimalTiling(large), cahier.maximalTiling(large)),
      "flipDistance counts them",
    ],
    [() => cahier.forEachTiling(hexagon(9, 9, 9), () => {}), "too many to visit"],
    [() => cahier.randomTiling("bccaBCCA"), "has no tiling. 2 light triangles"],
    [() => cahier.randomTiling(small, 7), "an object such as { seed: … }"],
    [() => cahier.tilings(small, { method: "seed" }), '"cubes" or "seeds"'],
    [() => cahier.flip([0, 2], low), "flip: tiling must be a tiling"],
    [() => cahier.flip(low, [0, 1]), "more than three lozenges"],
    [() => cahier.flip(low, [0, 0]), "not an inner vertex"],
    [() => cahier.meet(low, null), "see whyUntileable"],
    [() => cahier.join(low, cahier.minimalTiling("abAB")), "the same domain"],
    [() => low.heightAt(0, 2), "a pair [x, y]"],
    [() => cahier.cMinimalTiling(small, [2, 2, 2]), "a cube of the domain"],
    [() => cahier.tilingFromHeights(small, () => 0), "must rise by 1"],
    [
      () =>
        cahier.lozengeTiling([
          [
            [0, 0, 0],
            [1, 0, 0],
          ],
        ]),
      "share a side",
    ],
    [() => cahier.lozengeTiling([...low.lozenges, low.lozenges[0]]), "overlaps"],
    [() => cahier.heightFunction(cahier.minimalTiling(pierced)), "no height function"],
    [() => cahier.thurstonSteps(pierced), "round a hole"],
    [() => cahier.properSeeds(pierced), "flips do not connect"],
    [() => cahier.limitedPartitions(3, [1, 2]), "1 is followed by 2"],
    [() => cahier.limitedPartitions([2, 1], 3), "s must be an integer"],
    [() => cahier.limitedPlanePartitions(3, [[1], [2]]), "never rise down a column"],
    [() => cahier.limitedPlanePartitions(3, [2, 1]), "P[0] must be an array"],
    [() => cahier.pileTiling([[3]], [2, 2, 2]), "does not fit"],
    [() => cahier.pseudoHexagon([[1e9]]), "a domain has at most"],
    [() => cahier.macMahon(5000, 5000, 5000), "two shortest sides"],
  ])("is explained (%#)", (call, message) => expect(call).toThrow(message));
});

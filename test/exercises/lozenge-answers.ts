// Answers to the sheet on lozenge tilings, each with the places where it can go wrong.
export const extremum = (test) => `
  const steps = [[1, 0], [-1, 1], [0, -1], [-1, 0], [1, -1], [0, 1]];
  return tiling.domain.innerVertices.filter(([x, y]) => {
    const rises = steps.map(([dx, dy]) => tiling.heightAt([x + dx, y + dy]) - tiling.heightAt([x, y]));
    return ${test};
  });`;

export const flipBy = (change, isHere = "String(v) === String(vertex)") => `
  return cahier.tilingFromHeights(tiling.domain, (v) => tiling.heightAt(v) + (${isHere} ? ${change} : 0));`;

export const pointwise = (pick) =>
  `return cahier.tilingFromHeights(s.domain, (v) => Math.${pick}(s.heightAt(v), t.heightAt(v)));`;

export const search = (start, isNew) => `
  const first = cahier.minimalTiling(polygon);
  if (!first) return [];
  const found: cahier.Tiling[] = ${start};
  const visit = (t: cahier.Tiling): void => {
    for (const v of cahier.flippableVertices(t, "up")) {
      const next = cahier.flip(t, v);
      if (${isNew}) { found.push(next); visit(next); }
    }
  };
  visit(first);
  return found;`;
export const UNSEEN = "!found.some((u) => u.equals(next))";

export const partitions = ({ cap = "Math.min(part, k)", end = "p.map(() => 0)", prune = true }) => `
  if (s === 0) return [${end}];
  const found: number[][] = [];
  for (let k = 1; k <= Math.min(s, p[0] ?? 0); k++) {
    const rest = p.slice(1).map((part) => ${cap});
    if (${prune} && rest.reduce((x, y) => x + y, k) < s) continue;
    for (const others of limitedPartitions(s - k, rest)) found.push([k, ...others]);
  }
  return found;`;

export const planePartitions = ({ cap = "Math.min(part, first[k])", end = "[[]]" }) => `
  if (P.length === 0) return s === 0 ? ${end} : [];
  const found: number[][][] = [];
  for (let w = 0; w <= s; w++) {
    for (const first of cahier.limitedPartitions(w, P[0])) {
      const rest = P.slice(1).map((row) => row.map((part, k) => ${cap}));
      if (rest.flat().reduce((x, y) => x + y, w) < s) continue;
      for (const others of limitedPlanePartitions(s - w, rest)) found.push([first, ...others]);
    }
  }
  return found;`;

export const product = (start, step, result) => `
  let m = ${start};
  for (let i = 1; i <= a; i++) for (let j = 1; j <= b; j++) ${step};
  return ${result};`;

export const surface = ({ sign = 1, passes = 99, steep = "return null" }) => `
  const moves = { a: [1, 0], b: [-1, 1], c: [0, -1], A: [-1, 0], B: [1, -1], C: [0, 1] };
  const path = [[0, 0]];
  for (const l of word) path.push(path.at(-1)!.map((x, k) => x + moves[l as "a"][k]));
  const given = cahier.contourHeights(word).map((h) => ${sign} * h);
  const h: Record<string, number> = Object.fromEntries(path.map((v, k) => [v, given[k]]));
  const steps = stepsIn(word).map((step) => (${sign} > 0 ? step : step.reverse()).map(String));
  for (let k = 0; k < ${passes}; k++) for (const [u, v] of steps) h[v] = Math.min(h[v] ?? 999, (h[u] ?? 999) + 1);
  if (path.some((v, k) => h[String(v)] !== given[k])) ${steep};
  return cahier.tilingFromHeights(word, (v) => ${sign} * h[String(v)] + 0);`;

export const coupled = ({ order = "sweeps", heads = "H", after = "", isStale = false }) => `
  let pair = [cahier.minimalTiling(polygon)!, cahier.maximalTiling(polygon)!];
  for (const coins of ${order}) {
    pair = pair.map((start) => polygon.innerVertices.reduce((t, v, k) => {
      const can = (u: cahier.Tiling) =>
        cahier.flippableVertices(u, coins[k] === "${heads}" ? "up" : "down").some((w) => cahier.sameValue(v, w));
      return can(t) && (!${isStale} || can(start)) ? cahier.flip(t, v) : t;
    }, start));
    ${after}
  }
  return pair[0].volume === pair[1].volume ? pair[1] : null;`;

// Answers to the sheet on Newton polygons, with the places where students slip left open.

export const chain = (pops, start = "cahier.prepare(points)") => `
  const hull: Point[] = [];
  for (const [x, y] of ${start}) {
    while (hull.length > 1) {
      const [[a, b], [c, d]] = hull.slice(-2);
      const turn = (c - a) * (y - b) - (d - b) * (x - a);
      if (!(${pops})) break;
      hull.pop();
    }
    hull.push([x, y]);
  }
  return hull;`;

export const lookAhead = (isAbove, later = "all.slice(i + 1)") => `
  const all = cahier.prepare(points);
  const hull = [all[0]];
  for (let i = 1; i < all.length; i++) {
    const [[a, b], [c, d]] = [hull[hull.length - 1], all[i]];
    if (${later}.every(([x, y]) => ${isAbove})) hull.push(all[i]);
  }
  return hull;`;

export const lowest = (isBetter, sort) => `
  const best = new Map<number, number>();
  for (const [x, y] of points) if (!best.has(x) || ${isBetter}) best.set(x, y);
  return [...best]${sort};`;

export const byValuation = (valuation) => `
  const v = (n: bigint): number => (n % BigInt(p) === 0n ? 1 + v(n / BigInt(p)) : 0);
  return cahier.convexe_inf(poly.coefficients.flatMap((a, k) => (a.isZero() ? [] : [[k, ${valuation}]])));`;

export const touching = (height, equal, end) => `
  const heights = polygon.map(([x, y]) => ${height});
  const least = heights.reduce((a, b) => (Number(b) < Number(a) ? b : a));
  const on = polygon.flatMap(([x], k) => (${equal} ? [${end}] : []));
  return [on[0], on[on.length - 1]];`;
export const exactHeight = "cahier.fraction(y).sub(M.mul(x))";

export const sums = (widths, finish) => `
  let sums = [0];
  slopes.forEach((M, k) => {
    const [s, width] = [Number(M.denominator), ends[k][1] - ends[k][0]];
    const multiples = Array.from({ length: width / s + 1 }, (_, j) => j * s);
    sums = sums.flatMap((sum) => ${widths}.map((w) => sum + w));
  });
  return ${finish};`;
export const distinct = "[...new Set(sums)].slice(1)";

export const byDigits = (keep, height = "-(k - sum(k)) / (p - 1)") => `
  const sum = (k: number): number => cahier.digitsInBase(k, p).reduce((a, b) => a + b, 0);
  const places = cahier.digitsInBase(n, p).map((digit, e) => ({ digit, e })).reverse();
  const corners = [0];
  for (const { digit, e } of places) if (${keep}) corners.push(corners[corners.length - 1] + digit * p ** e);
  return corners.map((k) => [k, ${height}]);`;

export const polygonPlot = (p) => `return cahier.plot({ line: cahier.polygone_newton(q, ${p}) });`;

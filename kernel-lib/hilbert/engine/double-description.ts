// The double description method (Motzkin, Raiffa, Thompson and Thrall, 1953).
import { combineRows, type Matrix, primitiveVector } from "../../algebra/matrices/matrix.js";
import { checkRoom, type Effort } from "../effort.js";
import { Tableau } from "./tableau.js";

/** The edges of a cone, cut by one more constraint. The coordinates `done` are already ≥ 0. */
function cut(
  rays: bigint[][],
  done: number[],
  next: number,
  dimension: number,
  effort: Effort,
): bigint[][] {
  const zerosOf = rays.map((ray) => done.filter((j) => ray[j] === 0n));
  /** For each coordinate, the set of the rays on which it is 0, as the bits of an integer. */
  const raysOn: bigint[] = [];
  for (const j of done)
    raysOn[j] = BigInt(
      `0b0${rays
        .map((ray) => +(ray[j] === 0n))
        .reverse()
        .join("")}`,
    );
  const isZero = rays.map((ray) => Uint8Array.from(ray, (entry) => +(entry === 0n)));
  const all = (1n << BigInt(rays.length)) - 1n;

  /** Two edges are neighbours when no third lies on the least face that holds them both. */
  function areNeighbours(p: number, n: number): boolean {
    let shared = 0;
    for (const j of zerosOf[p]) shared += isZero[n][j];
    if (shared < dimension - 2) return false;
    const onFace = zerosOf[p].reduce((set, j) => (isZero[n][j] ? set & raysOn[j] : set), all);
    return onFace === (1n << BigInt(p)) + (1n << BigInt(n));
  }

  const kept = rays.filter((ray) => ray[next] >= 0n);
  const negatives = [...rays.keys()].filter((n) => rays[n][next] < 0n);
  rays.forEach((ray, p) => {
    if (ray[next] <= 0n) return;
    for (const n of negatives) {
      if (!areNeighbours(p, n)) continue;
      kept.push(primitiveVector(combineRows([-rays[n][next], ray[next]], [ray, rays[n]])));
    }
    effort.bar.advance(negatives.length);
    checkRoom(kept.length, 8 * ray.length, effort);
  });
  return kept;
}

/** The first lattice point of each edge of the cone where `constraints` coordinates are ≥ 0. */
export function edgesOf(lattice: Matrix, constraints: number, effort: Effort): bigint[][] {
  const start = new Tableau(lattice, constraints, () => effort.bar.advance(0));
  const done = [...start.pivots];
  const waiting = [...start.constrained].filter((j) => !done.includes(j));
  let { rays } = start;
  while (waiting.length > 0) {
    const positives = waiting.map((j) => rays.filter((ray) => ray[j] > 0n).length);
    const [next] = waiting.splice(positives.indexOf(Math.min(...positives)), 1);
    rays = cut(rays, done, next, start.pivots.length, effort);
    done.push(next);
  }
  return rays;
}

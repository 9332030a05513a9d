// The way of the proof of Theorem 3: cut the cone into simplices, and list the lattice points of the
// parallelepiped on each. Its cost is the volume, whatever the entries. The completion is usually
// far quicker, but it may crawl to a large entry one unit at a time.
import { abs, compareIntegers, floorDivide } from "../../algebra/integers/basics.js";
import { determinantOf, rankOf, reducedEchelonForm } from "../../algebra/matrices/elimination.js";
import { hermiteBasis } from "../../algebra/matrices/hermite.js";
import {
  addMultiple,
  combineRows,
  identityMatrix,
  type Matrix,
  type Vector,
  zeroVector,
} from "../../algebra/matrices/matrix.js";
import { isUnder, largestOf, sumOf } from "../vectors.js";
import type { Step } from "./completion.js";
import { edgesOf } from "./double-description.js";

const MOST_VOLUME = 20_000n;

interface Point {
  /** Its coordinates in the basis of the lattice. */
  weights: Vector;
  /** Its constrained coordinates, and their sum. */
  heights: Vector;
  degree: bigint;
}

const byDegree = (p: Point, q: Point): number => compareIntegers(p.degree, q.degree);

/** Joins the first edge of a face to the simplices of each of its facets that lacks that edge. */
function* simplicesOf(face: readonly Point[], dimension: number): Generator<Matrix> {
  if (face.length === dimension) return yield face.map(({ weights }) => weights);
  const [apex] = face;
  const seen = new Set<string>();
  for (const [j, height] of apex.heights.entries()) {
    const facet = face.filter(({ heights }) => heights[j] === 0n);
    const edges = facet.map(({ weights }) => weights);
    if (height === 0n || seen.has(String(edges)) || rankOf(edges) < dimension - 1) continue;
    seen.add(String(edges));
    for (const simplex of simplicesOf(facet, dimension - 1)) yield [apex.weights, ...simplex];
  }
}

/** The lattice points Σ αᵢgᵢ with 0 ≤ αᵢ < 1, apart from 0: one in each other class modulo the gᵢ. */
function parallelepiped(edges: Matrix): Vector[] {
  const dimension = edges.length;
  const identity = identityMatrix(dimension);
  const { rows, minor } = reducedEchelonForm(edges.map((edge, i) => [...edge, ...identity[i]]));
  const inverse = rows.map((row) => row.slice(dimension).map((x) => (minor < 0n ? -x : x)));
  const classes = hermiteBasis(edges).reduce(
    (list: bigint[][], row, i) =>
      list.flatMap((x) => Array.from({ length: Number(row[i]) }, (_, k) => x.with(i, BigInt(k)))),
    [zeroVector(dimension)],
  );
  return classes.slice(1).map((x) => {
    combineRows(x, inverse).forEach((alpha, i) =>
      addMultiple(x, -floorDivide(alpha, abs(minor)), edges[i]),
    );
    return x;
  });
}

/** The Hilbert basis of a cone of full dimension, or `undefined` if this is not the way to it. */
export function triangulatedBasis(
  basis: Matrix,
  constraints: number,
  step: Step,
): bigint[][] | undefined {
  const constrained = basis.map((row) => row.slice(0, constraints));
  const largest = largestOf(constrained.flat().map(abs));
  const pointAt = (weights: Vector): Point => {
    const heights = combineRows(weights, constrained);
    return { weights, heights, degree: sumOf(heights) };
  };
  const identity = identityMatrix(basis.length);
  const edges = edgesOf(
    constrained.map((row, i) => [...row, ...identity[i]]),
    constraints,
    step.effort,
  )
    .map((edge) => pointAt(edge.slice(constraints)))
    .sort(byDegree);

  const simplices: Matrix[] = [];
  let volume = 0n;
  for (const simplex of simplicesOf(edges, basis.length)) {
    volume += abs(determinantOf(simplex));
    if (volume > MOST_VOLUME || 4n * volume > largest) return undefined;
    simplices.push(simplex);
    step.effort.bar.advance(0);
  }

  const minimal: Point[] = [];
  const candidates = [...edges, ...simplices.flatMap(parallelepiped).map(pointAt)];
  for (const candidate of candidates.sort(byDegree)) {
    step.effort.spend();
    if (step.truncated && candidate.heights[0] > 1n) continue;
    if (!minimal.some(({ heights }) => isUnder(heights, candidate.heights)))
      minimal.push(candidate);
  }
  return minimal.map(({ weights }) => combineRows(weights, basis));
}

// Thurston's algorithm (1990), in linear time. Desreux's Algorithm 2.9 lays its lozenge between the
// two boundary edges at a highest vertex, which fails at a reflex corner. The lozenge that always
// belongs to the minimal tiling is the one whose short diagonal leaves that vertex.
import type { LatticePoint } from "../algebra/triangular-lattice.js";
import { readChoice, readOptions } from "../arguments/read.js";
import { boundaryHeights, UNKNOWN } from "./domains/boundary.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { lastCorner, nextCorner, ownerOf, pointOf, turn } from "./domains/mesh.js";
import { type Lozenge, lozengeAt } from "./tiling.js";

export const BARE = 3;
const MOST_STEPS = 200_000;

/** 1 works down from the highest vertex, to the minimal tiling; −1 up from the lowest. */
export type Sense = 1 | -1;

export interface ThurstonOptions {
  /** Which of the two extreme tilings to build: by default the minimal one. */
  tiling?: "minimal" | "maximal";
}

/** One step of Thurston's algorithm. */
export interface ThurstonStep {
  /** A highest vertex of what is left to tile, or a lowest one for the maximal tiling. */
  vertex: LatticePoint;
  height: number;
  /** The lozenge that this vertex calls for; `null` if the heights do not even close up. */
  lozenge: Lozenge | null;
  /** Only on the last step for a domain with no tiling: why the algorithm stops. */
  obstacle?: string;
}

function layLozenges({ mesh, loops }: Domain, sense: Sense): ThurstonStep[] {
  const { across, firstCorner, kinds, vertexOf } = mesh;
  const { heights, gap } = boundaryHeights(mesh, loops);
  if (gap) {
    const start = heights[gap.vertex];
    const obstacle = `The contour starts at height ${start} and comes back at height ${gap.height}.`;
    return [{ vertex: pointOf(mesh, gap.vertex), height: start, lozenge: null, obstacle }];
  }
  const sides = new Uint8Array(mesh.size).fill(BARE);
  let top = -Infinity;
  for (let v = 0; v < mesh.boundaryCount; v++) top = Math.max(top, sense * heights[v]);
  // Vertices wait by their depth under the top. New ones are always deeper, so nothing is sorted.
  const waiting: number[][] = [];
  const enqueue = (v: number): void => void (waiting[top - sense * heights[v]] ??= []).push(v);
  for (let v = 0; v < mesh.boundaryCount; v++) enqueue(v);

  const settle = (vertex: number, height: number): string | undefined => {
    if (heights[vertex] === UNKNOWN) {
      heights[vertex] = height;
      enqueue(vertex);
    }
    if (heights[vertex] === height) return undefined;
    return `Its lozenge would give the height ${height} to a vertex of height ${heights[vertex]}.`;
  };

  /** Lays the lozenge whose short diagonal is `side`, or says why it cannot. */
  const lay = (vertex: number, side: number): string | undefined => {
    const neighbour = across[side];
    if (neighbour < 0 || sides[neighbour] !== BARE) return "Its lozenge does not fit.";
    sides[ownerOf(side)] = sides[neighbour] = side % 3;
    const farEnd = vertexOf[side] + vertexOf[nextCorner(side)] - vertex;
    return (
      settle(farEnd, heights[vertex] - 2 * sense) ??
      settle(vertexOf[lastCorner(side)], heights[vertex] - sense) ??
      settle(vertexOf[lastCorner(3 * neighbour + (side % 3))], heights[vertex] - sense)
    );
  };

  const steps: ThurstonStep[] = [];
  for (let depth = 0; depth < waiting.length; depth++) {
    for (const vertex of waiting[depth] ?? []) {
      let corner = firstCorner[vertex];
      do {
        if (sides[ownerOf(corner)] === BARE) {
          const side =
            (kinds[ownerOf(corner)] === 0) === (sense === 1) ? corner : lastCorner(corner);
          const obstacle = lay(vertex, side);
          const lozenge = lozengeAt(mesh, ownerOf(side), side % 3);
          const step = { vertex: pointOf(mesh, vertex), height: heights[vertex], lozenge };
          if (obstacle) return [...steps, { ...step, obstacle }];
          steps.push(step);
        }
        corner = turn(across, corner);
      } while (corner >= 0 && corner !== firstCorner[vertex]);
    }
  }
  return steps;
}

export function readSense(tiling: unknown, caller: string): Sense {
  const choice = readChoice(tiling, `${caller}: tiling`, ["minimal", "maximal"], "minimal");
  return choice === "minimal" ? 1 : -1;
}

export function stepsOf(region: Domain, sense: Sense, caller: string): ThurstonStep[] {
  if (region.holes > 0) {
    throw new RangeError(
      `${caller}: Thurston's algorithm starts from the heights on the boundary, and those round ` +
        "a hole are not known in advance. minimalTiling tiles such a domain in another way.",
    );
  }
  return layLozenges(region, sense);
}

/**
 * The steps of Thurston's algorithm on a domain without holes, one for each lozenge. If there is no
 * tiling, the last step has an `obstacle`.
 *
 * @example
 * ```ts
 * thurstonSteps(hexagon(1, 1, 1)).map(({ height }) => height); // => [1, 1, 1]
 * thurstonSteps("abc")[0].obstacle; // => "The contour starts at height 0 and comes back at height 3."
 * ```
 */
export function thurstonSteps(source: DomainSource, options?: ThurstonOptions): ThurstonStep[] {
  const region = readDomain(source, "thurstonSteps: domain");
  const { tiling } = readOptions(options, "thurstonSteps: options", ["tiling"]);
  if (region.area > 2 * MOST_STEPS) {
    throw new RangeError(
      `thurstonSteps: it lists at most ${MOST_STEPS} steps. minimalTiling has no such limit.`,
    );
  }
  return stepsOf(region, readSense(tiling, "thurstonSteps"), "thurstonSteps");
}

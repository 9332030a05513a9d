// From a contour word to the triangles that it encloses.
import type { LatticePoint } from "../../algebra/triangular-lattice.js";
import { codeOf, MOST_TRIANGLES } from "./mesh.js";
import { inverseOf, STEPS, type Word } from "./words.js";

/** The six directions, anticlockwise. */
const COMPASS = "aCbAcB";

/** The points of a path, both ends included. */
export function walk(start: LatticePoint, letters: Iterable<string>): LatticePoint[] {
  const points = [start];
  for (const letter of letters) {
    const [[x, y], [dx, dy]] = [points[points.length - 1], STEPS[letter]];
    points.push([x + dx, y + dy]);
  }
  return points;
}

/** A contour may touch itself at a vertex. It may neither cross there, nor use an edge twice. */
function checkSimple({ letters, fault }: Word, points: readonly LatticePoint[]): void {
  const edges = new Set<string>();
  letters.forEach((_, step) => {
    const [[x, y], [u, v]] = [points[step], points[step + 1]];
    if (edges.size === edges.add(`${x + u},${y + v}`).size) {
      throw fault(step, `the contour runs a second time between (${x}, ${y}) and (${u}, ${v}).`);
    }
  });
  const passes = new Map<number, number[][]>();
  letters.forEach((letter, step) => {
    const [x, y] = points[step];
    const pass = [inverseOf(letters.at(step - 1)!), letter].map((way) => COMPASS.indexOf(way));
    const isWithin = (way: number): boolean => way > pass[0] !== way > pass[1];
    const earlier = passes.get(codeOf(x, y, 0)) ?? [];
    if (earlier.some(([from, to]) => isWithin(from) !== isWithin(to))) {
      throw fault(step, `the contour crosses itself at (${x}, ${y}).`);
    }
    passes.set(codeOf(x, y, 0), [...earlier, pass]);
  });
}

export function checkArea(area: number, place: string): void {
  if (area > MOST_TRIANGLES) {
    throw new RangeError(
      `${place} would give ${area} triangles, and a domain has at most ${MOST_TRIANGLES}.`,
    );
  }
}

/** The codes of the triangles between the first and second crossing of a row, and so on. */
export function fillPath(points: readonly LatticePoint[], place: string): Float64Array {
  const crossings = Float64Array.from(
    points.slice(1).flatMap(([x, y], k) => {
      const [u, v] = points[k];
      return y === v ? [] : [codeOf(Math.min(x, u), Math.min(y, v), x === u ? 0 : 1)];
    }),
  ).sort();
  let area = 0;
  for (let k = 0; k < crossings.length; k += 2) area += crossings[k + 1] - crossings[k];
  checkArea(area, place);
  const codes = new Float64Array(area);
  for (let k = 0, count = 0; k < crossings.length; k += 2) {
    for (let code = crossings[k]; code < crossings[k + 1]; code++) codes[count++] = code;
  }
  return codes;
}

export function enclosedBy(word: Word, place: string): Float64Array {
  const { letters, fault } = word;
  if (letters.length === 0) {
    throw new RangeError(`${place} has no step. The contour of a lozenge is "abAB".`);
  }
  const points = walk([0, 0], letters);
  const [x, y] = points[letters.length];
  if (x !== 0 || y !== 0) {
    const cause = `the contour is not closed: it starts at (0, 0) and ends at (${x}, ${y}).`;
    throw fault(letters.length - 1, cause);
  }
  checkSimple(word, points);
  return fillPath(points, place);
}

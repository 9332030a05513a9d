// A tiling is a family of disjoint paths: the chains of lozenges that have two sides parallel to a.
// A path enters the domain through a dark triangle, crosses one row at each step, and leaves through
// a light one. Lindström, Gessel and Viennot's determinant counts such families.
import { showMatrix } from "../display/text/matrix.js";
import { type DomainSource, readDomain } from "./domains/domain.js";
import { type Mesh, triangleOf } from "./domains/mesh.js";

const MOST_STEPS = 20_000_000;

export interface Row {
  lights: number[];
  /** The dark triangles where a path starts. */
  starts: number[];
  /** The places in `lights` where a path ends. */
  ends: number[];
}

export function rowsOf({ codes, kinds, across, size }: Mesh): Row[] {
  const rows: Row[] = [];
  for (let i = 0, y = NaN; i < size; i++) {
    const own = triangleOf(codes[i])[1];
    if (own !== y) rows.push({ lights: [], starts: [], ends: [] });
    y = own;
    const row = rows[rows.length - 1];
    if (across[3 * i] < 0 && kinds[i] === 0) row.starts.push(i);
    if (across[3 * i] < 0 && kinds[i] === 1) row.ends.push(row.lights.length);
    if (kinds[i] === 1) row.lights.push(i);
  }
  return rows;
}

/**
 * Takes numbers of paths across a row, by Pascal's rule. `counts` has one list for each start, with
 * a number for each light triangle of the row before. A path that starts here weighs `unit`.
 *
 * Paths that pass a hole on different sides may swap their ends, and the determinant would then
 * subtract them. With `isSigned`, a step counts negatively when an odd number of the domain's
 * triangles come before it, which cancels that sign (Kasteleyn).
 */
export function crossRow(
  { across }: Mesh,
  before: Row | undefined,
  row: Row,
  counts: readonly bigint[][],
  { unit, isSigned }: { unit: bigint; isSigned: boolean },
): bigint[][] {
  const places = new Map(before?.lights.map((light, place) => [light, place]));
  const feeders = (side: number): number[] => row.lights.map((light) => across[3 * light + side]);
  const [left, right] = [feeders(1), feeders(2)];
  const [fromLeft, fromRight] = [left, right].map((darks) =>
    darks.map((dark) => places.get(across[3 * dark]) ?? -1),
  );
  const continued = counts.map((list) =>
    left.map((dark, k) => {
      const first = fromLeft[k] < 0 ? 0n : list[fromLeft[k]];
      const second = fromRight[k] < 0 ? 0n : list[fromRight[k]];
      // The two dark triangles at a light one have numbers of the same parity.
      const isNegative = isSigned && Math.max(dark, right[k]) % 2 === 1;
      return isNegative ? -(first + second) : first + second;
    }),
  );
  const started = row.starts.map((start) =>
    left.map((dark, k) => (dark === start || right[k] === start ? unit : 0n)),
  );
  return [...continued, ...started];
}

/**
 * The numbers of paths of lozenges from each boundary edge parallel to a where one can enter, to
 * each where one can leave. Up to sign, its determinant is the number of tilings. On a domain with
 * holes, some paths count negatively.
 *
 * @example
 * ```ts
 * pathMatrix(hexagon(2, 2, 2)); // => [[6n, 4n], [4n, 6n]]
 * ```
 */
export function pathMatrix(source: DomainSource): bigint[][] {
  const { mesh, holes } = readDomain(source, "pathMatrix: domain");
  const rows = rowsOf(mesh);
  const matrix = rows.flatMap(({ starts }) => starts.map((): bigint[] => []));
  if (matrix.length * mesh.size > MOST_STEPS) {
    throw new RangeError(
      `pathMatrix: ${matrix.length} paths × ${mesh.size} triangles is more than ${MOST_STEPS}. ` +
        "countTilings does without the whole matrix.",
    );
  }
  let counts: bigint[][] = [];
  rows.forEach((row, k) => {
    counts = crossRow(mesh, rows[k - 1], row, counts, { unit: 1n, isSigned: holes > 0 });
    for (const end of row.ends)
      matrix.forEach((line, start) => line.push(counts[start]?.[end] ?? 0n));
  });
  return showMatrix(matrix);
}

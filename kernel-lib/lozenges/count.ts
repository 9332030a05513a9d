// Counting tilings by the determinant of `pathMatrix`, zone by zone. The matrix is never written
// out: as the sweep passes the end of a path, one step of Bareiss's elimination takes a row and a
// column away. So the work depends on how many paths cross a row, and not on how many there are.
import { abs } from "../algebra/integers/basics.js";
import { balancedProduct } from "../algebra/integers/products.js";
import { withProgress } from "../display/progress.js";
import { type Domain, type DomainSource, readDomain } from "./domains/domain.js";
import { codeOf, type Mesh, meshOf, triangleOf } from "./domains/mesh.js";
import { crossRow, type Row, rowsOf } from "./paths.js";
import { roundSizes } from "./pile.js";
import { stacksOf } from "./stacks.js";
import { splitOf, zonesOf } from "./zones.js";

/** In products of two machine words. The first is not worth a search for a better direction. */
const SLIGHT_WORK = 1e7;
const MOST_WORK = 3.5e11;
/** A domain has at most about 2^(area/4) tilings. */
const WORDS_PER_TRIANGLE = 1 / 256;

interface Sweep {
  mesh: Mesh;
  rows: Row[];
  work: number;
}

function planned(mesh: Mesh): Sweep {
  const rows = rowsOf(mesh);
  let [paths, area, work] = [0, 0, 0];
  for (const { lights, starts, ends } of rows) {
    paths += starts.length;
    area += 2 * lights.length;
    const words = 5 + area * WORDS_PER_TRIANGLE;
    work += paths * lights.length * 25;
    ends.forEach((_, k) => (work += --paths * (lights.length - k) * words * words));
  }
  return { mesh, rows, work };
}

/** A third of a turn, which takes a to b. */
function rotated({ codes }: Mesh): Mesh {
  const turned = codes.map((code) => {
    const [x, y, t] = triangleOf(code);
    return codeOf(-x - y - 1 - t, x, t);
  });
  return meshOf(turned.sort());
}

function bestSweep({ mesh }: Domain): Sweep {
  const first = planned(mesh);
  if (first.work < SLIGHT_WORK) return first;
  const second = planned(rotated(mesh));
  return [first, second, planned(rotated(second.mesh))].sort((s, t) => s.work - t.work)[0];
}

/** Of a fertile zone, where the determinant is not zero. */
function sweep({ mesh, rows }: Sweep, isSigned: boolean): bigint {
  const steps = rows.reduce((sum, { ends }) => sum + 1 + ends.length, 0);
  return withProgress("Computing a determinant", steps, (bar) => {
    let counts: bigint[][] = [];
    let minor = 1n;
    rows.forEach((row, k) => {
      counts = crossRow(mesh, rows[k - 1], row, counts, { unit: minor, isSigned });
      bar.advance();
      for (const end of row.ends) {
        const [pivot] = counts.splice(
          counts.findIndex((list) => list[end] !== 0n),
          1,
        );
        for (const list of counts) {
          const factor = list[end];
          for (let j = 0; j < list.length; j++) {
            if (list[j] === 0n && pivot[j] === 0n) continue;
            list[j] = (pivot[end] * list[j] - factor * pivot[j]) / minor;
          }
          bar.advance(0);
        }
        minor = pivot[end];
        bar.advance();
      }
    });
    return abs(minor);
  });
}

export function countOf(region: Domain, caller: string): bigint {
  if (!splitOf(region)) return 0n;
  const zones = zonesOf(region);
  const sweeps = zones.map(bestSweep);
  if (sweeps.reduce((sum, { work }) => sum + work, 0) > MOST_WORK) {
    throw new RangeError(
      `${caller}: the determinant of this domain is too large. The limit is about that of a ` +
        "hexagon of side 150. For a hexagon, macMahon goes further.",
    );
  }
  return balancedProduct(zones.length, (k) => sweep(sweeps[k], zones[k].holes > 0));
}

/** The number of tilings, or `undefined`, found quickly, if there are more than `most`. */
export function countUpTo(region: Domain, most: bigint, caller: string): bigint | undefined {
  if (!splitOf(region)) return 0n;
  // Any set of the cubes of one round gives a tiling.
  let seen = 1;
  for (const size of roundSizes(stacksOf(region))) {
    seen += 2 ** size - 1;
    if (seen > most) return undefined;
  }
  const count = countOf(region, caller);
  return count > most ? undefined : count;
}

/**
 * The number of tilings of any domain, by a determinant.
 *
 * @example
 * ```ts
 * countTilings(hexagon(10, 10, 10)); // => 9265037718181937012241727284450000n
 * countTilings(hexagon(2, 2, 2).without(hexagon(1, 1, 1).translate([0, 1]))); // => 2n
 * ```
 */
export function countTilings(source: DomainSource): bigint {
  return countOf(readDomain(source, "countTilings: domain"), "countTilings");
}

import { cubeShades } from "../figures/colors.js";
import { toFloat } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import { isSingleValue } from "../layout/extent.js";

export type Point3 = number[];

/** Faces of one colour. */
export interface Surface {
  series: MarkSeries;
  color: string;
  faces: Point3[][];
  /** Where the faces look, when they all do the same way and have a cube behind them. */
  outward?: Point3;
}

export function floatPaths({ paths }: MarkSeries): Point3[][] {
  return paths.map((path) => path.map((position) => position.map(toFloat)));
}

const moved = (point: Point3, axis: number, step: number): Point3 =>
  point.with(axis, point[axis] + step);

/** The faces of the cubes that no other cube of `solid` touches. */
function cubeSurfaces(series: MarkSeries, solid: ReadonlySet<string>): Surface[] {
  const [cubes] = floatPaths(series);
  const shades = series.color === "none" ? ["none", "none", "none"] : cubeShades(series.color!);
  return shades.flatMap((color, axis) =>
    [1, -1].map((sign) => {
      const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
      const faces = cubes
        .filter((cube) => !solid.has(String(moved(cube, axis, sign))))
        .map((cube) => {
          const corner = moved(cube, axis, sign > 0 ? 1 : 0);
          return [
            corner,
            moved(corner, u, 1),
            moved(moved(corner, u, 1), v, 1),
            moved(corner, v, 1),
          ];
        });
      return { series, color, faces, outward: moved([0, 0, 0], axis, sign) };
    }),
  );
}

export function surfacesOf(all: readonly MarkSeries[]): Surface[] {
  const keysOf = (series: MarkSeries): string[] => floatPaths(series)[0].map(String);
  const isOpaque = ({ kind, opacity }: MarkSeries): boolean => kind === "cubes" && opacity === 1;
  const opaque = new Set(all.filter(isOpaque).flatMap(keysOf));
  const surfaces = all.flatMap((series): Surface[] => {
    if (series.kind === "cubes") {
      return cubeSurfaces(series, isOpaque(series) ? opaque : new Set(keysOf(series)));
    }
    if (series.kind !== "faces") return [];
    return [
      {
        series,
        color: series.color!,
        faces: floatPaths(series).filter(({ length }) => length > 2),
      },
    ];
  });
  return surfaces.filter(({ faces }) => faces.length > 0);
}

/** The least and greatest coordinate along each axis, at least a little apart. */
export function boundsOf(all: readonly MarkSeries[]): [number, number][] {
  const points = all.flatMap((series) => {
    const own = floatPaths(series).flat();
    return series.kind === "cubes" ? [...own, ...own.map((cube) => cube.map((x) => x + 1))] : own;
  });
  return [0, 1, 2].map((axis) => {
    const [least, most] = [Math.min, Math.max].map((pick) =>
      points.reduce((best, point) => pick(best, point[axis]), points[0]?.[axis] ?? 0),
    );
    return !isSingleValue(least, most)
      ? [least, most]
      : [least, least + Math.max(1, Math.abs(least))];
  });
}

/** How long each axis looks, the longest being 1: true to scale unless that would flatten it. */
export function proportionsOf(bounds: readonly [number, number][], keepsScale: boolean): number[] {
  const lengths = bounds.map(([least, most]) => most - least);
  const longest = Math.max(...lengths);
  const isFlat = !keepsScale && longest > 8 * Math.min(...lengths);
  return lengths.map((length) => (isFlat ? 1 : length / longest));
}

import { type Scene, scene } from "../../display/scenes/scene.js";
import { modulusAt } from "../staircase.js";
import {
  axisLabel,
  box,
  kindOf,
  KINDS,
  leadText,
  readStaircase,
  sidesOf,
  type StaircaseOptions,
  type StaircaseSource,
} from "./staircase-parts.js";

const MOST_SIDE = 20;
const MOST_LABELS = 12;

/**
 * The staircase in three variables: a cube for each monomial that division does not remove, and a
 * dot in the place of each leading term. A pile with no end is cut just past the leading terms.
 *
 * @example
 * ```ts
 * staircaseScene(["x^2", "y", "z^3"]).data[0].points.length; // => 6
 * ```
 */
export function staircaseScene(source: StaircaseSource, options?: StaircaseOptions): Scene {
  const [problem, figure] = readStaircase(source, options, "staircaseScene");
  const { polynomials, variables, ring } = problem;
  const cells = box(sidesOf(problem, [3, 3, 3], MOST_SIDE, "staircaseScene"));
  const kinds = cells.map((at) => kindOf(modulusAt(at, polynomials, ring)));
  const piles = KINDS.slice(0, 2)
    .map((style, kind) => ({ cubes: cells.filter((_, k) => kinds[k] === kind), ...style }))
    .filter(({ cubes }) => cubes.length > 0);
  const leading = polynomials.filter((f) => !f.isZero());
  const points = leading.map(({ multidegree: [x = 0, y = 0, z = 0] }) =>
    [x, y, z].map((e) => e + 0.5),
  );
  const labels = leading.map((f) => leadText(f, ring));
  const [xLabel, yLabel, zLabel] = [0, 1, 2].map((k) => axisLabel(variables, k));
  const leads =
    points.length > 0
      ? [
          {
            points,
            labels: labels.length <= MOST_LABELS ? labels : undefined,
            name: "leading term",
            color: "blue",
          },
        ]
      : [];
  return scene([...piles, ...leads], { axes: true, xLabel, yLabel, zLabel, ...figure });
}

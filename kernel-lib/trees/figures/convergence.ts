import { type Integer, readArray, readInteger, readOptions } from "../../arguments/read.js";
import { drawing, type Drawing } from "../../display/figures/drawing.js";
import { FIGURE_KEYS, type FigureOptions } from "../../display/figures/figure.js";
import { slider, type Slider } from "../../display/figures/slider.js";
import { counted } from "../../display/text/wording.js";

const MOST_STEPS = 40;
const MOST_TERMS = 64;
/** Past these, the cells have no room for their numbers. */
const MOST_WRITTEN = { terms: 8, digits: 9, steps: 10 };

/**
 * A slider through approximations of a series, each a list of coefficients: one row for each, in
 * which the terms that agree with `exact` are coloured.
 *
 * @example
 * ```ts
 * convergenceSlider(treeApproximations(4), treeCounts(4)).captions[2]; // => "After 2 steps: 3 right terms"
 * ```
 */
export function convergenceSlider(
  approximations: readonly (readonly Integer[])[],
  exact: readonly Integer[],
  options?: FigureOptions,
): Slider {
  const steps = readArray(
    approximations,
    "convergenceSlider: approximations",
    (step, place) => readArray(step, place, readInteger),
    { minLength: 1, maxLength: MOST_STEPS },
  );
  const lengths = { minLength: 1, maxLength: MOST_TERMS };
  const target = readArray(exact, "convergenceSlider: exact", readInteger, lengths);
  const read = readOptions(options, "convergenceSlider: options", FIGURE_KEYS);
  const rows = steps.map((step) => target.map((_, n) => step[n] ?? 0n));
  const isWritten =
    target.length <= MOST_WRITTEN.terms &&
    rows.length <= MOST_WRITTEN.steps &&
    rows.flat().every((term) => String(term).length <= MOST_WRITTEN.digits);
  const width = isWritten ? 2.9 : 1;
  const cells = rows.flatMap((row, k) =>
    row.map((term, n) => ({ k, term, isRight: term === target[n], at: [width * n, -k] })),
  );
  const box = ({ at: [x, y] }: (typeof cells)[0]): number[][] =>
    [-1, 1, 1, -1].map((side, j) => [x + side * (width / 2 - 0.05), y + (j < 2 ? -0.45 : 0.45)]);
  const [everyTerm, everyStep] = [target.length / 16, rows.length / 12].map(Math.ceil);
  const columns = [...target.keys()].filter((n) => n % everyTerm === 0);
  const labelled = [...rows.keys()].filter((k) => k % everyStep === 0);
  const upTo = (last: number): Drawing => {
    const shown = cells.filter(({ k }) => k <= last);
    const written = isWritten ? shown : [];
    const wrong = rows[last].findIndex((term, n) => term !== target[n]);
    const verdict = wrong < 0 ? "all these terms are right" : counted(wrong, "right term");
    const moment = last === 0 ? "At the start" : `After ${counted(last, "step")}`;
    const boxes = (isRight: boolean): number[][][] =>
      shown.filter((cell) => cell.isRight === isRight).map(box);
    return drawing(
      [
        { polygons: boxes(true), color: "sky", outline: "none", name: "right" },
        { polygons: boxes(false), color: "#dddddd", outline: "none", name: "not yet" },
        {
          text: written.map(({ term }) => String(term)),
          at: written.map(({ at }) => at),
          color: "black",
        },
        {
          text: columns.map((n) => (isWritten ? `n = ${n}` : n)),
          at: columns.map((n) => [width * n, 1]),
        },
        {
          text: labelled.map((k) => `step ${k}`),
          at: labelled.map((k) => [-width / 2 - 1.2 * everyTerm, -k]),
        },
      ],
      { title: `${moment}: ${verdict}` },
    );
  };
  return slider(
    rows.map((_, k) => upTo(k)),
    { title: "The coefficients of each approximation", width: 760, first: 0, ...read },
  );
}

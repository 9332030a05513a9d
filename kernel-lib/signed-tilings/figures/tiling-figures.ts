import { abs } from "../../algebra/integers/basics.js";
import { abridgeInteger } from "../../display/abridge.js";
import type { Displayable } from "../../display/displayable.js";
import { SERIES_COLORS } from "../../display/figures/colors.js";
import { drawing } from "../../display/figures/drawing.js";
import type { Figure, FigureOptions } from "../../display/figures/figure.js";
import { gallery } from "../../display/figures/gallery.js";
import type { DrawingMark } from "../../display/figures/marks.js";
import { slider, type Slider } from "../../display/figures/slider.js";
import { scene } from "../../display/scenes/scene.js";
import { markdown } from "../../display/text/markdown.js";
import { counted } from "../../display/text/wording.js";
import {
  type Cell,
  cellKey,
  type CellKey,
  type CellSum,
  extentOf,
  gathered,
  moved,
  compareCells,
  type Grid,
  neighboursOf,
  pointsOfBox,
  single,
} from "../regions/cells.js";
import { cellsOfPlacement, type Placement } from "../tilings/placements.js";
import type { SignedTiling } from "../tilings/signed-tiling.js";
import { Chart, MAX_DRAWN_CELLS, pale } from "./chart.js";
import { fittingHeight, weightMarks } from "./region-figures.js";

const MAX_LAYERS = 8;
const MAX_SLIDER_STEPS = 150;
const MAX_SLIDER_CELLS = 400;

interface Piece extends Placement {
  readonly sum: CellSum;
  readonly cells: Cell[];
}

interface Layer {
  readonly isNegative: boolean;
  readonly pieces: Piece[];
  readonly used: Set<CellKey>;
}

export function describeTiling({ added, removed }: SignedTiling): string {
  if (removed === 0n) return `A tiling by ${counted(added, "tile")}`;
  return `A signed tiling: ${counted(added, "tile")} added, and ${abridgeInteger(removed)} taken away`;
}

function piecesOf({ placements, tiles }: SignedTiling): Piece[] {
  const shapes = tiles.map(({ terms }) => terms);
  return placements.map((placement) => {
    const sum = cellsOfPlacement(placement, shapes);
    return { ...placement, sum, cells: sum.map(({ cell }) => cell) };
  });
}

/** The chart of a tiling, or nothing if it is too large to draw. */
function chartOf(tiling: SignedTiling): Chart | undefined {
  if (tiling.placements.length > MAX_DRAWN_CELLS) return undefined;
  const chart = new Chart(
    piecesOf(tiling).flatMap(({ sum }) => sum),
    tiling.region,
  );
  return chart.isDrawable ? chart : undefined;
}

/** Each tile goes to the first layer of its sign that has room for it. */
function layersOf(pieces: readonly Piece[]): Layer[] {
  const layers: Layer[] = [];
  for (const piece of pieces) {
    const [isNegative, keys] = [piece.weight < 0n, piece.cells.map(cellKey)];
    let layer = layers.find(
      (other) => other.isNegative === isNegative && !keys.some((key) => other.used.has(key)),
    );
    if (!layer) layers.push((layer = { isNegative, pieces: [], used: new Set() }));
    layer.pieces.push(piece);
    for (const key of keys) layer.used.add(key);
  }
  return layers;
}

function regionOutline(chart: Chart, { region }: SignedTiling): DrawingMark {
  return { segments: chart.outline(region.cells), color: "orange", width: 3.5 };
}

/** The outlines of polyhexes are hard to follow, so the cells of each are also joined. */
function spines(chart: Chart, pieces: readonly Piece[]): DrawingMark[] {
  if (chart.grid.lattice !== "hexagonal" || !chart.hasRoomForLabels) return [];
  const segments = pieces.flatMap(({ cells }) => {
    const keys = new Set(cells.map(cellKey));
    return cells.flatMap((cell) =>
      neighboursOf(cell, chart.grid)
        .filter((other) => compareCells(cell, other) < 0 && keys.has(cellKey(other)))
        .map((other) => [chart.centre(cell), chart.centre(other)]),
    );
  });
  return [{ segments, color: "white", width: 4 }];
}

/** All the cells that some tile covers. Layers of cubes are filled out, to show how they stack. */
function cellsUnder(pieces: readonly Piece[], grid: Grid): CellSum {
  const touched = gathered(pieces.flatMap(({ cells }) => cells.flatMap((cell) => single(cell))));
  const { corner, spans } = extentOf(touched, grid);
  const sides = spans.map((span) => span + 1);
  if (grid.dimension < 3 || sides.reduce((a, b) => a * b) > MAX_SLIDER_CELLS) return touched;
  return pointsOfBox(sides).flatMap((point) => single(moved(point, corner)));
}

function layerMarks(
  chart: Chart,
  pieces: readonly Piece[],
  colorOf: (piece: Piece) => string,
): DrawingMark[] {
  const fills = pieces.flatMap((piece) =>
    piece.cells.map((cell) => ({ cell, color: colorOf(piece) })),
  );
  const labels = pieces.flatMap(({ sum, weight }) =>
    sum.flatMap((term) =>
      term.weight === weight && abs(weight) === 1n
        ? []
        : [{ cell: term.cell, text: abridgeInteger(term.weight, 6) }],
    ),
  );
  const segments = pieces.flatMap(({ cells }) => chart.outline(cells));
  return [
    ...chart.fills(fills, (color) => pale(color, 0.4)),
    { segments, color: "black", width: chart.hasRoomForLabels ? 1.6 : 0.7 },
    ...(labels.length === 0 ? spines(chart, pieces) : []),
    ...chart.labels(labels),
    ...chart.layerNames(),
  ];
}

function signColor({ tile, weight }: Piece): string {
  return pale(weight < 0n ? "red" : "blue", 0.3 + 0.15 * (tile % 4));
}

/** Cubes inside a tiling are hidden, so its tiles are drawn moved apart. */
function explodedScene(
  pieces: readonly Piece[],
  tiling: SignedTiling,
  options: FigureOptions,
): Figure {
  const { corner } = extentOf(tiling.region.terms, tiling.region);
  const marks = pieces.map(({ cells, tile }) => {
    const near = cells.map((cell) => moved(cell, corner, -1));
    const total = near.reduce((sum, cell) => moved(sum, cell));
    return { cubes: near.map((cell) => moved(cell, total, 0.5 / near.length)), color: tile };
  });
  return scene(marks, options);
}

export function tilingPicture(tiling: SignedTiling, given: FigureOptions, caller: string): Figure {
  const chart = chartOf(tiling) ?? tooLarge(caller);
  const pieces = piecesOf(tiling);
  const layers = layersOf(pieces);
  const title = describeTiling(tiling);
  const options = { title, alt: `${title}.`, ...given };
  if (layers.length <= 1 && tiling.removed === 0n) {
    const isSolid = tiling.region.dimension === 3 && tiling.region.weights.every((w) => w === 1n);
    if (isSolid && pieces.length <= 200) return explodedScene(pieces, tiling, options);
    const colorOf = ({ tile }: Piece): string =>
      pale(SERIES_COLORS[tile % SERIES_COLORS.length], 0.35);
    const height = fittingHeight(tiling.region, tiling.region);
    return drawing(layerMarks(chart, pieces, colorOf), { height, ...options });
  }
  // Every panel has the same cells behind it, so that the layers line up.
  const touched = cellsUnder(pieces, tiling.region);
  const ground = chart.fills(
    touched.map(({ cell }) => ({
      cell,
      color: tiling.region.weightAt(cell) === 0n ? "#ffffff" : pale("yellow", 0.45),
    })),
    () => pale("gray", 0.4),
  );
  const key = "The region is yellow.";
  if (layers.length > MAX_LAYERS) {
    const covers = [1n, -1n].map((sign) => {
      const sum = gathered(pieces.flatMap((piece) => (piece.weight * sign > 0n ? piece.sum : [])));
      const caption = sign > 0n ? "The sum of the tiles added" : "The sum of those taken away";
      return drawing([...ground, ...weightMarks(chart, sum, true)], { title: caption });
    });
    return gallery(covers, options);
  }
  const panels = layers.map(({ isNegative, pieces: own }, k) => {
    const count = own.reduce((sum, { weight }) => sum + abs(weight), 0n);
    const caption = `${isNegative ? "−" : k > 0 ? "+" : ""} ${counted(count, "tile")}`.trim();
    return drawing([...ground, ...layerMarks(chart, own, signColor)], { title: caption });
  });
  const whole = [...ground, ...chart.labels(weightLabels(tiling)), ...chart.layerNames()];
  panels.push(drawing(whole, { title: "= the region" }));
  const [span] = extentOf(touched, tiling.region).spans;
  const isRow = panels.length <= (span < 4 ? 6 : 4) && tiling.region.dimension <= 2;
  return gallery(panels, {
    ...(isRow ? { columns: panels.length, width: 800 } : {}),
    ...options,
    alt: given.alt ?? `${title}, in ${layers.length} layers. ${key}`,
  });
}

function weightLabels({ region }: SignedTiling): { cell: Cell; text: string }[] {
  if (region.terms.every(({ weight }) => weight === 1n)) return [];
  return region.terms.map(({ cell, weight }) => ({ cell, text: abridgeInteger(weight, 6) }));
}

function tooLarge(caller: string): never {
  throw new RangeError(
    `${caller}: this tiling is too large to draw. The limit is ${MAX_DRAWN_CELLS} cells, counted once for each tile on them.`,
  );
}

export function tilingView(tiling: SignedTiling): Displayable {
  if (tiling.placements.length === 0)
    return markdown`
The empty tiling.
    `;
  if (chartOf(tiling)) return tilingPicture(tiling, {}, "signedTiling");
  return markdown`${describeTiling(tiling)}. It is too large to draw: see its \`placements\`.`;
}

export function tilingSteps(tiling: SignedTiling, options: FigureOptions, caller: string): Slider {
  const chart = chartOf(tiling) ?? tooLarge(caller);
  const pieces = layersOf(piecesOf(tiling)).flatMap((layer) => layer.pieces);
  const touched = cellsUnder(pieces, tiling.region);
  if (pieces.length > MAX_SLIDER_STEPS || touched.length > MAX_SLIDER_CELLS) {
    throw new RangeError(
      `${caller}: tiling has ${pieces.length} tiles on ${touched.length} cells, and a slider ` +
        `takes ${MAX_SLIDER_STEPS} on ${MAX_SLIDER_CELLS}. Try signedTilingFigure.`,
    );
  }
  const blank = touched.map(({ cell }) => ({ cell, color: "#ffffff" }));
  const ground = chart.fills(blank, () => pale("gray", 0.4));
  const outline = regionOutline(chart, tiling);
  const frame = (
    sum: CellSum,
    latest: readonly Cell[],
    title: string,
  ): ReturnType<typeof drawing> => {
    const unusual = sum.filter(({ weight }) => weight !== 1n);
    const labels = unusual.map(({ cell, weight }) => ({ cell, text: abridgeInteger(weight, 6) }));
    const marks = [...ground, ...weightMarks(chart, sum, false), outline, ...chart.labels(labels)];
    if (latest.length > 0)
      marks.push({ segments: chart.outline(latest), color: "black", width: 3 });
    return drawing(marks, { title });
  };
  let sum: CellSum = [];
  const steps = pieces.map(({ sum: added, cells, weight }, k) => {
    sum = gathered([...sum, ...added]);
    const times = abs(weight) === 1n ? "" : `, ${abridgeInteger(abs(weight))} times`;
    const verb = weight > 0n ? "added" : "taken away";
    return frame(sum, cells, `Tile ${k + 1} of ${pieces.length} is ${verb}${times}`);
  });
  const first = frame([], [], "Nothing is covered yet. The region is outlined in orange");
  const last = frame(sum, [], "What is left is exactly the region");
  const lastAdded = pieces.findLastIndex(({ weight }) => weight > 0n) + 1;
  const title = "Tile after tile: a number says how often a cell is covered, if not once";
  const alt = `${describeTiling(tiling)}, one tile at a time.`;
  return slider([first, ...steps, last], { title, alt, ...options, still: lastAdded });
}

import { writePosition } from "../figures/coordinates.js";
import type { MarkSeries } from "../figures/series.js";
import type { Page } from "../layout/page.js";
import { areaStyle, dotStyle, lineStyle } from "../layout/styles.js";
import { baseLayout, legendTrace } from "../render/plotly-layout.js";
import { plotlyColor, plotlyNumbers, plotlyText, type Json } from "../render/plotly-values.js";
import { labelPoint, spaceTicks, unit, type Space } from "./projection.js";
import { floatPaths, surfacesOf, type Point3, type Surface } from "./solids.js";

const SYMBOL_NAMES: Record<string, string> = { ring: "circle-open", triangle: "cross", cross: "x" };

function coordinates(points: readonly Point3[]): Json {
  const [x, y, z] = [0, 1, 2].map((axis) =>
    plotlyNumbers(
      points.map((point) => point[axis]),
      1e-5,
    ),
  );
  return { x, y, z };
}

function lines(paths: readonly Point3[][], color: string, width: number, dashed: boolean): Json {
  return {
    type: "scatter3d",
    mode: "lines",
    ...coordinates(paths.flatMap((path) => [[NaN, NaN, NaN], ...path]).slice(1)),
    line: { color: plotlyColor(color), width: 2 * width, ...(dashed && { dash: "dash" }) },
    hoverinfo: "skip",
  };
}

function mesh({ series, color, faces }: Surface): Json {
  const points = [...new Map(faces.flat().map((point) => [String(point), point])).values()];
  const indices = new Map(points.map((point, index) => [String(point), index]));
  const triangles = faces.flatMap((face) =>
    face.slice(2).map((last, k) => [face[0], face[k + 1], last]),
  );
  const [i, j, k] = [0, 1, 2].map((corner) =>
    plotlyNumbers(
      triangles.map((triangle) => indices.get(String(triangle[corner]))!),
      0,
    ),
  );
  // Cubes carry their own shading, which stays the same as they turn.
  const diffuse = series.kind === "cubes" ? 0 : 0.3;
  return {
    type: "mesh3d",
    ...coordinates(points),
    ...{ i, j, k },
    color,
    opacity: areaStyle(series).opacity,
    flatshading: true,
    lighting: { ambient: 1 - diffuse / 2, diffuse, specular: 0, fresnel: 0 },
    hoverinfo: "skip",
  };
}

/** Each edge once. */
function edgesOf(surfaces: readonly Surface[]): Point3[][] {
  const edges = surfaces.flatMap(({ faces }) =>
    faces.flatMap((face) => face.map((to, k) => [face.at(k - 1)!, to])),
  );
  return [...new Map(edges.map((edge) => [edge.map(String).sort().join(" "), edge])).values()];
}

function tracesOf(series: MarkSeries, surfaces: readonly Surface[]): Json[] {
  const paths = floatPaths(series);
  const traces = surfaces.filter(({ color }) => color !== "none").map(mesh);
  const { stroke, width, dashed, opacity } =
    surfaces.length > 0 ? areaStyle(series) : lineStyle(series);
  if (surfaces.length > 0 && stroke !== "none")
    traces.push(lines(edgesOf(surfaces), stroke, width, dashed));
  if (series.kind === "line" || series.kind === "segments") {
    traces.push({ ...lines(paths, stroke, width, dashed), opacity });
  }
  if (series.kind === "points" || series.markers) {
    const { color, size, symbol } = dotStyle(series);
    const marker = {
      color: plotlyColor(color),
      opacity,
      size: 0.45 * size,
      symbol: SYMBOL_NAMES[symbol] ?? symbol,
    };
    const tooltips = paths[0].length <= 300 && {
      hoverinfo: "text",
      text: series.paths[0].map(writePosition),
    };
    traces.push({
      type: "scatter3d",
      mode: "markers",
      ...coordinates(paths[0]),
      marker,
      ...tooltips,
    });
  }
  if (series.labels) {
    const at = coordinates(series.labels.map((_, k) => labelPoint(series, paths, k)));
    traces.push({
      type: "scatter3d",
      mode: "text",
      ...at,
      text: series.labels.map(plotlyText),
      hoverinfo: "skip",
    });
  }
  return traces.map((trace) => ({
    ...trace,
    showlegend: false,
    ...(series.name && { legendgroup: series.name }),
  }));
}

export function renderPlotlyScene(
  all: readonly MarkSeries[],
  space: Space,
  page: Page,
  top: number,
  alt: string,
): Json {
  const surfaces = surfacesOf(all);
  const traces = all.flatMap((series) =>
    tracesOf(
      series,
      surfaces.filter((one) => one.series === series),
    ),
  );
  const legend = page.legend.entries.map((entry) => {
    const { line, ...trace } = legendTrace(entry);
    const { color, width } = (line ?? {}) as Json;
    return { ...trace, ...(line ? { line: { color, width } } : {}), type: "scatter3d", z: [null] };
  });
  const [xaxis, yaxis, zaxis] = space.bounds.map(([least, most], axis) => {
    const margin = 0.04 * (most - least);
    const ticks = spaceTicks(space, axis);
    return {
      visible: space.labels !== undefined,
      title: { text: plotlyText(space.labels?.[axis] ?? "") },
      range: [least - margin, most + margin],
      tickvals: ticks.map(({ value }) => value),
      tickfont: { size: 11 },
      showspikes: false,
      zeroline: false,
    };
  });
  const xyz = ([x, y, z]: Point3): Json => ({ x, y, z });
  // Far enough for the whole box to stay in view as it turns. Axes need room below for their ticks.
  const drop = space.labels ? 0.04 : 0;
  const distance = (space.labels ? 1.45 : 1.25) * Math.hypot(...space.proportions);
  const right = page.legend.isRow ? 1 : page.legend.box.left / page.width;
  const scene = {
    ...{ xaxis, yaxis, zaxis },
    domain: { x: [0, right], y: [0, 1 - top / page.height] },
    aspectmode: "manual",
    aspectratio: xyz(space.proportions),
    camera: {
      eye: xyz(unit(space.eye).map((x) => x * distance)),
      center: { x: 0, y: 0, z: -drop * distance },
    },
  };
  return { data: [...traces, ...legend], layout: { ...baseLayout(page, alt), scene } };
}

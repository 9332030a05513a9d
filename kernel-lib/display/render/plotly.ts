import { layerKey, type Layer } from "../layout/layers.js";
import type { Page } from "../layout/page.js";
import { dataOf, isShape, lookOf } from "./plotly-layers.js";
import {
  annotation,
  axisSuffix,
  baseLayout,
  canvasAxes,
  chartAxes,
  legendTrace,
  noteText,
} from "./plotly-layout.js";
import type { Json } from "./plotly-values.js";

const SLIDER_BAND = 52;

/** One trace or shape, and its data in each frame. */
interface Slot {
  layer: Layer;
  data: Json[];
  varies: boolean;
}

/** Lines the frames' layers up by style, in an order that suits them all. */
function slotsOf({ frames, axes }: Page): Slot[] {
  const slots: { key: string; layer: Layer; layers: Layer[] }[] = [];
  frames.forEach(({ layers }, frame) => {
    let next = 0;
    for (const layer of layers) {
      const key = layerKey(layer);
      let index = slots.findIndex((slot, k) => k >= next && slot.key === key);
      if (index < 0) slots.splice((index = next), 0, { key, layer, layers: [] });
      slots[index].layers[frame] = layer;
      next = index + 1;
    }
  });
  return slots.map(({ layer, layers }) => {
    const data = frames.map((_, k) =>
      dataOf(layers[k] ?? { ...layer, paths: [], texts: [] }, axes),
    );
    const first = JSON.stringify(data[0]);
    return {
      layer,
      data,
      varies: data.some((other, k) => k > 0 && JSON.stringify(other) !== first),
    };
  });
}

/** Each step replaces the data that vary, so what the steps share is stored once. */
function sliderOf({ frames, first }: Page, traces: Slot[], shapes: Slot[]): Json {
  const varying = traces.filter(({ varies }) => varies);
  const indices = varying.map((slot) => traces.indexOf(slot));
  const steps = frames.map(({ caption }, k) => {
    const layout: Json = { "annotations[0].text": noteText(caption!) };
    shapes.forEach(({ varies, data }, index) => {
      if (varies) layout[`shapes[${index}].path`] = data[k].path;
    });
    const label = String(first + k);
    if (varying.length === 0) return { label, method: "relayout", args: [layout] };
    const values = (field: string): unknown[] => varying.map(({ data }) => data[k][field] ?? "");
    const restyle = { x: values("x"), y: values("y"), text: values("text") };
    return { label, method: "update", args: [restyle, layout, indices] };
  });
  const place = { x: 0.04, len: 0.92, y: 0, yanchor: "top", pad: { t: 0 } };
  return {
    active: 0,
    ...place,
    currentvalue: { visible: false },
    ticklen: 4,
    minorticklen: 2,
    steps,
  };
}

export function renderPlotly(page: Page, alt: string): Json {
  const { frames, legend } = page;
  const slots = slotsOf(page);
  const shapes = slots.filter(({ layer }) => isShape(layer));
  const traces = slots.filter(({ layer }) => !isShape(layer));
  const hasCanvas = page.axes.length === 0 || slots.some(({ layer }) => layer.axes === undefined);
  const suffixOf = (axes?: number): string =>
    axes === undefined ? "" : axisSuffix(axes + Number(hasCanvas));
  const data = traces.map(({ layer, data: [first] }) => {
    const suffix = suffixOf(layer.axes);
    const axes = suffix && { xaxis: `x${suffix}`, yaxis: `y${suffix}` };
    const group = layer.name && { legendgroup: layer.name };
    return { type: "scatter", ...first, ...lookOf(layer), ...axes, ...group, showlegend: false };
  });
  const hasSlider = frames.length > 1;
  const notes = [
    ...(frames[0].caption ? [frames[0].caption] : []),
    ...page.notes.filter(({ lines }) => lines.length > 0),
  ];
  const layout = baseLayout(page, alt, hasSlider ? SLIDER_BAND : 0);
  Object.assign(
    layout,
    hasCanvas && canvasAxes(page),
    ...page.axes.map((axes, index) => chartAxes(page, axes, suffixOf(index))),
    { hovermode: "closest", annotations: notes.map((note) => annotation(page, note)) },
    { shapes: shapes.map(({ layer, data: [first] }) => ({ ...lookOf(layer), ...first })) },
    hasSlider && { sliders: [sliderOf(page, traces, shapes)] },
  );
  // The legend can hide traces, but not shapes.
  if (shapes.length > 0)
    Object.assign(layout.legend as Json, { itemclick: false, itemdoubleclick: false });
  return { data: [...data, ...legend.entries.map(legendTrace)], layout };
}

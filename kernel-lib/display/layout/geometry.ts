// Layout is done once, in the page's pixels (y downwards), so that SVG and Plotly show the same.
import type { Vector } from "../figures/coordinates.js";

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function boxAround([x, y]: Vector, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, width, height };
}

export function centerOf({ left, top, width, height }: Box): Vector {
  return [left + width / 2, top + height / 2];
}

export function overlaps(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.left >= outer.left &&
    inner.top >= outer.top &&
    inner.left + inner.width <= outer.left + outer.width &&
    inner.top + inner.height <= outer.top + outer.height
  );
}

export function along(from: Vector, to: Vector, share: number): Vector {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** The shares between which the line through `from` and `to` is in the box, if it meets it. */
export function crossing(from: Vector, to: Vector, box: Box): Vector | undefined {
  let [enter, leave] = [-Infinity, Infinity];
  for (const [start, step, low, high] of [
    [from[0], to[0] - from[0], box.left, box.left + box.width],
    [from[1], to[1] - from[1], box.top, box.top + box.height],
  ]) {
    if (step === 0) {
      if (start < low || start > high) return undefined;
      continue;
    }
    const [a, b] = [(low - start) / step, (high - start) / step];
    enter = Math.max(enter, Math.min(a, b));
    leave = Math.min(leave, Math.max(a, b));
  }
  return enter <= leave ? [enter, leave] : undefined;
}

/** The polygon turned one way, so that two which overlap in one path leave no hole. */
export function oriented(polygon: Vector[]): Vector[] {
  const area = polygon.reduce((sum, [x, y], k) => {
    const [nextX, nextY] = polygon[(k + 1) % polygon.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return area < 0 ? polygon.toReversed() : polygon;
}

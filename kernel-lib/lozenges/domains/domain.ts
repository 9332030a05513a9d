import type { LatticePoint, Triangle } from "../../algebra/triangular-lattice.js";
import { type Integer, readArray, readSmallInteger, wrongType } from "../../arguments/read.js";
import { Displayable } from "../../display/displayable.js";
import type { MimeBundle } from "../../display/host.js";
import { counted } from "../../display/text/wording.js";
import { showDomain } from "../figures/domain-figures.js";
import { letterAfter, type Loop, loopsOf } from "./boundary.js";
import { checkArea, enclosedBy, fillPath, walk } from "./contour.js";
import {
  codeOf,
  FARTHEST,
  type Mesh,
  meshOf,
  MOST_TRIANGLES,
  pointOf,
  sortedCodes,
  triangleOf,
} from "./mesh.js";
import { readWord } from "./words.js";

/** A domain, a contour word, or a list of triangles `[x, y, t]`. */
export type DomainSource = Domain | string | readonly (readonly Integer[])[];

/** A closed line of the boundary. */
export interface Contour {
  start: LatticePoint;
  word: string;
}

/** A finite set of triangles of the lattice. It shows itself as a picture. */
export class Domain extends Displayable {
  readonly #mesh: Mesh;
  #loops?: Loop[];
  #triangles?: Triangle[];
  #vertices?: LatticePoint[];
  #innerVertices?: LatticePoint[];
  readonly #word?: string;

  constructor(
    /** @internal */
    readonly codes: Float64Array,
    word?: string,
  ) {
    super();
    this.#mesh = meshOf(codes);
    this.#word = word;
  }

  /** @internal */
  get mesh(): Mesh {
    return this.#mesh;
  }

  /** @internal */
  get loops(): readonly Loop[] {
    return (this.#loops ??= loopsOf(this.mesh));
  }

  /** The number of triangles. */
  get area(): number {
    return this.codes.length;
  }

  /** By rising y, then x, then t. */
  get triangles(): readonly Triangle[] {
    return (this.#triangles ??= Array.from(this.codes, triangleOf));
  }

  /** The corners of the triangles, by rising y, then x. */
  get vertices(): readonly LatticePoint[] {
    return (this.#vertices ??= this.#verticesFrom(0));
  }

  /** The vertices that are not on the boundary. */
  get innerVertices(): readonly LatticePoint[] {
    return (this.#innerVertices ??= this.#verticesFrom(this.mesh.boundaryCount));
  }

  /** The number of pieces. Triangles that share only a vertex are not joined. */
  get pieces(): number {
    return this.loops.length - this.holes;
  }

  /** The number of holes. A ring that closes only at a vertex has none. */
  get holes(): number {
    return this.loops.filter(({ isHole }) => isHole).length;
  }

  /** The word that it was made from, or else one line round each piece and each hole. */
  get contours(): Contour[] {
    if (this.#word) return [{ start: [0, 0], word: this.#word }];
    return this.loops.map(({ vertices }) => ({
      start: pointOf(this.mesh, vertices[0]),
      word: vertices.map((vertex) => letterAfter(this.mesh, vertex)).join(""),
    }));
  }

  /** Whether the two have the same triangles. */
  equals(other: DomainSource): boolean {
    const { codes } = readDomain(other, "equals: other");
    if (codes === this.codes) return true;
    return codes.length === this.area && codes.every((code, i) => code === this.codes[i]);
  }

  /** What is left when these triangles are taken away. */
  without(removed: DomainSource): Domain {
    const codes = new Set(readDomain(removed, "without: removed").codes);
    return new Domain(this.codes.filter((code) => !codes.has(code)));
  }

  /** A copy, moved by `[x, y]`. */
  translate(offset: readonly Integer[]): Domain {
    const [dx, dy] = readPoint(offset, "translate: offset");
    const moved = Array.from(this.codes, triangleOf).map(([x, y, t]) => [x + dx, y + dy, t]);
    return readDomain(moved, "translate: the moved triangles");
  }

  #verticesFrom(first: number): LatticePoint[] {
    const codes = Array.from({ length: this.mesh.firstCorner.length - first }, (_, k) =>
      codeOf(...pointOf(this.mesh, first + k), 0),
    );
    return Array.from(sortedCodes(codes), (code) => triangleOf(code).slice(0, 2) as LatticePoint);
  }

  toJSON(): readonly Triangle[] {
    return this.triangles;
  }

  override toString(): string {
    const pieces = this.pieces > 1 ? ` in ${this.pieces} pieces` : "";
    const holes = this.holes > 0 ? `, with ${counted(this.holes, "hole")}` : "";
    return `A domain of ${counted(this.area, "triangle")}${pieces}${holes}`;
  }

  protected override summary(): string {
    return `[${this}]`;
  }

  toBundle(): MimeBundle {
    return showDomain(this);
  }
}

function readCoordinate(value: unknown, place: string): number {
  return readSmallInteger(value, place, { min: -FARTHEST, max: FARTHEST });
}

export function readPoint(value: unknown, place: string): LatticePoint {
  if (!Array.isArray(value)) throw wrongType(place, "a pair [x, y]", value);
  return readArray(value, place, readCoordinate, { length: 2 }) as LatticePoint;
}

export function readTriangle(value: unknown, place: string): Triangle {
  if (!Array.isArray(value) || value.length !== 3) {
    throw wrongType(place, "a triangle [x, y, t], with t = 0 or 1", value);
  }
  return [
    readCoordinate(value[0], `${place}[0]`),
    readCoordinate(value[1], `${place}[1]`),
    readSmallInteger(value[2], `${place}[2]`, { min: 0, max: 1 }),
  ];
}

export function readDomain(value: unknown, place: string): Domain {
  if (value instanceof Domain) return value;
  if (typeof value === "string") {
    const word = readWord(value, place);
    return new Domain(enclosedBy(word, place), word.letters.join(""));
  }
  if (!Array.isArray(value)) {
    const isTiling = (value as { domain?: unknown } | null)?.domain instanceof Domain;
    const expected = "a domain, a contour word or a list of triangles [x, y, t]";
    throw wrongType(place, expected, value, isTiling ? "Use its .domain." : undefined);
  }
  const readCode = (item: unknown, at: string): number => codeOf(...readTriangle(item, at));
  return new Domain(sortedCodes(readArray(value, place, readCode, { maxLength: MOST_TRIANGLES })));
}

/**
 * The domain inside a contour word, or the union of a list of triangles `[x, y, t]`. A contour
 * starts at (0, 0), with the steps a = (1, 0), b = (−1, 1) and c = (0, −1). Capitals, `⁻¹` and
 * `^-1` invert them. It may turn either way, and touch itself at a vertex.
 *
 * @example
 * ```ts
 * domain("aba⁻¹b⁻¹").triangles; // => [[-1, 0, 1], [0, 0, 0]]
 * domain([[0, 0, 0], [5, 5, 1]]).pieces; // => 2
 * ```
 */
export function domain(source: DomainSource): Domain {
  return readDomain(source, `domain: ${Array.isArray(source) ? "triangles" : "contour"}`);
}

/**
 * The hexagon with these sides along a, b and c: the shadow of an a × b × c box.
 *
 * @example
 * ```ts
 * hexagon(1, 2, 3).contours[0].word; // => "aCCCbbAcccBB"
 * hexagon(2, 2, 2).area; // => 24
 * ```
 */
export function hexagon(a: Integer, b: Integer, c: Integer): Domain {
  const [i, j, k] = [a, b, c].map((side, axis) =>
    readSmallInteger(side, `hexagon: ${"abc"[axis]}`, { min: 0, max: FARTHEST / 4 }),
  );
  const area = 2 * (i * j + j * k + k * i);
  checkArea(area, "hexagon: these sides");
  if (area === 0) return new Domain(new Float64Array());
  const word = [i, k, j, i, k, j].map((length, side) => "aCbAcB"[side].repeat(length)).join("");
  return new Domain(fillPath(walk([0, 0], word), "hexagon"), word);
}

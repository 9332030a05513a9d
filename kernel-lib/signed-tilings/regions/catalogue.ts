// The shapes that have a name, as pictures.
import type { Lattice } from "./cells.js";

const PICTURES: Record<Lattice, Record<string, string>> = {
  square: {
    monomino: "#",
    domino: "##",
    "straight tromino": "###",
    "L-tromino": "#./##",
    "I-tetromino": "####",
    "O-tetromino": "##/##",
    "T-tetromino": ".#./###",
    "L-tetromino": "#../###",
    "S-tetromino": ".##/##.",
    "F-pentomino": ".##/##./.#.",
    "I-pentomino": "#####",
    "L-pentomino": "#.../####",
    "N-pentomino": "##../.###",
    "P-pentomino": "##/##/#.",
    "T-pentomino": "###/.#./.#.",
    "U-pentomino": "#.#/###",
    "V-pentomino": "#../#../###",
    "W-pentomino": "#../##./.##",
    "X-pentomino": ".#./###/.#.",
    "Y-pentomino": ".#../####",
    "Z-pentomino": "##./.#./.##",
  },
  hexagonal: { tribone: "###", "triangular trihex": "#./##" },
  triangular: {
    lozenge: "##",
    triamond: "###",
    "straight tetriamond": "####",
    "straight hexiamond": "######",
    "butterfly hexiamond": "#..../####./...#.",
  },
};

const OTHER_NAMES: Record<string, string> = {
  "I-tromino": "straight tromino",
  "straight tetromino": "I-tetromino",
  "square tetromino": "O-tetromino",
  "skew tetromino": "S-tetromino",
};

const CLASSES = ["tromino", "tetromino", "pentomino"];

export interface NamedShape {
  readonly lattice: Lattice;
  readonly picture: string;
}

function simplified(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

function entries(): [name: string, shape: NamedShape][] {
  return Object.entries(PICTURES).flatMap(([lattice, pictures]) =>
    Object.entries(pictures).map(([name, picture]): [string, NamedShape] => [
      name,
      { lattice: lattice as Lattice, picture },
    ]),
  );
}

/** Case, spaces and hyphens do not count. */
export function shapeNamed(name: string): NamedShape | undefined {
  const isAsked = ([known]: [string, unknown]): boolean => simplified(known) === simplified(name);
  const usual = Object.entries(OTHER_NAMES).find(isAsked);
  return usual ? shapeNamed(usual[1]) : entries().find(isAsked)?.[1];
}

/** The shapes of a name in the plural: one for "dominoes", twelve for "pentominoes". */
export function shapesNamed(plural: string): NamedShape[] {
  const singulars = [/s$/, /es$/].map((ending) => simplified(plural).replace(ending, ""));
  const wholeClass = CLASSES.find((name) => singulars.includes(name));
  if (wholeClass)
    return entries().flatMap(([name, s]) => (name.split(/[ -]/)[1] === wholeClass ? [s] : []));
  return singulars.flatMap((name) => shapeNamed(name) ?? []).slice(0, 1);
}

export function knownNames(): string {
  const names = entries().flatMap(([name]) => (name.endsWith("pentomino") ? [] : [name]));
  return `${names.join(", ")}, and F-, I-, L-, N-, P-, T-, U-, V-, W-, X-, Y- or Z-pentomino`;
}

import { drawing, type Drawing } from "../../display/figures/drawing.js";
import type { Gallery } from "../../display/figures/gallery.js";
import type { Molecule } from "../molecules.js";
import { mainChain, type Neighbours, neighboursOf } from "../skeleton.js";
import { sampleGallery } from "./sample.js";

const DEGREE = Math.PI / 180;
/** Bonds have length 1. Atoms that share none are pushed apart when they are nearer than this. */
const CROWDED = 0.9;
const RELAXING_ROUNDS = 300;
const MOST_CAPTIONED_CARBONS = 7;
/** Larger molecules are drawn fewer to a page. */
const MOST_SMALL_CARBONS = 10;

/** The chain zigzags from left to right, and its branches point away from it. */
function zigzag(neighbours: Neighbours, chain: readonly number[]): number[][] {
  const places: number[][] = [];
  chain.forEach((atom, k) => (places[atom] = [k * Math.cos(30 * DEGREE), (k % 2) / 2]));
  const branch = (atom: number, direction: number, turn: number): void => {
    const children = neighbours[atom].filter((next) => !places[next]);
    const fan = [[], [turn], [-40, 40], [-70, 0, 70]][children.length];
    children.forEach((child, k) => {
      const angle = direction + fan[k];
      const [x, y] = places[atom];
      places[child] = [x + Math.cos(angle * DEGREE), y + Math.sin(angle * DEGREE)];
      branch(child, angle, turn > 0 ? -45 : 45);
    });
  };
  chain.forEach((atom, k) => branch(atom, k % 2 === 1 ? 90 : -90, 0));
  return places;
}

function relax(places: number[][], neighbours: Neighbours): void {
  for (let round = 0; round < RELAXING_ROUNDS; round++) {
    places.forEach((p, i) =>
      places.slice(0, i).forEach((q, j) => {
        const [dx, dy] = [p[0] - q[0] || 1e-3, p[1] - q[1]];
        const distance = Math.hypot(dx, dy);
        const wanted = neighbours[i].includes(j) ? 1 : Math.max(distance, CROWDED);
        const push = (wanted - distance) / distance / 4;
        [p[0], p[1]] = [p[0] + push * dx, p[1] + push * dy];
        [q[0], q[1]] = [q[0] - push * dx, q[1] - push * dy];
      }),
    );
  }
}

/** The places of the carbons, then of the oxygen if there is one. */
export function atomPlaces(molecule: Molecule): number[][] {
  const { carbons, hydroxyl } = molecule;
  const neighbours = neighboursOf(molecule);
  const chain = mainChain(neighbours, hydroxyl);
  if (hydroxyl !== undefined) {
    neighbours[hydroxyl].push(carbons);
    neighbours.push([hydroxyl]);
    chain.push(carbons);
  }
  const places = zigzag(neighbours, chain);
  relax(places, neighbours);
  return places;
}

function skeletonDrawing(molecule: Molecule, title: string | undefined): Drawing {
  const { formula, carbons, bonds, hydroxyl } = molecule;
  const places = atomPlaces(molecule);
  const links = hydroxyl === undefined ? bonds : [...bonds, [hydroxyl, carbons]];
  const oxygen = places.slice(carbons);
  return drawing(
    [
      { segments: links.map((link) => link.map((atom) => places[atom])), width: 2.5 },
      { circles: places.slice(0, carbons), radius: 0.17, color: "blue", outline: "none" },
      { circles: oxygen, radius: 0.32, color: "orange", outline: "none" },
      { text: oxygen.map(() => "OH"), at: oxygen, color: "black", fit: 0.58 },
    ],
    { title, alt: `The carbon skeleton of ${formula}.`, height: 200 },
  );
}

export function moleculeDrawing(molecule: Molecule): Drawing {
  return skeletonDrawing(molecule, molecule.formula);
}

export function moleculeGallery(molecules: readonly Molecule[], title: string): Gallery {
  const hasRoom = molecules.length <= 9 && !(molecules[0]?.carbons > MOST_CAPTIONED_CARBONS);
  const draw = (molecule: Molecule): Drawing =>
    skeletonDrawing(molecule, hasRoom ? molecule.formula : undefined);
  return sampleGallery(
    molecules,
    molecules[0]?.carbons > MOST_SMALL_CARBONS ? 20 : 40,
    draw,
    title,
  );
}

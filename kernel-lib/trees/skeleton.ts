// A carbon skeleton as a chemist reads it: a main chain, with branches.
import type { Molecule } from "./molecules.js";

type Skeleton = Omit<Molecule, "formula">;
export type Neighbours = readonly (readonly number[])[];

export function neighboursOf({ carbons, bonds }: Skeleton): number[][] {
  const neighbours = Array.from({ length: carbons }, (): number[] => []);
  for (const [a, b] of bonds) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours;
}

/** A longest path that starts at a carbon and does not go back to `parent`. */
function longestPath(neighbours: Neighbours, from: number, parent = -1): number[] {
  const paths = neighbours[from]
    .filter((next) => next !== parent)
    .map((next) => longestPath(neighbours, next, from));
  return [from, ...paths.reduce((best, path) => (path.length > best.length ? path : best), [])];
}

/** A longest chain, from the end nearer to a branch. In an alcohol, it ends at the carbon with OH. */
export function mainChain(neighbours: Neighbours, hydroxyl?: number): number[] {
  if (hydroxyl !== undefined) return longestPath(neighbours, hydroxyl).reverse();
  const chain = longestPath(neighbours, longestPath(neighbours, 0).at(-1)!);
  const degrees = (path: number[]): string => path.map((k) => neighbours[k].length).join("");
  return degrees(chain) >= degrees(chain.toReversed()) ? chain : chain.reverse();
}

export function condensedFormula(
  { hydroxyl }: Skeleton,
  neighbours: Neighbours,
  chain: readonly number[],
): string {
  const write = (path: readonly number[], parent: number): string => {
    const groups = path.map((carbon, k) => {
      const hydrogens = 4 - neighbours[carbon].length - (carbon === hydroxyl ? 1 : 0);
      const branches = neighbours[carbon]
        .filter((next) => next !== (path[k - 1] ?? parent) && next !== path[k + 1])
        .map((next) => `(${write(longestPath(neighbours, next, carbon), carbon)})`);
      const isPair = branches.length === 2 && branches[0] === branches[1];
      const carried = isPair ? `${branches[0]}₂` : branches.join("");
      return `C${["", "H", "H₂", "H₃", "H₄"][hydrogens]}${carried}`;
    });
    return groups.join("");
  };
  return write(chain, -1) + (hydroxyl === undefined ? "" : "OH");
}

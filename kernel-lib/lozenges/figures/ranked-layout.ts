// Where the nodes of a Hasse diagram go: one column for each rank, with few edges crossing.

const PASSES = 12;

type Cover = readonly [number, number];

/** The length of the longest chain under each node. Covers must go from a lower index to a higher. */
export function ranksOf(count: number, covers: readonly Cover[]): number[] {
  const ranks: number[] = Array(count).fill(0);
  for (const [low, high] of covers.toSorted((p, q) => p[0] - q[0])) {
    ranks[high] = Math.max(ranks[high], ranks[low] + 1);
  }
  return ranks;
}

/** For each node, its place in its column, centred on 0. `hints` give the first order. */
export function placesOf(
  ranks: readonly number[],
  covers: readonly Cover[],
  hints: readonly number[],
): number[] {
  const columns: number[][] = [];
  ranks.forEach((rank, node) => (columns[rank] ??= []).push(node));
  const neighbours = ranks.map((): number[] => []);
  for (const [low, high] of covers) {
    neighbours[low].push(high);
    neighbours[high].push(low);
  }
  const places = [...hints];
  const arrange = (column: number[], wish: (node: number) => number): void => {
    const wishes = new Map(column.map((node) => [node, wish(node)]));
    column.sort((p, q) => wishes.get(p)! - wishes.get(q)!);
    column.forEach((node, k) => (places[node] = k - (column.length - 1) / 2));
  };
  for (const column of columns) arrange(column, (node) => hints[node]);
  const mean = (node: number): number =>
    neighbours[node].reduce((sum, other) => sum + places[other], 0) /
    (neighbours[node].length || 1);
  for (let pass = 0; pass < PASSES; pass++) for (const column of columns) arrange(column, mean);
  return places;
}

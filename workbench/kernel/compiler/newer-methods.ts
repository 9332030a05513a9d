const TYPED_ARRAYS = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
  "BigInt64",
  "BigUint64",
];

function copyingMethods(owner: string, item: string, result: string): string {
  return `interface ${owner} {
    /** A sorted copy. Numbers need a comparison, such as \`(a, b) => a - b\`, in a plain array. */
    toSorted(compare?: (a: ${item}, b: ${item}) => number): ${result};
    /** A reversed copy. */
    toReversed(): ${result};
    /** A copy with one item replaced. */
    with(index: number, value: ${item}): ${result};
  }`;
}

/** Types for what Node 20 runs and TypeScript 5.0 does not know. */
export const NEWER_METHODS: string = [
  ...["Array<T>", "ReadonlyArray<T>"].flatMap((owner) => [
    copyingMethods(owner, "T", "T[]"),
    `interface ${owner} {
      /** A copy with items removed or inserted. */
      toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];
    }`,
  ]),
  ...TYPED_ARRAYS.map((kind) =>
    copyingMethods(`${kind}Array`, kind.startsWith("Big") ? "bigint" : "number", `${kind}Array`),
  ),
  "interface String { isWellFormed(): boolean; toWellFormed(): string; }",
].join("\n");

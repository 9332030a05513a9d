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
const NEWER_METHODS: string = [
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

/** Node's types hold its whole manual, and parsing that would be a quarter of the kernel's start. */
function keepFirstParagraphs(text: string): string {
  return text.replace(/^ *\/\*\*\r?\n[^]*?\*\//gm, (comment) => {
    const end = comment.search(/\n *\*(\r?\n| @| ```)/);
    return end < 0 ? comment : `${comment.slice(0, end)} */`;
  });
}

/** A file as the compiler is to see it. */
export function adjustPlatformTypes(path: string, text: string): string {
  if (path.endsWith("/lib.es2023.array.d.ts")) return text + NEWER_METHODS;
  return path.includes("/@types/node/") ? keepFirstParagraphs(text) : text;
}

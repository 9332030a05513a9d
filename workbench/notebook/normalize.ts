import { withUnixLineEnds } from "../files/decode-text.js";
import { UserError } from "../user-error.js";
import { isJsonObject, type JsonObject, type Notebook } from "./format.js";
import { joinLines, mapMultilineText } from "./multiline.js";

const FIRST_MINOR_WITH_IDS = 5;
const MAX_NESTING = 200;

const OUTPUT_DEFAULTS = new Map<unknown, () => JsonObject>([
  ["stream", () => ({ name: "stdout", text: "" })],
  ["display_data", () => ({ data: {}, metadata: {} })],
  ["execute_result", () => ({ data: {}, metadata: {}, execution_count: null })],
  ["error", () => ({ ename: "Error", evalue: "", traceback: [] })],
]);

function kindOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}

/** Fills in what is missing, and refuses a field of another kind than its default. */
function withDefaults(object: JsonObject, defaults: JsonObject, place: string): JsonObject {
  const result = { ...object };
  for (const [key, fallback] of Object.entries(defaults)) {
    result[key] ??= fallback;
    if (fallback === null) {
      if (!Number.isInteger(result[key]) || (result[key] as number) < 0) result[key] = null;
    } else if (kindOf(result[key]) !== kindOf(fallback)) {
      throw new UserError(`${place} is damaged: its "${key}" is no ${kindOf(fallback)}.`);
    }
  }
  return result;
}

function normalizeOutput(output: unknown, place: string): JsonObject {
  if (!isJsonObject(output) || typeof output.output_type !== "string") {
    throw new UserError(`${place} is damaged: it has no "output_type".`);
  }
  const result = withDefaults(output, OUTPUT_DEFAULTS.get(output.output_type)?.() ?? {}, place);
  // A field of the message, which some clients leave in; the file format forbids it.
  delete result.transient;
  return result;
}

function normalizeCell(saved: unknown, place: string): JsonObject {
  if (!isJsonObject(saved) || typeof saved.cell_type !== "string") {
    throw new UserError(`${place} is damaged: it has no "cell_type".`);
  }
  let cell = withDefaults(mapMultilineText(saved, joinLines), { metadata: {} }, place);
  if (cell.cell_type === "code") {
    cell = withDefaults(cell, { outputs: [], execution_count: null }, place);
    cell.outputs = (cell.outputs as unknown[]).map((output, index) =>
      normalizeOutput(output, `${place}, output ${index + 1},`),
    );
  } else if (cell.cell_type === "markdown" || cell.cell_type === "raw") {
    // Left by editors that turn a code cell into text.
    if (Array.isArray(cell.outputs) && cell.outputs.length === 0) delete cell.outputs;
    if (cell.execution_count === null) delete cell.execution_count;
  } else {
    return cell;
  }
  cell = withDefaults(cell, { source: "" }, place);
  return { ...cell, source: withUnixLineEnds(cell.source as string) };
}

/** The first holder of an id keeps it. New ids depend on the file alone, so reading repeats. */
function assignIds(cells: JsonObject[]): void {
  const taken = new Set(cells.map((cell) => cell.id));
  const seen = new Set<unknown>();
  for (const [index, cell] of cells.entries()) {
    if (typeof cell.id !== "string" || !/^[\w-]{1,64}$/.test(cell.id) || seen.has(cell.id)) {
      cell.id = `cell-${index + 1}`;
      for (let copy = 2; taken.has(cell.id); copy++) cell.id = `cell-${index + 1}-${copy}`;
    }
    seen.add(cell.id);
  }
}

function normalizeMetadata(saved: JsonObject): JsonObject {
  const { kernelspec, ...others } = saved;
  if (!isJsonObject(kernelspec) || Object.keys(kernelspec).length === 0) return others;
  const name = kernelspec.name ?? kernelspec.language ?? "";
  return { ...saved, kernelspec: { display_name: name, ...kernelspec, name } };
}

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((item) => isDeeperThan(item, depth - 1));
}

/** Parsed JSON of any nbformat 4.x as a valid notebook, with all that we do not know kept. */
export function normalizeNotebook(json: unknown, name: string): Notebook {
  const saved = isJsonObject(json) ? json : {};
  const version = Number(saved.nbformat ?? ("worksheets" in saved ? 3 : 4));
  if (version < 4) {
    throw new UserError(
      `${name} is in the old nbformat ${version}. Convert it with: jupyter nbconvert --to notebook`,
    );
  }
  if (version >= 5)
    throw new UserError(`${name} is in nbformat ${version}; Cahier reads nbformat 4.`);
  if (!Array.isArray(saved.cells)) {
    throw new UserError(`${name} is JSON but not a notebook: it has no list of cells.`);
  }
  if (isDeeperThan(saved, MAX_NESTING)) {
    throw new UserError(`${name} nests its data more than ${MAX_NESTING} levels deep.`);
  }
  const cells = saved.cells.map((cell, index) => normalizeCell(cell, `${name}: cell ${index + 1}`));
  assignIds(cells);
  const { metadata } = withDefaults(saved, { metadata: {} }, name);
  return {
    ...saved,
    nbformat: 4,
    nbformat_minor: Math.max(FIRST_MINOR_WITH_IDS, Math.trunc(Number(saved.nbformat_minor)) || 0),
    metadata: normalizeMetadata(metadata as JsonObject),
    cells: cells as unknown as Notebook["cells"],
  };
}

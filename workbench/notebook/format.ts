// nbformat 4 in memory: https://nbformat.readthedocs.io/en/latest/format_description.html
// Multi-line text is one string here. Fields that we do not know stay on the objects.

export type JsonObject = Record<string, unknown>;

/** Data by MIME type: text as one string, a JSON type as its value. */
export type MimeBundle = Record<string, unknown>;

export interface StreamOutput {
  output_type: "stream";
  name: string;
  text: string;
}

export interface DisplayOutput {
  output_type: "display_data";
  data: MimeBundle;
  metadata: JsonObject;
}

export interface ResultOutput {
  output_type: "execute_result";
  data: MimeBundle;
  metadata: JsonObject;
  execution_count: number | null;
}

export interface ErrorOutput {
  output_type: "error";
  ename: string;
  evalue: string;
  traceback: string[];
}

/** A file of a later minor version may hold other kinds; code must pass them by. */
export type Output = StreamOutput | DisplayOutput | ResultOutput | ErrorOutput;

interface CellFields {
  id: string;
  metadata: JsonObject;
  source: string;
}

export interface CodeCell extends CellFields {
  cell_type: "code";
  execution_count: number | null;
  outputs: Output[];
}

export interface TextCell extends CellFields {
  cell_type: "markdown" | "raw";
  attachments?: Record<string, MimeBundle>;
}

/** A file of a later minor version may hold other kinds; code must pass them by. */
export type Cell = CodeCell | TextCell;

export interface Notebook {
  nbformat: 4;
  nbformat_minor: number;
  metadata: JsonObject;
  cells: Cell[];
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isCodeCell(cell: Cell): cell is CodeCell {
  return cell.cell_type === "code";
}

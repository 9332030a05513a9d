import Anser from "anser";
import { PLOTLY_MIME_TYPE, readFigure, textAlternative } from "../lab/figure/figure.js";
import { withoutOutsideReferences } from "../lab/figure/untrusted.js";
import {
  isJsonObject,
  type Cell,
  type CodeCell,
  type JsonObject,
  type MimeBundle,
  type Output,
} from "../notebook/format.js";
import { highlight } from "./highlight.js";
import { escapeHtml } from "./html-text.js";
import { PICTURE_TYPES, pictureUrl } from "./pictures.js";
import { Prose, type ProseOptions } from "./prose.js";

export interface RenderOptions extends ProseOptions {
  language: string;
  hideCode?: boolean;
  /** Shows each figure's picture only, so that the page needs no script. */
  still?: boolean;
}

const TEXT_TYPES = ["text/html", "text/markdown", "text/latex"];

function terminalText(text: string): string {
  // After a carriage return, a terminal shows only what follows it.
  const lines = text.replaceAll("\r\n", "\n").replace(/^[^\n]*\r(?=[^\n])/gm, "");
  return Anser.ansiToHtml(Anser.escapeForHtml(lines), { use_classes: true });
}

/** Turns one document's cells into HTML, and notes what the page must then carry. */
export class CellRenderer {
  readonly prose: Prose;
  hasFigures = false;
  private place = "";

  constructor(private readonly options: RenderOptions) {
    this.prose = new Prose({ ...options, warn: (message): void => this.warn(message) });
  }

  cell(cell: Cell, index: number): string {
    this.place = `cell ${index + 1}: `;
    if (cell.cell_type === "code") return this.codeCell(cell);
    if (cell.cell_type === "markdown")
      return `<div class="prose">${this.prose.markdown(cell.source, cell.attachments)}</div>`;
    if (cell.cell_type !== "raw")
      return (this.warn(`a cell of the unknown kind "${cell.cell_type}" was left out`), "");
    const mime = cell.metadata.raw_mimetype ?? cell.metadata.format ?? "";
    if (mime === "text/html") return `<div class="prose">${this.prose.html(cell.source)}</div>`;
    // Any other format is meant for another exporter.
    return mime === "" ? `<pre class="raw">${escapeHtml(cell.source)}</pre>` : "";
  }

  code(source: string): string {
    return `<pre class="code"><code>${highlight(source, this.options.language)}</code></pre>`;
  }

  output(output: Output): string {
    switch (output.output_type) {
      case "stream":
        return `<pre class="output ${output.name === "stderr" ? "stderr" : "stdout"}">${terminalText(output.text)}</pre>`;
      case "error":
        return `<pre class="output stderr">${terminalText(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`)}</pre>`;
      case "display_data":
      case "execute_result":
        return this.bundle(output.data, output.metadata);
    }
    this.warn(`an output of the unknown kind "${(output as JsonObject).output_type}" was left out`);
    return "";
  }

  private warn(message: string): void {
    this.options.warn?.(this.place + message);
  }

  private codeCell({ source, outputs, metadata }: CodeCell): string {
    let code = this.options.hideCode || source.trim() === "" ? "" : this.code(source);
    if (code && isJsonObject(metadata.jupyter) && metadata.jupyter.source_hidden)
      code = `<details><summary>Code</summary>${code}</details>`;
    const content = code + outputs.map((output) => this.output(output)).join("");
    return content && `<div class="cell">${content}</div>`;
  }

  private picture(data: MimeBundle, metadata: JsonObject): string {
    const mime = PICTURE_TYPES.find((type) => typeof data[type] === "string");
    if (!mime) return "";
    const alt =
      textAlternative(readFigure(data[PLOTLY_MIME_TYPE])) ??
      String(data["text/plain"] ?? "Picture").slice(0, 500);
    const width = Number(isJsonObject(metadata[mime]) && metadata[mime].width);
    const url = pictureUrl(mime, data[mime] as string);
    return `<img src="${url}" alt="${escapeHtml(alt)}"${width > 0 ? ` width="${width}"` : ""}>`;
  }

  private bundle(data: MimeBundle, metadata: JsonObject): string {
    const picture = this.picture(data, metadata);
    if (isJsonObject(data[PLOTLY_MIME_TYPE]) && !this.options.still) {
      this.hasFigures = true;
      const json = JSON.stringify(withoutOutsideReferences(data[PLOTLY_MIME_TYPE])).replaceAll(
        "<",
        "\\u003c",
      );
      return `<div class="output figure">${picture}<script type="application/json">${json}</script></div>`;
    }
    const mime = TEXT_TYPES.find((type) => typeof data[type] === "string");
    const text = String(mime && data[mime]);
    const rich = !mime
      ? ""
      : mime === "text/html"
        ? this.prose.html(text)
        : mime === "text/latex"
          ? this.prose.latex(text)
          : this.prose.markdown(text);
    // HTML that was only a script has nothing left to show.
    if (/<img|[^\s]/.test(rich.replace(/<(?!img)[^>]*>/g, "")))
      return `<div class="output prose">${rich}</div>`;
    if (picture) return `<div class="output">${picture}</div>`;
    const plain =
      data["text/plain"] ??
      (data["application/json"] && JSON.stringify(data["application/json"], null, 2));
    if (typeof plain === "string")
      return plain && `<pre class="output">${terminalText(plain)}</pre>`;
    if (Object.keys(data).length > 0)
      this.warn(`an output of type ${Object.keys(data).join(", ")} was left out`);
    return "";
  }
}

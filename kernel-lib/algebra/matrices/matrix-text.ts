// Cuts a pasted matrix into the texts of its entries.

const COMMENT = /(?:#|\/\/).*/g;
const DASH = /[−–—‐‑‒﹣－]/g;
const DIGIT_GROUP = /(?<=\d)[\u2009\u202f](?=\d{3}(?!\d))/g;
const INVISIBLE = /[\p{Cf}$"]/gu;
/** `A =`, then `matrix(`, `np.array(` or `matrix(ZZ,`. */
const INTRODUCTION = /^(?:(?:const |let )?\p{L}\w* ?:?=)?\s*(?:[a-z.]+(?=\()(?:\(ZZ,)?)?/iu;
const LATEX_LAYOUT =
  /\\begin\{array\}\{[lcr| ]*\}|\\(?:begin|end)\{[a-z]+\*?\}|\\(?:left|right|hline|[,;! ()[\]])/gi;
const OPENING = /[[({⎛⎜⎝⎡⎢⎣|]/g;
const CLOSING = /[\])}⎞⎟⎠⎤⎥⎦]/g;

function withoutLayout(text: string): string {
  return text
    .replace(COMMENT, "")
    .replace(INVISIBLE, "")
    .replace(DIGIT_GROUP, "")
    .replace(DASH, "-")
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[^\S\n]+/g, " ")
    .trim()
    .replace(INTRODUCTION, "")
    .replace(/\.$/, "")
    .replace(/\\\\/g, "\n")
    .replace(LATEX_LAYOUT, " ")
    .replace(/&/g, ", ");
}

/** Between brackets, a row may run over several lines. */
function bracketedRows(text: string): string[] | undefined {
  if (!/^[\s[({]*$/.test(text.slice(0, text.search(/[^\s[({]/)))) return undefined;
  const groups = text.match(/[[({][^[\](){}]*[\])}]/g) ?? [];
  const outside = text.replace(/[[({][^[\](){}]*[\])}]/g, "");
  const areRows = groups.length > 1 || /[[{]/.test(outside);
  if (!areRows || /[^\s,;[\](){}]/.test(outside)) return undefined;
  return groups.map((group) => group.slice(1, -1).replace(/\n/g, " "));
}

function rowTexts(text: string): string[] {
  const bracketed = bracketedRows(text);
  if (bracketed) return bracketed;
  const lines = text
    .replace(OPENING, " ")
    .replace(CLOSING, " ")
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => /[^ ,;]/.test(line));
  const cells = lines.map((line) => line.replace(/;$/, "").split(";"));
  // A spreadsheet may save its rows as lines, with semicolons between the entries.
  const isSpreadsheet = lines.length > 1 && cells.every((line) => line.length > 1);
  const isOneEntry = (cell: string): boolean => !/\d +[-+\d]/.test(cell);
  if (isSpreadsheet && cells.every((line) => line.every(isOneEntry))) {
    return cells.map((line) => line.map((cell) => cell.replace(",", ".")).join(","));
  }
  return cells.flat().filter((row) => row.trim() !== "");
}

function entryTexts(row: string): string[] {
  const text = row
    .replace(/ +/g, " ")
    .trim()
    .replace(/ ?,$/, "")
    .replace(/([-+]) /g, "$1");
  // In "1,5 2" spaces part the entries, so the comma is a decimal one.
  const hasDecimalComma = /\d,\d/.test(text) && /\d [-+\d]/.test(text) && !/, /.test(text);
  return text.split(hasDecimalComma ? " " : / ?, ?| /);
}

/** The rows of a matrix written as text, each as the texts of its entries. */
export function splitMatrixText(text: string): string[][] {
  const rows = rowTexts(withoutLayout(text)).map(entryTexts);
  // The files of 4ti2 start with the numbers of rows and of columns.
  const [first, ...rest] = rows;
  const isHeader =
    first?.length === 2 &&
    first[1] !== "2" &&
    first[0] === String(rest.length) &&
    rest.length > 1 &&
    rest.every((row) => String(row.length) === first[1]);
  return isHeader ? rest : rows;
}

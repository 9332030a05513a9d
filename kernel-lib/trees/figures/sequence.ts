import { abridgeInteger } from "../../display/abridge.js";
import { showAs } from "../../display/displayable.js";
import { table } from "../../display/text/table.js";

/** About what one line of a slide holds. */
const LINE_LENGTH = 110;

/** Makes a list of counts show as one row if that fits, and else as a column, abridged. */
export function showSequence(counts: bigint[]): bigint[] {
  return showAs(counts, (terms) => {
    const isRow =
      terms.length <= 16 &&
      terms.reduce((sum, term) => sum + abridgeInteger(term).length + 4, 0) <= LINE_LENGTH;
    if (isRow) return table([["count", ...terms]], { columns: ["n", ...terms.keys()] });
    return table([...terms.entries()], { columns: ["n", "count"], maxRows: 12 });
  });
}

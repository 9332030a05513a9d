import { readArray, readText } from "../arguments/read.js";
import type { Displayable } from "../display/displayable.js";
import { escapeHtml } from "../display/text/escape.js";
import { LOOKS, Notice } from "./panel.js";
import { latestStatus, STATUS_WORDS } from "./verdict.js";

/**
 * The latest verdict of each check, for a notebook's last cell. With `names`, it lists those checks,
 * whether or not they have run; otherwise, all that have.
 *
 * @example
 * ```ts
 * checkValue("six", { answer: () => 2 * 3, expected: 6 });
 * String(scorecard(["six", "seven"])).split("\n")[0]; // => "1 of 2 right."
 * ```
 */
export function scorecard(names?: readonly string[]): Displayable {
  const listed = readArray(names ?? [...latestStatus.keys()], "scorecard: names", readText);
  if (listed.length === 0) return new Notice("not-attempted", "No check has been run yet.");
  const rows = listed.map((name) => {
    const status = latestStatus.get(name);
    return {
      name,
      status,
      words: status ? STATUS_WORDS[status] : "not run",
      ...LOOKS[status ?? "not-attempted"],
    };
  });
  const right = rows.filter(({ status }) => status === "passed").length;
  const isComplete = right === rows.length;
  const heading = `${right} of ${rows.length} right.${isComplete ? " Well done." : ""}`;
  const bar = rows.map(({ status, color }) => {
    const fill = status === "passed" || status === "failed" ? color : "transparent";
    return `<span style="display:inline-block;width:22px;height:10px;margin-right:3px;border:1px solid ${color};background-color:${fill}"></span>`;
  });
  const lines = rows.map(({ name, words, sign, color }) => {
    const mark = `<strong style="display:inline-block;width:22px;color:${color}">${sign}</strong>`;
    return `${mark}${escapeHtml(name)}<span style="opacity:0.8">: ${words}</span>`;
  });
  const text = [heading, ...rows.map(({ name, words, sign }) => `${sign} ${name}: ${words}`)].join(
    "\n",
  );
  const blocks = [`<strong>${heading}</strong>`, bar.join(""), ...lines];
  return new Notice(isComplete ? "passed" : "not-attempted", text, blocks);
}

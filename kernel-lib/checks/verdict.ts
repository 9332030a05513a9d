import { bundleOf, newOutput } from "../display/display.js";
import { kernelHost } from "../display/host.js";
import { escapeHtml } from "../display/text/escape.js";
import { boxHtml, factHtml, LOOKS, sentenceHtml, type Fact, type Status } from "./panel.js";

/** What a grader reads: `{ name, status, message }`. */
const VERDICT_TYPE = "application/vnd.cahier.check+json";

export interface Verdict {
  status: Status;
  sentence: string;
  facts?: readonly Fact[];
  /** Shown under the verdict. */
  picture?: unknown;
}

export const STATUS_WORDS: Record<Status, string> = {
  passed: "right",
  failed: "not right yet",
  "not-attempted": "not attempted",
};

/** The latest status of each check that has run. */
export const latestStatus: Map<string, Status> = new Map();

export function announce(name: string, { status, sentence, facts = [], picture }: Verdict): void {
  latestStatus.set(name, status);
  const heading = `${name}: ${STATUS_WORDS[status]}.`;
  const { sign } = LOOKS[status];
  const lines = [
    sentence.replaceAll("`", ""),
    ...facts.map(([label, value]) => `${label}: ${value}`),
  ];
  const message = lines.join("\n");
  const opening = `<strong>${sign} ${escapeHtml(heading)}</strong> ${sentenceHtml(sentence)}`;
  const bundle = {
    "text/html": boxHtml(status, [opening, ...facts.map(factHtml)]),
    "text/plain": `${sign} ${heading} ${message}`,
    [VERDICT_TYPE]: { name, status, message },
  };
  const host = kernelHost();
  if (host) host.display(bundle);
  else newOutput()(bundle);
  if (picture !== undefined) newOutput()(bundleOf(picture));
  // nbgrader counts a cell as failed when it writes to stderr, and Run All goes on.
  if (status !== "passed") host?.warn(`${name}: not passed yet.\n`);
}

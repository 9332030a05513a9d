import { isJsonObject, type ErrorOutput, type Output } from "../notebook/format.js";
import type { CellRun } from "./resilient-kernel.js";

/** The library's checks show their verdict in this form too. */
const VERDICT_TYPE = "application/vnd.cahier.check+json";

export type Status = "passed" | "failed" | "not-attempted";

export interface Judgement {
  status: Status;
  /** Why it did not pass, in plain text. */
  reason: string;
}

export function verdictsIn(outputs: Output[]): Judgement[] {
  return outputs.flatMap((output) => {
    const verdict = output.output_type === "display_data" && output.data[VERDICT_TYPE];
    return isJsonObject(verdict)
      ? [{ status: verdict.status as Status, reason: String(verdict.message) }]
      : [];
  });
}

export function judgeError({ ename, evalue }: ErrorOutput, lead: string): Judgement {
  if (ename === "NotAttempted") return { status: "not-attempted", reason: "" };
  // The kernel's advice to run cells again is not for a submission.
  return {
    status: "failed",
    reason: `${lead} ${ename}: ${evalue.replace(/ The kernel is ready again.*/, "")}`,
  };
}

/** A check passes when it runs to its end and gives at least `expected` verdicts, all of them passes. */
export function judgeCheck({ outputs, error }: CellRun, expected: number): Judgement {
  const verdicts = verdictsIn(outputs);
  const failure = verdicts.find(({ status }) => status !== "passed");
  if (failure)
    return failure.status === "not-attempted" ? failure : { ...failure, status: "failed" };
  if (error) return judgeError(error, "The check stopped with");
  if (verdicts.length < expected)
    return { status: "failed", reason: "The check did not give its verdict." };
  return { status: "passed", reason: "" };
}

export const STATUS_WORDS: Record<Status, string> = {
  passed: "right",
  failed: "not right yet",
  "not-attempted": "not attempted",
};

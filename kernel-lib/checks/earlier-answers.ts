import { codeOf, notebookVariable, withHelpers, type AnyFunction } from "./notebook-code.js";
import { orElse } from "./trial.js";
import { latestStatus, type Verdict } from "./verdict.js";

const isStub = (source: AnyFunction): boolean => /\btodo\b/.test(codeOf(source));

function advice(name: string): string {
  const isInLibrary = name in Object(notebookVariable("cahier"));
  return isInLibrary ? ` You may call \`cahier.${name}\` in its place.` : "";
}

/** The verdict, with a word on an earlier answer that this one calls, if that may be the cause. */
export function blameEarlierAnswer(verdict: Verdict, answer: AnyFunction): Verdict {
  const helpers = orElse(() => withHelpers(answer).slice(1), []);
  if (verdict.status === "not-attempted") {
    const stub = isStub(answer) ? undefined : helpers.find(isStub)?.name;
    if (!stub) return verdict;
    return {
      ...verdict,
      sentence: `It calls your \`${stub}\`, which is not written yet.${advice(stub)}`,
    };
  }
  const faulty = helpers.find(({ name }) => latestStatus.get(name) === "failed")?.name;
  if (!faulty) return verdict;
  const note = `It also calls your \`${faulty}\`, which did not pass its own check.${advice(faulty)}`;
  return { ...verdict, sentence: `${verdict.sentence} ${note}` };
}

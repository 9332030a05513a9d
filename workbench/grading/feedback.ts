import { CellRenderer } from "../export/cells.js";
import { htmlDocument } from "../export/document.js";
import { escapeHtml } from "../export/html-text.js";
import type { Output } from "../notebook/format.js";
import { score, total, type ExerciseMark, type Marks, type WrittenAnswer } from "./mark.js";
import { STATUS_WORDS } from "./verdicts.js";

const MOST_CHARACTERS = 20_000;
const MOST_OUTPUTS = 10;
const MOST_OUTPUT_CHARACTERS = 300_000;

function clipped(text: string): string {
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}\n[cut]` : text;
}

function earned({ status, points }: ExerciseMark): string {
  return `${status === "passed" ? points : 0} / ${points}`;
}

/** Verdicts and errors are told by the reason, as text; their pictures are worth showing. */
function isPicture(output: Output): boolean {
  const svg = output.output_type === "display_data" && output.data["image/svg+xml"];
  return typeof svg === "string" && svg.length < MOST_OUTPUT_CHARACTERS;
}

function exerciseSection(mark: ExerciseMark, renderer: CellRenderer): string {
  const pictures = mark.outputs
    .filter(isPicture)
    .slice(0, MOST_OUTPUTS)
    .map((output) => {
      const { data } = output as Output & { output_type: "display_data" };
      const still = { "image/svg+xml": data["image/svg+xml"], "text/plain": data["text/plain"] };
      return renderer.output({ output_type: "display_data", data: still, metadata: {} });
    });
  const reason = renderer.output({
    output_type: "stream",
    name: "stderr",
    text: clipped(mark.reason),
  });
  return [
    `<h2 id="${escapeHtml(mark.name)}">${escapeHtml(mark.name)}: ${earned(mark)}, ${STATUS_WORDS[mark.status]}</h2>`,
    mark.answer && renderer.code(clipped(mark.answer)),
    ...(mark.status === "failed" ? [reason, ...pictures] : []),
  ].join("\n");
}

function writtenSection({ name, points, text }: WrittenAnswer): string {
  const heading = `<h2 id="${escapeHtml(name)}">${escapeHtml(name)}: written answer, out of ${points}</h2>`;
  return (
    heading +
    (text ? `<pre class="code">${escapeHtml(clipped(text))}</pre>` : "<p>Nothing was written.</p>")
  );
}

function marksHtml(marks: Marks, renderer: CellRenderer): string {
  const row = (name: string, points: string, words: string): string =>
    `<tr><td><a href="#${escapeHtml(name)}">${escapeHtml(name)}</a></td><td>${points}</td><td>${words}</td></tr>`;
  return [
    `<p><strong>Score: ${score(marks)} / ${total(marks.exercises)}</strong>, from the automatic checks.</p>`,
    "<table><tr><th>Exercise</th><th>Points</th><th>Result</th></tr>",
    ...marks.exercises.map((mark) => row(mark.name, earned(mark), STATUS_WORDS[mark.status])),
    ...marks.written.map(({ name, points, text }) =>
      row(name, `? / ${points}`, text ? "for the teacher to mark" : "nothing written"),
    ),
    "</table>",
    ...marks.exercises.map((mark) => exerciseSection(mark, renderer)),
    ...marks.written.map(writtenSection),
  ].join("\n");
}

/** A student's page. It has no script, and shows all that came from the student as text. */
export function feedbackPage(
  assignment: string,
  student: string,
  status: string,
  warnings: string[],
  marks?: Marks,
): string {
  const renderer = new CellRenderer({ language: "typescript", still: true });
  const title = `${assignment}: ${student}`;
  const notes = warnings.map((warning) => `<li>${escapeHtml(warning.slice(0, 500))}</li>`).join("");
  const content = marks
    ? marksHtml(marks, renderer)
    : `<p><strong>Not graded: ${status}.</strong></p>`;
  const body = `<main><h1>${escapeHtml(title)}</h1>${notes && `<blockquote><ul>${notes}</ul></blockquote>`}${content}</main>`;
  return htmlDocument({ title, body, kind: "page", renderer });
}

// What can be told of an answer from its source text.

export type AnyFunction = (...args: never[]) => unknown;

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g;
const VARIABLE = /(?<![\w$]|[^.]\.\s*)[A-Za-z_$][\w$]*/g;
const MOST_HELPERS = 50;

/** A variable of the notebook. The kernel keeps them on the global object. */
export function notebookVariable(name: string): unknown {
  try {
    return (globalThis as Record<string, unknown>)[name];
  } catch {
    return undefined;
  }
}

/** With `["key"]` as `.key`, and without comments or strings. */
export function codeOf(source: AnyFunction): string {
  return Function.prototype.toString
    .call(source)
    .replace(/(?<=[\w$])\[\s*["'`]([\w$]+)["'`]\s*\]/g, ".$1")
    .replace(COMMENT_OR_STRING, " ");
}

/** The notebook's variables that some code names. */
export function variablesOf(code: string): unknown[] {
  const locals = new Set<string>(code.match(/(?<=\b(?:const|let|var|function)\s+)[\w$]+/g));
  return [...new Set(code.match(VARIABLE))]
    .filter((name) => !locals.has(name))
    .map(notebookVariable);
}

/** The answer, the notebook's functions that it names, those that they name, and so on. */
export function withHelpers(answer: AnyFunction): AnyFunction[] {
  const reached = new Set([answer]);
  for (const source of reached) {
    for (const value of variablesOf(codeOf(source))) {
      if (typeof value === "function" && reached.size < MOST_HELPERS)
        reached.add(value as AnyFunction);
    }
  }
  return [...reached];
}

import { BIGINT_HINT, POWER_HINT } from "../hints.js";
import { tokenAt } from "./tslab-adapter.js";
import { ts, type TS } from "./typescript.js";

const UNKNOWN_NAME = [2304, 2503, 2552, 18004];
const CONSTANT_ASSIGNED = 2588;
const UNKNOWN_MODULE = 2307;

const FAMILIAR_NAMES = new Map([
  ["cahier", 'Import the library first: import * as cahier from "cahier";'],
  ["tslab", 'Import it first: import * as tslab from "tslab";'],
  ["math", 'The built-in functions are in Math. For mathjs: import * as math from "mathjs";'],
  ["print", "To print, write console.log(x)."],
  ["len", "The length of an array is list.length."],
  ["True", "Write true, in lower case."],
  ["False", "Write false, in lower case."],
  ["None", "Write null."],
]);

export interface HintContext {
  /** The earlier cells' declarations and this cell. */
  codeSoFar: string;
  exportsOf(module: string): string[];
}

function isXor(node: TS.Node): boolean {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CaretToken;
}

/** Whether the fault lies in a formula that holds a `^`, which binds more loosely than `+`. */
function isAboutPower(token: TS.Node): boolean {
  const inFormula = (node: TS.Node): boolean =>
    ts.isBinaryExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isPrefixUnaryExpression(node);
  const holdsXor = (node: TS.Node): boolean =>
    isXor(node) || (inFormula(node) && !!node.forEachChild(holdsXor));
  return !!ts.findAncestor(token, (node) => (ts.isStatement(node) ? "quit" : holdsXor(node)));
}

function unknownNameHint(name: string, token: TS.Node, context: HintContext): string {
  const familiar = FAMILIAR_NAMES.get(name);
  if (familiar) return familiar;
  if (context.exportsOf("cahier").includes(name)) {
    const namespace = /import \* as (\S+) from ["']cahier["']/.exec(context.codeSoFar)?.[1];
    return namespace
      ? `Run the cell that defines ${name}, or write ${namespace}.${name} for the library's.`
      : `${name} is in the library. Import it first: import { ${name} } from "cahier";`;
  }
  if (isAboutPower(token))
    return `A polynomial is written in quotes, as in "X^2 + 1". ${POWER_HINT}`;
  if (Object.hasOwn(Math, name)) return `Write Math.${name}.`;
  if (name.length > 2 && context.exportsOf("mathjs").includes(name)) {
    return `Run the cell that defines ${name}, or take mathjs's: import { ${name} } from "mathjs";`;
  }
  return `Check the spelling. If another cell defines ${name}, run that cell first.`;
}

/** Advice for a beginner's usual slips. */
export function compileHint(
  { code, file, start, length }: TS.DiagnosticWithLocation,
  message: string,
  context: HintContext,
): string | undefined {
  const token = tokenAt(file, start);
  const text = file.text.slice(start, start + length);
  if (UNKNOWN_NAME.includes(code)) return unknownNameHint(text, token, context);
  if (code === CONSTANT_ASSIGNED) return `Declare ${text} with let if it is to change.`;
  if (code === UNKNOWN_MODULE) {
    return /^.\./.test(text)
      ? "A path starts from the notebook's folder. Check that the file is saved there."
      : "A package is installed with npm install, in the notebook's folder. A path begins with ./";
  }
  const mixes = /\bbigint\b|\dn'/.test(message) && /\bnumber\b|'-?[\d.]+'/.test(message);
  const onOperands = /^Operator|arithmetic operation/.test(message);
  if (onOperands && isAboutPower(token)) return mixes ? `${POWER_HINT} ${BIGINT_HINT}` : POWER_HINT;
  if (
    mixes &&
    (onOperands ||
      /no overlap|'(bigint|number)(\[\])*' is not assignable to (parameter of )?type '(bigint|number)/.test(
        message,
      ))
  ) {
    return BIGINT_HINT;
  }
  if (/arithmetic operation/.test(message)) {
    return "Operators work on numbers and bigints. Fractions and polynomials have methods, such as f.mul(g).";
  }
  return undefined;
}

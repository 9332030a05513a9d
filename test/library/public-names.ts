import { fileURLToPath } from "node:url";
import ts from "typescript";

export const root = fileURLToPath(new URL("../..", import.meta.url)).replaceAll("\\", "/");
export const entry = `${root}kernel-lib/index.ts`;

export const compilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
};

/** Read from the source, since the compiler's parser stops an example at the first `@` or tag. */
function commentsOf(symbol) {
  return (symbol.declarations ?? [])
    .flatMap((declaration) => ts.getJSDocCommentsAndTags(declaration).filter(ts.isJSDoc))
    .map((comment) =>
      comment
        .getText()
        .replace(/^\/\*\*|\*\/$/g, "")
        .replace(/^[ \t]*\* ?/gm, ""),
    );
}

function examplesOf(symbol) {
  return commentsOf(symbol)
    .flatMap((comment) => comment.split("@example").slice(1))
    .flatMap((part) => [...part.matchAll(/```ts\n([^]*?)```/g)].map((match) => match[1]));
}

function isPublicMethod({ flags, valueDeclaration }) {
  if (!(flags & ts.SymbolFlags.Method)) return false;
  const isHidden =
    ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !isHidden &&
    !ts.getJSDocTags(valueDeclaration).some(({ tagName }) => tagName.text === "internal")
  );
}

/** Each export of the library, with the examples of its comment and of its members' comments. */
export function publicNames() {
  const program = ts.createProgram([entry], compilerOptions);
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return checker.getExportsOfModule(library).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const members = [...(symbol.members?.values() ?? []), ...(symbol.exports?.values() ?? [])];
    return {
      name: exported.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: examplesOf(symbol),
      methods: members.filter(isPublicMethod).map(({ name }) => name),
      memberExamples: members.flatMap(examplesOf),
    };
  });
}

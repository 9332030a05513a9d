import { pathToFileURL } from "node:url";
import { ts, type TS } from "../compiler/typescript.js";

/** CommonJS has no `import.meta`; its usual fields are written out. */
function inlineImportMeta(path: string): TS.TransformerFactory<TS.SourceFile> {
  const {
    createObjectLiteralExpression,
    createPropertyAssignment,
    createIdentifier,
    createStringLiteral,
  } = ts.factory;
  return (context) => (file) => {
    const visit = (node: TS.Node): TS.Node =>
      ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
        ? createObjectLiteralExpression([
            createPropertyAssignment("url", createStringLiteral(pathToFileURL(path).href)),
            createPropertyAssignment("filename", createIdentifier("__filename")),
            createPropertyAssignment("dirname", createIdentifier("__dirname")),
          ])
        : ts.visitEachChild(node, visit, context);
    return ts.visitEachChild(file, visit, context);
  };
}

/** A user's file as CommonJS, which, unlike an ES module, can be loaded again after an edit. */
export function transpile(source: string, path: string): { code: string; mappings: string } {
  const { outputText, sourceMapText } = ts.transpileModule(source, {
    // With an `m` in its extension, a file would stay an ES module.
    fileName: path.replace(/\.m([jt]s)$/, ".$1"),
    transformers: { before: [inlineImportMeta(path)] },
    compilerOptions: {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
      jsx: ts.JsxEmit.React,
      esModuleInterop: true,
      experimentalDecorators: true,
      sourceMap: true,
    },
  });
  return { code: outputText, mappings: JSON.parse(sourceMapText!).mappings };
}

import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const subjects = ["newton", "trees", "lozenges", "groebner", "signed-tilings", "hilbert"];
const mayImport = { "signed-tilings": ["groebner"], hilbert: ["groebner"] };

const noNode = { regex: "^node:", message: "The library must also run in a browser." };
const noWorkbench = {
  regex: "/workbench/",
  message: "The library knows nothing of the workbench.",
};

function forbidImports(folder, patterns) {
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

function libraryFolder(name, forbidden) {
  const oneWay = {
    regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
    message: "Imports point one way: see docs/architecture.md.",
  };
  return forbidImports(`kernel-lib/${name}`, [noNode, noWorkbench, oneWay]);
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: "error" } },
  {
    files: ["{kernel-lib,workbench,scripts,bench}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  forbidImports("workbench", [
    { regex: "/kernel-lib/", message: "The workbench knows no mathematics." },
  ]),
  libraryFolder("display", [...subjects, "algebra", "checks"]),
  libraryFolder("algebra", [...subjects, "checks"]),
  libraryFolder("checks", subjects),
  ...subjects.map((name) =>
    libraryFolder(
      name,
      subjects.filter((other) => other !== name && !mayImport[name]?.includes(other)),
    ),
  ),
);

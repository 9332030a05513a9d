import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { adaptSchema, type Schema } from "../../workbench/lab/schemas.js";
import type { Part } from "./part.js";

const THEMES = ["@jupyterlab/theme-light-extension", "@jupyterlab/theme-dark-extension"];

/** Lessons are mostly prose. Set in the theme, the size still obeys the Settings menu. */
const READING_SIZES =
  ":root{--jp-content-font-size1:15px;--jp-content-presentation-font-size1:20px;--jp-code-presentation-font-size:17px}";

/** JupyterLab's packages are written for webpack. */
const webpackConventions: Plugin = {
  name: "webpack-conventions",
  setup(bundler) {
    bundler.onResolve({ filter: /^~/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(path.slice(1), { kind, resolveDir }),
    );
    // Tokens and custom elements must exist once, though npm may install several copies.
    bundler.onResolve({ filter: /^@jupyter(lab)?\// }, ({ path, kind, pluginData }) => {
      if (pluginData === "single") return undefined;
      const resolveDir = resolve("node_modules/@jupyterlab/ui-components");
      return bundler.resolve(path, { kind, resolveDir, pluginData: "single" });
    });
    // A style sheet wants an icon's URL, and a script its text.
    bundler.onResolve({ filter: /\.svg$/ }, async ({ path, kind, resolveDir }) => {
      if (kind !== "url-token") return undefined;
      const file = await bundler.resolve(path, { kind: "import-statement", resolveDir });
      return { path: file.path || resolve(resolveDir, path), namespace: "icon-url" };
    });
    bundler.onLoad({ filter: /./, namespace: "icon-url" }, async ({ path }) => ({
      contents: await readFile(path),
      loader: "dataurl",
    }));
    // Split off, a CommonJS module has only a default export.
    bundler.onLoad({ filter: /mathjax-extension[\\/]lib[\\/]index\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(
        /import\('mathjax-full[^']*'\)/g,
        "$&.then((module) => module.default)",
      ),
      resolveDir: dirname(path),
    }));
  },
};

const options: BuildOptions = {
  bundle: true,
  minify: true,
  target: ["es2022", "chrome110", "firefox115", "safari16"],
  logLevel: "error",
  plugins: [webpackConventions],
  loader: {
    ".svg": "text",
    ".raw.css": "text",
    ".png": "file",
    ".gif": "file",
    ".eot": "empty",
    ".ttf": "empty",
    ".woff": "file",
    ".woff2": "file",
  },
};

/** The settings of every extension that is a dependency, by plugin id. */
async function collectSchemas(): Promise<Record<string, { schema: Schema; version: string }>> {
  const { devDependencies } = JSON.parse(await readFile("package.json", "utf8"));
  const schemas: Record<string, { schema: Schema; version: string }> = {};
  for (const [name, version] of Object.entries<string>(devDependencies)) {
    if (!/^@jupyterlab\/.*-extension$/.test(name)) continue;
    const folder = join("node_modules", name, "schema");
    for (const file of await readdir(folder).catch(() => [])) {
      const id = `${name}:${file.replace(/\.json$/, "")}`;
      const schema = adaptSchema(id, JSON.parse(await readFile(join(folder, file), "utf8")));
      if (schema) schemas[id] = { schema, version };
    }
  }
  return schemas;
}

export const lab: Part = {
  name: "lab",
  sources: ["workbench/lab", "workbench/notebook/language.ts"],
  async build(outdir) {
    await Promise.all([
      build({
        ...options,
        entryPoints: { lab: "workbench/lab/main.ts" },
        outdir: join(outdir, "static"),
        chunkNames: "chunks/[name]-[hash]",
        assetNames: "chunks/[name]-[hash]",
        format: "esm",
        splitting: true,
        // Only an extension that we leave out would load these, and they are half of the build.
        external: ["mermaid", "@mermaid-js/*"],
        define: { global: "globalThis", __dirname: '"/"' },
        inject: ["workbench/lab/process.ts"],
      }),
      build({
        ...options,
        entryPoints: THEMES.map((name) => ({
          in: `${name}/style/theme.css`,
          out: `${name}/index`,
        })),
        outdir: join(outdir, "themes"),
        footer: { css: READING_SIZES },
      }),
      writeFile(join(outdir, "schemas.json"), JSON.stringify(await collectSchemas())),
    ]);
    await copyFile("workbench/lab/icon.svg", join(outdir, "static", "icon.svg"));
  },
};

import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import type { Part } from "./part.js";

const PUBLIC_NAMES = /^export (type )?\{[^}]*\}/gm;

async function emitDeclarations(outdir: string): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // `npm run typecheck` does the checking; a student need not wait for it.
  const flags = ["-p", "kernel-lib", "--emitDeclarationOnly", "--noCheck", "--outDir", outdir];
  const [status] = await once(
    spawn(process.execPath, [tsc, ...flags], { stdio: "inherit" }),
    "exit",
  );
  if (status !== 0) throw new Error("The library's declarations could not be emitted.");
}

/** The library's declarations in one file: finding hundreds would slow its import, and each cell. */
export const types: Part = {
  name: "types",
  sources: ["kernel-lib", "tsconfig.base.json"],
  async build(outdir) {
    const separate = join(outdir, "separate");
    await emitDeclarations(separate);
    const bundle = await rollup({ input: join(separate, "index.d.ts"), plugins: [dts()] });
    const [{ code }] = (await bundle.generate({ format: "es" })).output;
    rmSync(separate, { recursive: true });
    // A cell's variable keeps its type only if that can be imported, so this file exports them all.
    const all = code.replace(PUBLIC_NAMES, "").replace(/^;$/gm, "");
    writeFileSync(
      join(outdir, "all.d.ts"),
      all.replace(/^(?=declare |interface |type )/gm, "export "),
    );
    const index = code.match(PUBLIC_NAMES)!.map((list) => `${list} from "./all.js";\n`);
    writeFileSync(join(outdir, "index.d.ts"), index.join(""));
  },
};

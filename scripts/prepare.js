// Builds before npm packs the project, and works around a fault of `npm install --global GIT_URL`.
// That prepares its temporary clone with a second npm, which inherits --global and replaces the
// half-unpacked package with a link to the clone. https://github.com/npm/cli/issues/6984
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, realpathSync } from "node:fs";
import { renameSync, rmSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";

const { npm_config_cache: cache, npm_config_global_prefix: prefix = "" } = process.env;
const clone = realpathSync(".");
const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "cahier");
const isTemporary = cache && existsSync(cache) && clone.startsWith(realpathSync(cache) + sep);
const isLinked = isTemporary && existsSync(installed) && realpathSync(installed) === clone;
const isSecondNpm = "_PACOTE_NO_PREPARE_" in process.env;

/** Those that the first npm unpacked are lost. It may still be writing, so these are made aside. */
function restoreDependencies() {
  const aside = join(installed, "dependencies");
  mkdirSync(aside);
  for (const name of ["package.json", "package-lock.json"]) copyFileSync(name, join(aside, name));
  const install = "npm ci --global=false --omit=dev --ignore-scripts --no-audit --no-fund";
  const { status } = spawnSync(install, { cwd: aside, stdio: ["ignore", 2, 2], shell: true });
  if (status !== 0) process.exit(status ?? 1);
  const modules = join(installed, "node_modules");
  if (existsSync(modules)) renameSync(modules, join(aside, "partial"));
  renameSync(join(aside, "node_modules"), modules);
  rmSync(aside, { recursive: true, force: true, maxRetries: 5 });
}

if (!isLinked) {
  await import("./ready.js");
} else if (!isSecondNpm) {
  // The first npm runs this script next. Until the link is gone, it writes into the clone.
  unlinkSync(installed);
  mkdirSync(installed, { recursive: true });
  await import("./ready.js");
  restoreDependencies();
}

// `npm install --global GIT_URL` prepares its temporary clone with a second npm, which inherits
// --global. That one replaces the half-unpacked package with a link to the clone, and the clone is
// then deleted. This puts a real folder back, with the dependencies, for the first npm to fill.
// https://github.com/npm/cli/issues/6984
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from "node:fs";
import { join, sep } from "node:path";

const { npm_config_cache: cache, npm_config_global_prefix: prefix = "" } = process.env;
const clone = realpathSync(".");
const installed = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "cahier");
const isTemporary = cache && existsSync(cache) && clone.startsWith(realpathSync(cache) + sep);
const isSecondNpm = "_PACOTE_NO_PREPARE_" in process.env;

if (isTemporary && !isSecondNpm && existsSync(installed) && realpathSync(installed) === clone) {
  unlinkSync(installed);
  mkdirSync(installed);
  const manifests = ["package.json", "package-lock.json"];
  for (const name of manifests) copyFileSync(name, join(installed, name));
  const install = "npm ci --global=false --omit=dev --ignore-scripts --no-audit --no-fund";
  const { status } = spawnSync(install, { cwd: installed, stdio: ["ignore", 2, 2], shell: true });
  for (const name of manifests) rmSync(join(installed, name));
  process.exitCode = status ?? 1;
}

// Installs and builds what is missing or stale. Plain JavaScript: it runs before any install.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string[]} path */
function readJson(...path) {
  return JSON.parse(readFileSync(join(root, ...path), "utf8"));
}

/** @returns {boolean} */
function isInstalled() {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = readJson("package.json");
  // npm writes this file last, so an interrupted install lacks it.
  if (!existsSync(join(root, "node_modules", ".package-lock.json"))) return false;
  return Object.keys({ ...dependencies, ...devDependencies }).every(
    (name) =>
      existsSync(join(root, "node_modules", name, "package.json")) &&
      readJson("node_modules", name, "package.json").version ===
        packages[`node_modules/${name}`]?.version,
  );
}

/** @param {import("node:child_process").SpawnSyncReturns<Buffer>} result */
function stopOnFailure(result) {
  if (result.error) console.error(result.error.message);
  if (result.status !== 0) process.exit(result.status ?? 1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Cahier needs Node 20.19 or later; this is Node ${process.versions.node}.`);
  process.exit(1);
}

// Progress goes to standard error, since `npm pack --json` owns standard output.
/** @type {import("node:child_process").SpawnSyncOptionsWithBufferEncoding} */
const options = { cwd: root, stdio: ["ignore", 2, 2] };
if (!isInstalled()) {
  // npm would empty the folder that the link points to, which another checkout may be using.
  if (lstatSync(join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error("node_modules is a link to packages that do not match package-lock.json.");
    process.exit(1);
  }
  console.error("Installing Cahier's packages. This needs the network, once.");
  const install =
    "npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund";
  stopOnFailure(spawnSync(install, { ...options, shell: true }));
}
const build = ["--import", "tsx", "scripts/build/main.ts", ...process.argv.slice(2)];
stopOnFailure(spawnSync(process.execPath, build, options));

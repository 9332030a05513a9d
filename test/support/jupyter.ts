import { join } from "node:path";
import { cahier, execute } from "./cli.js";
import { scratchFolder } from "./folders.js";

/** The Python that has Jupyter: by default Debian's, even when another comes first in PATH. */
export const PYTHON = process.env.JUPYTER_PYTHON ?? "/usr/bin/python3";

/** Installs the kernel in a scratch prefix, and gives a way to run Python that sees it. */
export async function jupyterWithKernel() {
  const prefix = scratchFolder();
  await cahier(prefix, "install-kernel", "--prefix", prefix);
  const env = {
    HOME: prefix,
    PATH: "/nonexistent",
    LANG: "C.UTF-8",
    JUPYTER_PATH: join(prefix, "share", "jupyter"),
  };
  return {
    prefix,
    env,
    python: (args, cwd = prefix) => execute(PYTHON, ["-B", ...args], { cwd, env }),
  };
}

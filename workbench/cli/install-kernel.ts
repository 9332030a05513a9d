import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { writeOutputFile } from "../files/atomic-write.js";
import { kernelJson, KERNELSPEC } from "../protocol/kernelspec.js";
import { example } from "./options.js";

/** Where Jupyter looks for a user's own kernels. */
export function jupyterDataFolder(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  home: string,
): string {
  if (env.JUPYTER_DATA_DIR) return env.JUPYTER_DATA_DIR;
  if (platform === "darwin") return join(home, "Library", "Jupyter");
  if (platform === "win32")
    return env.APPDATA ? join(env.APPDATA, "jupyter") : join(home, ".jupyter", "data");
  return join(env.XDG_DATA_HOME || join(home, ".local", "share"), "jupyter");
}

async function installKernel({ prefix }: { prefix?: string }): Promise<void> {
  const data = prefix
    ? join(prefix, "share", "jupyter")
    : jupyterDataFolder(process.platform, process.env, homedir());
  const folder = resolve(data, "kernels", KERNELSPEC.name);
  await writeOutputFile(join(folder, "kernel.json"), `${JSON.stringify(kernelJson(), null, 2)}\n`);
  console.log(`Installed the kernel "${KERNELSPEC.display_name}" in ${folder}`);
}

export function addInstallKernelCommand(program: Command): void {
  program
    .command("install-kernel")
    .description("Register the kernel with an existing Jupyter or VS Code.")
    .option("--prefix <dir>", "install in DIR/share/jupyter, not for this user alone")
    .addHelpText(
      "after",
      example("cahier install-kernel", "cahier install-kernel --prefix /usr/local"),
    )
    .action(installKernel);
}

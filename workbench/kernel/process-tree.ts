import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Ends a process that leads its own group, with the programs that it started. */
export function killProcessTree(pid: number): void {
  try {
    if (process.platform === "win32") {
      const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
      spawnSync(taskkill, ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    } else {
      process.kill(-pid, "SIGKILL");
    }
  } catch {
    // They have all ended already.
  }
}

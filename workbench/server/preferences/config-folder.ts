import { createHash } from "node:crypto";
import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** Where this user's settings, window layouts and trust records live: outside any served folder. */
export function configFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.CAHIER_CONFIG_DIR) return resolve(env.CAHIER_CONFIG_DIR);
  if (process.platform === "win32") {
    return join(env.APPDATA || join(homedir(), "AppData", "Roaming"), "cahier");
  }
  if (process.platform === "darwin")
    return join(homedir(), "Library", "Application Support", "cahier");
  return join(env.XDG_CONFIG_HOME || join(homedir(), ".config"), "cahier");
}

/** Also a file name for any text, on any system. */
export function digest(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

// On Linux and macOS every user can read a command's arguments, so the token is never among them.
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";

const REDIRECT_LIFETIME_MS = 120_000;

interface Opener {
  command: string;
  args: string[];
  input?: string;
}

/** A page that only this user can read, and that leads to `url`. It is removed again. */
function writeRedirect(url: string): string {
  // Ubuntu's browsers are snaps, which see neither /tmp nor hidden folders.
  const parent = existsSync(join(homedir(), "snap")) ? homedir() : tmpdir();
  const folder = mkdtempSync(join(parent, "cahier-open-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  setTimeout(remove, REDIRECT_LIFETIME_MS).unref();
  process.once("exit", remove);
  const file = join(folder, "cahier.html");
  const page = `<!doctype html><meta http-equiv="refresh" content="0;url=${url}"><a href="${url}">Open Cahier</a>`;
  writeFileSync(file, page, { mode: 0o600 });
  return file;
}

/** How to open a percent-encoded URL on a system, or nothing where there is no screen. */
export function openerFor(
  url: string,
  platform: string,
  env: NodeJS.ProcessEnv,
): Opener | undefined {
  if (platform === "win32" || env.WSL_DISTRO_NAME) {
    return { command: "rundll32.exe", args: ["url.dll,FileProtocolHandler", url] };
  }
  if (platform === "darwin") {
    if (env.SSH_CONNECTION) return undefined;
    return { command: "osascript", args: ["-"], input: `open location "${url}"\n` };
  }
  if (!env.DISPLAY && !env.WAYLAND_DISPLAY) return undefined;
  return { command: "xdg-open", args: [writeRedirect(url)] };
}

export function openBrowser(url: string, onFailure: () => void): void {
  try {
    const opener = openerFor(url, process.platform, process.env);
    if (!opener) return onFailure();
    // Detached, so that Ctrl-C here does not close the user's browser.
    const child = spawn(opener.command, opener.args, {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    });
    child.once("error", onFailure).once("exit", (status) => status && onFailure());
    child.stdin.on("error", () => {}).end(opener.input);
    child.unref();
  } catch {
    onFailure();
  }
}

import { existsSync, readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { afterAll, beforeAll } from "vitest";
import { KernelClient } from "../../workbench/client/kernel-client.js";
import { scratchFolder } from "./folders.js";

export function summarize({ outputs, reply, error }) {
  const stream = (name) =>
    outputs.flatMap((output) => (output.name === name ? output.text : [])).join("");
  const result = outputs.find((output) => output.output_type === "execute_result");
  return {
    outputs,
    reply,
    error,
    value: result?.data["text/plain"],
    stdout: stream("stdout"),
    stderr: stream("stderr"),
    traceback: stripVTControlCharacters(error?.traceback.join("\n") ?? ""),
  };
}

/** One kernel for a file's tests. */
export function useKernel({ files = {}, env = {} } = {}) {
  const kernel = {
    folder: undefined,
    client: undefined,
    run: async (code) => summarize(await kernel.client.execute(code)),

    /** Runs cells that must succeed, and gives the last one's value. */
    async value(...cells) {
      let last;
      for (const cell of cells) {
        last = await kernel.run(cell);
        if (last.error) throw new Error(`${cell}\n${last.traceback}`);
      }
      return last.value;
    },

    /** Resolves with the next broadcast whose content holds the text. */
    broadcast: (type, text = "") =>
      new Promise((resolve) => {
        const listen = (_channel, message) => {
          if (message.header.msg_type !== type || !JSON.stringify(message.content).includes(text))
            return;
          kernel.client.kernel.off("message", listen);
          resolve(message);
        };
        kernel.client.kernel.on("message", listen);
      }),

    /** Presses Stop once the cell has printed "go". */
    async stopped(code) {
      const started = kernel.broadcast("stream", "go");
      const running = kernel.run(code);
      await Promise.race([started, running]);
      kernel.client.kernel.interrupt();
      return running;
    },
  };
  beforeAll(async () => {
    kernel.folder = scratchFolder(files);
    kernel.client = await KernelClient.start({
      cwd: kernel.folder,
      env: { ...process.env, ...env },
    });
  });
  afterAll(() => kernel.client.shutdown());
  return kernel;
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  // In a container, nothing may collect a process that has ended.
  const stat = `/proc/${pid}/stat`;
  return !existsSync(stat) || !/\) Z /.test(readFileSync(stat, "utf8"));
}

import { builtPath } from "../installation.js";

/** How a notebook's metadata names our kernel. */
export const KERNELSPEC = {
  name: "cahier",
  display_name: "Cahier (TypeScript)",
  language: "typescript",
} as const;

export const LANGUAGE_INFO = {
  name: "typescript",
  version: "5.0.4",
  mimetype: "text/typescript",
  file_extension: ".ts",
  pygments_lexer: "typescript",
  codemirror_mode: "typescript",
} as const;

export interface KernelJson {
  argv: string[];
  display_name: string;
  language: string;
  interrupt_mode: "message";
}

export function kernelScript(): string {
  return builtPath("workbench", "kernel.js");
}

/** The content of `kernel.json`. Its paths are absolute, so that it needs no PATH. */
export function kernelJson(): KernelJson {
  return {
    argv: [process.execPath, kernelScript(), "{connection_file}"],
    display_name: KERNELSPEC.display_name,
    language: KERNELSPEC.language,
    // Windows has no SIGINT to send.
    interrupt_mode: "message",
  };
}

/** Data by MIME type, as Jupyter shows it. */
export type MimeBundle = Record<string, unknown>;

/** What Cahier's kernel leaves at `globalThis[Symbol.for("cahier.host")]`. */
export interface Host {
  /** Shows a bundle at once, even from a busy loop. With an `id`, it can be updated later. */
  display(bundle: MimeBundle, id?: string): void;
  /** Replaces the display of that `id`. An empty bundle removes it. */
  update(bundle: MimeBundle, id: string): void;
  /** Plain text for any value, as the kernel prints it. */
  format(value: unknown): string;
  /** Writes to the cell's error stream. */
  warn(text: string): void;
}

/** Cahier's kernel, when the code runs in it. */
export function kernelHost(): Host | undefined {
  return (globalThis as Record<symbol, Host | undefined>)[Symbol.for("cahier.host")];
}

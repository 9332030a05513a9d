/** A piece of `dist/` that is built again only when its sources change. */
export interface Part {
  /** Also its folder under `dist/`. */
  name: string;
  /** Files and folders, relative to the project's root. */
  sources: string[];
  build(outdir: string): Promise<void>;
}

// The readers in read.ts are for the library's own use.
export type { Integer } from "./read.js";

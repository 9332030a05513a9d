export { display, type DisplayHandle } from "./display.js";
export type { MimeBundle } from "./host.js";
export { progress, withProgress, type Progress } from "./progress.js";

import { isBuiltin } from "node:module";

/** Always the kernel's own, since they talk to it. */
function isKernelPackage(specifier: string): boolean {
  return specifier === "cahier" || specifier === "tslab";
}

/** The kernel's own, when the notebook's folder has none. */
export function isFallbackPackage(specifier: string): boolean {
  return /^mathjs(\/|$)/.test(specifier);
}

/** Whether an import can be one of the user's files or packages, which may change at any time. */
export function mayChange(specifier: string): boolean {
  return !isBuiltin(specifier) && !isKernelPackage(specifier) && !isFallbackPackage(specifier);
}

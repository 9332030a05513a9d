export * from "./arguments/index.js";
export * from "./display/index.js";

export * from "./arguments/index.js";
export * from "./display/index.js";
export * from "./algebra/index.js";

export * from "./algebra/index.js";
export * from "./arguments/index.js";
export * from "./checks/index.js";
export * from "./display/index.js";
export * from "./groebner/index.js";
export * from "./hilbert/index.js";
export * from "./lozenges/index.js";
export * from "./newton/index.js";

export type { Setting, Sparse, SparseDivision, SparseTerm } from "./sparse.js";
export { SparseBasis } from "./sparse-basis.js";

export { checkFunction, checkValue } from "./check.js";
export { figureShows, type FigureContents } from "./figure-shows.js";
export { generate, type Generated } from "./generate.js";
export type { FunctionCheck, Trial, ValueCheck } from "./options.js";
export { sameValue } from "./same.js";
export { scorecard } from "./scorecard.js";
export { todo } from "./todo.js";
export { tryOut } from "./try-out.js";

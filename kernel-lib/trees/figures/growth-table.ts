import { table, type Table } from "../../display/text/table.js";
import type { GrowthEstimate } from "../growth.js";

/** A float holds no more decimals of these than that. */
const MOST_DECIMALS = 13;
/** An exponent that moves by more than this has not been found. */
const UNSETTLED = 0.5;

/** Each constant is cut at its first doubtful decimal. */
export function growthTable(estimate: GrowthEstimate): Table {
  const rows = (["alpha", "beta", "gamma"] as const).map((key, k) => {
    const error = Math.max(estimate.errors[key], 10 ** -MOST_DECIMALS);
    const decimals = Math.max(1, Math.ceil(-Math.log10(error)) || 0);
    return ["αβγ"[k], estimate[key].toFixed(decimals).replace("-", "−"), error.toExponential(0)];
  });
  const title =
    estimate.errors.alpha < UNSETTLED
      ? `γ nᵅ βⁿ, extrapolated to order ${estimate.order}`
      : "These estimates do not settle: there are too few terms, or they do not grow like γ nᵅ βⁿ";
  return table(rows, { title, columns: ["constant", "estimate", "uncertainty"] });
}

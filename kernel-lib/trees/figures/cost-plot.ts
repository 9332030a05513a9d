import { plot, type Plot } from "../../display/figures/plot.js";
import type { CostCurve } from "../measure-cost.js";

export function costPlot(curves: readonly CostCurve[], unit: string, title?: string): Plot {
  const names = curves.map(({ name, slope }) =>
    Number.isNaN(slope) ? name : `${name}: slope ${slope.toFixed(2)}`,
  );
  return plot(
    curves.map(({ points }, k) => ({ line: points, markers: true, name: names[k] })),
    {
      title: title ?? (unit === "seconds" ? "Time against size" : "Operations against size"),
      alt: `The ${unit} against the size N, on logarithmic axes. ${names.join("; ")}.`,
      xLabel: "N",
      yLabel: unit,
      xLog: true,
      yLog: true,
      width: 760,
    },
  );
}

// A line of medians for each strategy, with a band for the middle half of its runs.
import { quantile, sorted } from "../analysis/statistics.ts";
import { rounded, tooltip } from "./axes.ts";
import { inPanels } from "./panels.ts";
import type { Style, VegaSpec } from "./style.ts";

export const BANDS = "A band holds the middle half of the runs.";

export interface Band {
  strategy: string;
  /** Where it stands on the x axis: the optimal length, or in some charts the optimal cost. */
  length: number;
  runs: number;
  q1: number;
  median: number;
  q3: number;
  /** Whether some of its runs have no answer. */
  hollow: boolean;
}

/** None if there are no values. */
export function band(
  place: Pick<Band, "strategy" | "length" | "hollow">,
  values: ArrayLike<number>,
): Band[] {
  if (values.length === 0) return [];
  const ascending = sorted(values);
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => rounded(quantile(ascending, share)));
  return [{ ...place, runs: values.length, q1, median, q3 }];
}

/** Shaded bands would merge in grey, so paper gets none. */
export function bandChart(
  all: readonly Band[],
  { x, y, behind = [] }: { x: VegaSpec; y: VegaSpec; behind?: VegaSpec[] },
  style: Style,
): VegaSpec {
  return inPanels(all, style, (rows) => {
    const color = style.colours(rows);
    const area = {
      mark: { type: "area", opacity: 0.14 },
      encoding: { x, y: { ...y, field: "q1" }, y2: { field: "q3" }, color },
    };
    const details = tooltip("strategy", "length", "runs", "q1", "median", "q3");
    return {
      data: { values: rows },
      layer: [
        ...behind,
        ...style.layout.print ? [] : [area],
        style.lines(rows, { x, y }),
        ...style.points({ x, y, color, shape: style.shapes(rows), tooltip: details }),
      ],
    };
  });
}

// A strategy's effort. It is worked out from that strategy's runs alone, so it does not depend on
// who else ran.
import type { Metric } from "../../records/report_parts.ts";
import { isAnswer, isLimit } from "../../records/rows.ts";
import type { Run, Series } from "../results.ts";
import type { Measure } from "./metrics.ts";
import { finiteValues, geometricMean, median } from "./statistics.ts";

/** A logarithm cannot take 0, so a value counts as at least its column's resolution. */
export function positive(value: number, metric: Sample["metric"]): number {
  return Math.max(value, metric === "time_ms" ? 1e-4 : 1);
}

/** False where the harness proved, before any search, that there is no solution. */
export function wasSearched(run: Run | undefined): run is Run {
  return run !== undefined && !(run.status === "unsolvable" && run.generated === 0 && !run.time_ms);
}

/**
 * What the figures are of:
 * - `all`: every instance.
 * - `bound`: every instance, but a limit stopped some runs, so the true effort is at least this.
 * - `some`: only some instances, since the strategy gave up, failed or has no figure on the others.
 */
export type Basis = "all" | "bound" | "some";

export interface Mean {
  value: number;
  basis: Basis;
}

export interface Sample {
  metric: Measure | "max_depth";
  basis: Basis;
  runs: Series["runs"];
  /** By instance; NaN for a run that does not enter. */
  values: Float64Array;
}

export function sampleOf(runs: Series["runs"], metric: Metric | "max_depth"): Sample {
  const values = new Float64Array(runs.length).fill(NaN);
  const stopped: number[] = [];
  // A strategy that does not keep this count still has 0 for a start that is a dead end.
  let [isWhole, isKept] = [true, false];
  for (let at = 0; at < runs.length; at++) {
    const run = runs[at];
    const value = run?.[metric];
    isKept ||= !!value || value === 0 && run!.status === "solved";
    if (!run) isWhole = false;
    else if (!wasSearched(run)) continue;
    else if (value === undefined || !(isAnswer(run.status) || isLimit(run.status))) isWhole = false;
    else {
      values[at] = value;
      if (isLimit(run.status)) stopped.push(at);
    }
  }
  if (isWhole) return { metric, basis: stopped.length > 0 ? "bound" : "all", runs, values };
  if (!isKept) values.fill(NaN);
  for (const at of stopped) values[at] = NaN;
  return { metric, basis: "some", runs, values };
}

/** The values of the runs that enter. */
export function entered({ values }: Sample): Float64Array {
  return finiteValues(values, (value) => value);
}

/** NaN stands for a figure that there is nothing to work out from. */
export interface Effort extends Sample {
  /** How many instances the mean and the median are over. */
  instances: number;
  /** Geometric; 0 where every value is. */
  mean: number;
  median: number;
  /** Whether it may be set against other strategies' efforts. */
  compares: boolean;
}

export function effortOf({ runs, countsCompare }: Series, metric: Metric): Effort {
  const sample = sampleOf(runs, metric);
  const values = entered(sample);
  const isNothing = values.length > 0 && values.every((value) => value === 0);
  return {
    ...sample,
    instances: values.length,
    mean: isNothing ? 0 : geometricMean(values.map((value) => positive(value, metric))),
    median: median(values),
    compares: values.length > 0 && (countsCompare || metric === "time_ms"),
  };
}

/** Whether the strategy can be ranked on this effort. */
export function isRankable({ compares, basis }: Effort): boolean {
  return compares && basis !== "some";
}

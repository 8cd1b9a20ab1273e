// What an experiment may ask of its report.
import { unknownName } from "../input/spec.ts";

/** A column of results.csv that measures effort. */
export type Metric =
  | "generated"
  | "expanded"
  | "duplicates"
  | "peak_stored"
  | "peak_open"
  | "time_ms";

export const METRICS = [
  "generated",
  "expanded",
  "duplicates",
  "peak_stored",
  "peak_open",
  "time_ms",
] as const satisfies Metric[];

/** Also takes `nodes` and `time`, as the reports call them. */
export function parseMetric(text: string): Metric {
  const name = text === "nodes" ? "generated" : text === "time" ? "time_ms" : text;
  const metric = METRICS.find((known) => known === name);
  if (!metric) throw unknownName("metric", text, METRICS);
  return metric;
}

export const CHART_NAMES = [
  "nodes-by-length",
  "quality",
  "nodes",
  "nodes-to-best",
  "time-by-length",
  "runtime",
  "time-to-best",
  "outcomes",
  "solution-length",
  "length-ratio",
  "cactus",
  "profile",
  "heuristic",
  "scatter",
] as const;

/** The ranking is not among them, since every report has it. */
export const TABLE_NAMES = [
  "nodes-by-length",
  "by-length",
  "instances",
  "instance-times",
  "coverage",
  "effort",
  "nodes-ratio",
  "time-ratio",
  "length-ratio",
] as const;

export type ChartName = typeof CHART_NAMES[number];
export type TableName = typeof TABLE_NAMES[number];

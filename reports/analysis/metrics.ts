// How each measure of effort is named.
import type { Metric } from "../../records/report_parts.ts";

/** What two strategies can be compared on: an effort, or the cost of their solutions. */
export type Measure = Metric | "cost";

export interface MetricWords {
  /** In file names, and in the `metric` column of comparisons.csv. */
  id: string;
  /** Above a column. */
  heading: string;
  /** On an axis, or at the start of a title. */
  title: string;
  /** After "fewer" or "a difference in". */
  noun: string;
  /** What a strategy does to them. */
  verb: string;
}

export const WORDS: Record<Metric, MetricWords> = {
  generated: {
    id: "nodes",
    heading: "Nodes",
    title: "Nodes generated",
    noun: "nodes",
    verb: "generate",
  },
  expanded: {
    id: "expanded",
    heading: "Expanded",
    title: "Nodes expanded",
    noun: "nodes",
    verb: "expand",
  },
  duplicates: {
    id: "duplicates",
    heading: "Duplicates",
    title: "Duplicates dropped",
    noun: "duplicates",
    verb: "drop",
  },
  peak_stored: {
    id: "peak_stored",
    heading: "Stored",
    title: "Most nodes stored",
    noun: "nodes",
    verb: "store",
  },
  peak_open: {
    id: "peak_open",
    heading: "Open",
    title: "Peak waiting nodes",
    noun: "waiting nodes",
    verb: "keep",
  },
  time_ms: {
    id: "time",
    heading: "Time (ms)",
    title: "Search time in ms",
    noun: "time",
    verb: "take",
  },
};

/** For a title, which needs no unit. */
export function metricName(metric: Metric): string {
  return metric === "time_ms" ? "Time" : WORDS[metric].title;
}

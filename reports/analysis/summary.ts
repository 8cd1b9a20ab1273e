// All that is said of one strategy on one dataset.
import type { Metric } from "../../records/report_parts.ts";
import { type Status, STATUSES } from "../../records/rows.ts";
import type { Group, Series } from "../results.ts";
import { type Effort, effortOf, type Sample } from "./effort.ts";
import { effectiveBranching, mean, sum } from "./statistics.ts";

/** NaN stands for a figure that there is nothing to work out from. */
export interface Summary extends Series {
  /** The instances that it has a row for. */
  instances: number;
  statuses: Record<Status, number>;
  answered: number;
  /** The solved runs whose optimum is known, and how many of them reach it. */
  judged: number;
  optimal: number;
  meanRatio: number;
  worstRatio: number;
  /** The total length of its solutions, over that of the shortest known on the same instances. */
  quality: number;
  effort(metric: Metric): Effort;
  branching: number;
  /** Over all of its runs, stopped ones too. */
  nodesPerSecond: number;
}

/** By instance: the optimum, or else the least length that any strategy found. */
export function shortestKnown({ instances, series }: Group): number[] {
  return instances.map(({ optimum }, at) =>
    optimum ??
      series.reduce(
        (least, { runs }) =>
          runs[at]?.status === "solved" ? Math.min(least, runs[at].length ?? Infinity) : least,
        Infinity,
      )
  );
}

/** By instance: its length over the length in `marks`. A detour from a solved start has no ratio. */
export function lengthRatios({ runs }: Series, marks: readonly (number | undefined)[]): number[] {
  return runs.map((run, at) =>
    run?.status !== "solved" ? NaN : run.length === marks[at] ? 1 : run.length! / marks[at]!
  ).filter(Number.isFinite);
}

/**
 * The mean effective branching factor of a sample of nodes generated. A stopped run has no length,
 * and is taken at the optimal one.
 */
export function meanBranching(
  { runs, values }: Sample,
  optimumAt: (at: number) => number | undefined,
): number {
  // Of a million short runs, most repeat another's figures.
  const byDepth: Map<number, number>[] = [];
  let [total, count] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const [nodes, depth] = [values[at], runs[at]?.length ?? optimumAt(at)];
    if (!depth || !nodes) continue;
    const known = byDepth[depth] ??= new Map();
    total += known.get(nodes) ?? known.getOrInsert(nodes, effectiveBranching(nodes, depth));
    count++;
  }
  return total / count;
}

export function summarise(group: Group, series: Series, shortest: readonly number[]): Summary {
  const statuses = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Summary["statuses"];
  let [judged, optimal, length, least, nodes, time] = [0, 0, 0, 0, 0, 0];
  series.runs.forEach((run, at) => {
    if (!run) return;
    const { optimum } = group.instances[at];
    statuses[run.status]++;
    if (run.status === "solved" && run.length !== undefined) {
      judged += +(optimum !== undefined);
      optimal += +(run.length === optimum);
      length += run.length;
      least += shortest[at];
    }
    if (run.generated === undefined || run.time_ms === undefined) return;
    nodes += run.generated;
    time += run.time_ms;
  });
  const ratios = lengthRatios(series, group.instances.map(({ optimum }) => optimum));
  const efforts = new Map<Metric, Effort>();
  const effort = (metric: Metric): Effort =>
    efforts.getOrInsertComputed(metric, () => effortOf(series, metric));
  return {
    ...series,
    instances: sum(Object.values(statuses)),
    statuses,
    answered: statuses.solved + statuses.unsolvable,
    judged,
    optimal,
    meanRatio: mean(ratios),
    worstRatio: ratios.length > 0 ? ratios.reduce((a, b) => Math.max(a, b)) : NaN,
    quality: statuses.solved === 0 ? NaN : length === least ? 1 : length / Math.max(1, least),
    effort,
    branching: meanBranching(effort("generated"), (at) => group.instances[at].optimum),
    nodesPerSecond: time > 0 ? 1000 * nodes / time : NaN,
  };
}

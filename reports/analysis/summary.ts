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
  /** The total cost of its solutions, over that of the cheapest known on the same instances. */
  quality: number;
  effort(metric: Metric): Effort;
  branching: number;
  /** Over all of its runs, stopped ones too. */
  nodesPerSecond: number;
}

/** By instance: the optimum, or else the least cost that any strategy found. */
export function leastCosts({ instances, series }: Group): number[] {
  return instances.map(({ optimalCost }, at) =>
    optimalCost ??
      series.reduce(
        (least, { runs }) =>
          runs[at]?.status === "solved" ? Math.min(least, runs[at].cost ?? Infinity) : least,
        Infinity,
      )
  );
}

/** By instance: its cost over that in `marks`. A detour from a solved start has no ratio. */
export function costRatios({ runs }: Series, marks: readonly (number | undefined)[]): number[] {
  return runs.map((run, at) =>
    run?.status !== "solved" ? NaN : run.cost === marks[at] ? 1 : run.cost! / marks[at]!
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

export function summarise(group: Group, series: Series, leastCost: readonly number[]): Summary {
  const statuses = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Summary["statuses"];
  let [judged, optimal, cost, least, nodes, time] = [0, 0, 0, 0, 0, 0];
  series.runs.forEach((run, at) => {
    if (!run) return;
    const { optimalCost } = group.instances[at];
    statuses[run.status]++;
    if (run.status === "solved" && run.cost !== undefined) {
      judged += +(optimalCost !== undefined);
      optimal += +(run.cost === optimalCost);
      cost += run.cost;
      least += leastCost[at];
    }
    if (run.generated === undefined || run.time_ms === undefined) return;
    nodes += run.generated;
    time += run.time_ms;
  });
  const ratios = costRatios(series, group.instances.map(({ optimalCost }) => optimalCost));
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
    quality: statuses.solved === 0 ? NaN : cost === least ? 1 : cost / (least || 1),
    effort,
    branching: meanBranching(effort("generated"), (at) => group.instances[at].optimum),
    nodesPerSecond: time > 0 ? 1000 * nodes / time : NaN,
  };
}

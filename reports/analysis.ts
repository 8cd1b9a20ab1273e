import { type Status, STATUSES } from "../formats/results.ts";
import { InputError } from "../puzzles/input_error.ts";
import { type Group, matching, type Results, type Run, type Series } from "./results.ts";
import {
  bootstrapMean,
  effectiveBranching,
  geometricMean,
  holm,
  mean,
  median,
  sum,
  wilcoxon,
} from "./statistics.ts";

export type Metric = "nodes" | "time";
export const METRICS: readonly Metric[] = ["nodes", "time"];

/** A ratio or logarithm cannot take 0, so a value counts as at least its column's resolution. */
const RESOLUTION = { nodes: 1, time: 1e-4 };
/** A strategy that solves less than this share of what the best one does would empty the means. */
const ALMOST_NOTHING = 0.1;
export const SIGNIFICANCE = 0.05;

/** In this file NaN stands for a figure that there is nothing to work out from. */
export interface Summary {
  strategy: string;
  instances: number;
  statuses: Record<Status, number>;
  /** The solved runs whose optimum is known, and how many of them reach it. */
  judged: number;
  optimal: number;
  meanRatio: number;
  worstRatio: number;
  /** How many instances the means, medians and branching factor are over. */
  common: number;
  means: Record<Metric, number>;
  medians: Record<Metric, number>;
  branching: number;
  /** Over all of its runs, stopped ones too. */
  nodesPerSecond: number;
}

export interface Ratio {
  /** Instances that both solved. */
  pairs: number;
  /** The geometric mean of strategy over baseline, and its 95% interval. */
  ratio: number;
  low: number;
  high: number;
  wins: number;
  ties: number;
  losses: number;
  p: number;
}

export interface Comparison extends Ratio {
  strategy: string;
  metric: Metric;
  adjustedP: number;
  /** The test and the interval agree that there is a difference. */
  clear: boolean;
}

export interface Analysis extends Group {
  summaries: Summary[];
  baseline: Series;
  comparisons: Comparison[];
}

/** The metric of a solved run. */
export function effort(run: Run | undefined, metric: Metric): number | undefined {
  const value = run?.status === "solved" ? run[metric] : undefined;
  return value === undefined ? undefined : Math.max(value, RESOLUTION[metric]);
}

export function efforts(runs: readonly (Run | undefined)[], metric: Metric): number[] {
  return runs.map((run) => effort(run, metric)).filter((value) => value !== undefined);
}

/** Length over optimal length. A needless detour from a solved start has no finite ratio. */
export function lengthRatios({ instances }: Group, { runs }: Series): number[] {
  return runs.map((run, at) => {
    const { optimum = NaN } = instances[at];
    return run?.status !== "solved" ? NaN : run.length === optimum ? 1 : run.length! / optimum;
  }).filter(Number.isFinite);
}

function solvedCount({ runs }: Series): number {
  return runs.reduce((count, run) => count + +(run?.status === "solved"), 0);
}

/** The strategies whose means are compared, and the instances that all of those solved. */
function commonGround({ instances, series }: Group): { members: Series[]; indices: number[] } {
  const ranked = series.map((one) => ({ one, solved: solvedCount(one) })).sort((a, b) =>
    b.solved - a.solved
  );
  const members: Series[] = [];
  let indices = [...instances.keys()];
  for (const { one, solved } of ranked) {
    const shared = indices.filter((at) => one.runs[at]?.status === "solved");
    if (solved < ALMOST_NOTHING * ranked[0].solved || shared.length === 0) continue;
    members.push(one);
    indices = shared;
  }
  return { members, indices };
}

function summarise(group: Group, series: Series, common: readonly number[]): Summary {
  const statuses = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Summary["statuses"];
  let [judged, optimal, nodes, time] = [0, 0, 0, 0];
  series.runs.forEach((run, at) => {
    if (!run) return;
    const { optimum } = group.instances[at];
    statuses[run.status]++;
    if (run.status === "solved" && optimum !== undefined) {
      judged++;
      optimal += +(run.length === optimum);
    }
    if (run.nodes === undefined || run.time === undefined) return;
    nodes += run.nodes;
    time += run.time;
  });
  const ratios = lengthRatios(group, series);
  const shared = common.map((at) => series.runs[at]!);
  // A mean over only some of the common instances would not compare.
  const each = (average: (values: number[]) => number): Record<Metric, number> => {
    const [nodes, time] = METRICS.map((metric) => efforts(shared, metric)).map((values) =>
      values.length === shared.length ? average(values) : NaN
    );
    return { nodes, time };
  };
  return {
    strategy: series.strategy,
    instances: sum(Object.values(statuses)),
    statuses,
    judged,
    optimal,
    meanRatio: mean(ratios),
    worstRatio: ratios.length > 0 ? ratios.reduce((a, b) => Math.max(a, b)) : NaN,
    common: common.length,
    means: each(geometricMean),
    medians: each(median),
    branching: mean(
      shared.filter((run) => run.length && run.nodes).map((run) =>
        effectiveBranching(run.nodes!, run.length!)
      ),
    ),
    nodesPerSecond: time > 0 ? 1000 * nodes / time : NaN,
  };
}

/** Pair by pair, over the instances that both solved. */
export function pairedRatio(runs: Series["runs"], baseline: Series["runs"], metric: Metric): Ratio {
  const logs: number[] = [];
  runs.forEach((run, at) => {
    const [own, other] = [effort(run, metric), effort(baseline[at], metric)];
    if (own === undefined || other === undefined) return;
    // Written so that a ratio and its inverse tie exactly in the ranking.
    logs.push(own >= other ? Math.log(own / other) : -Math.log(other / own));
  });
  const [low, high] = bootstrapMean(logs).map(Math.exp);
  const wins = logs.filter((log) => log < 0).length;
  const losses = logs.filter((log) => log > 0).length;
  const p = logs.length > 0 ? wilcoxon(logs).p : NaN;
  return {
    pairs: logs.length,
    ratio: Math.exp(mean(logs)),
    low,
    high,
    wins,
    ties: logs.length - wins - losses,
    losses,
    p,
  };
}

function baselineName({ groups, sources }: Results, asked?: string): string | undefined {
  if (asked === undefined) return sources[0].run?.experiment.baseline;
  const names = [
    ...new Set(groups.flatMap(({ series }) => series.map(({ strategy }) => strategy))),
  ];
  const found = matching("baseline", asked, names);
  if (found.length > 1) {
    throw new InputError(`the baseline ${asked} may be ${found.join(" or ")}; say which`);
  }
  return found[0];
}

/** Where the baseline did not run on a dataset, the first strategy that did stands in. */
export function analyse(results: Results, askedBaseline?: string): Analysis[] {
  const name = baselineName(results, askedBaseline);
  const analyses = results.groups.map((group): Analysis => {
    const { members, indices } = commonGround(group);
    const baseline = group.series.find(({ strategy }) => strategy === name) ?? group.series[0];
    return {
      ...group,
      baseline,
      summaries: group.series.map((series) =>
        summarise(group, series, members.includes(series) ? indices : [])
      ),
      comparisons: group.series.filter((series) => series !== baseline).flatMap((
        { strategy, runs },
      ) =>
        METRICS.map((metric) => ({
          strategy,
          metric,
          ...pairedRatio(runs, baseline.runs, metric),
          adjustedP: NaN,
          clear: false,
        }))
      ),
    };
  });
  const tested = analyses.flatMap(({ comparisons }) => comparisons).filter(({ pairs }) =>
    pairs > 0
  );
  holm(tested.map(({ p }) => p)).forEach((adjustedP, at) => {
    const { low, high } = tested[at];
    Object.assign(tested[at], {
      adjustedP,
      clear: adjustedP < SIGNIFICANCE && (low > 1 || high < 1),
    });
  });
  return analyses;
}

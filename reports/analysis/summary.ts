// All that is said of one strategy on one dataset.
import { figure, percent } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { isLimit, type Status, STATUSES } from "../../records/rows.ts";
import type { Group, Series } from "../results.ts";
import { meanBranching } from "./branching.ts";
import { costRatios, type CostTotals, costTotals, hasExcess } from "./costs.ts";
import { type Effort, effortOf, type Mean } from "./effort.ts";
import { extent, mean, sum } from "./statistics.ts";
import { qualityWords } from "./titles.ts";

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
  /** Those two totals, which `quality` may be too coarse to tell apart. */
  totals: CostTotals;
  effort(metric: Metric): Effort;
  branching: Mean;
  /** In all its runs together: the searches, and what came before them and is not in their time. */
  searchMs: number;
  setupMs: number;
  /** How many of its runs a limit stopped. */
  stopped: number;
  /** Whether it counted all the solutions, which is more work than to find one. */
  countsSolutions: boolean;
  /** Over all of its runs, stopped ones too. */
  nodesPerSecond: number;
}

export function summarise(group: Group, series: Series, leastCost: readonly number[]): Summary {
  const statuses = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Summary["statuses"];
  const optima = group.instances.map(({ optimalCost }) => optimalCost);
  let [judged, optimal, nodes, countedMs, searchMs, setupMs] = [0, 0, 0, 0, 0, 0];
  series.runs.forEach((run, at) => {
    if (!run) return;
    statuses[run.status]++;
    if (run.status === "solved" && run.cost !== undefined && optima[at] !== undefined) {
      judged++;
      if (run.cost === optima[at]) optimal++;
    }
    searchMs += run.time_ms ?? 0;
    setupMs += run.setup_ms ?? 0;
    if (run.generated === undefined || run.time_ms === undefined) return;
    nodes += run.generated;
    countedMs += run.time_ms;
  });
  const ratios = costRatios(series, optima);
  const totals = costTotals(series, leastCost);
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
    worstRatio: ratios.length > 0 ? extent(ratios)[1] : NaN,
    quality: statuses.solved > 0 ? Number(totals.cost) / Number(totals.least) : NaN,
    totals,
    effort,
    branching: meanBranching(
      effort("generated"),
      (at) =>
        group.instances[at].optimum ?? (series.claimsOptimal ? series.runs[at]!.length : undefined),
    ),
    searchMs,
    setupMs,
    stopped: sum(STATUSES.filter(isLimit).map((status) => statuses[status])),
    countsSolutions: series.runs.some((run) => run?.solutions !== undefined),
    nodesPerSecond: countedMs > 0 ? 1000 * nodes / countedMs : NaN,
  };
}

/** Whether it has solutions, and each is known to be a cheapest one. */
export function isOptimal({ optimal, statuses }: Summary): boolean {
  return optimal > 0 && optimal === statuses.solved;
}

/** Whether its quality leaves out instances, which may be just those where it would do worst. */
export function hasPartialQuality({ answered, runs, statuses }: Summary): boolean {
  return statuses.solved > 0 && answered < runs.length;
}

/** Its quality, as in "optimal" or "7.3% longer"; in brief, "+7.3%". */
export function qualityText(group: Group, one: Summary, isBrief = false): string {
  const { times, worse } = qualityWords(group);
  if (!hasExcess(one.totals)) return isOptimal(one) ? "optimal" : "best found";
  if (one.quality >= 1.9995) return `${figure(one.quality)}x${isBrief ? "" : ` ${times}`}`;
  const excess = percent(Math.max(one.quality - 1, Number.EPSILON));
  return isBrief ? `+${excess}` : `${excess} ${worse}`;
}

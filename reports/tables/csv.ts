// The report's figures for programs and spreadsheets. Columns are only ever added, at the end.
import { formatCsv } from "../../input/csv.ts";
import type { Metric } from "../../records/report_parts.ts";
import { STATUSES } from "../../records/rows.ts";
import type { Analysis, BaselineRatio } from "../analysis/analysis.ts";
import type { LengthBin } from "../analysis/by_length.ts";
import { hasWinner } from "../analysis/comparison.ts";
import { engineName } from "../analysis/conditions.ts";
import { isRankable } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { type Ranked, ratioToBest } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { hasQuality } from "../analysis/titles.ts";
import { ratioVerdict } from "./ratios.ts";

type Value = string | number | boolean;
type Columns<T> = Record<string, (row: T, analysis: Analysis) => Value>;

function csvOf<T>(
  analyses: readonly Analysis[],
  rowsOf: (analysis: Analysis) => readonly T[],
  columns: Columns<T>,
): string {
  const cell = (value: Value): Value => {
    if (typeof value !== "number" || Number.isInteger(value)) return value;
    return Number.isNaN(value) ? "" : +value.toPrecision(8);
  };
  const rows = analyses.flatMap((analysis) =>
    rowsOf(analysis).map((row) => [
      analysis.dataset,
      analysis.puzzle,
      ...Object.values(columns).map((valueOf) => cell(valueOf(row, analysis))),
    ])
  );
  return formatCsv([["dataset", "puzzle", ...Object.keys(columns)], ...rows]);
}

function isBound(one: Summary): boolean {
  return [one.effort("generated"), one.effort("time_ms")].some(({ basis }) => basis === "bound");
}

function meansOver(one: Summary): number {
  return one.effort("time_ms").instances || one.effort("generated").instances;
}

const RANKING: Columns<Ranked> = {
  rank: (one) => one.rank,
  strategy: (one) => one.strategy,
  label: (one) => one.label,
  instances: (one) => one.instances,
  answered: (one) => one.answered,
  quality: (one, analysis) => hasQuality(analysis) ? one.quality : NaN,
  generated: (one) => one.effort("generated").mean,
  expanded: (one) => one.effort("expanded").mean,
  duplicates: (one) => one.effort("duplicates").mean,
  peak_stored: (one) => one.effort("peak_stored").mean,
  time_ms: (one) => one.effort("time_ms").mean,
  is_bound: isBound,
  means_over: meansOver,
  ranked_by: (one, { rankedBy }) =>
    [rankedBy, "time_ms" as const].find((metric) => isRankable(one.effort(metric))) ?? "",
  count_ratio: (one, { ranking, count }) => ratioToBest(ranking, one, count),
  time_ratio: (one, { ranking }) => ratioToBest(ranking, one, "time_ms"),
  engine: engineName,
  peak_open: (one) => one.effort("peak_open").mean,
  setup_ms: (one) => one.setupMs,
};

const SUMMARY: Columns<Summary> = {
  strategy: (one) => one.strategy,
  instances: (one) => one.instances,
  ...Object.fromEntries(STATUSES.map((status) => [status, (one: Summary) => one.statuses[status]])),
  coverage: (one) => one.answered / one.instances,
  optimum_known: (one) => one.judged,
  optimal: (one) => one.optimal,
  share_optimal: (one) => one.optimal / one.judged,
  mean_length_ratio: (one) => one.meanRatio,
  worst_length_ratio: (one) => one.worstRatio,
  common_instances: meansOver,
  geomean_generated: (one) => one.effort("generated").mean,
  median_generated: (one) => one.effort("generated").median,
  geomean_time_ms: (one) => one.effort("time_ms").mean,
  median_time_ms: (one) => one.effort("time_ms").median,
  nodes_per_second: (one) => one.nodesPerSecond,
  branching_factor: (one) => one.branching.value,
  answered: (one) => one.answered,
  is_bound: isBound,
};

const COMPARISONS: Columns<BaselineRatio> = {
  strategy: (one) => one.who.strategy,
  baseline: (_, { baseline }) => baseline.strategy,
  metric: (one) => WORDS[one.metric as Metric].id,
  pairs: (one) => one.pairs,
  ratio: (one) => one.ratio,
  low: (one) => one.low,
  high: (one) => one.high,
  wins: (one) => one.wins,
  ties: (one) => one.ties,
  losses: (one) => one.losses,
  p: (one) => one.p,
  p_holm: (one) => one.adjustedP,
  clear: (one) => hasWinner(one) && one.conclusion !== "open",
  is_bound: (one) => one.stopped.includes(true),
  verdict: (one, analysis) => one.pairs > 0 ? ratioVerdict(analysis, one) : "",
};

const BY_LENGTH: Columns<LengthBin> = {
  strategy: (bin) => bin.summary.strategy,
  optimal_length: (bin) => bin.length,
  instances: (bin) => bin.runs.length,
  answered: (bin) => bin.answered,
  mean_generated: ({ means }) => means.generated.value,
  mean_expanded: ({ means }) => means.expanded.value,
  mean_duplicates: ({ means }) => means.duplicates.value,
  mean_peak_stored: ({ means }) => means.peak_stored.value,
  mean_initial_h: ({ means }) => means.h.value,
  mean_length: ({ means }) => means.length.value,
  mean_time_ms: ({ means }) => means.time_ms.value,
  mean_branching_factor: ({ means }) => means.branching.value,
  is_bound: ({ means }) => Object.values(means).some(({ basis }) => basis === "bound"),
  mean_peak_open: ({ means }) => means.peak_open.value,
  mean_max_depth: ({ means }) => means.max_depth.value,
  mean_optimal_cost: ({ means }) => means.optimalCost.value,
  mean_cost: ({ means }) => means.cost.value,
};

export function csvFiles(analyses: readonly Analysis[]): Record<string, string> {
  return {
    "ranking.csv": csvOf(analyses, ({ ranking }) => ranking, RANKING),
    "by_length.csv": csvOf(analyses, ({ bins }) => bins, BY_LENGTH),
    "summary.csv": csvOf(analyses, ({ summaries }) => summaries, SUMMARY),
    "comparisons.csv": csvOf(analyses, ({ ratios }) => ratios, COMPARISONS),
  };
}

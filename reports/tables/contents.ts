// What the tables of a report say.
import { formatCsv } from "../../formats/csv.ts";
import { STATUSES } from "../../formats/results.ts";
import { figure, grouped, percent, plural } from "../../formats/words.ts";
import { type Analysis, type Comparison, type Metric, METRICS, type Summary } from "../analysis.ts";
import { instanceNoun } from "../verdict.ts";
import type { Cell, Table } from "./table.ts";

type Column<T> = [title: string, cell: (row: T) => Cell];

function number(value: number, format: (value: number) => string = figure): Cell {
  return { text: Number.isNaN(value) ? "-" : format(value), value };
}

function table<T extends { strategy: string }>(
  name: string,
  caption: string,
  rows: readonly T[],
  columns: Column<T>[],
): Table {
  return {
    name,
    caption,
    columns: [
      { title: "Strategy", numeric: false },
      ...columns.map(([title]) => ({ title, numeric: true })),
    ],
    rows: rows.map((row) => [{ text: row.strategy }, ...columns.map(([, cell]) => cell(row))]),
  };
}

const solved: Column<Summary> = ["Solved", ({ statuses, instances }) => ({
  text: `${grouped(statuses.solved)}/${grouped(instances)}`,
  value: statuses.solved / instances,
})];
const optimal: Column<Summary> = ["Optimal", (one) => number(one.optimal / one.judged, percent)];
const meanNodes: Column<Summary> = ["Nodes", ({ means }) => number(means.nodes)];
const meanTime: Column<Summary> = ["Time (ms)", ({ means }) => number(means.time)];

function meansNote(analysis: Analysis): string {
  const { summaries } = analysis;
  const common = Math.max(...summaries.map((one) => one.common));
  const apart = summaries.filter((one) => one.common === 0).map(({ strategy }) => strategy);
  if (common === 0) return "Nothing was solved, so there are no means.";
  const who = summaries.length === 1
    ? "it"
    : apart.length > 0
    ? `all but ${new Intl.ListFormat("en-GB").format(apart)}`
    : "all";
  return `Nodes and time are geometric means over the ` +
    `${plural(common, instanceNoun(analysis))} that ${who} solved.`;
}

function coverageTable(analysis: Analysis): Table {
  const seen = STATUSES.slice(1).filter((status) =>
    analysis.summaries.some(({ statuses }) => statuses[status] > 0)
  );
  const quality: Column<Summary>[] = [
    optimal,
    ["Judged", (one) => number(one.judged, grouped)],
    ["Mean ratio", (one) => number(one.meanRatio)],
    ["Worst ratio", (one) => number(one.worstRatio)],
  ];
  const isJudged = analysis.summaries.some(({ judged }) => judged > 0);
  const note = isJudged
    ? " Optimality and the ratio of length to optimal length are of the judged runs: " +
      "those solved whose optimum is known."
    : "";
  return table("coverage", `Outcomes on ${analysis.name}.${note}`, analysis.summaries, [
    solved,
    ...seen.map((status): Column<Summary> => [
      status[0].toUpperCase() + status.slice(1).replace("_", " "),
      ({ statuses }) => number(statuses[status], grouped),
    ]),
    ...(isJudged ? quality : []),
  ]);
}

function effortTable(analysis: Analysis): Table {
  const caption = `Effort on ${analysis.name}. ` +
    `${meansNote(analysis)} Medians and the effective branching factor b* are over the same; ` +
    "the rate is over all runs.";
  return table("effort", caption, analysis.summaries, [
    meanNodes,
    ["Median", ({ medians }) => number(medians.nodes, (value) => grouped(Math.round(value)))],
    meanTime,
    ["Median (ms)", ({ medians }) => number(medians.time)],
    ["Nodes/s", (one) => number(+one.nodesPerSecond.toPrecision(3))],
    ["b*", (one) => number(one.branching)],
  ]);
}

function ratioTable(analysis: Analysis, metric: Metric): Table {
  const caption = (metric === "nodes" ? "Nodes" : "Time") +
    ` relative to ${analysis.baseline.strategy} on ${analysis.name}, ` +
    "over the pairs that both solved. Below 1 is better. p is Wilcoxon's, with Holm's correction.";
  const outcome = ({ clear, ratio }: Comparison): string =>
    !clear ? "no clear difference" : ratio < 1 ? "better" : "worse";
  return table(
    `${metric}-ratio`,
    caption,
    analysis.comparisons.filter((one) => one.metric === metric),
    [
      ["Pairs", (one) => number(one.pairs, grouped)],
      ["Ratio", (one) => number(one.ratio)],
      ["95% interval", ({ low, high }) => number(low, () => `${figure(low)} to ${figure(high)}`)],
      [
        "Win/tie/loss",
        ({ wins, ties, losses }) => number(wins - losses, () => `${wins}/${ties}/${losses}`),
      ],
      ["p", (one) => number(one.adjustedP, (p) => p < 0.001 ? "<0.001" : p.toFixed(3))],
      ["Verdict", (one) => ({ text: one.pairs > 0 ? outcome(one) : "-" })],
    ],
  );
}

export function tablesOf(analysis: Analysis): Table[] {
  const ratios = analysis.comparisons.length > 0
    ? METRICS.map((metric) => ratioTable(analysis, metric))
    : [];
  return [coverageTable(analysis), effortTable(analysis), ...ratios];
}

/** The one table that a terminal gets. */
export function briefTable(analysis: Analysis): Table {
  const { comparisons, baseline, summaries } = analysis;
  const ratio = (
    metric: Metric,
  ): Column<Summary> => [metric === "nodes" ? "Node ratio" : "Time ratio", ({ strategy }) => {
    const found = comparisons.find((one) => one.strategy === strategy && one.metric === metric);
    return found ? number(found.ratio) : { text: "base" };
  }];
  const hasRatios = comparisons.length > 0;
  const unsolvable = Math.max(...summaries.map(({ statuses }) => statuses.unsolvable));
  const notes = [
    unsolvable > 0 ? `${grouped(unsolvable)} proved unsolvable. ` : "",
    meansNote(analysis),
    hasRatios
      ? `\nRatios are to ${baseline.strategy}, each over the instances that both solved.`
      : "",
  ];
  return table("summary", notes.join(""), summaries, [
    solved,
    optimal,
    meanNodes,
    meanTime,
    ...(hasRatios ? METRICS.map(ratio) : []),
  ]);
}

function csvOf(columns: readonly string[], rows: readonly (string | number | boolean)[][]): string {
  const cell = (value: unknown): unknown =>
    typeof value !== "number" || Number.isInteger(value)
      ? value
      : Number.isNaN(value)
      ? ""
      : +value.toPrecision(8);
  return formatCsv([columns, ...rows.map((row) => row.map(cell))]);
}

export function summaryCsv(analyses: readonly Analysis[]): string {
  return csvOf(
    [
      ...[
        "dataset",
        "puzzle",
        "strategy",
        "instances",
        ...STATUSES,
        "coverage",
        "optimum_known",
        "optimal",
      ],
      ...[
        "share_optimal",
        "mean_length_ratio",
        "worst_length_ratio",
        "common_instances",
        "geomean_generated",
      ],
      ...[
        "median_generated",
        "geomean_time_ms",
        "median_time_ms",
        "nodes_per_second",
        "branching_factor",
      ],
    ],
    analyses.flatMap(({ dataset, puzzle, summaries }) =>
      summaries.map((one) => [
        ...[
          dataset,
          puzzle,
          one.strategy,
          one.instances,
          ...STATUSES.map((status) => one.statuses[status]),
        ],
        ...[
          one.statuses.solved / one.instances,
          one.judged,
          one.optimal,
          one.optimal / one.judged,
          one.meanRatio,
        ],
        ...[
          one.worstRatio,
          one.common,
          one.means.nodes,
          one.medians.nodes,
          one.means.time,
          one.medians.time,
        ],
        ...[one.nodesPerSecond, one.branching],
      ])
    ),
  );
}

export function comparisonsCsv(analyses: readonly Analysis[]): string {
  const figures = ["pairs", "ratio", "low", "high", "wins", "ties", "losses", "p"] as const;
  return csvOf(
    ["dataset", "puzzle", "strategy", "baseline", "metric", ...figures, "p_holm", "clear"],
    analyses.flatMap(({ dataset, puzzle, baseline, comparisons }) =>
      comparisons.map((
        one,
      ) => [
        dataset,
        puzzle,
        one.strategy,
        baseline.strategy,
        one.metric,
        ...figures.map((key) => one[key]),
        one.adjustedP,
        one.clear,
      ])
    ),
  );
}

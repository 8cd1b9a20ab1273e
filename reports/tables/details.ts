// The figures behind the ranking: outcomes, effort, and ratios to the baseline.
import { grouped, percent } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { STATUSES } from "../../records/rows.ts";
import type { Analysis, BaselineRatio } from "../analysis/analysis.ts";
import { findingText, intervalText, isOpen, ratioText } from "../analysis/comparison.ts";
import { WORDS } from "../analysis/metrics.ts";
import { byAnswers } from "../analysis/ranking.ts";
import type { Summary } from "../analysis/summary.ts";
import { instanceNoun, qualityWords } from "../analysis/titles.ts";
import { engineName } from "../analysis/verdict.ts";
import { type Field, grid, markNotes, meanCell, nameCell, number, share } from "./cells.ts";
import type { Table } from "./table.ts";

export function coverageTable(analysis: Analysis): Table {
  const [{ ranking }, { noun }] = [analysis, qualityWords(analysis)];
  const seen = STATUSES.filter((status) => ranking.some(({ statuses }) => statuses[status] > 0));
  const isJudged = ranking.some(({ judged }) => judged > 0);
  const quality: Field<Summary>[] = [
    ["Optimal", (one) => number(one.optimal / one.judged, percent)],
    ["Judged", (one) => number(one.judged, grouped)],
    ["Mean ratio", (one) => number(one.meanRatio, ratioText)],
    ["Worst ratio", (one) => number(one.worstRatio, ratioText)],
  ];
  const table = grid(ranking, [
    ["Strategy", nameCell, true],
    ["Answered", (one) => share(one.answered, one.instances)],
    ...seen.map((status): Field<Summary> => [
      status[0].toUpperCase() + status.slice(1).replace("_", " "),
      ({ statuses }) => number(statuses[status], grouped),
    ]),
    ...isJudged ? quality : [],
  ]);
  const note = isJudged
    ? ` Optimality and the ratio of ${noun} to optimal ${noun} are of the judged runs: ` +
      "those solved whose optimum is known."
    : "";
  const caption = `Answered means solved, or proved unsolvable.${note}`;
  return { name: "coverage", title: "Outcomes", caption, keys: 1, ...table };
}

export function effortTable({ ranking, count }: Analysis): Table {
  const field = (title: string, metric: Metric, key: "mean" | "median"): Field<Summary> => [
    title,
    (one) => {
      const effort = one.effort(metric);
      return meanCell(effort[key], effort.basis, effort.compares);
    },
  ];
  const others = (["generated", "expanded", "peak_stored"] as const).filter((one) => one !== count);
  const table = grid(ranking, [
    ["Strategy", nameCell, true],
    field(WORDS[count].heading, count, "mean"),
    field("Median", count, "median"),
    ...others.map((metric) => field(WORDS[metric].heading, metric, "mean")),
    field("Time (ms)", "time_ms", "mean"),
    field("Median (ms)", "time_ms", "median"),
    ["Nodes/s", (one) => meanCell(+one.nodesPerSecond.toPrecision(3), "all", one.countsCompare)],
    ["b*", (one) => meanCell(one.branching, one.effort("generated").basis, one.countsCompare)],
  ]);
  const notes = [
    "Geometric means and medians over the instances that needed a search. Stored is the most " +
    "nodes held at once, and b* the effective branching factor.",
    ...markNotes(table),
  ];
  return { name: "effort", title: "Effort", caption: notes.join(" "), keys: 1, ...table };
}

/** A few words that agree with the interval, and that state any trade. */
export function ratioVerdict(analysis: Analysis, ratio: BaselineRatio): string {
  const { finding, summary, metric } = ratio;
  const { baseline } = analysis;
  if (finding === "none") {
    const isUnlike = metric !== "time_ms" && !(summary.countsCompare && baseline.countsCompare);
    return isUnlike ? "counts do not compare" : "-";
  }
  if (finding === "too few") return `too few ${instanceNoun(analysis)}s`;
  const words = findingText(finding, metric === "time_ms");
  const order = byAnswers(summary, baseline);
  const isTrade = order > 0 ? finding !== "more" : order < 0 && finding !== "less";
  const cost = summary.answered === baseline.answered
    ? `${qualityWords(analysis)[order > 0 ? "worse" : "better"]} solutions`
    : `answered ${order > 0 ? "fewer" : "more"}`;
  return `${words}${isOpen(ratio) ? " up to the limit" : ""}${isTrade ? `, but ${cost}` : ""}`;
}

export function ratioTable(analysis: Analysis, metric: Metric): Table | undefined {
  const { baseline } = analysis;
  const ratios = analysis.ratios.filter((one) => one.metric === metric);
  if (ratios.length === 0) return undefined;
  const hasEngines = metric === "time_ms" &&
    ratios.some(({ summary }) => engineName(summary) !== engineName(baseline));
  const engine: Field<BaselineRatio> = [
    "Engine",
    (one) => ({ text: engineName(one.summary) }),
    true,
  ];
  const table = grid(ratios, [
    ["Strategy", ({ summary }) => nameCell(summary), true],
    ["Pairs", (one) => number(one.pairs, grouped)],
    ["Ratio", (one) => number(one.ratio, ratioText)],
    ["95% interval", ({ low, high }) => number(low, () => intervalText(low, high))],
    [
      "Less/tie/more",
      ({ wins, ties, losses }) => number(wins - losses, () => `${wins}/${ties}/${losses}`),
    ],
    ["p", (one) => number(one.adjustedP, (p) => p < 0.001 ? "<0.001" : p.toFixed(3))],
    ...hasEngines ? [engine] : [],
    ["Verdict", (one) => ({ text: ratioVerdict(analysis, one) }), true],
  ]);
  const notes = [
    "Each ratio is the geometric mean over the pairs: the instances on which both have a figure. " +
    "Below 1 is less. p is Wilcoxon's, with Holm's correction.",
    ratios.some(({ stopped }) => stopped.includes(true)) &&
    "Runs that a limit stopped enter where they stopped.",
    metric === "time_ms" && "A difference within the noise of timing is about the same.",
    hasEngines && `The engine of ${baseline.label} is ${engineName(baseline)}.`,
  ];
  return {
    name: `${WORDS[metric].id}-ratio`,
    title: `${metric === "time_ms" ? "Time" : WORDS[metric].title}, relative to ${baseline.label}`,
    caption: notes.filter(Boolean).join(" "),
    keys: 1,
    ...table,
  };
}

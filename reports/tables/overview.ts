// One small table across the datasets: who is ranked first on each, and how clearly.
import { plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { boundRatioText } from "../analysis/comparison.ts";
import { hasUnlikeEngines, limitNote } from "../analysis/conditions.ts";
import { isRankable } from "../analysis/effort.ts";
import { evidenceOn, markedRatio, ratioMarkNote } from "../analysis/evidence.ts";
import { WORDS } from "../analysis/metrics.ts";
import { byAnswers } from "../analysis/ranking.ts";
import { qualityWords } from "../analysis/titles.ts";
import { grid, number } from "./cells.ts";
import type { Cell, Table } from "./table.ts";

interface Dataset {
  title: string;
  analysis: Analysis;
}

/** What the first's place rests on, if the difference in it is clear. */
function leadOf(analysis: Analysis): string {
  const { ranking: [first, second], rankedBy } = analysis;
  if (first.answered > second.answered) return "answers";
  const isCounted = [first, second].every((one) => isRankable(one.effort(rankedBy)));
  const on = byAnswers(first, second) < 0 ? "cost" : isCounted ? rankedBy : "time_ms";
  const { conclusion } = evidenceOn(on, first, second);
  if (conclusion === "too few") return "too few";
  if (first.rank === second.rank || conclusion !== "less") return "unclear";
  return on === "cost" ? qualityWords(analysis).noun : WORDS[on].id;
}

/** As in the ranking, a strategy that gave up has no ratio. */
function ratioCell({ ranking }: Analysis, metric: Metric): Cell {
  const [first, second] = ranking;
  if (![first, second].every((one) => isRankable(one.effort(metric)))) {
    return number(NaN);
  }
  const evidence = evidenceOn(metric, second, first);
  const { ratio, stopped } = evidence;
  return number(ratio, () => {
    const text = boundRatioText(ratio, stopped);
    const isUnlike = metric === "time_ms" && hasUnlikeEngines([first, second]);
    return `${markedRatio(text, evidence)}${isUnlike ? "†" : ""}`;
  });
}

export function overviewTable(all: readonly Dataset[]): Table | undefined {
  const datasets = all.filter(({ analysis }) => analysis.ranking.length > 1);
  if (all.length < 2 || datasets.length === 0) return undefined;
  const { count } = datasets[0].analysis;
  const nameAt = (place: number) => ({ analysis }: Dataset): Cell => ({
    text: analysis.ranking[place].label,
  });
  const ratioOn = (metric: Metric) => ({ analysis }: Dataset): Cell => ratioCell(analysis, metric);
  const table = grid(datasets, [
    ["Dataset", ({ title }) => ({ text: title }), true],
    ["First", nameAt(0), true],
    ["Second", nameAt(1), true],
    ["Ahead in", ({ analysis }) => ({ text: leadOf(analysis) }), true],
    [WORDS[count].heading, ratioOn(count)],
    ["Time", ratioOn("time_ms")],
  ]);
  const ratios = table.rows.flatMap((row) => row.slice(-2).map(({ text }) => text));
  const has = (mark: RegExp): boolean => ratios.some((text) => mark.test(text));
  const alone = all.length - datasets.length;
  const caption = [
    "The first two of each ranking. The first is ahead only where the difference is clear. A " +
    "ratio is the second's geometric mean over the first's, so above 1 the first needs less.",
    alone > 0 && `Left out: ${plural(alone, "dataset")} on which only one strategy ran.`,
    ratioMarkNote(ratios),
    has(/[≥≤?]/) && "≥ and ≤ mark bounds, and ? a ratio of two bounds.",
    limitNote(datasets.flatMap(({ analysis }) => analysis.summaries)),
    "Time leaves out set-up, such as building tables.",
    has(/†/)
      ? "† marks times of unlike engines."
      : "A ratio of times is of two strategies on the same engine.",
  ].filter(Boolean).join(" ");
  return { name: "overview", title: "Across the datasets", caption, keys: 1, ...table };
}

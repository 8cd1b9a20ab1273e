// The figures behind the ranking: outcomes and effort.
import { grouped, percent } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { STATUSES } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { ratioText } from "../analysis/comparison.ts";
import { capital, caption } from "../analysis/conditions.ts";
import { WORDS } from "../analysis/metrics.ts";
import { hasPartialQuality, type Summary } from "../analysis/summary.ts";
import { qualityWords } from "../analysis/titles.ts";
import {
  engineField,
  type Field,
  grid,
  markNotes,
  meanCell,
  nameCell,
  number,
  qualityCell,
  SETUP_FIELD,
  share,
} from "./cells.ts";
import type { Table } from "./table.ts";

export function coverageTable(analysis: Analysis): Table {
  const [{ ranking }, { noun }] = [analysis, qualityWords(analysis)];
  const seen = STATUSES.filter((status) => ranking.some(({ statuses }) => statuses[status] > 0));
  const isJudged = ranking.some(({ judged }) => judged > 0);
  const quality: Field<Summary>[] = [
    ["Optimal", (one) => qualityCell(one, one.optimal / one.judged, percent)],
    ["Judged", (one) => number(one.judged, grouped)],
    ["Mean ratio", (one) => qualityCell(one, one.meanRatio, ratioText)],
    ["Worst ratio", (one) => qualityCell(one, one.worstRatio, ratioText)],
  ];
  const table = grid(ranking, [
    ["Strategy", nameCell, true],
    ["Answered", (one) => share(one.answered, one.instances)],
    ...seen.map((status): Field<Summary> => [
      capital(status.replace("_", " ")),
      ({ statuses }) => number(statuses[status], grouped),
    ]),
    ...isJudged ? quality : [],
  ]);
  const notes = [
    "Answered means solved, or proved unsolvable.",
    isJudged &&
    `Optimal, and the ratios of ${noun} over optimal ${noun}, are of the judged runs: those ` +
      "solved whose optimum is known.",
    ranking.some((one) => one.judged > 0 && hasPartialQuality(one)) &&
    "They are in brackets where the strategy did not answer every instance.",
  ];
  const about = { name: "coverage", title: "Outcomes", caption: caption(ranking, false, notes) };
  return { ...about, keys: 1, ...table };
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
    SETUP_FIELD,
    ["Nodes/s", (one) => meanCell(+one.nodesPerSecond.toPrecision(3), "all", one.countsCompare)],
    ["b*", (one) => meanCell(one.branching.value, one.branching.basis, one.countsCompare)],
    ...engineField(ranking, (one: Summary) => one),
  ]);
  const notes = [
    "Geometric means and medians over the instances that needed a search. Stored is the most " +
    "nodes held at once, and set-up the total of all the runs. b* is the effective branching " +
    "factor at the optimal length, where that is known.",
    ...markNotes(table),
  ];
  const about = { name: "effort", title: "Effort", caption: caption(ranking, true, notes) };
  return { ...about, keys: 1, ...table };
}

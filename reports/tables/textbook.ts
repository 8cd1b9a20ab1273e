// The tables that courses ask for: by solution length, and by instance.
import { costText, figure, grouped, plural, printable } from "../../input/words.ts";
import { type Metric, METRICS } from "../../records/report_parts.ts";
import { isAnswer, isLimit } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { LengthBin } from "../analysis/by_length.ts";
import { capital, caption, namer } from "../analysis/conditions.ts";
import { wasSearched } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import type { Summary } from "../analysis/summary.ts";
import {
  hasQuality,
  instanceNoun,
  markName,
  qualityWords,
  unknownNote,
} from "../analysis/titles.ts";
import type { Run } from "../results.ts";
import {
  type Field,
  grid,
  markedTime,
  markNotes,
  meanCell,
  nameCell,
  number,
  share,
} from "./cells.ts";
import type { Cell, Grid, Table } from "./table.ts";

/** A longer table is not for reading. */
const MAX_INSTANCES = 200;

type Figure = keyof LengthBin["means"];

const COUNTS: readonly Figure[] = [...METRICS.filter((one) => one !== "time_ms"), "branching"];

function binCell({ means, summary }: LengthBin, key: Figure): Cell {
  return meanCell(
    means[key].value,
    means[key].basis,
    summary.countsCompare || !COUNTS.includes(key),
  );
}

/** Some columns, and then one for each strategy. */
function strategyGrid<T>(
  { summaries }: Analysis,
  metric: Metric,
  rows: readonly T[],
  first: readonly Field<T>[],
  cell: (row: T, summary: Summary) => Cell,
): Grid {
  const nameOf = namer(summaries, metric);
  const fields = summaries.map((one): Field<T> => [nameOf(one), (row) => cell(row, one)]);
  const table = grid(rows, [...first, ...fields]);
  table.columns.slice(first.length).forEach((column, at) => column.strategy = summaries[at].label);
  return table;
}

function groupingNotes(analysis: Analysis): string[] {
  const noun = instanceNoun(analysis);
  const length = analysis.hasCosts ? "number of moves in a cheapest solution" : "optimal length";
  return [`Arithmetic means over the ${noun}s of each ${length}.`, unknownNote(analysis)];
}

export function countByLengthTable(analysis: Analysis): Table | undefined {
  const { bins, count, instances, hasCosts, summaries } = analysis;
  if (bins.length === 0) return undefined;
  const lengths = [...Map.groupBy(bins, ({ length }) => length)].sort(([a], [b]) => a - b);
  const boards = Map.groupBy(instances, ({ optimum }) => optimum);
  const optimalCost: Field<typeof lengths[number]> = [
    "Optimal cost",
    ([, [bin]]) => binCell(bin, "optimalCost"),
  ];
  const table = strategyGrid(analysis, count, lengths, [
    [hasCosts ? "Moves" : "Length", ([length]) => number(length, String)],
    [
      `${capital(instanceNoun(analysis))}s`,
      ([length]) => number(boards.get(length)!.length, grouped),
    ],
    ...hasCosts ? [optimalCost] : [],
  ], ([, own], summary) => {
    const bin = own.find((one) => one.summary === summary);
    return bin ? binCell(bin, count) : number(NaN);
  });
  const { id, title } = WORDS[count];
  return {
    name: `${id}-by-length`,
    title: `${title}, by optimal length`,
    caption: caption(summaries, false, [...groupingNotes(analysis), ...markNotes(table)]),
    keys: 1,
    ...table,
  };
}

export function byLengthTable(analysis: Analysis): Table | undefined {
  const { bins, hasCosts, summaries } = analysis;
  if (bins.length === 0) return undefined;
  const field = (
    title: string,
    key: Figure,
  ): Field<LengthBin> => [title, (bin) => binCell(bin, key)];
  // Results of earlier formats lack these.
  const [open, depth] = (["peak_open", "max_depth"] as const).map((key) =>
    bins.some(({ means }) => !Number.isNaN(means[key].value))
  );
  const table = grid(bins, [
    ["Strategy", ({ summary }) => nameCell(summary), true],
    [hasCosts ? "Moves" : "Optimum", ({ length }) => number(length, String)],
    ["Answered", ({ answered, runs }) => share(answered, runs.length)],
    field("Generated", "generated"),
    field("Expanded", "expanded"),
    field("Stored", "peak_stored"),
    ...open ? [field("Open", "peak_open")] : [],
    ...depth ? [field("Depth", "max_depth")] : [],
    field("h", "h"),
    ...hasCosts ? [field("Optimal cost", "optimalCost")] : [],
    field(qualityWords(analysis).heading, "cost"),
    ["Time (ms)", (bin) => markedTime(binCell(bin, "time_ms"), bin.summary, summaries)],
    field("b*", "branching"),
  ]);
  const { noun } = qualityWords(analysis);
  const notes = [
    ...groupingNotes(analysis),
    "Stored is the most nodes held at once.",
    open && "Open is the most that waited to be taken at once.",
    depth && "Depth is that of the deepest node kept.",
    `h is the heuristic's estimate of the ${noun} at the start, and b* the ` +
    "effective branching factor at the optimal length.",
    ...markNotes(table),
  ];
  const title = "Every measure, by optimal length";
  return {
    name: "by-length",
    title,
    caption: caption(summaries, true, notes, true),
    keys: 2,
    ...table,
  };
}

function runCell(run: Run | undefined, metric: Metric, leastCost: number, hasCosts: boolean): Cell {
  if (!run) return number(NaN);
  const { status, cost = 0 } = run;
  if (!wasSearched(run) || !(isAnswer(status) || isLimit(status))) {
    return { text: status.replace("_", " ") };
  }
  const value = run[metric] ?? NaN;
  const isWhole = metric !== "time_ms" && Number.isInteger(value);
  const { text } = number(value, isWhole ? grouped : figure);
  if (isLimit(status)) return { text: value >= 0 ? `≥${text}` : status.replace("_", " "), value };
  const remark = status === "unsolvable"
    ? " [unsolvable]"
    : cost > leastCost
    ? ` [${hasCosts ? `cost ${costText(cost)}` : plural(cost, "move")}]`
    : "";
  return { text: text + remark, value };
}

export function instancesTable(analysis: Analysis, metric: Metric): Table {
  const { instances, leastCost } = analysis;
  const shown = instances.keys().take(MAX_INSTANCES).toArray();
  const first: Field<number>[] = [
    ["Instance", (at) => ({ text: printable(instances[at].id) }), true],
    [
      capital(markName(analysis)),
      (at) => number(Number.isFinite(leastCost[at]) ? leastCost[at] : NaN, costText),
    ],
  ];
  const table = strategyGrid(
    analysis,
    metric,
    shown,
    first.slice(0, hasQuality(analysis) ? 2 : 1),
    (at, { runs }) => runCell(runs[at], metric, leastCost[at], analysis.hasCosts),
  );
  const { noun, worse } = qualityWords(analysis);
  const texts = table.rows.flatMap((row) => row.slice(1).map(({ text }) => text));
  const unlike = analysis.summaries.filter((one) => !one.countsCompare && metric !== "time_ms");
  const notes = [
    `One ${instanceNoun(analysis)} a row.`,
    texts.some((text) => text[0] === "≥") && "≥ marks a run that a limit stopped.",
    texts.some((text) => / move|\[cost/.test(text)) &&
    `A solution's ${noun} is given where it is ${worse} than the ${markName(analysis)}.`,
    ...unlike.map(({ label }) => `The count of ${label} leaves out part of its work.`),
    instances.length > shown.length &&
    `These are the first ${shown.length} of ${grouped(instances.length)}; results.csv has all.`,
  ];
  return {
    name: metric === "time_ms" ? "instance-times" : "instances",
    title: `${WORDS[metric].title}, by instance`,
    caption: caption(analysis.summaries, metric === "time_ms", notes),
    keys: 1,
    ...table,
  };
}

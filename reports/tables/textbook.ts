// The tables that courses ask for: by solution length, and by instance.
import { costText, figure, grouped, plural, printable } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { isAnswer, isLimit } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { LengthBin } from "../analysis/by_length.ts";
import { wasSearched } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import type { Summary } from "../analysis/summary.ts";
import { hasQuality, instanceNoun, qualityWords } from "../analysis/titles.ts";
import type { Run } from "../results.ts";
import { type Field, grid, markNotes, meanCell, nameCell, number, share } from "./cells.ts";
import type { Cell, Grid, Table } from "./table.ts";

/** A longer table is not for reading. */
const MAX_INSTANCES = 200;

function binCell({ means, summary }: LengthBin, key: keyof LengthBin["means"]): Cell {
  const isCount = key !== "time_ms" && key !== "h" && key !== "length";
  return meanCell(means[key].value, means[key].basis, summary.countsCompare || !isCount);
}

/** Some columns, and then one for each strategy. */
function strategyGrid<T>(
  { summaries }: Analysis,
  rows: readonly T[],
  first: readonly Field<T>[],
  cell: (row: T, summary: Summary) => Cell,
): Grid {
  const fields = summaries.map((one): Field<T> => [one.label, (row) => cell(row, one)]);
  const table = grid(rows, [...first, ...fields]);
  for (const column of table.columns.slice(first.length)) column.strategy = column.title;
  return table;
}

function unknownNote(analysis: Analysis): string[] {
  const unknown = analysis.instances.filter(({ optimum }) => optimum === undefined).length;
  return unknown > 0
    ? [
      `Left out: ${plural(unknown, instanceNoun(analysis))} with no known ${
        analysis.hasCosts ? "optimal length" : "optimum"
      }.`,
    ]
    : [];
}

export function countByLengthTable(analysis: Analysis): Table | undefined {
  const { bins, count, instances } = analysis;
  if (bins.length === 0) return undefined;
  const lengths = [...Map.groupBy(bins, ({ length }) => length)].sort(([a], [b]) => a - b);
  const boards = Map.groupBy(instances, ({ optimum }) => optimum);
  const table = strategyGrid(analysis, lengths, [
    ["Length", ([length]) => number(length, String)],
    [
      `${instanceNoun(analysis).replace(/^./, (first) => first.toUpperCase())}s`,
      ([length]) => number(boards.get(length)!.length, grouped),
    ],
  ], ([, own], summary) => {
    const bin = own.find((one) => one.summary === summary);
    return bin ? binCell(bin, count) : number(NaN);
  });
  const notes = [
    `Arithmetic means over the ${instanceNoun(analysis)}s of each optimal length.`,
    ...markNotes(table),
    ...unknownNote(analysis),
  ];
  const { id, title } = WORDS[count];
  return {
    name: `${id}-by-length`,
    title: `${title}, by optimal length`,
    caption: notes.join(" "),
    keys: 1,
    ...table,
  };
}

export function byLengthTable(analysis: Analysis): Table | undefined {
  if (analysis.bins.length === 0) return undefined;
  const field = (title: string, key: keyof LengthBin["means"]): Field<LengthBin> => [
    title,
    (bin) => binCell(bin, key),
  ];
  const table = grid(analysis.bins, [
    ["Strategy", ({ summary }) => nameCell(summary), true],
    ["Optimum", ({ length }) => number(length, String)],
    ["Answered", ({ answered, runs }) => share(answered, runs.length)],
    field("Generated", "generated"),
    field("Expanded", "expanded"),
    field("Stored", "peak_stored"),
    field("h", "h"),
    field("Length", "length"),
    field("Time (ms)", "time_ms"),
    field("b*", "branching"),
  ]);
  const notes = [
    `Arithmetic means over the ${
      instanceNoun(analysis)
    }s of each optimal length. Stored is the most nodes held at ` +
    "once, h the heuristic's value at the start, and b* the effective branching factor.",
    ...markNotes(table),
    ...unknownNote(analysis),
  ];
  const title = "Every measure, by optimal length";
  return { name: "by-length", title, caption: notes.join(" "), keys: 2, ...table };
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
  const isKnown = shown.every((at) => (instances[at].optimalCost ?? Infinity) === leastCost[at]);
  const first: Field<number>[] = [
    ["Instance", (at) => ({ text: printable(instances[at].id) }), true],
    [
      isKnown
        ? analysis.hasCosts ? "Optimal cost" : "Optimum"
        : analysis.hasCosts
        ? "Cheapest found"
        : "Shortest found",
      (at) => number(Number.isFinite(leastCost[at]) ? leastCost[at] : NaN, costText),
    ],
  ];
  const table = strategyGrid(
    analysis,
    shown,
    first.slice(0, hasQuality(analysis) ? 2 : 1),
    (at, { runs }) => runCell(runs[at], metric, leastCost[at], analysis.hasCosts),
  );
  const { noun, worse, best } = qualityWords(analysis);
  const texts = table.rows.flatMap((row) => row.slice(1).map(({ text }) => text));
  const unlike = analysis.summaries.find((one) => !one.countsCompare && metric !== "time_ms");
  const notes = [
    `One ${instanceNoun(analysis)} a row.`,
    texts.some((text) => text[0] === "≥") && "≥ marks a run that a limit stopped.",
    texts.some((text) => / move|\[cost/.test(text)) &&
    `A solution's ${noun} is given where it is ${worse} than the ${best}.`,
    unlike && `The count of ${unlike.label} leaves out most of its work.`,
    instances.length > shown.length &&
    `These are the first ${shown.length} of ${grouped(instances.length)}; results.csv has all.`,
  ];
  return {
    name: metric === "time_ms" ? "instance-times" : "instances",
    title: `${WORDS[metric].title}, by instance`,
    caption: notes.filter(Boolean).join(" "),
    keys: 1,
    ...table,
  };
}

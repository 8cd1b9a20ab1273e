// Charts against the optimal length.
import { listed, plural } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { LengthBin } from "../analysis/by_length.ts";
import { entered, positive, sampleOf } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { extent, quantile, sorted } from "../analysis/statistics.ts";
import { instanceNoun } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip, wholeAxis } from "./axes.ts";
import type { Chart, ChartDrawing, VegaSpec } from "./chart.ts";
import { INK, type Style } from "./style.ts";

interface Band {
  strategy: string;
  length: number;
  runs: number;
  q1: number;
  median: number;
  q3: number;
  /** Whether some of its runs have no answer. */
  hollow: boolean;
}

function band(bin: LengthBin, values: ArrayLike<number>, hollow: boolean): Band[] {
  if (values.length === 0) return [];
  const ascending = sorted(values);
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => rounded(quantile(ascending, share)));
  const { summary: { label: strategy }, length } = bin;
  return [{ strategy, length, runs: values.length, q1, median, q3, hollow }];
}

/** Shaded bands would merge in grey, so paper gets none. */
function bandChart(
  rows: readonly Band[],
  x: VegaSpec,
  y: VegaSpec,
  style: Style,
  behind: VegaSpec[] = [],
): VegaSpec {
  const color = style.colours(rows);
  const area = {
    mark: { type: "area", opacity: 0.14 },
    encoding: { x, y: { ...y, field: "q1" }, y2: { field: "q3" }, color },
  };
  const details = tooltip("strategy", "length", "runs", "q1", "median", "q3");
  const points = [false, true].map((hollow) => ({
    transform: [{ filter: { field: "hollow", equal: hollow } }],
    mark: style.point(hollow),
    encoding: { x, y, color, shape: style.shapes(rows), tooltip: details },
  }));
  return {
    ...style.size,
    data: { values: rows },
    layer: [
      ...behind,
      ...style.layout.print ? [] : [area],
      style.lines(rows, { x, y }),
      ...points,
    ],
  };
}

const BANDS = "A band holds the middle half of the runs.";
const LENGTH = "Optimal length in moves";

function unansweredStrip(bins: readonly LengthBin[], x: VegaSpec, style: Style): VegaSpec {
  const rows = bins.map(({ summary, length, runs, answered }) => ({
    strategy: summary.label,
    length,
    unanswered: runs.length - answered,
    share: rounded(1 - answered / runs.length),
  }));
  const { y } = style.bars(rows);
  return {
    title: { text: "Runs without an answer", fontSize: 12, frame: "group", offset: 4 },
    width: style.layout.width,
    height: { step: 17 },
    data: { values: rows },
    mark: { type: "circle", opacity: 1 },
    encoding: {
      x,
      y,
      color: style.colours(rows, false),
      size: {
        field: "share",
        type: "quantitative",
        title: "Share of the runs",
        scale: { domain: [0, 1], range: [12, 170] },
        legend: { values: [0.1, 1], format: ".0%", direction: "horizontal" },
      },
      tooltip: tooltip("strategy", "length", "unanswered"),
    },
  };
}

/** Names the strategies that a chart of this metric must leave out. */
export function unlikeNote({ summaries }: Analysis, metric: Metric): string[] {
  const names = summaries.filter((one) => !one.countsCompare && metric !== "time_ms");
  return names.length > 0
    ? [`Not shown: ${listed(names.map(({ label }) => label))}, which counts something else.`]
    : [];
}

function effortDrawing(analysis: Analysis, metric: Metric): ChartDrawing | string {
  const bins = analysis.bins.filter(({ summary }) => summary.countsCompare || metric === "time_ms");
  const rows = bins.flatMap((bin) => {
    const values = entered(sampleOf(bin.runs, metric)).map((value) => positive(value, metric));
    return band(bin, values, bin.answered < bin.runs.length);
  });
  if (rows.length === 0) return `no run has a known optimal length and a figure for ${metric}`;
  const x = wholeAxis("length", LENGTH, extent(bins.map(({ length }) => length)));
  const y = logAxis("median", WORDS[metric].title, rows.flatMap(({ q1, q3 }) => [q1, q3]));
  const failing = bins.filter(({ answered, runs }) => answered < runs.length);
  const unknown = analysis.instances.filter(({ optimum }) => optimum === undefined).length;
  const notes = [
    "Medians at each length. Lower is better.",
    rows.some(({ hollow }) => hollow) &&
    "A hollow mark lacks some answers: a run that a limit stopped enters where it stopped, and " +
      "one that gave up is left out.",
    unknown > 0 &&
    `Not shown: ${plural(unknown, instanceNoun(analysis))} with no known ${
      analysis.hasCosts ? "optimal length" : "optimum"
    }.`,
    ...unlikeNote(analysis, metric),
  ];
  return {
    note: notes.filter(Boolean).join(" "),
    screenNote: BANDS,
    draw(style) {
      const main = bandChart(rows, x, y, style);
      if (failing.length === 0 || style.layout.narrow) return main;
      const scale = { color: "independent", shape: "independent", size: "independent" };
      return { vconcat: [main, unansweredStrip(failing, x, style)], resolve: { scale } };
    },
  };
}

export function effortByLength(analysis: Analysis, metric: Metric): Chart {
  const { id, title } = WORDS[metric];
  return {
    name: `${id}-by-length`,
    title: `${metric === "time_ms" ? "Time" : title} against optimal length`,
    drawing: effortDrawing(analysis, metric),
  };
}

function heuristicDrawing({ bins, hasCosts }: Analysis): ChartDrawing | string {
  if (hasCosts) return "a heuristic estimates cost, which here is not the number of moves";
  const bands = bins.flatMap((bin) =>
    band(bin, bin.runs.map(({ h }) => h).filter((h) => h !== undefined), false)
  );
  // Strategies that share a heuristic would draw one line over another.
  const shape = (rows: Band[]): string =>
    rows.map(({ length, q1, median, q3 }) => [length, q1, median, q3]).join();
  const lines = Map.groupBy(bands, ({ strategy }) => strategy).values();
  const rows = [...Map.groupBy(lines, shape).values()].flatMap(([first]) => first);
  if (rows.length === 0) {
    return "no strategy with a heuristic ran on a board of known optimal length";
  }
  const lengths = extent(rows.map(({ length }) => length));
  const x = wholeAxis("length", LENGTH, lengths);
  const top = Math.max(1, lengths[1], ...rows.map(({ q3 }) => q3));
  const y = wholeAxis("median", "Heuristic value at the start", [0, top]);
  const truth = {
    data: { values: lengths.map((length) => ({ length, median: length })) },
    mark: { type: "line", color: INK, strokeWidth: 0.6 },
    encoding: { x, y },
  };
  return {
    note: "Medians, once for each heuristic. The thin line is the true distance, which an " +
      "admissible heuristic never passes.",
    screenNote: BANDS,
    draw: (style) => bandChart(rows, x, y, style, [truth]),
  };
}

export function heuristicValue(analysis: Analysis): Chart {
  const title = "Heuristic value against true distance";
  return { name: "heuristic", title, drawing: heuristicDrawing(analysis) };
}

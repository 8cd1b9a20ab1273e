// Charts of a cost against the optimal cost: the heuristic's estimate, and that of the solution.
// Where every move costs 1, these are lengths.
import type { Analysis } from "../analysis/analysis.ts";
import { extent, finiteValues, median } from "../analysis/statistics.ts";
import type { Summary } from "../analysis/summary.ts";
import { hasQuality, namesOrCount, qualityWords, unknownNote } from "../analysis/titles.ts";
import type { Run } from "../results.ts";
import { linearAxis, logAxis, rounded, wholeAxis } from "./axes.ts";
import { type Band, band, bandChart, BANDS } from "./bands.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { INK, type VegaSpec } from "./style.ts";

/** Costs are seldom equal, so their range is cut into this many equal steps. */
const COST_STEPS = 12;
/** Solutions this many times the longest optimum would flatten the others, but for a log scale. */
const STEEP = 4;

/** The instances with a known optimum, in groups of about the same. */
function levelsOf({ instances, hasCosts }: Analysis): number[][] {
  const known = instances.keys().filter((at) => instances[at].optimalCost !== undefined);
  const costOf = (at: number): number => instances[at].optimalCost!;
  const [low, high] = extent(finiteValues(instances, ({ optimalCost }) => optimalCost));
  const stepOf = (at: number): number =>
    Math.min(COST_STEPS - 1, Math.floor(COST_STEPS * (costOf(at) - low) / (high - low)));
  return [...Map.groupBy(known, hasCosts ? stepOf : costOf)].sort(([a], [b]) => a - b)
    .map(([, level]) => level);
}

/** Each stands at the median optimum of the runs that it has a value for. */
function bandsOf(
  { instances }: Analysis,
  levels: readonly number[][],
  { label: strategy, runs }: Summary,
  valueOf: (run: Run) => number | undefined,
): Band[] {
  return levels.flatMap((level) => {
    const valueAt = (at: number): number | undefined => runs[at] && valueOf(runs[at]);
    const values = finiteValues(level, valueAt);
    const optima = finiteValues(
      level,
      (at) => Number.isFinite(valueAt(at)) ? instances[at].optimalCost : NaN,
    );
    const hollow = values.length < level.length;
    return band({ strategy, length: rounded(median(optima)), hollow }, values);
  });
}

function costAxis({ hasCosts }: Analysis, field: string, title: string, ends: number[]): VegaSpec {
  return hasCosts ? linearAxis(field, title, ends) : wholeAxis(field, title, ends);
}

/** With a thin line for the optimum itself. */
function drawer(analysis: Analysis, rows: readonly Band[], y: VegaSpec): ChartDrawing["draw"] {
  const optima = [...new Set(rows.map(({ length }) => length))].sort((a, b) => a - b);
  const title = analysis.hasCosts ? "Optimal cost" : "Optimal length in moves";
  const x = costAxis(analysis, "length", title, extent(optima));
  const truth = {
    data: { values: optima.map((length) => ({ length, median: length })) },
    mark: { type: "line", color: INK, strokeWidth: 0.6 },
    encoding: { x, y },
  };
  return (style) => bandChart(rows, { x, y, behind: [truth] }, style);
}

function mediansNote({ hasCosts }: Analysis): string {
  return hasCosts ? `Medians in each of ${COST_STEPS} ranges of cost.` : "Medians at each length.";
}

function heuristicDrawing(analysis: Analysis): ChartDrawing | string {
  const levels = levelsOf(analysis);
  const lines = analysis.ranking.map((one) => bandsOf(analysis, levels, one, ({ h }) => h));
  // Strategies that share a heuristic would draw one line over another.
  const shape = (rows: Band[]): string =>
    rows.map(({ length, q1, median, q3 }) => [length, q1, median, q3]).join();
  const rows = [...Map.groupBy(lines, shape).values()].flatMap(([first]) => first);
  if (rows.length === 0) return "no strategy with a heuristic ran where the optimum is known";
  const top = extent(rows.flatMap(({ length, q3 }) => [1, length, q3]))[1];
  const y = costAxis(analysis, "median", "Heuristic value at the start", [0, top]);
  const notes = [
    mediansNote(analysis),
    `Each heuristic is drawn once. The thin line is the optimal ${qualityWords(analysis).noun}, ` +
    "which an admissible heuristic never passes.",
    rows.some(({ hollow }) => hollow) &&
    "A hollow mark leaves out runs with no value, or with an infinite one.",
    unknownNote(analysis, "optimalCost"),
  ];
  return { notes, screenNote: BANDS, draw: drawer(analysis, rows, y) };
}

export function heuristicValue(analysis: Analysis): Chart {
  const title = "Heuristic value against true distance";
  return { name: "heuristic", title, drawing: heuristicDrawing(analysis) };
}

function solutionDrawing(analysis: Analysis): ChartDrawing | string {
  if (!hasQuality(analysis)) return "all solutions are equally good";
  const { ranking, hasCosts } = analysis;
  const { noun, worse } = qualityWords(analysis);
  const levels = levelsOf(analysis);
  const costOf = ({ status, cost }: Run): number | undefined =>
    status === "solved" ? cost : undefined;
  const bands = ranking.filter(({ optimal, judged }) => optimal < judged)
    .flatMap((one) => bandsOf(analysis, levels, one, costOf));
  if (bands.length === 0) return `no solution is ${worse} than a known optimum`;
  const [[least, longest], [, top]] = [
    extent(bands.map(({ length }) => length)),
    extent(bands.map(({ q3 }) => q3)),
  ];
  const isSteep = least > 0 && top > STEEP * longest;
  const title = hasCosts ? "Solution cost" : "Solution length in moves";
  const y = isSteep
    ? logAxis("median", title, [least, top])
    : costAxis(analysis, "median", title, [0, top]);
  const onLine = ranking.filter(({ optimal, judged }) => judged > 0 && optimal === judged);
  const notes = [
    mediansNote(analysis),
    `Lower is better. The thin line is the optimal ${noun}.`,
    onLine.length > 0 &&
    `It also stands for ${namesOrCount(onLine, "strategies")}, whose solutions are optimal.`,
    bands.some(({ hollow }) => hollow) && "A hollow mark leaves out runs without a solution.",
    unknownNote(analysis, "optimalCost"),
  ];
  return { notes, screenNote: BANDS, draw: drawer(analysis, bands, y) };
}

export function solutionLength(analysis: Analysis): Chart {
  const { noun } = qualityWords(analysis);
  const title = `Solution ${noun} against optimal ${noun}`;
  return { name: "solution-length", title, drawing: solutionDrawing(analysis) };
}

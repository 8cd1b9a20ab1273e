import { CHART_NAMES, type ChartName } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { caption } from "../analysis/conditions.ts";
import { finiteValues } from "../analysis/statistics.ts";
import { effortByLength } from "./by_length.ts";
import { heuristicValue, solutionLength } from "./by_optimum.ts";
import { effortSpread, lengthRatio, outcomes } from "./by_strategy.ts";
import { type Chart, type ChartDrawing, shownOn } from "./chart.ts";
import { cactus, profile } from "./cumulative.ts";
import { MOST_LINES } from "./panels.ts";
import { quality } from "./quality.ts";
import { scatter } from "./scatter.ts";
import { ratioChart } from "./to_best.ts";

const CHARTS: Record<ChartName, (analysis: Analysis) => Chart> = {
  "nodes-by-length": (analysis) => effortByLength(analysis, analysis.count),
  quality,
  "nodes": (analysis) => effortSpread(analysis, analysis.count),
  "nodes-to-best": (analysis) => ratioChart(analysis, analysis.count),
  "time-by-length": (analysis) => effortByLength(analysis, "time_ms"),
  "runtime": (analysis) => effortSpread(analysis, "time_ms"),
  "time-to-best": (analysis) => ratioChart(analysis, "time_ms"),
  outcomes,
  "solution-length": solutionLength,
  "length-ratio": lengthRatio,
  cactus,
  profile,
  "heuristic": heuristicValue,
  scatter,
};

export interface DrawnChart extends ChartDrawing {
  name: string;
  title: string;
  /** With the conditions of the runs, so that the chart stands alone. */
  caption: string;
  /** The same, and what only a screen shows. */
  screenCaption: string;
}

export interface Charts {
  /** The main chart comes first. */
  drawn: DrawnChart[];
  /** Sentences that say which charts are left out, and why. */
  omitted: string[];
}

/**
 * A curve by length is the main chart only if it has several lengths and most of the instances.
 * Where the strategies are too many for one chart of lines, their ratios are.
 */
function inOrder(analysis: Analysis): ChartName[] {
  const { instances, rankedBy, ranking } = analysis;
  const optima = finiteValues(instances, ({ optimum }) => optimum);
  const hasCurves = 2 * optima.length > instances.length && new Set(optima).size > 2;
  // Nodes would not show the comparison if all but one of the rivals were left out.
  const needsTime = ranking.length > 1 && shownOn(analysis, rankedBy).length < 2;
  const [curve, boxes, ratios]: ChartName[] = rankedBy === "time_ms" || needsTime
    ? ["time-by-length", "runtime", "time-to-best"]
    : ["nodes-by-length", "nodes", "nodes-to-best"];
  const first: ChartName[] = [
    ...ranking.length > MOST_LINES ? [ratios] : [],
    ...hasCurves ? [curve] : [],
    "quality",
    boxes,
    ratios,
  ];
  return [...new Set([...first, ...CHART_NAMES])];
}

export function chartsOf(analysis: Analysis, wanted: readonly string[] = CHART_NAMES): Charts {
  const charts: Charts = { drawn: [], omitted: [] };
  for (const key of inOrder(analysis).filter((name) => wanted.includes(name))) {
    const { name, title, drawing } = CHARTS[key](analysis);
    if (typeof drawing === "string") charts.omitted.push(`"${title}" is left out: ${drawing}.`);
    else {
      const { notes, screenNote, showsTime = false } = drawing;
      const [onPaper, screenCaption] = [notes, [...notes, screenNote]].map((own) =>
        caption(analysis.summaries, showsTime, own)
      );
      charts.drawn.push({ name, title, ...drawing, caption: onPaper, screenCaption });
    }
  }
  return charts;
}

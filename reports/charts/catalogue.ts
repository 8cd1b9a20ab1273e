import { CHART_NAMES, type ChartName } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { effortByLength, heuristicValue } from "./by_length.ts";
import { effortSpread, lengthRatio, outcomes } from "./by_strategy.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { cactus, profile } from "./cumulative.ts";
import { quality } from "./quality.ts";
import { scatter } from "./scatter.ts";

const CHARTS: Record<ChartName, (analysis: Analysis) => Chart> = {
  "nodes-by-length": (analysis) => effortByLength(analysis, analysis.count),
  quality,
  "nodes": (analysis) => effortSpread(analysis, analysis.count),
  "time-by-length": (analysis) => effortByLength(analysis, "time_ms"),
  "runtime": (analysis) => effortSpread(analysis, "time_ms"),
  outcomes,
  "length-ratio": lengthRatio,
  cactus,
  profile,
  "heuristic": heuristicValue,
  scatter,
};

export interface DrawnChart extends ChartDrawing {
  name: string;
  title: string;
}

export interface Charts {
  /** The main chart comes first. */
  drawn: DrawnChart[];
  /** Sentences that say which charts are left out, and why. */
  omitted: string[];
}

/** A curve by length is the main chart only if it has several lengths and most of the instances. */
function inOrder({ instances, rankedBy }: Analysis): ChartName[] {
  const optima = instances.flatMap(({ optimum }) => optimum ?? []);
  const hasCurves = 2 * optima.length > instances.length && new Set(optima).size > 2;
  const [curve, boxes]: ChartName[] = rankedBy === "time_ms"
    ? ["time-by-length", "runtime"]
    : ["nodes-by-length", "nodes"];
  const first: ChartName[] = hasCurves ? [curve, "quality", boxes] : ["quality", boxes];
  return [...new Set([...first, ...CHART_NAMES])];
}

export function chartsOf(analysis: Analysis, wanted: readonly string[] = CHART_NAMES): Charts {
  const charts: Charts = { drawn: [], omitted: [] };
  for (const key of inOrder(analysis).filter((name) => wanted.includes(name))) {
    const { name, title, drawing } = CHARTS[key](analysis);
    if (typeof drawing === "string") charts.omitted.push(`"${title}" is left out: ${drawing}.`);
    else charts.drawn.push({ name, title, ...drawing });
  }
  return charts;
}

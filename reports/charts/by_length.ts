// Effort against the optimal length.
import type { Metric } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import type { LengthBin } from "../analysis/by_length.ts";
import { namer } from "../analysis/conditions.ts";
import { entered, positive, sampleOf } from "../analysis/effort.ts";
import { metricName, WORDS } from "../analysis/metrics.ts";
import { extent } from "../analysis/statistics.ts";
import { unknownNote } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip, wholeAxis } from "./axes.ts";
import { band, bandChart, BANDS } from "./bands.ts";
import { type Chart, type ChartDrawing, shownOn, unlikeNote } from "./chart.ts";
import { OWN_LEGENDS } from "./panels.ts";
import type { Style, VegaSpec } from "./style.ts";

interface NamedBin extends LengthBin {
  strategy: string;
}

function unansweredStrip(bins: readonly NamedBin[], x: VegaSpec, style: Style): VegaSpec {
  const rows = bins.map(({ strategy, length, runs, answered }) => ({
    strategy,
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

function effortDrawing(analysis: Analysis, metric: Metric): ChartDrawing | string {
  const nameOf = namer(analysis.summaries, metric);
  const bins = shownOn(analysis, metric).flatMap((one) =>
    analysis.bins.filter(({ summary }) => summary.strategy === one.strategy)
      .map((bin): NamedBin => ({ ...bin, strategy: nameOf(one) }))
  );
  const failing = bins.filter(({ answered, runs }) => answered < runs.length);
  const rows = bins.flatMap((bin) => {
    const values = entered(sampleOf(bin.runs, metric)).map((value) => positive(value, metric));
    const { strategy, length } = bin;
    return band({ strategy, length, hollow: bin.answered < bin.runs.length }, values);
  });
  if (rows.length === 0) return `no run has a known optimal length and a figure for ${metric}`;
  const title = analysis.hasCosts ? "Moves in a cheapest solution" : "Optimal length in moves";
  const x = wholeAxis("length", title, extent(bins.map(({ length }) => length)));
  const y = logAxis("median", WORDS[metric].title, rows.flatMap(({ q1, q3 }) => [q1, q3]));
  const notes = [
    "Medians at each length. Lower is better.",
    rows.some(({ hollow }) => hollow) &&
    "A hollow mark lacks some answers: a run that a limit stopped enters where it stopped, and " +
      "one that gave up is left out.",
    unknownNote(analysis),
    unlikeNote(analysis, metric),
  ];
  return {
    notes,
    screenNote: BANDS,
    showsTime: metric === "time_ms",
    draw(style) {
      const main = bandChart(rows, { x, y }, style);
      if (failing.length === 0 || style.layout.narrow) return main;
      return { vconcat: [main, unansweredStrip(failing, x, style)], resolve: OWN_LEGENDS };
    },
  };
}

export function effortByLength(analysis: Analysis, metric: Metric): Chart {
  return {
    name: `${WORDS[metric].id}-by-length`,
    title: `${metricName(metric)} against optimal length`,
    drawing: effortDrawing(analysis, metric),
  };
}

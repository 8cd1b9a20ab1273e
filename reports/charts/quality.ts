// What shorter solutions cost.
import type { Analysis } from "../analysis/analysis.ts";
import { namer } from "../analysis/conditions.ts";
import { positive } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { extent } from "../analysis/statistics.ts";
import { hasQuality, markName, qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip } from "./axes.ts";
import { type Chart, type ChartDrawing, unlikeNote } from "./chart.ts";
import { INK, type VegaSpec } from "./style.ts";

/** Ratios to the least cost, for an axis on which each stands about as far from the last. */
const TICKS = [1, 1.01, 1.1, 2, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

/**
 * On an even scale, one solver of very long solutions would put all the others on 1. So beyond
 * twice the least cost, the axis is by the logarithm of the excess, which keeps 1.01 from 1.1.
 */
function qualityAxis(title: string, worst: number): VegaSpec {
  const base = { type: "quantitative", title };
  if (worst <= 2) {
    const scale = { zero: false, domainMin: 1, nice: true };
    return { ...base, field: "quality", scale, axis: { tickCount: 6 } };
  }
  const ticks = TICKS.filter((_, at) => at === 0 || TICKS[at - 1] < worst);
  return {
    ...base,
    title: `${title} (uneven scale)`,
    field: "excess",
    scale: { type: "symlog", constant: 0.002, domain: [0, Math.max(worst, ticks.at(-1)!) - 1] },
    axis: {
      values: ticks.map((tick) => rounded(tick - 1)),
      labelExpr: "format(datum.value + 1, ',~f')",
    },
  };
}

/** The same for specs that differ only in numbers, such as a weight. */
function sweepOf(spec: string): string {
  return spec.replace(/,\w+=\d[\d.e+-]*(?=,|$)/g, "");
}

function qualityDrawing(analysis: Analysis): ChartDrawing | string {
  if (!hasQuality(analysis)) return "all solutions are equally good";
  const { ranking: summaries, rankedBy } = analysis;
  const { noun, heading } = qualityWords(analysis);
  const counted = summaries.filter((one) => one.effort(rankedBy).compares);
  const metric = counted.length > 1 ? rankedBy : "time_ms";
  const nameOf = namer(summaries, metric);
  const rows = summaries.filter((one) => one.effort(metric).compares && one.quality >= 1).map((
    one,
  ) => ({
    strategy: nameOf(one),
    sweep: sweepOf(one.strategy),
    effort: rounded(positive(one.effort(metric).mean, metric)),
    quality: rounded(one.quality),
    excess: rounded(one.quality - 1),
    hollow: one.answered < analysis.instances.length,
  }));
  if (rows.every(({ quality }) => quality === rows[0].quality)) {
    return `the strategies do not differ in the ${noun} of their solutions`;
  }
  const x = logAxis("effort", WORDS[metric].title, rows.map(({ effort }) => effort));
  const [, worst] = extent(rows.map(({ quality }) => quality));
  const y = qualityAxis(`${heading} over ${markName(analysis)}`, worst);
  const notes = [
    `The total ${noun} of the solutions against the geometric mean of the effort. Lower and further left is better.`,
    new Set(rows.map(({ sweep }) => sweep)).size < rows.length &&
    "A line joins the settings of one strategy.",
    rows.some(({ hollow }) => hollow) &&
    "A hollow mark did not answer every instance, so its figures are bounds or cover only some.",
    unlikeNote(analysis, metric),
  ];
  return {
    notes,
    showsTime: metric === "time_ms",
    draw: (style) => ({
      width: style.layout.width,
      height: style.layout.height,
      data: { values: rows },
      layer: [
        {
          mark: { type: "line", color: INK, strokeWidth: 0.6 },
          encoding: {
            x,
            y,
            detail: { field: "sweep", type: "nominal" },
            order: { field: "quality", type: "quantitative" },
          },
        },
        ...style.points({
          x,
          y,
          color: style.colours(rows),
          shape: style.shapes(rows),
          tooltip: tooltip("strategy", "effort", "quality"),
        }, 100),
      ],
    }),
  };
}

export function quality(analysis: Analysis): Chart {
  return { name: "quality", title: "Quality against effort", drawing: qualityDrawing(analysis) };
}

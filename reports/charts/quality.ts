// What shorter solutions cost.
import type { Analysis } from "../analysis/analysis.ts";
import { positive } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { hasQuality, qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip } from "./axes.ts";
import { unlikeNote } from "./by_length.ts";
import { markName } from "./by_strategy.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { INK } from "./style.ts";

/** The same for specs that differ only in numbers, such as a weight. */
function sweepOf(spec: string): string {
  return spec.replace(/,\w+=\d[\d.e+-]*(?=,|$)/g, "");
}

function qualityDrawing(analysis: Analysis): ChartDrawing | string {
  if (!hasQuality(analysis)) return "all solutions are equally good";
  const { summaries, rankedBy } = analysis;
  const { noun, heading } = qualityWords(analysis);
  const counted = summaries.filter((one) => one.effort(rankedBy).compares);
  const metric = counted.length > 1 ? rankedBy : "time_ms";
  const rows = summaries.filter((one) => one.effort(metric).compares && one.quality >= 1).map((
    one,
  ) => ({
    strategy: one.label,
    sweep: sweepOf(one.strategy),
    effort: rounded(positive(one.effort(metric).mean, metric)),
    quality: rounded(one.quality),
    hollow: one.effort(metric).basis !== "all",
  }));
  if (rows.every(({ quality }) => quality === rows[0].quality)) {
    return `the strategies do not differ in the ${noun} of their solutions`;
  }
  const x = logAxis("effort", WORDS[metric].title, rows.map(({ effort }) => effort));
  const y = {
    field: "quality",
    type: "quantitative",
    title: `${heading} over ${markName(analysis)}`,
    scale: { zero: false, domainMin: 1, nice: true },
    axis: { tickCount: 6 },
  };
  const notes = [
    `Mean effort against the total ${noun} of the solutions. Lower and further left is better.`,
    new Set(rows.map(({ sweep }) => sweep)).size < rows.length &&
    "A line joins the settings of one strategy.",
    rows.some(({ hollow }) => hollow) && "A hollow mark did not answer every instance.",
    ...unlikeNote(analysis, metric),
  ];
  return {
    note: notes.filter(Boolean).join(" "),
    draw: (style) => ({
      ...style.size,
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
        ...[false, true].map((hollow) => ({
          transform: [{ filter: { field: "hollow", equal: hollow } }],
          mark: { ...style.point(hollow), size: 100 * style.scale ** 2 },
          encoding: {
            x,
            y,
            color: style.colours(rows),
            shape: style.shapes(rows),
            tooltip: tooltip("strategy", "effort", "quality"),
          },
        })),
      ],
    }),
  };
}

export function quality(analysis: Analysis): Chart {
  return { name: "quality", title: "Quality against effort", drawing: qualityDrawing(analysis) };
}

import type { Metric } from "../../records/report_parts.ts";
import { isAnswer } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { namer } from "../analysis/conditions.ts";
import { entered, positive, wasSearched } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { extent } from "../analysis/statistics.ts";
import type { Run } from "../results.ts";
import type { Summary } from "../analysis/summary.ts";
import { logAxis, rounded, tooltip } from "./axes.ts";
import { type Chart, type ChartDrawing, unlikeNote } from "./chart.ts";
import { CHARACTER, INK, type Style, type VegaSpec } from "./style.ts";

/** With more instances than this, those that fall in one cell of a grid become one point. */
const MAX_POINTS = 600;
const GRID = 32;
const ANSWERED = ["by both", "not by both"];

interface ScatterPoint {
  strategy: string;
  /** The instance; of several, the first. */
  instance: string;
  baseline: number;
  own: number;
  answered: string;
  instances: number;
}

/** A run without an answer lies on the border, at the end of `domain`. */
function points(
  analysis: Analysis,
  strategy: string,
  { runs }: Summary,
  metric: Metric,
  [start, border]: readonly number[],
): ScatterPoint[] {
  const cell = Math.log(border / start) / GRID;
  const cellOf = (value: number): number => Math.round(Math.log(value / border) / cell);
  const placeOf = (run: Run | undefined): number => {
    if (!wasSearched(run)) return NaN;
    return isAnswer(run.status) ? positive(run[metric] ?? NaN, metric) : border;
  };
  const found = new Map<number, ScatterPoint>();
  runs.forEach((run, at) => {
    const baseline = placeOf(analysis.baseline.runs[at]);
    const own = placeOf(run);
    if (Number.isNaN(baseline + own)) return;
    const key = runs.length > MAX_POINTS ? cellOf(baseline) * 2 ** 12 + cellOf(own) : at;
    const known = found.get(key);
    if (known) return void known.instances++;
    found.set(key, {
      strategy,
      instance: analysis.instances[at].id,
      baseline: rounded(baseline),
      own: rounded(own),
      answered: ANSWERED[+(baseline === border || own === border)],
      instances: 1,
    });
  });
  return [...found.values()];
}

function panel(
  strategy: string,
  values: readonly ScatterPoint[],
  axis: ReturnType<typeof logAxis>,
  side: number,
  style: Style,
): VegaSpec {
  const { scale, layout: { font, narrow } } = style;
  const [start, end] = axis.scale.domain;
  const corners = [[start, start], [end, end], [start, end], [end, end], [end, start]];
  const x = { ...axis, title: "Baseline" };
  const y = { ...axis, field: "own", ...narrow && { title: null } };
  const legend = { symbolFillColor: INK, ...narrow && { direction: "horizontal" } };
  const size = {
    field: "instances",
    type: "quantitative",
    title: "Instances",
    scale: { type: "log", range: [10 * scale ** 2, 110 * scale ** 2] },
    legend: { ...legend, tickCount: 3, format: "~s" },
  };
  const title = strategy.match(new RegExp(`.{1,${Math.floor(side / font / CHARACTER)}}`, "gu"));
  return {
    description: strategy,
    title: { text: title, fontSize: font, fontWeight: "normal", frame: "group", offset: font / 2 },
    width: side,
    height: side,
    layer: [
      {
        data: { values: corners.map(([baseline, own], order) => ({ baseline, own, order })) },
        mark: { type: "line", color: INK, strokeWidth: 0.6 },
        encoding: { x, y, order: { field: "order", type: "quantitative" } },
      },
      {
        data: { values },
        mark: {
          type: "point",
          filled: true,
          size: 36 * scale ** 3,
          opacity: 0.6,
          color: style.colour(strategy),
          cursor: "pointer",
        },
        encoding: {
          x,
          y,
          shape: {
            field: "answered",
            type: "nominal",
            title: "Answered",
            scale: { domain: ANSWERED, range: ["circle", "cross"] },
            legend,
          },
          ...values.some(({ instances }) => instances > 1) && { size },
          tooltip: tooltip("strategy", "instance", "baseline", "own", "instances"),
        },
      },
    ],
  };
}

function scatterDrawing(analysis: Analysis): ChartDrawing | string {
  const { summaries, baseline, rankedBy } = analysis;
  if (summaries.length < 2) return "there is only one strategy";
  const isCounted = (one: Summary): boolean => one.effort(rankedBy).compares || one.answered === 0;
  const alike = summaries.filter((one) => one.countsCompare);
  const metric = baseline.countsCompare && alike.length > 1 && alike.every(isCounted)
    ? rankedBy
    : "time_ms";
  const shown = metric === "time_ms" ? summaries : alike;
  const ends = shown.flatMap((one) => extent(entered(one.effort(metric)))).filter(Number.isFinite);
  if (ends.length === 0) return `no run has a figure for ${metric}`;
  const [low, high] = extent(ends.map((value) => positive(value, metric)));
  const axis = logAxis("baseline", WORDS[metric].title, [low, 2 * high], 5);
  const nameOf = namer(summaries, metric);
  const panels = shown.filter((one) => one !== baseline).map((one) => ({
    label: nameOf(one),
    values: points(analysis, nameOf(one), one, metric, axis.scale.domain),
  }));
  const notes = [
    `${WORDS[metric].title}, on log scales. The baseline is ${nameOf(baseline)}. Below the ` +
    "diagonal is less. Runs without an answer lie on the top and right borders.",
    unlikeNote(analysis, metric),
  ];
  return {
    notes,
    showsTime: metric === "time_ms",
    plotted: panels.flatMap(({ values }) => values.map(({ instance }) => instance)),
    draw(style) {
      const { narrow, width, font } = style.layout;
      const columns = narrow ? 2 : panels.length > 6 ? 4 : 3;
      const several = narrow ? Math.floor(width / 2 - 2 * font) : 190;
      const side = panels.length === 1 ? Math.min(340, width) : several;
      const concat = panels.map(({ label, values }) => panel(label, values, axis, side, style));
      return { columns, spacing: narrow ? font : 20, concat };
    },
  };
}

export function scatter(analysis: Analysis): Chart {
  const title = "Each strategy against the baseline";
  return { name: "scatter", title, drawing: scatterDrawing(analysis) };
}

import { type Analysis, effort, efforts, type Metric } from "../analysis.ts";
import type { Series } from "../results.ts";
import { AXIS_TITLES, type Chart, extent, INK, logAxis, rounded, tooltip } from "./style.ts";

/** With more instances than this, those that fall in one cell of a grid become one point. */
const MAX_POINTS = 600;
const GRID = 32;

interface ScatterPoint {
  strategy: string;
  /** The instance; of several, the first. */
  instance: string;
  baseline: number;
  own: number;
  solved: string;
  instances: number;
}

function points(
  analysis: Analysis,
  { strategy, runs }: Series,
  metric: Metric,
  border: number,
  cell: number,
): ScatterPoint[] {
  const found = new Map<number, ScatterPoint>();
  runs.forEach((run, at) => {
    const pair = [analysis.baseline.runs[at], run];
    if (pair.some((one) => !one || (one.status === "solved" && one[metric] === undefined))) return;
    if (pair.every((one) => one!.status === "unsolvable")) return;
    const [baseline, own] = pair.map((one) => effort(one, metric) ?? border);
    const key = runs.length > MAX_POINTS
      ? 1e4 * Math.round(Math.log(baseline / border) / cell) +
        Math.round(Math.log(own / border) / cell)
      : at;
    const known = found.get(key);
    if (known) return void known.instances++;
    const solved = baseline < border && own < border ? "by both" : "not by both";
    found.set(key, {
      strategy,
      instance: analysis.instances[at].id,
      baseline: rounded(baseline),
      own: rounded(own),
      solved,
      instances: 1,
    });
  });
  return [...found.values()];
}

export const scatter: Chart = {
  name: "scatter",
  title: "Each strategy against the baseline",
  make(analysis, look) {
    const { series, baseline } = analysis;
    if (series.length < 2) return "there is only one strategy";
    const counts = ({ runs }: Series): boolean =>
      runs.every((run) => run?.status !== "solved" || run.nodes !== undefined);
    const metric = series.every(counts) ? "nodes" : "time";
    const [low, high] = extent(
      series.flatMap(({ runs }) => extent(efforts(runs, metric))).filter(Number.isFinite),
    );
    if (low > high) return "nothing was solved";
    const axis = logAxis("baseline", AXIS_TITLES[metric], [low, 2 * high], 5);
    const [start, border] = axis.scale.domain;
    const others = series.filter((one) => one !== baseline);
    const columns = others.length > 6 ? 4 : 3;
    const side = others.length === 1 ? 340 : 190;
    const shapes = { domain: ["by both", "not by both"], range: ["circle", "cross"] };
    const plotted: string[] = [];
    const panels = others.map((one) => {
      const x = { ...axis, title: `Baseline: ${metric === "nodes" ? "nodes" : "time in ms"}` };
      const y = { ...axis, field: "own", title: AXIS_TITLES[metric] };
      const values = points(
        analysis,
        one,
        metric,
        border,
        Math.min(Math.log(border / start) / GRID, 1),
      );
      plotted.push(...values.map(({ instance }) => instance));
      const isBinned = values.some(({ instances }) => instances > 1);
      const corners = [[start, start], [border, border], [start, border], [border, border], [
        border,
        start,
      ]];
      return {
        usermeta: { strategy: one.strategy },
        title: { text: one.strategy, fontSize: 11, frame: "group", offset: 8 },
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
              size: 36,
              opacity: 0.6,
              color: look.colour(one.strategy),
              cursor: "pointer",
            },
            encoding: {
              x,
              y,
              shape: {
                field: "solved",
                type: "nominal",
                title: "Solved",
                scale: shapes,
                legend: { symbolFillColor: INK },
              },
              ...(isBinned &&
                {
                  size: {
                    field: "instances",
                    type: "quantitative",
                    title: "Instances",
                    scale: { type: "log", range: [10, 110] },
                    legend: { symbolFillColor: INK, tickCount: 3, format: "~s" },
                  },
                }),
              tooltip: tooltip("strategy", "instance", "baseline", "own", "instances"),
            },
          },
        ],
      };
    });
    const note = `The baseline is ${baseline.strategy}. Below the diagonal is better. ` +
      `Unsolved runs lie on the top and right borders. Log scales.`;
    return { note, plotted, spec: { columns, concat: panels } };
  },
};

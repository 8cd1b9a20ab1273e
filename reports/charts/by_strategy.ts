// Charts with a row for each strategy.
import { STATUSES } from "../../formats/results.ts";
import { grouped } from "../../formats/words.ts";
import { type Analysis, efforts, lengthRatios, type Metric } from "../analysis.ts";
import type { Series } from "../results.ts";
import { quantile, sorted } from "../statistics.ts";
import {
  AXIS_TITLES,
  type Chart,
  INK,
  logAxis,
  type Look,
  rounded,
  type Spec,
  strategyAxis,
  tooltip,
  wholeAxis,
  WIDTH,
} from "./style.ts";

const BOXES = "Least, quartiles, median and greatest";

function boxes(
  analysis: Analysis,
  title: string,
  valuesOf: (series: Series) => number[],
  look: Look,
): Spec | undefined {
  const all = analysis.series.map((series, at) => {
    const values = sorted(valuesOf(series));
    const [least, q1, median, q3, greatest] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      rounded(quantile(values, share))
    );
    const runs = `${grouped(values.length)} of ${grouped(analysis.summaries[at].instances)}`;
    return { strategy: series.strategy, runs, least, q1, median, q3, greatest };
  });
  const rows = all.filter(({ median }) => median > 0);
  if (rows.length === 0) return undefined;
  const x = logAxis("least", title, rows.flatMap(({ least, greatest }) => [least, greatest]));
  const color = look.colours(all, false);
  const details = tooltip("strategy", "runs", "least", "q1", "median", "q3", "greatest");
  return {
    width: WIDTH,
    height: { step: 24 },
    data: { values: rows },
    encoding: {
      y: { ...strategyAxis(all), axis: { ticks: false, domain: false, labelPadding: 10 } },
    },
    layer: [
      { mark: "rule", encoding: { x, x2: { field: "greatest" }, color } },
      {
        mark: { type: "bar", size: 13 },
        encoding: { x: { ...x, field: "q1" }, x2: { field: "q3" }, color, tooltip: details },
      },
      {
        mark: { type: "point", fill: "white", stroke: INK, strokeWidth: 1, size: 40, opacity: 1 },
        encoding: { x: { ...x, field: "median" }, tooltip: details },
      },
      {
        data: { values: all.map(({ strategy, runs }) => ({ strategy, runs })) },
        mark: { type: "text", align: "left", color: INK },
        encoding: { x: { value: WIDTH + 12 }, text: { field: "runs", type: "nominal" } },
      },
    ],
  };
}

export function effortSpread(metric: Metric): Chart {
  return {
    name: metric === "time" ? "runtime" : "nodes",
    title: metric === "time" ? "Runtime" : "Nodes generated",
    make(analysis, look) {
      const spec = boxes(analysis, AXIS_TITLES[metric], ({ runs }) => efforts(runs, metric), look);
      if (!spec) return `no solved run has a figure for ${metric}`;
      return {
        note: `${BOXES} of each strategy's solved runs, which are counted on the right.`,
        spec,
      };
    },
  };
}

export const lengthRatio: Chart = {
  name: "length-ratio",
  title: "Solution length over optimal length",
  make(analysis, look) {
    const { summaries } = analysis;
    if (summaries.every(({ judged }) => judged === 0)) {
      return "no solved run has a known optimal length";
    }
    if (!summaries.some(({ worstRatio }) => worstRatio > 1)) return "every length ratio is 1";
    const spec = boxes(
      analysis,
      "Length over optimal length",
      (series) => lengthRatios(analysis, series),
      look,
    )!;
    return {
      note: `${BOXES} of the solved runs with a known optimum, which are counted on the right.`,
      spec,
    };
  },
};

// Blues for answers, and warm colours for the lack of one.
const OUTCOMES: Record<string, string> = {
  "solved, optimal": "#08519c",
  "solved, longer": "#6baed6",
  "solved": "#3182bd",
  "unsolvable": "#c6dbef",
  "gave_up": "#bdbdbd",
  "timeout": "#fee391",
  "memory_limit": "#cc4c02",
  "node_limit": "#fe9929",
  "invalid": "#ae017e",
  "error": "#000000",
};

export const outcomes: Chart = {
  name: "outcomes",
  title: "Coverage and optimality",
  make({ summaries, instances }) {
    const rows = summaries.flatMap(({ strategy, statuses, judged, optimal }) => {
      const counts = [
        optimal,
        judged - optimal,
        statuses.solved - judged,
        ...STATUSES.slice(1).map((status) => statuses[status]),
      ];
      let end = 0;
      return Object.keys(OUTCOMES).map((outcome, at) => ({
        strategy,
        outcome,
        runs: counts[at],
        start: end,
        end: end += counts[at],
      }));
    }).filter(({ runs }) => runs > 0);
    const domain = Object.keys(OUTCOMES).filter((outcome) =>
      rows.some((row) => row.outcome === outcome)
    );
    const spec = {
      width: WIDTH,
      height: { step: 24 },
      data: { values: rows },
      mark: { type: "bar", stroke: "white", strokeWidth: 0.5 },
      encoding: {
        x: wholeAxis("start", "Instances", [0, instances.length]),
        x2: { field: "end" },
        y: strategyAxis(rows),
        color: {
          field: "outcome",
          type: "nominal",
          title: "Outcome",
          scale: { domain, range: domain.map((outcome) => OUTCOMES[outcome]) },
        },
        tooltip: tooltip("strategy", "outcome", "runs"),
      },
    };
    return {
      note: domain.includes("solved")
        ? 'Plain "solved" has no known optimum to be judged by.'
        : "Every run, by its status.",
      spec,
    };
  },
};

// Charts against the optimal length.
import { plural } from "../../formats/words.ts";
import { type Analysis, effort, type Metric } from "../analysis.ts";
import type { Run } from "../results.ts";
import { quantile, sorted } from "../statistics.ts";
import {
  AXIS_TITLES,
  type Chart,
  extent,
  HEIGHT,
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

interface Bin {
  strategy: string;
  length: number;
  runs: Run[];
}

interface Band {
  strategy: string;
  length: number;
  runs: number;
  q1: number;
  median: number;
  q3: number;
}

function bins({ instances, series }: Analysis): Bin[] {
  const lengths = [...Map.groupBy(instances.keys(), (at) => instances[at].optimum)]
    .flatMap(([length, indices]) => length === undefined ? [] : [{ length, indices }])
    .sort((a, b) => a.length - b.length);
  return series.flatMap(({ strategy, runs }) =>
    lengths.map(({ length, indices }) => ({
      strategy,
      length,
      runs: indices.map((at) => runs[at]).filter((run) => run !== undefined),
    }))
  );
}

function bands(all: readonly Bin[], valueOf: (run: Run) => number | undefined): Band[] {
  return all.flatMap(({ strategy, length, runs }) => {
    const values = sorted(runs.map(valueOf).filter((value) => value !== undefined));
    const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => rounded(quantile(values, share)));
    return values.length > 0 ? [{ strategy, length, runs: values.length, q1, median, q3 }] : [];
  });
}

function bandChart(rows: readonly Band[], x: Spec, y: Spec, look: Look, behind: Spec[] = []): Spec {
  const color = look.colours(rows);
  return {
    width: WIDTH,
    height: HEIGHT,
    data: { values: rows },
    layer: [
      ...behind,
      {
        mark: { type: "area", opacity: 0.14 },
        encoding: { x, y: { ...y, field: "q1" }, y2: { field: "q3" }, color },
      },
      { mark: { type: "line", strokeWidth: 1.6 }, encoding: { x, y, color } },
      {
        mark: { type: "point", filled: true, size: 50, opacity: 1 },
        encoding: {
          x,
          y,
          color,
          shape: look.shapes(rows),
          tooltip: tooltip("strategy", "length", "runs", "q1", "median", "q3"),
        },
      },
    ],
  };
}

const LENGTH = "Optimal length in moves";
const NO_OPTIMUM = "no solved run has a known optimal length";

export function effortByLength(metric: Metric): Chart {
  return {
    name: `${metric}-by-length`,
    title: `${metric === "nodes" ? "Nodes" : "Time"} against optimal length`,
    make(analysis, look) {
      const all = bins(analysis);
      const rows = bands(all, (run) => effort(run, metric));
      if (rows.length === 0) return `${NO_OPTIMUM} and a figure for ${metric}`;
      const x = wholeAxis("length", LENGTH, extent(all.map(({ length }) => length)));
      const y = logAxis("median", AXIS_TITLES[metric], rows.flatMap(({ q1, q3 }) => [q1, q3]));
      const main = bandChart(rows, x, y, look);
      const unknown = analysis.instances.filter(({ optimum }) => optimum === undefined).length;
      const note = `Median and quartiles of the solved runs.` +
        `${unknown > 0 ? ` Not shown: ${plural(unknown, "board")} with no known optimum.` : ""}`;
      const failed = all.flatMap(({ strategy, length, runs }) => {
        const unsolved = runs.filter(({ status }) => status !== "solved").length;
        return unsolved > 0
          ? [{ strategy, length, unsolved, share: rounded(unsolved / runs.length) }]
          : [];
      });
      if (failed.length === 0) return { note, spec: main };
      const strip = {
        title: { text: "Unsolved runs", fontSize: 12, frame: "group", offset: 4 },
        width: WIDTH,
        height: { step: 17 },
        data: { values: failed },
        mark: { type: "circle", opacity: 1 },
        encoding: {
          x,
          y: { ...strategyAxis(failed), axis: { ticks: false, domain: false, labelPadding: 12 } },
          color: look.colours(failed, false),
          size: {
            field: "share",
            type: "quantitative",
            title: "Share unsolved",
            scale: { domain: [0, 1], range: [12, 170] },
            legend: { values: [0.1, 1], format: ".0%", direction: "horizontal" },
          },
          tooltip: tooltip("strategy", "length", "unsolved"),
        },
      };
      const scale = { color: "independent", shape: "independent", size: "independent" };
      return { note, spec: { vconcat: [main, strip], resolve: { scale } } };
    },
  };
}

export const heuristicValue: Chart = {
  name: "heuristic",
  title: "Heuristic value against true distance",
  make(analysis, look) {
    const byStrategy = Map.groupBy(bands(bins(analysis), ({ h }) => h), ({ strategy }) => strategy);
    // Strategies that share a heuristic would draw one line over another.
    const shape = (rows: Band[]): string =>
      rows.map(({ length, q1, median, q3 }) => [length, q1, median, q3]).join();
    const rows = [...Map.groupBy(byStrategy.values(), shape).values()].flatMap(([first]) => first);
    if (rows.length === 0) {
      return "no strategy with a heuristic ran on a board of known optimal length";
    }
    const lengths = extent(rows.map(({ length }) => length));
    const x = wholeAxis("length", LENGTH, lengths);
    const y = wholeAxis("median", "Heuristic value at the start, in moves", [
      0,
      Math.max(1, lengths[1], extent(rows.map(({ q3 }) => q3))[1]),
    ]);
    const truth = {
      data: { values: lengths.map((length) => ({ length, median: length })) },
      mark: { type: "line", color: INK, strokeDash: [4, 4], strokeWidth: 1 },
      encoding: { x, y },
    };
    const note = "Median and quartiles, once for each heuristic. " +
      "An admissible one never rises above the dashed line.";
    return { note, spec: bandChart(rows, x, y, look, [truth]) };
  },
};

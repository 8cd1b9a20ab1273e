// Charts of how many instances are solved within a bound.
import { effort, efforts } from "../analysis.ts";
import { sorted } from "../statistics.ts";
import {
  AXIS_TITLES,
  type Chart,
  HEIGHT,
  logAxis,
  type Look,
  rounded,
  type Spec,
  tooltip,
  wholeAxis,
  WIDTH,
} from "./style.ts";

const MAX_STEPS = 100;
const MARKS = 6;

interface Step {
  strategy: string;
  bound: number;
  solved: number;
  marked: boolean;
}

/** The steps of a rising curve, thinned evenly. The first and the last are always kept. */
function steps(strategy: string, values: readonly number[]): Step[] {
  const ascending = sorted(values);
  const count = Math.min(MAX_STEPS, ascending.length);
  return Array.from({ length: count }, (_, step) => {
    const at = Math.round(step * (ascending.length - 1) / Math.max(1, count - 1));
    const marked = (count - 1 - step) % Math.ceil(count / MARKS) === 0;
    return { strategy, bound: rounded(ascending[at]), solved: at + 1, marked };
  });
}

/** `legend` also has the strategies that solved nothing, so that they do not vanish. */
function curves(
  rows: readonly Step[],
  legend: readonly { strategy: string }[],
  x: Spec,
  y: Spec,
  look: Look,
): Spec {
  const color = look.colours(legend);
  return {
    width: WIDTH,
    height: HEIGHT,
    data: { values: rows },
    layer: [
      {
        mark: { type: "line", interpolate: "step-after", strokeWidth: 1.6 },
        encoding: { x, y, color, order: { field: "solved", type: "quantitative" } },
      },
      {
        transform: [{ filter: { field: "marked", equal: true } }],
        mark: { type: "point", filled: true, size: 50, opacity: 1 },
        encoding: {
          x,
          y,
          color,
          shape: look.shapes(legend),
          tooltip: tooltip("strategy", "bound", "solved"),
        },
      },
    ],
  };
}

const NOTHING = "no solved run has a time";

export const cactus: Chart = {
  name: "cactus",
  title: "Instances solved within a time",
  make({ series, instances }, look) {
    const rows = series.flatMap(({ strategy, runs }) => steps(strategy, efforts(runs, "time")));
    if (rows.length === 0) return NOTHING;
    const x = wholeAxis("solved", "Instances solved", [0, instances.length]);
    const y = logAxis("bound", AXIS_TITLES.time, rows.map(({ bound }) => bound));
    return {
      note: "Lower and further right is better. A curve ends where the unsolved runs begin.",
      spec: curves(rows, series, x, y, look),
    };
  },
};

/** Dolan and Moré's performance profile. */
export const profile: Chart = {
  name: "profile",
  title: "Performance profile of time",
  make({ series, instances }, look) {
    if (series.length < 2) return "there is only one strategy";
    const best = instances.map((_, at) =>
      series.reduce(
        (least, { runs }) => Math.min(least, effort(runs[at], "time") ?? Infinity),
        Infinity,
      )
    );
    const lines = series.map(({ strategy, runs }) =>
      steps(
        strategy,
        runs.map((run, at) => (effort(run, "time") ?? NaN) / best[at]).filter(Number.isFinite),
      )
    ).filter((line) => line.length > 0);
    if (lines.length === 0) return NOTHING;
    const x = logAxis("bound", "Time over the best strategy's time", [
      1,
      ...lines.flat().map(({ bound }) => bound),
    ]);
    const rows = lines.flatMap((
      line,
    ) => [...line, { ...line[line.length - 1], bound: x.scale.domain[1], marked: false }])
      .map((step) => ({ ...step, share: rounded(step.solved / instances.length) }));
    const y = {
      field: "share",
      type: "quantitative",
      title: "Share of instances solved",
      scale: { domain: [0, 1] },
      axis: { format: ".0%" },
    };
    return {
      note: "Higher and further left is better. Unsolved runs keep a curve below 100%.",
      spec: curves(rows, series, x, y, look),
    };
  },
};

// Charts of how many instances are answered within a bound.
import { isAnswer } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { namer } from "../analysis/conditions.ts";
import { hasExcess } from "../analysis/costs.ts";
import { positive, wasSearched } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { finiteValues, sorted } from "../analysis/statistics.ts";
import type { Summary } from "../analysis/summary.ts";
import { qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip, wholeAxis } from "./axes.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { inPanels } from "./panels.ts";
import type { VegaSpec } from "./style.ts";

const MAX_STEPS = 100;
const MARKS = 6;

interface Step {
  strategy: string;
  bound: number;
  answered: number;
  marked: boolean;
}

/** The steps of a rising curve, thinned evenly. The first and the last are always kept. */
function steps(strategy: string, values: ArrayLike<number>): Step[] {
  const ascending = sorted(values);
  const count = Math.min(MAX_STEPS, ascending.length);
  return Array.from({ length: count }, (_, step) => {
    const at = Math.round(step * (ascending.length - 1) / Math.max(1, count - 1));
    const marked = (count - 1 - step) % Math.ceil(count / MARKS) === 0;
    return { strategy, bound: rounded(ascending[at]), answered: at + 1, marked };
  });
}

/** By instance; Infinity where there is no answer, or it took no search. */
function answerTimes({ runs }: Summary): Float64Array {
  return new Float64Array(runs.length).map((_, at) => {
    const run = runs[at];
    const isTimed = wasSearched(run) && isAnswer(run.status);
    return isTimed ? positive(run.time_ms ?? Infinity, "time_ms") : Infinity;
  });
}

function curves(
  analysis: Analysis,
  all: readonly Step[],
  x: VegaSpec,
  y: VegaSpec,
  note: string,
): ChartDrawing {
  const nameOf = namer(analysis.ranking, "time_ms");
  // A legend also has the strategies that answered nothing, so that they do not vanish.
  const names = analysis.ranking.map((one) => ({ strategy: nameOf(one) }));
  const order = { field: "answered", type: "quantitative" };
  return {
    notes: [
      note,
      analysis.searched < analysis.instances.length &&
      "Instances that needed no search are left out.",
      analysis.ranking.some(({ totals }) => hasExcess(totals)) &&
      `Any solution counts, also a ${qualityWords(analysis).worse} one.`,
    ],
    showsTime: true,
    draw: (style) =>
      inPanels(names, style, (legend) => ({
        data: { values: all.filter((row) => legend.some((one) => one.strategy === row.strategy)) },
        layer: [
          style.lines(legend, { x, y, order }, { interpolate: "step-after" }),
          {
            transform: [{ filter: { field: "marked", equal: true } }],
            mark: style.point(),
            encoding: {
              x,
              y,
              color: style.colours(legend),
              shape: style.shapes(legend),
              tooltip: tooltip("strategy", "bound", "answered"),
            },
          },
        ],
      })),
  };
}

const NOTHING = "no answer has a time";

export function cactus(analysis: Analysis): Chart {
  const chart = { name: "cactus", title: "Instances answered within a time" };
  const nameOf = namer(analysis.ranking, "time_ms");
  const rows = analysis.ranking.flatMap((one) =>
    steps(nameOf(one), finiteValues(answerTimes(one), (time) => time))
  );
  if (rows.length === 0) return { ...chart, drawing: NOTHING };
  const x = wholeAxis("answered", "Instances answered", [0, analysis.searched]);
  const y = logAxis("bound", WORDS.time_ms.title, rows.map(({ bound }) => bound));
  const note = "Lower and further right is better. A curve ends where its answers do.";
  return { ...chart, drawing: curves(analysis, rows, x, y, note) };
}

/** Dolan and Moré's performance profile. */
export function profile(analysis: Analysis): Chart {
  const { ranking, searched } = analysis;
  const chart = { name: "profile", title: "Performance profile of time" };
  if (ranking.length < 2) return { ...chart, drawing: "there is only one strategy" };
  const nameOf = namer(ranking, "time_ms");
  const times = ranking.map(answerTimes);
  const best = times.reduce((least, own) => least.map((time, at) => Math.min(time, own[at])));
  const lines = times.map((own, index) =>
    steps(nameOf(ranking[index]), finiteValues(own, (time, at) => time / best[at]))
  ).filter((line) => line.length > 0);
  if (lines.length === 0) return { ...chart, drawing: NOTHING };
  const bounds = [1, ...lines.flat().map(({ bound }) => bound)];
  const x = logAxis("bound", "Time over the least on that instance", bounds);
  const rows = lines
    .flatMap((line) => [...line, { ...line.at(-1)!, bound: x.scale.domain[1], marked: false }])
    .map((step) => ({ ...step, share: rounded(step.answered / searched) }));
  const y = {
    field: "share",
    type: "quantitative",
    title: "Instances answered",
    scale: { domain: [0, 1] },
    axis: { format: ".0%", tickCount: 5 },
  };
  const note = "Higher and further left is better. Runs without an answer keep a curve below 100%.";
  return { ...chart, drawing: curves(analysis, rows, x, y, note) };
}

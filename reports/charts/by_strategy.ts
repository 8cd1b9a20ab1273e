// Charts with a row for each strategy, best first.
import { grouped } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { STATUSES } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { namer } from "../analysis/conditions.ts";
import { costRatios } from "../analysis/costs.ts";
import { entered, positive } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { quantile, sorted } from "../analysis/statistics.ts";
import type { Summary } from "../analysis/summary.ts";
import { hasQuality, markName, qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip, wholeAxis } from "./axes.ts";
import { type Chart, type ChartDrawing, shownOn, unlikeNote } from "./chart.ts";
import { INK } from "./style.ts";

const BOXES = "Least, quartiles, median and greatest";

interface Spread {
  summary: Summary;
  strategy: string;
  values: ArrayLike<number>;
  /** Whether the values leave out, or fall short of, some runs' true ones. */
  pale: boolean;
}

function boxes(spreads: readonly Spread[], title: string): ChartDrawing["draw"] | undefined {
  const all = spreads.map(({ summary, strategy, values, pale }) => {
    const ascending = sorted(values);
    const [least, q1, median, q3, greatest] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      rounded(quantile(ascending, share))
    );
    const answered = `${grouped(summary.answered)}/${grouped(summary.instances)}`;
    return { strategy, answered, least, q1, median, q3, greatest, pale };
  });
  const rows = all.filter(({ median }) => median > 0);
  if (rows.length === 0) return undefined;
  const x = logAxis("least", title, rows.flatMap(({ least, greatest }) => [least, greatest]));
  const details = tooltip("strategy", "answered", "least", "q1", "median", "q3", "greatest");
  return (style) => {
    const color = style.colours(all, false);
    const { width, height, y, thickness } = style.labelledBars(all);
    const { scale } = style;
    const bars = [false, true].map((pale) => ({
      transform: [{ filter: { field: "pale", equal: pale } }],
      mark: { type: "bar", size: thickness, strokeWidth: scale, ...pale && { fill: "white" } },
      encoding: {
        x: { ...x, field: "q1" },
        x2: { field: "q3" },
        stroke: color,
        ...!pale && { color },
        tooltip: details,
      },
    }));
    const median = { fill: "white", stroke: INK, strokeWidth: scale, size: 40 * scale ** 2 };
    return {
      width,
      height,
      data: { values: rows },
      encoding: { y },
      layer: [
        {
          mark: { type: "rule", strokeWidth: scale },
          encoding: { x, x2: { field: "greatest" }, color },
        },
        ...bars,
        {
          mark: { type: "point", ...median, opacity: 1 },
          encoding: { x: { ...x, field: "median" }, tooltip: details },
        },
        style.rightTexts(
          all.map(({ strategy, answered }) => ({ strategy, answered })),
          "answered",
          y,
        ),
      ],
    };
  };
}

const ANSWERED = "On the right, the instances answered.";

export function effortSpread(analysis: Analysis, metric: Metric): Chart {
  const isTime = metric === "time_ms";
  const nameOf = namer(analysis.summaries, metric);
  const spreads = shownOn(analysis, metric).map((summary) => {
    const effort = summary.effort(metric);
    const values = entered(effort).map((value) => positive(value, metric));
    return { summary, strategy: nameOf(summary), values, pale: effort.basis !== "all" };
  });
  const draw = boxes(spreads, WORDS[metric].title);
  const notes = [
    `${BOXES}. ${ANSWERED}`,
    spreads.some(({ pale, values }) => pale && values.length > 0) &&
    "A hollow box understates the effort: a run that a limit stopped enters where it stopped, " +
      "and one that gave up is left out.",
    unlikeNote(analysis, metric),
  ];
  return {
    name: isTime ? "runtime" : WORDS[metric].id,
    title: isTime ? "Runtime" : WORDS[metric].title,
    drawing: draw ? { notes, showsTime: isTime, draw } : `no run has a figure for ${metric}`,
  };
}

export function lengthRatio(analysis: Analysis): Chart {
  const mark = markName(analysis);
  const { noun, heading, worse } = qualityWords(analysis);
  const chart = { name: "length-ratio", title: `Solution ${noun} over ${mark}` };
  if (!hasQuality(analysis)) return { ...chart, drawing: "all solutions are equally good" };
  const spreads = analysis.ranking.map((summary) => ({
    summary,
    strategy: summary.label,
    values: costRatios(summary, analysis.leastCost),
    pale: false,
  }));
  if (spreads.every(({ values }) => values.every((ratio) => ratio === 1))) {
    return { ...chart, drawing: `no solution is ${worse} than another` };
  }
  const notes = [`${BOXES} of the solutions found. ${ANSWERED}`];
  return { ...chart, drawing: { notes, draw: boxes(spreads, `${heading} over ${mark}`)! } };
}

// Blues for answers, and warm colours for the lack of one. Neighbours differ in grey too.
const OUTCOMES: Record<string, string> = {
  "solved, optimal": "#08306b",
  "solved, longer": "#9ecae1",
  "solved": "#2171b5",
  "unsolvable": "#d4e4f4",
  "gave_up": "#808080",
  "timeout": "#fff0b3",
  "memory_limit": "#993404",
  "node_limit": "#fe9929",
  "invalid": "#dd3497",
  "error": "#000000",
};

export function outcomes(analysis: Analysis): Chart {
  const { ranking, instances } = analysis;
  const colours = Object.fromEntries(
    Object.entries(OUTCOMES).map((
      [name, colour],
    ) => [name.replace("longer", qualityWords(analysis).worse), colour]),
  );
  const rows = ranking.flatMap(({ label: strategy, statuses, judged, optimal }) => {
    const counts = [
      optimal,
      judged - optimal,
      statuses.solved - judged,
      ...STATUSES.slice(1).map((status) => statuses[status]),
    ];
    let end = 0;
    return Object.keys(colours).map((outcome, at) => ({
      strategy,
      outcome,
      runs: counts[at],
      start: end,
      end: end += counts[at],
    }));
  }).filter(({ runs }) => runs > 0);
  const domain = Object.keys(colours).filter((outcome) =>
    rows.some((row) => row.outcome === outcome)
  );
  const draw: ChartDrawing["draw"] = (style) => {
    const { height, y, thickness } = style.bars(rows);
    return {
      width: style.layout.width,
      height,
      data: { values: rows },
      mark: { type: "bar", size: thickness, stroke: INK, strokeWidth: 0.4 },
      encoding: {
        x: wholeAxis("start", "Instances", [0, instances.length]),
        x2: { field: "end" },
        y,
        color: {
          field: "outcome",
          type: "nominal",
          scale: { domain, range: domain.map((outcome) => colours[outcome]) },
          legend: style.legend(domain, "Outcome"),
        },
        tooltip: tooltip("strategy", "outcome", "runs"),
      },
    };
  };
  const notes = [
    "Every run, by its status.",
    domain.includes("solved") && "Where no optimum is known, a run is just solved.",
  ];
  return { name: "outcomes", title: "Coverage and optimality", drawing: { notes, draw } };
}

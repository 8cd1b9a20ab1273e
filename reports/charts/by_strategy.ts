// Charts with a row for each strategy, best first.
import { grouped } from "../../input/words.ts";
import type { Metric } from "../../records/report_parts.ts";
import { STATUSES } from "../../records/rows.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { entered, positive } from "../analysis/effort.ts";
import { WORDS } from "../analysis/metrics.ts";
import { quantile, sorted } from "../analysis/statistics.ts";
import { costRatios, type Summary } from "../analysis/summary.ts";
import { hasQuality, qualityWords } from "../analysis/titles.ts";
import { logAxis, rounded, tooltip, wholeAxis } from "./axes.ts";
import { unlikeNote } from "./by_length.ts";
import type { Chart, ChartDrawing } from "./chart.ts";
import { INK } from "./style.ts";

const BOXES = "Least, quartiles, median and greatest";

interface Spread {
  summary: Summary;
  values: ArrayLike<number>;
  /** Whether the values leave out, or fall short of, some runs' true ones. */
  pale: boolean;
}

function boxes(spreads: readonly Spread[], title: string): ChartDrawing["draw"] | undefined {
  const all = spreads.map(({ summary, values, pale }) => {
    const ascending = sorted(values);
    const [least, q1, median, q3, greatest] = [0, 0.25, 0.5, 0.75, 1].map((share) =>
      rounded(quantile(ascending, share))
    );
    const answered = `${grouped(summary.answered)}/${grouped(summary.instances)}`;
    return { strategy: summary.label, answered, least, q1, median, q3, greatest, pale };
  });
  const rows = all.filter(({ median }) => median > 0);
  if (rows.length === 0) return undefined;
  const x = logAxis("least", title, rows.flatMap(({ least, greatest }) => [least, greatest]));
  const details = tooltip("strategy", "answered", "least", "q1", "median", "q3", "greatest");
  return (style) => {
    const color = style.colours(all, false);
    const { height, y, thickness } = style.bars(all);
    const { scale, layout: { width, narrow } } = style;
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
      width: narrow ? width - 16 * scale : width,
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
        {
          data: { values: all.map(({ strategy, answered }) => ({ strategy, answered })) },
          mark: { type: "text", align: "left", color: INK, x: "width", dx: 8 * scale },
          encoding: { text: { field: "answered", type: "nominal" } },
        },
      ],
    };
  };
}

const ANSWERED = "On the right, the instances answered.";

export function effortSpread(analysis: Analysis, metric: Metric): Chart {
  const isTime = metric === "time_ms";
  const shown = analysis.ranking.filter(({ countsCompare }) => countsCompare || isTime);
  const spreads = shown.map((summary) => {
    const effort = summary.effort(metric);
    const values = entered(effort).map((value) => positive(value, metric));
    return { summary, values, pale: effort.basis !== "all" };
  });
  const draw = boxes(spreads, WORDS[metric].title);
  const notes = [
    `${BOXES}. ${ANSWERED}`,
    spreads.some(({ pale, values }) => pale && values.length > 0) &&
    "A hollow box understates the effort: a run that a limit stopped enters where it stopped, " +
      "and one that gave up is left out.",
    ...unlikeNote(analysis, metric),
  ];
  return {
    name: isTime ? "runtime" : WORDS[metric].id,
    title: isTime ? "Runtime" : WORDS[metric].title,
    drawing: draw
      ? { note: notes.filter(Boolean).join(" "), draw }
      : `no run has a figure for ${metric}`,
  };
}

/** What solutions are measured against. */
export function markName(analysis: Analysis): string {
  const { noun, best } = qualityWords(analysis);
  const isKnown = analysis.instances.every(({ optimalCost = Infinity }, at) =>
    optimalCost === analysis.leastCost[at]
  );
  return isKnown ? `optimal ${noun}` : `${best} known`;
}

export function lengthRatio(analysis: Analysis): Chart {
  const mark = markName(analysis);
  const { noun, heading, worse } = qualityWords(analysis);
  const chart = { name: "length-ratio", title: `Solution ${noun} over ${mark}` };
  if (!hasQuality(analysis)) return { ...chart, drawing: "all solutions are equally good" };
  const spreads = analysis.ranking.map((summary) => ({
    summary,
    values: costRatios(summary, analysis.leastCost),
    pale: false,
  }));
  if (spreads.every(({ values }) => values.every((ratio) => ratio === 1))) {
    return { ...chart, drawing: `no solution is ${worse} than another` };
  }
  const note = `${BOXES} of the solutions found. ${ANSWERED}`;
  return { ...chart, drawing: { note, draw: boxes(spreads, `${heading} over ${mark}`)! } };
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
  const note = domain.includes("solved")
    ? "Every run, by its status. Where no optimum is known, a run is just solved."
    : "Every run, by its status.";
  return { name: "outcomes", title: "Coverage and optimality", drawing: { note, draw } };
}

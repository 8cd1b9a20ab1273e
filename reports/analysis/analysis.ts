// Everything that a report says of each dataset, as figures.
import type { Metric } from "../../records/report_parts.ts";
import { type Group, onlyMatch, type Results } from "../results.ts";
import { type LengthBin, lengthBins } from "./by_length.ts";
import { leastCosts } from "./costs.ts";
import { wasSearched } from "./effort.ts";
import { type Evidence, evidenceOn } from "./evidence.ts";
import type { Measure } from "./metrics.ts";
import { rank, type Ranked } from "./ranking.ts";
import { holm } from "./statistics.ts";
import { summarise, type Summary } from "./summary.ts";
import { titleOf } from "./titles.ts";

/** A strategy against the baseline. */
export interface BaselineRatio extends Omit<Evidence, "p"> {
  p: number;
  /** With Holm's correction over this dataset and measure. */
  adjustedP: number;
}

export interface Analysis extends Group {
  title: string;
  /** The count that stands beside time in the tables, charts and sentences. */
  count: Metric;
  /** The effort that decides the ranking: that count, unless time was asked for. */
  rankedBy: Metric;
  /** In the experiment's order. */
  summaries: Summary[];
  /** Best first. */
  ranking: Ranked[];
  /** By instance: the optimum, or else the least cost found. */
  leastCost: number[];
  /** How many of the instances needed a search. */
  searched: number;
  bins: LengthBin[];
  baseline: Summary;
  ratios: BaselineRatio[];
}

export interface AnalysisRequest {
  baseline?: string;
  metric?: Metric;
}

export function ratiosTo(
  baseline: Summary,
  summaries: readonly Summary[],
  measure: Measure,
): BaselineRatio[] {
  const ratios = summaries.filter((summary) => summary !== baseline).map((summary) => {
    const evidence = evidenceOn(measure, summary, baseline);
    return { ...evidence, p: evidence.p(), adjustedP: NaN };
  });
  const tested = ratios.filter(({ p }) => !Number.isNaN(p));
  holm(tested.map(({ p }) => p)).forEach((adjustedP, at) => tested[at].adjustedP = adjustedP);
  return ratios;
}

/** Nodes generated, unless nodes expanded is what more of the strategies have a figure for. */
function defaultCount(summaries: readonly Summary[]): Metric {
  const having = (metric: Metric): number =>
    summaries.filter((one) => one.effort(metric).instances > 0).length;
  const generating = having("generated");
  if (generating === summaries.length) return "generated";
  return having("expanded") > generating ? "expanded" : "generated";
}

export function analyseGroup(
  group: Group,
  { baseline: name, metric }: AnalysisRequest = {},
): Analysis {
  const leastCost = leastCosts(group);
  const summaries = group.series.map((series) => summarise(group, series, leastCost));
  const count = metric && metric !== "time_ms" ? metric : defaultCount(summaries);
  const baseline = summaries.find(({ strategy }) => strategy === name) ?? summaries[0];
  const metrics = new Set<Metric>(["generated", "time_ms", count]);
  return {
    ...group,
    title: titleOf(group),
    count,
    rankedBy: metric ?? count,
    summaries,
    ranking: rank(summaries, metric ?? count),
    leastCost,
    searched: group.instances.reduce(
      (count, _, at) => count + +group.series.some(({ runs }) => wasSearched(runs[at])),
      0,
    ),
    bins: lengthBins(group, summaries),
    baseline,
    ratios: [...metrics].flatMap((one) => ratiosTo(baseline, summaries, one))
      .sort((a, b) => summaries.indexOf(a.who) - summaries.indexOf(b.who)),
  };
}

/**
 * What the question leaves open is taken from the experiment. Where the baseline did not run on a
 * dataset, the first strategy that did stands in.
 */
export function analyse({ groups, sources }: Results, question: AnalysisRequest = {}): Analysis[] {
  const experiment = sources[0].run?.experiment;
  const names = new Set(groups.flatMap(({ series }) => series.map(({ strategy }) => strategy)));
  const baseline = question.baseline === undefined
    ? experiment?.baseline
    : onlyMatch("baseline", question.baseline, [...names]);
  const metric = question.metric ?? experiment?.metric;
  return groups.map((group) => analyseGroup(group, { baseline, metric }));
}

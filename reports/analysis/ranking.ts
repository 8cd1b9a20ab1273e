// The order of the strategies: coverage first, then quality, then effort.
import type { Metric } from "../../records/report_parts.ts";
import { byQuality } from "./costs.ts";
import { isRankable } from "./effort.ts";
import type { Summary } from "./summary.ts";

export interface Ranked extends Summary {
  /** From 1. Strategies that nothing tells apart share one. */
  rank: number;
}

/** Negative if `a` answered more than `b`, or as many with shorter solutions. 0 if neither did. */
export function byAnswers(a: Summary, b: Summary): number {
  return b.answered - a.answered || byQuality(a.totals, b.totals);
}

/** Settles ties, so that nothing depends on the order in which the strategies were listed. */
export function byName(a: Summary, b: Summary): number {
  return a.strategy < b.strategy ? -1 : 1;
}

/** Neighbours that `isTied` holds for, in groups. */
function runsOf<T>(items: readonly T[], isTied: (a: T, b: T) => boolean): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const last = groups.at(-1);
    if (last && isTied(last[0], item)) last.push(item);
    else groups.push([item]);
  }
  return groups;
}

/**
 * Orders strategies that answered equally well, in groups of ties. One whose count does not compare
 * goes below all that are at least as fast, which leaves the others in the order of their counts.
 * Lower bounds tell nobody apart, so those tie. Those whose means are of only some instances come
 * last, and tie.
 */
function byEffort(equals: readonly Summary[], metric: Metric): Summary[][] {
  const count = (one: Summary): number => one.effort(metric).mean;
  const time = (one: Summary): number => one.effort("time_ms").mean;
  const counted = equals.filter((one) => isRankable(one.effort(metric)));
  const timed = equals.filter((one) => !counted.includes(one) && isRankable(one.effort("time_ms")));
  const rest = equals.filter((one) => !counted.includes(one) && !timed.includes(one));
  const order = runsOf(
    counted.toSorted((a, b) => count(a) - count(b)),
    (a, b) => count(a) === count(b),
  );
  for (const one of timed) {
    const above = order.findLastIndex((tied) => tied.some((other) => !(time(other) > time(one))));
    order.splice(above + 1, 0, [one]);
  }
  const areBounds = order.flat().some(({ stopped }) => stopped > 0);
  return [...areBounds ? [order.flat()] : order, rest];
}

export function rank(summaries: readonly Summary[], metric: Metric): Ranked[] {
  const ranked: Ranked[] = [];
  const ordered = summaries.toSorted((a, b) => byAnswers(a, b) || byName(a, b));
  for (const equals of runsOf(ordered, (a, b) => byAnswers(a, b) === 0)) {
    for (const tied of byEffort(equals, metric)) {
      const rank = ranked.length + 1;
      ranked.push(...tied.map((one) => ({ ...one, rank })));
    }
  }
  return ranked;
}

/** The best strategy that can be ranked on the metric. A ranking's ratios are to its mean. */
export function referenceOf(ranking: readonly Ranked[], metric: Metric): Ranked | undefined {
  return ranking.find((one) => isRankable(one.effort(metric)));
}

export function ratioToBest(ranking: readonly Ranked[], one: Ranked, metric: Metric): number {
  const own = one.effort(metric);
  const ratio = isRankable(own)
    ? own.mean / referenceOf(ranking, metric)!.effort(metric).mean
    : NaN;
  // A strategy with none at all stands in no ratio to another.
  return ratio > 0 && ratio < Infinity ? ratio : NaN;
}

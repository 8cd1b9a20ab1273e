// The quality of solutions: their costs, against the least that are known.
import type { Group, Run, Series } from "../results.ts";
import type { Sample } from "./effort.ts";
import { finiteValues, sum } from "./statistics.ts";

function costOf(run: Run | undefined): number {
  return run?.status === "solved" ? run.cost ?? NaN : NaN;
}

/** By instance: the optimum, or else the least cost that any strategy found. */
export function leastCosts({ instances, series }: Group): number[] {
  return instances.map(({ optimalCost }, at) =>
    optimalCost ??
      series.reduce(
        (least, { runs }) => costOf(runs[at]) < least ? costOf(runs[at]) : least,
        Infinity,
      )
  );
}

/** By instance: its cost over that in `marks`. A detour from a solved start has no ratio. */
export function costRatios({ runs }: Series, marks: readonly (number | undefined)[]): Float64Array {
  return finiteValues(runs, (run, at) => costOf(run) === marks[at] ? 1 : costOf(run) / marks[at]!);
}

export function costSample({ runs }: Series): Sample {
  const values = new Float64Array(runs.length).map((_, at) => costOf(runs[at]));
  return { metric: "cost", basis: values.includes(NaN) ? "some" : "all", runs, values };
}

/** Of a strategy's solutions, and of the cheapest known on the same instances. Neither is 0. */
export interface CostTotals {
  /** A bigint where the costs are whole, so that it is exact however large. */
  cost: number | bigint;
  least: number | bigint;
}

function exactSum(costs: Float64Array): number | bigint {
  const total = sum(costs);
  if (!costs.every(Number.isInteger)) return total;
  return Number.isSafeInteger(total)
    ? BigInt(total)
    : costs.reduce((exact, cost) => exact + BigInt(cost), 0n);
}

export function costTotals({ runs }: Series, leastCost: readonly number[]): CostTotals {
  const own = finiteValues(runs, costOf);
  const least = finiteValues(leastCost, (cost, at) => Number.isNaN(costOf(runs[at])) ? NaN : cost);
  const totals = { cost: exactSum(own), least: exactSum(least) };
  // Where every start is a goal, each move of a detour counts as one whole optimum more.
  return totals.least ? totals : { cost: Number(totals.cost) + 1, least: 1 };
}

/** Negative if `a`'s solutions are nearer to the cheapest known than `b`'s. */
export function byQuality(a: CostTotals, b: CostTotals): number {
  const terms = [a.cost, a.least, b.cost, b.least];
  if (terms.every((term) => typeof term === "bigint")) {
    return Number(terms[0] * terms[3] - terms[2] * terms[1]);
  }
  return Number(a.cost) / Number(a.least) - Number(b.cost) / Number(b.least);
}

/** Whether some solution costs more than the cheapest known. */
export function hasExcess({ cost, least }: CostTotals): boolean {
  return cost > least;
}

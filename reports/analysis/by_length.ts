// A strategy's runs, by the optimal length of their instances.
import { type Metric, METRICS } from "../../records/report_parts.ts";
import { isAnswer } from "../../records/rows.ts";
import type { Group, Run } from "../results.ts";
import { meanBranching } from "./branching.ts";
import { entered, type Mean, sampleOf } from "./effort.ts";
import { finiteValues, mean } from "./statistics.ts";
import type { Summary } from "./summary.ts";

/** One strategy on the instances of one optimal length. Its means are arithmetic. */
export interface LengthBin {
  summary: Summary;
  length: number;
  runs: Run[];
  answered: number;
  means: Record<Metric | "max_depth" | "h" | "length" | "cost" | "optimalCost" | "branching", Mean>;
}

/** A heuristic's Infinity, for a dead end, is left out. */
function meanOfKnown<T>(items: readonly T[], valueOf: (item: T) => number | undefined): Mean {
  const known = finiteValues(items, valueOf);
  return { value: mean(known), basis: known.length === items.length ? "all" : "some" };
}

function binOf(
  { instances }: Group,
  summary: Summary,
  length: number,
  indices: readonly number[],
): LengthBin {
  const all = indices.map((at) => summary.runs[at]);
  const runs = all.every((run) => run !== undefined) ? all : all.filter((run) => run !== undefined);
  const efforts = Object.fromEntries([...METRICS, "max_depth" as const].map((metric) => {
    const sample = sampleOf(all, metric);
    return [metric, { value: mean(entered(sample)), basis: sample.basis }];
  })) as Record<Metric | "max_depth", Mean>;
  return {
    summary,
    length,
    runs,
    answered: runs.reduce((count, { status }) => count + +isAnswer(status), 0),
    means: {
      ...efforts,
      h: meanOfKnown(all, (run) => run?.h),
      length: meanOfKnown(all, (run) => run?.length),
      cost: meanOfKnown(all, (run) => run?.cost),
      optimalCost: meanOfKnown(indices, (at) => instances[at].optimalCost),
      branching: meanBranching(sampleOf(all, "generated"), () => length),
    },
  };
}

/** By strategy, then by length. Instances with no known optimum are in none. */
export function lengthBins(group: Group, summaries: readonly Summary[]): LengthBin[] {
  const { instances } = group;
  const lengths = [...Map.groupBy(instances.keys(), (at) => instances[at].optimum)]
    .flatMap(([length, indices]) => length === undefined ? [] : [{ length, indices }])
    .sort((a, b) => a.length - b.length);
  return summaries
    .flatMap((summary) =>
      lengths.map(({ length, indices }) => binOf(group, summary, length, indices))
    )
    .filter(({ runs }) => runs.length > 0);
}

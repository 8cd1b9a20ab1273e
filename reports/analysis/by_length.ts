// A strategy's runs, by the optimal length of their instances.
import { type Metric, METRICS } from "../../records/report_parts.ts";
import { isAnswer } from "../../records/rows.ts";
import type { Group, Run } from "../results.ts";
import { type Basis, entered, sampleOf } from "./effort.ts";
import { mean } from "./statistics.ts";
import { meanBranching, type Summary } from "./summary.ts";

export interface Mean {
  value: number;
  basis: Basis;
}

/** One strategy on the instances of one optimal length. Its means are arithmetic. */
export interface LengthBin {
  summary: Summary;
  length: number;
  runs: Run[];
  answered: number;
  means: Record<Metric | "h" | "length" | "branching", Mean>;
}

function binOf(summary: Summary, length: number, indices: readonly number[]): LengthBin {
  const all = indices.map((at) => summary.runs[at]);
  const runs = all.filter((run) => run !== undefined);
  const efforts = Object.fromEntries(METRICS.map((metric) => {
    const sample = sampleOf(all, metric);
    return [metric, { value: mean(entered(sample)), basis: sample.basis }];
  })) as Record<Metric, Mean>;
  const meanOf = (key: "h" | "length"): Mean => {
    const values = runs.map((run) => run[key]).filter((value) => value !== undefined);
    return { value: mean(values), basis: values.length === all.length ? "all" : "some" };
  };
  const branching = meanBranching(sampleOf(all, "generated"), () => length);
  return {
    summary,
    length,
    runs,
    answered: runs.filter(({ status }) => isAnswer(status)).length,
    means: {
      ...efforts,
      h: meanOf("h"),
      length: meanOf("length"),
      branching: { value: branching, basis: efforts.generated.basis },
    },
  };
}

/** By strategy, then by length. Instances with no known optimum are in none. */
export function lengthBins({ instances }: Group, summaries: readonly Summary[]): LengthBin[] {
  const lengths = [...Map.groupBy(instances.keys(), (at) => instances[at].optimum)]
    .flatMap(([length, indices]) => length === undefined ? [] : [{ length, indices }])
    .sort((a, b) => a.length - b.length);
  return summaries
    .flatMap((summary) => lengths.map(({ length, indices }) => binOf(summary, length, indices)))
    .filter(({ runs }) => runs.length > 0);
}

// The effective branching factor, b*, of a strategy's runs.
import { isLimit } from "../../records/rows.ts";
import type { Mean, Sample } from "./effort.ts";
import { effectiveBranching } from "./statistics.ts";

/**
 * The mean b* of a sample of nodes generated. It is taken at the optimal length, since at a run's
 * own length it would reward a long solution. So more nodes always give a greater b*.
 */
export function meanBranching(
  { runs, values, basis }: Sample,
  optimumAt: (at: number) => number | undefined,
): Mean {
  // Of a million short runs, most repeat another's figures.
  const byDepth: Map<number, number>[] = [];
  const factorAt = (at: number, depth: number): number => {
    const [known, nodes] = [byDepth[depth] ??= new Map(), values[at]];
    return known.get(nodes) ?? known.getOrInsert(nodes, effectiveBranching(nodes, depth));
  };
  const counts = (at: number): boolean => values[at] > 0 && runs[at]!.status !== "unsolvable";
  const isWhole = values.every((_, at) => !counts(at) || optimumAt(at) !== undefined);
  let [total, count] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    const depth = counts(at) && (isWhole || !isLimit(runs[at]!.status)) && optimumAt(at);
    if (!depth) continue;
    total += factorAt(at, depth);
    count++;
  }
  return { value: total / count, basis: isWhole ? basis : "some" };
}

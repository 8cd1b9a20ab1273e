// One strategy against one rival: the figures, what they allow one to say, and what a saving costs.
import { compare, type Comparison, hasWinner, isOpen } from "./comparison.ts";
import { byQuality, costSample } from "./costs.ts";
import type { Measure } from "./metrics.ts";
import type { Summary } from "./summary.ts";

/**
 * What may be said. It is the finding, unless:
 * - `open`: it might be another without the limits.
 * - `mixed`: the costs differ clearly instance by instance, but their totals point the other way.
 */
export type Conclusion = Comparison["finding"] | "open" | "mixed";

/** Its ratio is that of `who` over `rival`. */
export interface Evidence extends Comparison {
  metric: Measure;
  who: Summary;
  rival: Summary;
  conclusion: Conclusion;
}

function onCost(who: Summary, rival: Summary): Comparison & { conclusion: Conclusion } {
  const samples = [costSample(who), costSample(rival)] as const;
  // Costs have no unit, so a cost of 0 counts as half of the least other one.
  let least = Infinity;
  for (const { values } of samples) {
    for (const cost of values) if (cost > 0 && cost < least) least = cost;
  }
  const figures = compare(...samples, Number.isFinite(least) ? least / 2 : 1);
  const [own, other] = figures.totals;
  const sign = figures.finding === "less" ? -1 : 1;
  const agree = [own - other, byQuality(who.totals, rival.totals)]
    .every((difference) => Math.sign(difference) === sign);
  return { ...figures, conclusion: hasWinner(figures) && !agree ? "mixed" : figures.finding };
}

export function evidenceOn(metric: Measure, who: Summary, rival: Summary): Evidence {
  if (metric === "cost") return { ...onCost(who, rival), metric, who, rival };
  const [own, other] = [who.effort(metric), rival.effort(metric)];
  // Counts of different things make no pairs.
  const values = own.compares && other.compares ? own.values : new Float64Array();
  const figures = compare({ ...own, values }, other);
  const isSettled = figures.finding === "none" || figures.finding === "too few" || !isOpen(figures);
  return { ...figures, metric, who, rival, conclusion: isSettled ? figures.finding : "open" };
}

/** A ratio stands bare only if it may be quoted so: as a difference, or as none at all. */
export function markedRatio(text: string, { conclusion }: Evidence): string {
  if (conclusion === "too few") return `[${text}]`;
  return ["less", "more", "same"].includes(conclusion) ? text : `(${text})`;
}

/** What the marks of `markedRatio` mean, as far as these texts have them. */
export function ratioMarkNote(texts: readonly string[]): string {
  const has = (mark: string): boolean => texts.some((text) => text.startsWith(mark));
  return [
    has("(") && "A ratio in round brackets shows no clear difference.",
    has("[") && "A ratio in square brackets is of too few instances for a conclusion.",
  ].filter(Boolean).join(" ");
}

/** How a strategy answered less well than its rival. */
export interface Price {
  answeredFewer: boolean;
  /** Where its solutions cost more, in total or by the test. */
  cost?: Evidence;
}

/** What a saving of `who` over `rival` must be stated with; undefined if there is nothing. */
export function priceOf(who: Summary, rival: Summary): Price | undefined {
  const answeredFewer = who.answered < rival.answered;
  const cost = evidenceOn("cost", who, rival);
  const isCostlier = cost.totals[0] > cost.totals[1] || cost.finding === "more" ||
    (rival.statuses.solved > 0 && byQuality(who.totals, rival.totals) > 0);
  if (isCostlier) return { answeredFewer, cost };
  return answeredFewer ? { answeredFewer } : undefined;
}

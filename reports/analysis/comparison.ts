// One strategy's effort against another's, instance by instance, and what may be concluded from it.
import { figureApart } from "../../input/words.ts";
import { isLimit } from "../../records/rows.ts";
import { positive, type Sample } from "./effort.ts";
import { FEWEST_VALUES, marginOfMean, mean, wilcoxon } from "./statistics.ts";

/** A ratio this close to 1 may differ from it only by the rounding of a sum of logarithms. */
const ROUNDING = 1e-12;

/** The noise floor of long searches. */
export const LEAST_NOISE = 1.2;

/** `less` and `more` are said of the first strategy. `none` means that there are no pairs. */
export type Finding = "less" | "more" | "same" | "about the same" | "unclear" | "too few" | "none";

export interface Comparison {
  /** Instances on which both have a figure. */
  pairs: number;
  /** The geometric mean of the first over the second, and its 95% interval. */
  ratio: number;
  low: number;
  high: number;
  /** These three leave out a pair whose order a limit leaves open. */
  wins: number;
  ties: number;
  losses: number;
  /** For each of the two, whether a limit stopped it on one of the pairs. */
  stopped: [boolean, boolean];
  /** For each of the two, whether a limit stopped a run that has no figure, and so is in no pair. */
  dropped: [boolean, boolean];
  /** For each of the two, the sum of its figures on the pairs. */
  totals: [number, number];
  /** The factor by which the same code may differ from itself here. It is 1 for a count. */
  noise: number;
  finding: Finding;
  /**
   * Wilcoxon's p, uncorrected; NaN for two lower bounds. It takes a sort, so it is worked out only
   * when asked for.
   */
  p(): number;
}

/**
 * Two processes that run the same code differ in time: they compile it at different moments, and
 * lie differently in memory. That does not average out over instances, but it matters less the
 * longer they work. `milliseconds` is their search time in all. `deno task bench:fairness` checks
 * the figures.
 */
export function noiseFloor(milliseconds: number): number {
  const [brief, short, long] = [2, 1.45, LEAST_NOISE];
  const past = (from: number): number => Math.min(1, Math.max(0, Math.log10(milliseconds / from)));
  return brief + past(1) * (short - brief) + past(30) * (long - short);
}

/**
 * Whether a ratio lies further from `mark` than the spread of the instances and the noise of the
 * processes, which are independent, explain together.
 */
export function isBeyond(
  { ratio, high, noise }: Pick<Comparison, "ratio" | "high" | "noise">,
  mark: number,
): boolean {
  const doubt = Math.hypot(Math.log(high / ratio), Math.log(noise), ROUNDING);
  return Math.abs(Math.log(ratio / mark)) > doubt;
}

export function excludesOne({ low, high }: Pick<Comparison, "low" | "high">): boolean {
  return low > 1 || high < 1;
}

function findingOf(
  figures: Omit<Comparison, "finding" | "p">,
  isTime: boolean,
  areEqual: boolean,
): Finding {
  const { pairs, ratio, low, high, noise } = figures;
  if (pairs === 0) return "none";
  if (areEqual) return isTime ? "about the same" : "same";
  if (pairs < FEWEST_VALUES) return "too few";
  if (isBeyond(figures, 1)) return ratio < 1 ? "less" : "more";
  const isNoise = (value: number): boolean => Math.abs(Math.log(value)) <= Math.log(noise);
  // Where the interval includes 1, the instances leave open all that it holds.
  const isSmall = (excludesOne(figures) ? [ratio] : [low, high]).every(isNoise);
  return isTime && isSmall ? "about the same" : "unclear";
}

/** A figure below `floor` counts as that in a ratio, since a logarithm cannot take 0. */
export function compare(
  first: Sample,
  second: Sample,
  floor = positive(0, first.metric),
): Comparison {
  const isTime = first.metric === "time_ms";
  const logs: number[] = [];
  const stopped: [boolean, boolean] = [false, false];
  const totals: [number, number] = [0, 0];
  let [wins, ties, losses, areEqual] = [0, 0, 0, true];
  first.values.forEach((value, at) => {
    const rival = second.values[at];
    if (Number.isNaN(value) || Number.isNaN(rival)) return;
    const [own, other] = [Math.max(value, floor), Math.max(rival, floor)];
    // Written so that a ratio and its inverse tie exactly in Wilcoxon's ranking.
    logs.push(own >= other ? Math.log(own / other) : -Math.log(other / own));
    const isBound = isLimit(first.runs[at]!.status);
    const isRivalBound = isLimit(second.runs[at]!.status);
    if (value < rival && !isBound) wins++;
    if (value === rival && !isBound && !isRivalBound) ties++;
    if (value > rival && !isRivalBound) losses++;
    areEqual &&= value === rival;
    stopped[0] ||= isBound;
    stopped[1] ||= isRivalBound;
    totals[0] += value;
    totals[1] += rival;
  });
  const [centre, margin] = [mean(logs), marginOfMean(logs)];
  const figures = {
    pairs: logs.length,
    ratio: Math.exp(centre),
    low: Math.exp(centre - margin),
    high: Math.exp(centre + margin),
    wins,
    ties,
    losses,
    stopped,
    dropped: [dropsStopped(first), dropsStopped(second)] as [boolean, boolean],
    totals,
    noise: isTime ? noiseFloor(Math.max(...totals)) : 1,
  };
  const finding = findingOf(figures, isTime, areEqual);
  // A strategy with none at all, such as no duplicates, stands in no ratio to another.
  if (totals.includes(0)) figures.ratio = figures.low = figures.high = NaN;
  const hasTest = logs.length > 0 && stopped.includes(false);
  return { ...figures, finding, p: () => hasTest ? wilcoxon(logs).p : NaN };
}

/** Costs are of solutions, so they owe nothing for a run that has none. */
function dropsStopped({ metric, basis, runs }: Sample): boolean {
  return metric !== "cost" && basis === "some" && runs.some((run) => run && isLimit(run.status));
}

export function hasWinner({ finding }: Pick<Comparison, "finding">): boolean {
  return finding === "less" || finding === "more";
}

export function findingText(
  finding: Exclude<Finding, "none" | "too few">,
  isTime: boolean,
): string {
  return {
    less: isTime ? "faster" : "fewer",
    more: isTime ? "slower" : "more",
    same: "the same",
    "about the same": "about the same",
    unclear: "no clear difference",
  }[finding];
}

/** Whether the finding might change without the limit. More than a lower bound may still be less. */
export function isOpen({ finding, stopped, dropped }: Comparison): boolean {
  return dropped.includes(true) || (stopped[0] && finding !== "more") ||
    (stopped[1] && finding !== "less");
}

/** Never rounds to 1 a ratio that is not, so that an interval shows whether it excludes 1. */
export function ratioText(ratio: number): string {
  return figureApart(Math.abs(ratio - 1) < ROUNDING ? 1 : ratio, 1);
}

/** A ratio of two figures, either of which may be only a lower bound. */
export function boundRatioText(ratio: number, [above, below]: readonly boolean[]): string {
  const text = ratioText(ratio);
  return above && below ? `${text}?` : above ? `≥${text}` : below ? `≤${text}` : text;
}

/** Where one of the two figures is a lower bound, only one end of the interval holds. */
export function intervalText(
  low: number,
  high: number,
  [above, below]: readonly boolean[] = [],
): string {
  if (above) return `${ratioText(low)} or more`;
  return below ? `${ratioText(high)} or less` : `${ratioText(low)} to ${ratioText(high)}`;
}

import { Random } from "../puzzles/random.ts";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** NaN, like the other averages, where there are no values. */
export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

export function sorted(values: ArrayLike<number>): Float64Array {
  return Float64Array.from(values).sort();
}

/** Of sorted values, interpolating as R and NumPy do by default. */
export function quantile(ascending: ArrayLike<number>, share: number): number {
  const at = (ascending.length - 1) * share;
  const below = ascending[Math.floor(at)];
  return below + (ascending[Math.ceil(at)] - below) * (at % 1);
}

export function median(values: ArrayLike<number>): number {
  return quantile(sorted(values), 0.5);
}

/**
 * The b for which a uniform tree of the solution's depth has that many nodes: 1 + b + ... + b^d.
 */
export function effectiveBranching(generated: number, depth: number): number {
  const nodes = (b: number): number => b === 1 ? depth + 1 : (b ** (depth + 1) - 1) / (b - 1);
  let [low, high] = [0, Math.max(1, generated) ** (1 / depth)];
  for (let step = 0; step < 32; step++) {
    const middle = (low + high) / 2;
    if (nodes(middle) < generated) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const RESAMPLES = 2000;
const RESAMPLE_SIZE = 2000;
/** With fewer, a percentile interval covers far less than it claims, so there is none. */
const FEWEST_VALUES = 5;
const BOOTSTRAP_SEED = 1;

/**
 * A 95% percentile bootstrap interval for the mean. Of more than RESAMPLE_SIZE values it draws only
 * that many, and scales the spread by the root of the ratio: the m-out-of-n bootstrap.
 */
export function bootstrapMean(values: readonly number[]): [number, number] {
  if (values.length < FEWEST_VALUES) return [NaN, NaN];
  const random = new Random(BOOTSTRAP_SEED);
  const size = Math.min(values.length, RESAMPLE_SIZE);
  const centre = mean(values);
  const shifts = new Float64Array(RESAMPLES).map(() => {
    let total = 0;
    for (let draw = 0; draw < size; draw++) total += values[random.below(values.length)] - centre;
    return total / Math.sqrt(size * values.length);
  }).sort();
  return [centre + quantile(shifts, 0.025), centre + quantile(shifts, 0.975)];
}

/** The chance that a standard normal value lies further than z from 0. */
export function normalTails(z: number): number {
  const x = Math.abs(z);
  const density = Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  if (x > 3) {
    let fraction = x;
    for (let k = 100; k > 0; k--) fraction = x + k / fraction;
    return 2 * density / fraction;
  }
  let series = 0;
  for (let k = 1, term = x; k < 200; term *= x * x / (k += 2)) series += term;
  return 1 - 2 * density * series;
}

const EXACT_PAIRS = 50;

/**
 * The two-sided Wilcoxon signed-rank test. Zeros are dropped and ties share their mean rank. Exact
 * up to EXACT_PAIRS, then normal with corrections for ties and continuity.
 */
export function wilcoxon(differences: readonly number[]): { positiveRanks: number; p: number } {
  const ordered = differences.filter((value) => value !== 0).sort((a, b) =>
    Math.abs(a) - Math.abs(b)
  );
  const n = ordered.length;
  const ranks = new Float64Array(n);
  for (let first = 0, end = 0; first < n; first = end) {
    while (end < n && Math.abs(ordered[end]) === Math.abs(ordered[first])) end++;
    ranks.fill((first + 1 + end) / 2, first, end);
  }
  const positiveRanks = sum(ranks.filter((_, at) => ordered[at] > 0));
  const total = n * (n + 1) / 2;
  const lesser = Math.min(positiveRanks, total - positiveRanks);
  if (n > EXACT_PAIRS) {
    const spread = Math.sqrt(sum(ranks.map((rank) => rank * rank)) / 4);
    return { positiveRanks, p: normalTails(Math.max(0, total / 2 - lesser - 0.5) / spread) };
  }
  // The chance of each doubled rank sum up to the lesser one, when every sign is a coin's toss.
  const chances = new Float64Array(2 * lesser + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let at = chances.length - 1; at >= 0; at--) {
      chances[at] = (chances[at] + (chances[at - 2 * rank] ?? 0)) / 2;
    }
  }
  return { positiveRanks, p: Math.min(1, 2 * sum(chances)) };
}

/** Holm's correction for testing them all at once. */
export function holm(values: readonly number[]): number[] {
  const adjusted = values.slice();
  let floor = 0;
  [...values.keys()].sort((a, b) => values[a] - values[b]).forEach((at, rank) => {
    adjusted[at] = floor = Math.max(floor, Math.min(1, (values.length - rank) * values[at]));
  });
  return adjusted;
}

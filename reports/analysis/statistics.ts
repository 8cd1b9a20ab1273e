/**
 * The values that are there, and finite. With a million runs, `map` and then `filter` would leave
 * several large arrays for the garbage collector, which is in no hurry.
 */
export function finiteValues<T>(
  items: ArrayLike<T>,
  valueOf: (item: T, at: number) => number | undefined,
): Float64Array {
  const values = new Float64Array(items.length);
  let count = 0;
  for (let at = 0; at < items.length; at++) {
    const value = valueOf(items[at], at);
    if (Number.isFinite(value)) values[count++] = value!;
  }
  return values.subarray(0, count);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

/** NaN, like the other averages, where there are no values. */
export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function geometricMean(values: ArrayLike<number>): number {
  return Math.exp(mean(new Float64Array(values).map(Math.log)));
}

export function sorted(values: ArrayLike<number>): Float64Array {
  return new Float64Array(values).sort();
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

/** The point between 0 and `high` at which `isBelow` turns false. */
function bisect(isBelow: (value: number) => boolean, high: number): number {
  let low = 0;
  for (let step = 0; step < 36; step++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/**
 * The b for which a uniform tree of the solution's depth has that many nodes: 1 + b + ... + b^d.
 */
export function effectiveBranching(generated: number, depth: number): number {
  const nodes = (b: number): number => b === 1 ? depth + 1 : (b ** (depth + 1) - 1) / (b - 1);
  return bisect((b) => nodes(b) < generated, Math.max(1, generated) ** (1 / depth));
}

/** The chance that Student's t lies within t of 0 (Abramowitz and Stegun, 26.7.3 and 26.7.4). */
function studentWithin(t: number, degrees: number): number {
  const angle = Math.atan(t / Math.sqrt(degrees));
  const cos = Math.cos(angle);
  const odd = degrees % 2;
  let series = 0;
  for (let power = odd, term = cos ** odd; power < degrees - 1; power += 2) {
    series += term;
    term *= cos * cos * (power + 1) / (power + 2);
  }
  return odd ? 2 / Math.PI * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

/** The t that 95% of Student's distribution lies within. */
export function student95(degrees: number): number {
  if (degrees > 1000) {
    // Here the first terms of the expansion about the normal give eight digits (26.7.5).
    const z = 1.959963984540054;
    return z + (z ** 3 + z) / (4 * degrees) +
      (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * degrees ** 2);
  }
  return bisect((t) => studentWithin(t, degrees) < 0.95, 13);
}

/** With fewer, one odd instance decides everything, so there is no interval. */
export const FEWEST_VALUES = 5;

/** Half the width of the 95% interval for the mean, by Student's t. */
export function marginOfMean(values: ArrayLike<number>): number {
  const n = values.length;
  if (n < FEWEST_VALUES) return NaN;
  const centre = mean(values);
  let squares = 0;
  for (let at = 0; at < n; at++) squares += (values[at] - centre) ** 2;
  return student95(n - 1) * Math.sqrt(squares / (n - 1) / n);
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

/** The least and the greatest. */
export function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

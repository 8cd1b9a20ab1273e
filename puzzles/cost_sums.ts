// Sums of move costs. Those of fractions are rounded, so they are compared with a margin. Every
// margin stays below 1, so that sums of whole numbers compare exactly.

/** Sums of the same costs in another order differ by less than this share. */
const SEARCH_SHARE = 1e-12;
const SEARCH_MARGIN = 1e-3;
/** Wider than a search's, which may be used up once at each node of a path. */
const JUDGING_SHARE = 1e-9;
const JUDGING_MARGIN = 0.25;

/** From 2^53 on, not every whole number has a value of its own, so even their sums are rounded. */
export function isExact(cost: number): boolean {
  return cost <= Number.MAX_SAFE_INTEGER;
}

/** For a search, in which `Infinity` means a dead end: a sum that overflows stays finite. */
export function addCosts(a: number, b: number): number {
  const sum = a + b;
  return sum < Infinity ? sum : Number.MAX_VALUE;
}

/** Whether `cost` is less by more than rounding. */
export function isCheaper(cost: number, than: number): boolean {
  return cost < than && (cost < than * (1 - SEARCH_SHARE) || cost < than - SEARCH_MARGIN);
}

/** The greatest sum that a search takes for the same as `cost`. */
export function withRounding(cost: number): number {
  return Math.min(cost * (1 + SEARCH_SHARE), cost + SEARCH_MARGIN);
}

/** How far a sum may be from `cost`, and not be judged to differ. */
export function judgingMargin(cost: number): number {
  return Math.min(cost * JUDGING_SHARE, isExact(cost) ? JUDGING_MARGIN : Infinity);
}

/** Without the last digits of a sum of fractions, as in 0.30000000000000004. */
export function withoutNoise(cost: number): number {
  if (Number.isInteger(cost)) return cost;
  return cost < 1e9 ? +cost.toPrecision(12) : +cost.toFixed(3);
}

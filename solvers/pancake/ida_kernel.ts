// IDA* with the gap heuristic, as one loop. A child is judged by three sizes, without the flip.
import type { PancakePuzzle } from "../../puzzles/pancake/stack.ts";
import { grown } from "../engine/growth.ts";
import { priorityOf } from "../engine/priority.ts";
import type { Meter } from "../meter.ts";
import { FOUND } from "../search/idastar.ts";
import type { Kernel } from "../strategy.ts";

const NO_FLIP = 0;

class GapSearch {
  /** The stack, with the plate below it. */
  readonly #stack: Int32Array;
  /** By depth: the flip that led there. It starts short, so that the warm-up makes it grow too. */
  #flips: Int32Array = Int32Array.of(NO_FLIP, NO_FLIP);
  #length = 0;
  readonly #weight: number;
  readonly #meter: Meter;

  constructor(start: readonly number[], weight: number, meter: Meter) {
    this.#stack = Int32Array.of(...start, start.length + 1);
    this.#weight = weight;
    this.#meter = meter;
  }

  run(h: number): string {
    let bound = h === 0 ? FOUND : priorityOf(0, h, this.#weight);
    while (bound !== FOUND) bound = this.#iterate(h, bound);
    // Under a weight, joining a typed array could take as long as the search.
    let solution = "";
    for (let depth = 1; depth <= this.#length; depth++) solution += ` ${this.#flips[depth]}`;
    return solution.slice(1);
  }

  /** A pass like `iterate` in idastar.ts. Children are counted in bulk, up to each that is entered. */
  #iterate(h: number, bound: number): number {
    const stack = this.#stack, meter = this.#meter, weight = this.#weight, size = stack.length - 1;
    let nextBound = Infinity, depth = 0, count = 2;
    meter.expand();
    meter.stored(2);
    for (;;) {
      // A flip changes h by 1 at most. A child is cut if its change is at least this.
      let cutFrom = -1;
      while (cutFrom <= 1 && priorityOf(depth + 1, h + cutFrom, weight) <= bound) cutFrom++;
      const top = stack[0], last = this.#flips[depth], first = count;
      let change = 0, cut = 0;
      for (; count <= size; count++) {
        if (count === last) continue;
        const under = stack[count];
        change = isGap(top, under) - isGap(stack[count - 1], under);
        if (change < cutFrom) break;
        cut |= 2 << change + 1;
      }
      meter.generateMany(Math.min(count, size) - first + 1 - +(last >= first && last < count));
      if (cut !== 0) {
        const leastChange = 29 - Math.clz32(cut & -cut);
        nextBound = Math.min(nextBound, priorityOf(depth + 1, h + leastChange, weight));
      }
      if (count <= size) {
        if (++depth === this.#flips.length) this.#flips = grown(this.#flips);
        this.#flips[depth] = count;
        meter.reached(depth);
        h += change;
        if (h === 0) break;
        flip(stack, count);
        meter.expand();
        meter.stored(depth + 2);
        count = 2;
      } else {
        if (last === NO_FLIP) return nextBound;
        h += isGap(top, stack[last]) - isGap(stack[last - 1], stack[last]);
        flip(stack, last);
        depth--;
        count = last + 1;
      }
    }
    this.#length = depth;
    return FOUND;
  }
}

function flip(stack: Int32Array, count: number): void {
  for (let top = 0, bottom = count - 1; top < bottom; top++, bottom--) {
    const size = stack[top];
    stack[top] = stack[bottom];
    stack[bottom] = size;
  }
}

function isGap(a: number, b: number): number {
  return (1 - (a - b) * (a - b)) >>> 31;
}

export const gapKernel: Kernel<PancakePuzzle> = {
  applies: (_, { count }) => !count,
  prepare: ({ options }) => (search) =>
    new GapSearch(search.puzzle.start, options.weight as number, search.meter)
      .run(search.walker().estimate()),
};

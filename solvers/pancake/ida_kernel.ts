// IDA* with the gap heuristic, as one loop. A child is judged by three sizes, without the flip.
import type { PancakePuzzle } from "../../puzzles/pancake/stack.ts";
import type { Meter } from "../meter.ts";
import type { Kernel } from "../strategy.ts";

class GapSearch {
  /** The stack, with the plate below it. */
  readonly #stack: Int32Array;
  readonly #flips: number[] = [];
  readonly #meter: Meter;
  /** The least amount by which a child's f was over the bound. */
  #excess = 0;

  constructor(start: readonly number[], meter: Meter) {
    this.#stack = Int32Array.of(...start, start.length + 1);
    this.#meter = meter;
  }

  run(h: number): string {
    for (let bound = h; h > 0; bound += this.#excess) {
      this.#excess = 2;
      if (this.#search(h, bound, 0)) break;
    }
    return this.#flips.join(" ");
  }

  #flip(count: number): void {
    const stack = this.#stack;
    for (let top = 0, bottom = count - 1; top < bottom; top++, bottom--) {
      const size = stack[top];
      stack[top] = stack[bottom];
      stack[bottom] = size;
    }
  }

  /** `left` is the bound less the depth. Children are counted in bulk, up to each one that is entered. */
  #search(h: number, left: number, last: number): boolean {
    const stack = this.#stack, meter = this.#meter, flips = this.#flips;
    const top = stack[0], size = stack.length - 1;
    let uncounted = 0, isOneOver = 0;
    meter.expand();
    meter.stored(flips.length + 2);
    for (let count = 2; count <= size; count++) {
      if (count === last) continue;
      uncounted++;
      const under = stack[count];
      const child = h + isGap(top, under) - isGap(stack[count - 1], under);
      isOneOver |= +(child === left);
      if (child >= left) continue;
      meter.generateMany(uncounted);
      uncounted = 0;
      meter.reached(flips.push(count));
      if (child === 0) return true;
      this.#flip(count);
      if (this.#search(child, left - 1, count)) return true;
      this.#flip(count);
      flips.pop();
    }
    meter.generateMany(uncounted);
    if (isOneOver) this.#excess = 1;
    return false;
  }
}

function isGap(a: number, b: number): number {
  return (1 - (a - b) * (a - b)) >>> 31;
}

export const gapKernel: Kernel<PancakePuzzle> = {
  applies: (_, { weight, count }) => weight === 1 && !count,
  prepare: () => (search) =>
    new GapSearch(search.puzzle.start, search.meter).run(search.walker().estimate()),
};

import type { Walker } from "../engine/walker.ts";
import { type Strategy, UNSOLVABLE } from "../strategy.ts";

/** What a pass gives in place of the next bound when it reaches the goal. */
export const FOUND = -Infinity;

/** Rejects needless sequences of moves. The state after a move is `automaton[state + move]`. */
export type Automaton = Int32Array;
export const PRUNED = 0;
export const START = 4;

/**
 * One depth-first pass over the nodes with g + h within `bound`. Gives FOUND, with the walker on
 * the goal, or else the least g + h that was cut.
 */
function iterate(walker: Walker, bound: number, automaton?: Automaton): number {
  function search(g: number, h: number, state: number): number {
    let nextBound = Infinity;
    walker.traceTake(h, g + h);
    walker.meter.stored(walker.depth + 2);
    for (const move of walker.expand()) {
      const childState = automaton ? automaton[state + move] : START;
      if (childState === PRUNED) continue;
      const childG = g + walker.generate(move);
      const childH = walker.estimateAfter(move, h);
      let f = childG + childH;
      walker.traceChild(move, f > bound ? "cut" : "followed", f <= bound, childH, f);
      if (f <= bound) {
        walker.step(move);
        f = walker.atGoal ? FOUND : search(childG, childH, childState);
        if (f === FOUND) return FOUND;
        walker.back();
      }
      if (f < nextBound) nextBound = f;
    }
    return nextBound;
  }
  return search(0, walker.estimate(), START);
}

export const idastar: Strategy<unknown, { prune: boolean }, Automaton | undefined> = {
  name: "idastar",
  summary: "IDA*: depth-first searches under a rising bound on g + h",
  puzzles: "all",
  heuristic: true,
  options: {
    prune: { default: false, summary: "skip move sequences that repeat another's effect" },
  },
  optimal: (_, { admissible }) => admissible,
  complete: true,
  refuses: ({ prune }, { pruning, family }) =>
    prune && !pruning
      ? `prune=true knows no needless sequences of moves for ${family.name}`
      : undefined,
  prepare: ({ options, solvers, example, tables }) =>
    options.prune ? solvers.pruning!(example, tables) : undefined,
  search(search, _, automaton) {
    const walker = search.walker();
    let bound = walker.atGoal ? FOUND : walker.estimate();
    while (bound !== FOUND) {
      if (bound === Infinity) return UNSOLVABLE;
      search.meter.trace?.({ event: "bound", bound });
      bound = iterate(walker, bound, automaton);
    }
    return walker.solution();
  },
};

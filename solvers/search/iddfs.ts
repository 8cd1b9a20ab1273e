import type { Walker } from "../engine/walker.ts";
import { type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

/** Leaves the walker on the goal if that is at most `movesLeft` away. */
function depthLimited(walker: Walker, movesLeft: number): "found" | "cut off" | "exhausted" {
  let isCutOff = false;
  walker.traceTake();
  for (const move of walker.expand()) {
    walker.generate(move);
    walker.traceChild(move, movesLeft > 1 ? "followed" : "cut", true);
    walker.step(move);
    walker.meter.stored(walker.depth + 1);
    const result = walker.atGoal
      ? "found"
      : movesLeft > 1
      ? depthLimited(walker, movesLeft - 1)
      : "cut off";
    if (result === "found") return result;
    isCutOff ||= result === "cut off";
    walker.back();
  }
  return isCutOff ? "cut off" : "exhausted";
}

export const iddfs: Strategy<unknown, NoOptions> = {
  name: "iddfs",
  summary: "Iterative deepening: depth-first search to depth 1, 2, 3, ...",
  puzzles: "all",
  options: {},
  optimal: (_, __, { unitCosts }) => unitCosts,
  complete: true,
  search(search) {
    const walker = search.walker();
    for (let bound = 1; !walker.atGoal; bound++) {
      search.meter.trace?.({ event: "bound", bound });
      if (depthLimited(walker, bound) === "exhausted") return UNSOLVABLE;
    }
    return walker.solution();
  },
};

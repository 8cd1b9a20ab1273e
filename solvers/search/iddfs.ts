import { Visit } from "../engine/visit.ts";
import type { Walker } from "../engine/walker.ts";
import { type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

/**
 * Leaves the walker on the goal if that is at most `limit` moves from the start. Where the textbook
 * calls itself, `node` becomes the child; where it returns, the parent.
 */
function depthLimited(walker: Walker, limit: number): "found" | "cut off" | "exhausted" {
  let isCutOff = false;
  walker.traceTake();
  let node = new Visit(walker.expand());
  for (;;) {
    if (node.isDone) {
      if (!node.parent) return isCutOff ? "cut off" : "exhausted";
      node = node.parent;
      walker.back();
      continue;
    }
    const move = node.nextMove();
    const goesOn = walker.depth + 1 < limit;
    walker.generate(move);
    walker.traceChild(move, goesOn ? "followed" : "cut", true);
    walker.step(move);
    walker.meter.stored(walker.depth + 1);
    if (walker.atGoal) return "found";
    if (goesOn) {
      walker.traceTake();
      node = node.child(walker.expand());
    } else {
      isCutOff = true;
      walker.back();
    }
  }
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

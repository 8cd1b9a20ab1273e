// Recursive best-first search (Korf, 1993).
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { DEAD_END, priorityOf } from "../engine/priority.ts";
import type { Walker } from "../engine/walker.ts";
import { type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";
import { FOUND } from "./idastar.ts";

interface Child {
  move: Move;
  g: number;
  h: number;
  /** Its own g + h, or the least of those that an earlier visit left unexpanded below it. */
  value: number;
}

/**
 * Searches below the walker's node while the best value there stays within `bound`. Gives FOUND,
 * with the walker on the goal, or else the node's new value. `held` nodes are in memory.
 */
function searchBelow(walker: Walker, { g, h, value }: Child, bound: number, held: number): number {
  walker.traceTake(h, value);
  if (walker.atGoal) return FOUND;
  const children: Child[] = [];
  for (const move of walker.expand()) {
    const [childG, childH] = [g + walker.generate(move), walker.estimateAfter(move, h)];
    const f = priorityOf(childG, childH);
    // A value above the node's own f was backed up, so it holds for all its children.
    const own = g + h < value ? Math.max(value, f) : f;
    walker.traceChild(move, f === DEAD_END ? "dead end" : "opened", false, childH, own);
    if (f !== DEAD_END) children.push({ move, g: childG, h: childH, value: own });
  }
  if (children.length === 0) return Infinity;
  walker.meter.stored(held + children.length);
  // All that are held wait, but for those on the path.
  walker.meter.waiting(held + children.length - (walker.depth + 1));
  walker.meter.reached(walker.depth + 1);
  for (;;) {
    const best = children.reduce((best, child) => child.value < best.value ? child : best);
    if (best.value > bound || best.value === Infinity) return best.value;
    const next = children.reduce(
      (least, child) => child === best ? least : Math.min(least, child.value),
      bound,
    );
    walker.step(best.move);
    best.value = searchBelow(walker, best, next, held + children.length);
    if (best.value === FOUND) return FOUND;
    walker.back();
  }
}

export const rbfs: Strategy<unknown, NoOptions> = {
  name: "rbfs",
  summary: "Recursive best-first search: least g + h first, holding only a path and its siblings",
  puzzles: "all",
  heuristic: true,
  options: {},
  optimal: (_, { admissible }) => admissible,
  complete: true,
  givesWay: true,
  search(search) {
    const walker = search.walker();
    const h = walker.estimate();
    search.meter.waiting(1);
    const value = searchBelow(walker, { move: NO_MOVE, g: 0, h, value: h }, Infinity, 1);
    return value === FOUND ? walker.solution() : UNSOLVABLE;
  },
};

// Recursive best-first search (Korf, 1993).
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { DEAD_END, priorityOf } from "../engine/priority.ts";
import type { Walker } from "../engine/walker.ts";
import { type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

interface Child {
  move: Move;
  g: number;
  h: number;
  /** Its own g + h, or the least of those that an earlier visit left unexpanded below it. */
  value: number;
}

/**
 * One call of the textbook's recursion. The call stack has room for only a few thousand, so each is
 * linked to its caller instead.
 */
interface Call {
  caller: Call | undefined;
  node: Child;
  children: Child[];
  /** It searches below its node while the best value there stays within this. */
  bound: number;
  /** The nodes in memory: those of the path, and their children. */
  held: number;
}

/** Begins the call for the node that the walker is on. */
function expand(walker: Walker, node: Child, bound: number, caller?: Call): Call {
  const { g, h, value } = node;
  const children: Child[] = [];
  for (const move of walker.expand()) {
    const childG = g + walker.generate(move);
    if (walker.dropsFreeCycle(move)) continue;
    const childH = walker.estimateAfter(move, h);
    const f = priorityOf(childG, childH);
    // A value above the node's own f was backed up, so it holds for all its children.
    const own = g + h < value ? Math.max(value, f) : f;
    walker.traceChild(move, f === DEAD_END ? "dead end" : "opened", false, childH, own);
    if (f !== DEAD_END) children.push({ move, g: childG, h: childH, value: own });
  }
  const held = (caller ? caller.held : 1) + children.length;
  if (children.length > 0) {
    walker.meter.stored(held);
    // All that are held wait, but for those on the path.
    walker.meter.waiting(held - (walker.depth + 1));
    walker.meter.reached(walker.depth + 1);
  }
  return { caller, node, children, bound, held };
}

/** Leaves the walker on the goal, if there is a way to it. */
function findsGoal(walker: Walker, root: Child): boolean {
  walker.traceTake(root.h, root.value);
  if (walker.atGoal) return true;
  let call = expand(walker, root, Infinity);
  for (;;) {
    let best: Child | undefined;
    let least = Infinity, second = Infinity;
    for (const child of call.children) {
      second = Math.min(second, Math.max(least, child.value));
      if (child.value < least) least = (best = child).value;
    }
    if (best && least <= call.bound) {
      walker.step(best.move);
      walker.traceTake(best.h, best.value);
      if (walker.atGoal) return true;
      call = expand(walker, best, Math.min(call.bound, second), call);
    } else {
      // The children are forgotten, and their best value is backed up.
      if (!call.caller) return false;
      call.node.value = least;
      call = call.caller;
      walker.back();
    }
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
  search(search) {
    const walker = search.walker();
    const h = walker.estimate();
    search.meter.waiting(1);
    const root = { move: NO_MOVE, g: 0, h, value: h };
    return findsGoal(walker, root) ? walker.solution() : UNSOLVABLE;
  },
};

import { withRounding } from "../../puzzles/cost_sums.ts";
import type { Move } from "../../puzzles/state_space.ts";
import { DEAD_END, priorityOf } from "../engine/priority.ts";
import { Visit } from "../engine/visit.ts";
import type { Walker } from "../engine/walker.ts";
import { type Answer, type Strategy, UNSOLVABLE, WEIGHT } from "../strategy.ts";

/** What a pass gives in place of the next bound when it reaches the goal. */
export const FOUND = -Infinity;

/** Rejects needless sequences of moves. The state after a move is `automaton[state + move]`. */
export type Automaton = Int32Array;
export const PRUNED = 0;
export const START = 4;

interface Rules {
  weight: number;
  automaton?: Automaton;
  /** Called at each goal. The pass ends there if it gives true. */
  isEnough(): boolean;
}

/**
 * One depth-first pass over the nodes whose f is within `bound`. Gives FOUND, with the walker on
 * the goal, or else the least f that was cut. Where the textbook calls itself, `node` becomes the
 * child; where it returns, the parent.
 */
function iterate(walker: Walker, bound: number, { weight, automaton, isEnough }: Rules): number {
  // Where moves have costs, rounding must not split the paths of one cost between two passes.
  const limit = walker.hasUnitCosts ? bound : withRounding(bound);
  function expand(h: number): readonly Move[] {
    if (walker.meter.trace) walker.traceTake(h, priorityOf(walker.cost, h, weight));
    walker.meter.stored(walker.depth + 2);
    return walker.expand();
  }
  let nextBound = Infinity;
  const startH = walker.estimate();
  let node = new Visit(expand(startH), startH, START);
  for (;;) {
    if (node.isDone) {
      if (!node.parent) return nextBound;
      node = node.parent;
      walker.back();
      continue;
    }
    const move = node.nextMove();
    const state = automaton ? automaton[node.state + move] : START;
    if (state === PRUNED) continue;
    const g = walker.cost + walker.generate(move);
    if (walker.dropsFreeCycle(move)) continue;
    const h = walker.estimateAfter(move, node.h);
    const f = priorityOf(g, h, weight);
    if (f > limit) {
      walker.traceChild(move, f === DEAD_END ? "dead end" : "cut", false, h, f);
      if (f < nextBound) nextBound = f;
      continue;
    }
    walker.traceChild(move, "followed", true, h, f);
    walker.step(move);
    if (!walker.atGoal) node = node.child(expand(h), h, state);
    else if (isEnough()) return FOUND;
    else walker.back();
  }
}

/** With `count`, the last pass goes on to its end, and meets every cheapest solution once. */
function deepen(walker: Walker, weight: number, count: boolean, automaton?: Automaton): Answer {
  let solution: string | undefined;
  let solutions = 0;
  const isEnough = (): boolean => {
    solution ??= walker.solution();
    solutions++;
    return !count;
  };
  if (walker.atGoal) isEnough();
  let bound = solutions > 0 ? FOUND : priorityOf(0, walker.estimate(), weight);
  while (solutions === 0 && bound < Infinity) {
    walker.meter.trace?.({ event: "bound", bound });
    bound = iterate(walker, bound, { weight, automaton, isEnough });
  }
  const answer: Answer = solutions > 0 ? { status: "solved", solution } : UNSOLVABLE;
  return count ? { ...answer, solutions: BigInt(solutions) } : answer;
}

export const idastar: Strategy<
  unknown,
  { prune: boolean; weight: number; count: boolean },
  Automaton | undefined
> = {
  name: "idastar",
  summary: "IDA*: depth-first searches under a rising bound on g + h",
  puzzles: "all",
  heuristic: true,
  options: {
    prune: { default: false, summary: "skip move sequences that repeat another's effect" },
    ...WEIGHT,
    count: { default: false, summary: "count all the optimal solutions" },
  },
  optimal: ({ weight }, { admissible }) => admissible && weight <= 1,
  complete: true,
  refuses({ prune, weight, count }, { pruning, family }, { admissible }) {
    if (prune && !pruning) {
      return `prune=true knows no needless sequences of moves for ${family.name}`;
    }
    if (!count || (!prune && weight <= 1 && admissible)) return undefined;
    return "count=true would miss solutions with " +
      (prune
        ? "prune=true"
        : admissible
        ? "a weight above 1"
        : "a heuristic that is not admissible");
  },
  prepare: ({ options, solvers, example, tables }) =>
    options.prune ? solvers.pruning!(example, tables) : undefined,
  search: (search, { weight, count }, automaton) =>
    deepen(search.walker(), weight, count, automaton),
};

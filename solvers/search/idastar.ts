import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { Walker } from "../engine/walker.ts";
import { type Estimator, solved, type Strategy } from "../strategy.ts";
import { compileIteration, FOUND, MAX_COMPILED_CELLS } from "../tiles/ida_kernel.ts";
import { NO_PRUNING, PRUNED, pruningAutomaton, START } from "../tiles/pruning.ts";

/**
 * One depth-first pass over the nodes with g + h within `bound`. Gives FOUND, with the walker on
 * the goal, or else the least g + h that was cut.
 */
function iterate(
  walker: Walker,
  heuristic: Estimator,
  automaton: Int32Array,
  bound: number,
): number {
  function search(g: number, h: number, state: number): number {
    let nextBound = Infinity;
    walker.traceTake(h, g + h);
    walker.meter.stored(g + 2);
    for (const move of walker.expand()) {
      const childState = automaton[state + move];
      if (childState === PRUNED) continue;
      walker.generate(move);
      const childH = walker.estimate(heuristic, h);
      const f = g + 1 + childH;
      walker.traceChild(f > bound ? "cut" : walker.atGoal ? "goal" : "followed", childH, f);
      const result = f > bound ? f : walker.atGoal ? FOUND : search(g + 1, childH, childState);
      if (result === FOUND) return FOUND;
      nextBound = Math.min(nextBound, result);
      walker.back();
    }
    return nextBound;
  }
  return search(0, heuristic.estimate(walker.tiles), START);
}

export const idastar: Strategy<TilePuzzle, { prune: boolean }> = {
  name: "idastar",
  summary: "IDA*: depth-first searches under a rising bound on g + h",
  puzzles: ["tiles"],
  heuristic: "manhattan",
  options: {
    prune: { default: false, summary: "skip move sequences that repeat another's effect" },
  },
  optimal: (_, { admissible }) => admissible,
  complete: true,
  prepare({ example, options, heuristic, tables }) {
    const moves = new MoveTable(example, "ULRD");
    const automaton = options.prune ? pruningAutomaton(example, tables) : NO_PRUNING;
    // The same pass as `iterate`, with the same counts, several times faster.
    const compiled = heuristic.inline && example.goal.length <= MAX_COMPILED_CELLS
      ? compileIteration(example, moves, heuristic.inline(), options.prune ? automaton : undefined)
      : undefined;
    return (puzzle, meter) => {
      const walker = new Walker(puzzle, moves, meter);
      let bound = walker.atGoal ? FOUND : heuristic.estimate(walker.tiles);
      while (bound !== FOUND) {
        meter.trace?.({ event: "bound", bound });
        bound = compiled && !meter.trace
          ? compiled(walker, bound)
          : iterate(walker, heuristic, automaton, bound);
      }
      return solved(walker.path);
    };
  },
};

import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { Walker } from "../engine/walker.ts";
import { type NoOptions, solved, type Strategy } from "../strategy.ts";

/** Leaves the walker on the goal if that is at most `movesLeft` away. */
function depthLimited(walker: Walker, movesLeft: number): boolean {
  walker.traceTake();
  for (const move of walker.expand()) {
    walker.generate(move);
    walker.meter.stored(walker.path.length + 1);
    walker.traceChild(walker.atGoal ? "goal" : movesLeft > 1 ? "followed" : "cut");
    if (walker.atGoal || (movesLeft > 1 && depthLimited(walker, movesLeft - 1))) return true;
    walker.back();
  }
  return false;
}

export const iddfs: Strategy<TilePuzzle, NoOptions> = {
  name: "iddfs",
  summary: "Iterative deepening: depth-first search to depth 1, 2, 3, ...",
  puzzles: ["tiles"],
  options: {},
  optimal: () => true,
  complete: true,
  prepare({ example }) {
    const moves = new MoveTable(example, "ULRD");
    return (puzzle, meter) => {
      const walker = new Walker(puzzle, moves, meter);
      for (let bound = 1; !walker.atGoal; bound++) {
        meter.trace?.({ event: "bound", bound });
        depthLimited(walker, bound);
      }
      return solved(walker.path);
    };
  },
};

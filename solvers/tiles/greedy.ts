import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { type Move, NO_MOVE } from "../../puzzles/tiles/moves.ts";
import { Walker } from "../engine/walker.ts";
import { type Answer, type Estimator, gaveUp, solved, type Strategy } from "../strategy.ts";
import { manhattanEstimator } from "./heuristics/manhattan.ts";

/**
 * The next step depends only on the board and the last move, so meeting both again proves a loop.
 * One saved board, renewed at every power of two, finds any loop (Brent's method).
 */
function loopDetector(walker: Walker): () => boolean {
  const saved = walker.tiles.slice();
  let savedMove = NO_MOVE;
  return () => {
    const { tiles, path, blank, lastMove } = walker;
    const maybe = lastMove === savedMove && saved[blank] === 0;
    if (maybe && saved.every((tile, cell) => tile === tiles[cell])) return true;
    if ((path.length & (path.length - 1)) === 0) {
      saved.set(tiles);
      savedMove = lastMove;
    }
    return false;
  };
}

function traceStep(walker: Walker, moves: readonly Move[], chosen: Move): void {
  walker.traceTake(walker.misplaced);
  for (const move of moves) {
    walker.step(move);
    walker.traceChild(move === chosen ? "followed" : "passed over", walker.misplaced);
    walker.back();
  }
}

function walk(walker: Walker, manhattan: Estimator, steps: number): Answer {
  const loops = loopDetector(walker);
  let distance = manhattan.estimate(walker.tiles);
  while (!walker.atGoal) {
    if (walker.path.length === steps) return gaveUp("steps");
    let best = NO_MOVE;
    let bestMisplaced = Infinity;
    let bestDistance = Infinity;
    const moves = walker.expand();
    for (const move of moves) {
      walker.generate(move);
      const { misplaced } = walker;
      const childDistance = walker.estimate(manhattan, distance);
      walker.back();
      if (
        misplaced < bestMisplaced || (misplaced === bestMisplaced && childDistance <= bestDistance)
      ) {
        best = move;
        bestMisplaced = misplaced;
        bestDistance = childDistance;
      }
    }
    if (best === NO_MOVE) return gaveUp("dead-end");
    if (walker.meter.trace) traceStep(walker, moves, best);
    walker.step(best);
    distance = bestDistance;
    if (loops()) return gaveUp("loop");
  }
  return solved(walker.path);
}

export const greedy: Strategy<TilePuzzle, { steps: number }> = {
  name: "greedy",
  summary: "Keeps one board; steps to the fewest misplaced tiles, then least Manhattan distance",
  puzzles: ["tiles"],
  options: { steps: { default: 5000, min: 0, integer: true, summary: "give up after this many" } },
  optimal: () => false,
  complete: false,
  prepare({ example, options }) {
    const moves = new MoveTable(example, "RLDU");
    const manhattan = manhattanEstimator(example);
    return (puzzle, meter) => walk(new Walker(puzzle, moves, meter), manhattan, options.steps);
  },
};

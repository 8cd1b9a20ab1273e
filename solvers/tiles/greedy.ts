import { NO_MOVE } from "../../puzzles/state_space.ts";
import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Walker } from "../engine/walker.ts";
import { type Answer, type Estimator, gaveUp, type Strategy } from "../strategy.ts";
import { manhattan, misplaced } from "./heuristics/simple.ts";

/**
 * The next step depends only on the board and the last move, so meeting both again proves a loop.
 * One saved board, renewed at every power of two, finds any loop (Brent's method).
 */
function loopDetector(walker: Walker<TileSpace>): () => boolean {
  const { space, space: { state: tiles } } = walker;
  const saved = tiles.slice();
  let savedMove = NO_MOVE;
  return () => {
    const { depth, lastMove } = walker;
    const maybe = lastMove === savedMove && saved[space.blank] === 0;
    if (maybe && saved.every((tile, cell) => tile === tiles[cell])) return true;
    if ((depth & (depth - 1)) === 0) {
      saved.set(tiles);
      savedMove = lastMove;
    }
    return false;
  };
}

/** The first estimator decides, and the second breaks its ties. */
function walk(
  walker: Walker<TileSpace>,
  [first, second]: Estimator[],
  steps: number,
): Answer | string {
  const { space } = walker;
  const loops = loopDetector(walker);
  let [h, tie] = [first.estimate(space.state), second.estimate(space.state)];
  while (!walker.atGoal) {
    if (walker.depth === steps) return gaveUp("steps");
    let best = NO_MOVE;
    let bestH = Infinity;
    let bestTie = Infinity;
    const moves = walker.expand();
    for (const move of moves) {
      walker.generate(move);
      const childH = first.after!(h, space, move);
      const childTie = second.after!(tie, space, move);
      if (childH > bestH || (childH === bestH && childTie > bestTie)) continue;
      best = move;
      bestH = childH;
      bestTie = childTie;
    }
    if (best === NO_MOVE) return gaveUp("dead-end");
    walker.traceTake(h);
    for (const move of walker.meter.trace ? moves : []) {
      walker.traceChild(
        move,
        move === best ? "followed" : "passed over",
        false,
        first.after!(h, space, move),
      );
    }
    walker.step(best);
    h = bestH;
    tie = bestTie;
    if (loops()) return gaveUp("loop");
  }
  return walker.solution();
}

export const greedy: Strategy<TilePuzzle, { steps: number }, Estimator[]> = {
  name: "greedy",
  summary: "Keeps one board; steps to the fewest misplaced tiles, then least Manhattan distance",
  puzzles: ["tiles"],
  options: { steps: { default: 5000, min: 0, integer: true, summary: "give up after this many" } },
  optimal: () => false,
  complete: false,
  prepare: (setup) => [misplaced.prepare(setup), manhattan.prepare(setup)],
  search: (search, { steps }, estimators) =>
    walk(search.walker() as Walker<TileSpace>, estimators, steps),
};

import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { cellDistance, type TilePuzzle } from "../../puzzles/tiles/board.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Walker } from "../engine/walker.ts";
import { defineHeuristic } from "../plugins/api.ts";
import { heuristicOf } from "../plugins/entries.ts";
import { type Answer, type Estimator, gaveUp, type Setup, type Strategy } from "../strategy.ts";
import { misplaced } from "./heuristics/simple.ts";

/**
 * The next step depends only on the board and the last move, so meeting both again proves a loop.
 * One saved board, renewed at every power of two, finds any loop (Brent's method).
 */
function loopDetector(walker: Walker<TileSpace>): () => boolean {
  const { space, space: { state: tiles } } = walker;
  const saved = new Uint16Array(tiles.length);
  let savedMove = NO_MOVE;
  return () => {
    const { depth, lastMove } = walker;
    const maybe = lastMove === savedMove && saved[space.blank] === 0;
    let same = 0;
    while (maybe && same < tiles.length && saved[same] === tiles[same]) same++;
    if (same === tiles.length) return true;
    if ((depth & (depth - 1)) === 0) {
      for (let cell = 0; cell < tiles.length; cell++) saved[cell] = tiles[cell];
      savedMove = lastMove;
    }
    return false;
  };
}

interface Guides {
  misplaced: Estimator;
  /** Orders siblings by their misplaced tiles, and on a tie by their Manhattan distance. */
  rank: Estimator;
}

function guidesFor(setup: Setup): Guides {
  const { unitCosts } = setup.solvers.family;
  const rank = defineHeuristic({
    name: "rank",
    // One misplaced tile must outweigh the most by which two siblings' distances can differ.
    tileCost: ({ cell, home, weight, rows, cols }) =>
      cell === home
        ? 0
        : weight * ((unitCosts ? 3 : 2 * rows * cols) + cellDistance(cell, home, cols)),
  });
  return { misplaced: misplaced.prepare(setup), rank: heuristicOf(rank).prepare(setup) };
}

function traceStep(walker: Walker, moves: readonly Move[], best: Move, guide: Estimator): void {
  const h = guide.estimate(walker.space.state);
  walker.traceTake(h);
  for (const move of moves) {
    const fate = move === best ? "followed" : "passed over";
    walker.traceChild(move, fate, false, guide.after!(h, walker.space, move));
  }
}

function walk(walker: Walker<TileSpace>, guides: Guides, steps: number): Answer | string {
  const loops = loopDetector(walker);
  while (!walker.atGoal) {
    if (walker.depth === steps) return gaveUp("steps");
    const moves = walker.expand();
    if (moves.length === 0) return gaveUp("dead-end");
    let best = NO_MOVE;
    let least = 2 ** 30 - 1;
    for (const move of moves) {
      walker.generate(move);
      const change = guides.rank.after!(0, walker.space, move);
      if (change > least) continue;
      best = move;
      least = change;
    }
    if (walker.meter.trace) traceStep(walker, moves, best, guides.misplaced);
    walker.step(best);
    if (loops()) return gaveUp("loop");
  }
  return walker.solution();
}

export const greedy: Strategy<TilePuzzle, { steps: number }, Guides> = {
  name: "greedy",
  summary: "Keeps one board; steps to the fewest misplaced tiles, then least Manhattan distance",
  puzzles: ["tiles"],
  options: { steps: { default: 5000, min: 0, integer: true, summary: "give up after this many" } },
  optimal: () => false,
  complete: false,
  prepare: guidesFor,
  search: (search, { steps }, guides) => walk(search.walker() as Walker<TileSpace>, guides, steps),
};

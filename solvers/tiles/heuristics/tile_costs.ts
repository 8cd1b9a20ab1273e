import { cellsOf, type Frame } from "../../../puzzles/tiles/board.ts";
import { neighbour } from "../../../puzzles/tiles/moves.ts";
import type { Estimator } from "../../strategy.ts";
import { get, HEURISTIC_BASE, type InlineEstimator, kernelMemory } from "../ida_kernel.ts";

function inlineCosts(frame: Frame, costs: Uint8Array, whole: Estimator): InlineEstimator {
  const cells = frame.goal.length;
  const memory = kernelMemory(4 * cells * cells);
  const changes = new Int8Array(memory.buffer);
  const rowOf = (to: number, move: number): number => HEURISTIC_BASE + (4 * to + move) * cells;
  let unitSteps = true;
  for (let to = 0; to < cells; to++) {
    for (let move = 0; move < 4; move++) {
      const from = neighbour(frame, to, move);
      for (let tile = 1; from >= 0 && tile < cells; tile++) {
        const change = costs[tile * cells + to] - costs[tile * cells + from];
        changes[rowOf(to, move) + tile] = change;
        unitSteps &&= Math.abs(change) === 1;
      }
    }
  }
  return {
    memory,
    parts: 1,
    unitSteps,
    lookAhead: false,
    start: (tiles) => [whole.estimate(tiles)],
    child: (move, _, to) => ({
      locals: [],
      evaluate: `(local.set $h0_${move}
        (i32.add ${get("h0")} (i32.load8_s offset=${rowOf(to, move)} ${get(`tile_${move}`)})))`,
      enter: "",
      leave: "",
    }),
  };
}

/**
 * The sum over the tiles, never the blank, of a cost that is 0 only in the tile's own place and
 * differs by at most 1 between neighbouring cells.
 */
export function sumOfTileCosts(
  frame: Frame,
  cost: (cell: number, home: number) => number,
): Required<Estimator> {
  const cells = frame.goal.length;
  const home = cellsOf(frame.goal);
  const costs = new Uint8Array(cells * cells);
  for (let tile = 1; tile < cells; tile++) {
    for (let cell = 0; cell < cells; cell++) costs[tile * cells + cell] = cost(cell, home[tile]);
  }
  const estimator: Required<Estimator> = {
    estimate(tiles) {
      let sum = 0;
      for (let cell = 0; cell < cells; cell++) sum += costs[tiles[cell] * cells + cell];
      return sum;
    },
    update: (before, _, tile, from, to) =>
      before + costs[tile * cells + to] - costs[tile * cells + from],
    tileCosts: costs,
    inline: () => inlineCosts(frame, costs, estimator),
  };
  return estimator;
}

import type { Frame } from "../../../puzzles/tiles/board.ts";
import { neighbour, neighbours } from "../../../puzzles/tiles/moves.ts";
import type { TileEstimator } from "../estimator.ts";
import {
  get,
  HEURISTIC_BASE,
  type InlineEstimator,
  kernelMemory,
  MAX_COMPILED_CELLS,
} from "../ida_kernel.ts";

function inlineCosts(frame: Frame, costs: Uint8Array, whole: TileEstimator): InlineEstimator {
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

/** The kernels need small whole costs, 0 only at home, that no move changes by more than 1. */
function suitsKernels(frame: Frame, costs: Float64Array): boolean {
  const cells = frame.goal.length;
  return cells <= MAX_COMPILED_CELLS && costs.every((cost, at) => {
    const [tile, cell] = [Math.floor(at / cells), at % cells];
    return tile === 0 || Number.isInteger(cost) && (cost === 0) === (frame.goal[cell] === tile) &&
        neighbours(frame, cell).every((next) => Math.abs(costs[tile * cells + next] - cost) <= 1);
  });
}

/** The sum of a cost over the tiles, never the blank. */
export function sumOfTileCosts(
  frame: Frame,
  cost: (tile: number, cell: number) => number,
): TileEstimator {
  const cells = frame.goal.length;
  const exact = new Float64Array(cells * cells);
  for (let tile = 1; tile < cells; tile++) {
    for (let cell = 0; cell < cells; cell++) {
      exact[tile * cells + cell] = cost(tile, cell);
    }
  }
  const areBytes = exact.every((value) => value === (value & 255));
  const costs = areBytes ? new Uint8Array(exact) : exact;
  const estimator: TileEstimator = {
    estimate(tiles) {
      let sum = 0;
      for (let cell = 0; cell < cells; cell++) sum += costs[tiles[cell] * cells + cell];
      return sum;
    },
  };
  // Fractions are summed anew each time, so that rounding cannot build up along a path.
  if (!exact.every(Number.isInteger)) return estimator;
  estimator.after = (h, space, move) => {
    const from = space.target(move);
    const row = space.state[from] * cells;
    return h + costs[row + space.blank] - costs[row + from];
  };
  if (costs instanceof Uint8Array && suitsKernels(frame, exact)) {
    estimator.tileCosts = costs;
    estimator.inline = () => inlineCosts(frame, costs, estimator);
  }
  return estimator;
}

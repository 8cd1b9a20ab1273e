import type { Move } from "../../../puzzles/state_space.ts";
import type { Frame } from "../../../puzzles/tiles/board.ts";
import { slideIndex, SLIDES } from "../astar_kernel.ts";
import { forEachSlide, type TileEstimator } from "../estimator.ts";
import {
  get,
  HEURISTIC_BASE,
  type InlineEstimator,
  int,
  kernelMemory,
  MAX_COMPILED_CELLS,
  MAX_COMPILED_H,
} from "../ida_code.ts";

type TileCost = (tile: number, cell: number) => number;

/** Writes how a sum changes with each slide, and gives the code that applies that to a value. */
export function inlineChanges(
  frame: Frame,
  cost: TileCost,
  memory: WebAssembly.Memory,
  base: number,
): (value: number, move: Move, to: number) => string {
  const cells = frame.goal.length;
  const changes = new Int16Array(memory.buffer, base);
  forEachSlide(
    frame,
    (tile, from, to, move) =>
      changes[(4 * to + move) * cells + tile] = cost(tile, to) - cost(tile, from),
  );
  return (value, move, to) => {
    const row = base + 2 * (4 * to + move) * cells;
    const change = `(i32.load16_s offset=${row} (i32.shl ${get(`tile_${move}`)} ${int(1)}))`;
    return `(local.set $h${value}_${move} (i32.add ${get(`h${value}`)} ${change}))`;
  };
}

export function changesBytes({ goal }: Frame): number {
  return 8 * goal.length ** 2;
}

/** Where the sum may be 0 elsewhere, the number of misplaced tiles goes along to show the goal. */
function inlineCosts(
  frame: Frame,
  cost: TileCost,
  showsGoal: boolean,
  unitSteps: boolean,
): InlineEstimator {
  const sums = showsGoal
    ? [cost]
    : [cost, (tile: number, cell: number) => +(frame.goal[cell] !== tile)];
  const memory = kernelMemory(sums.length * changesBytes(frame));
  const codes = sums.map((sum, at) =>
    inlineChanges(frame, sum, memory, HEURISTIC_BASE + at * changesBytes(frame))
  );
  return {
    memory,
    parts: 1,
    extras: sums.length - 1,
    zeroAtGoal: showsGoal ? undefined : 1,
    unitSteps,
    lookAhead: false,
    start: (tiles) =>
      sums.map((sum) => tiles.reduce((total, tile, cell) => total + (tile && sum(tile, cell)), 0)),
    child: (move, _, to) => ({
      locals: [],
      evaluate: codes.map((code, at) => code(at, move, to)).join(""),
      enter: "",
      leave: "",
    }),
  };
}

/** By `slideIndex`: how much g + h rises. */
export function risesOf(frame: Frame, cost: TileCost): Uint8Array {
  const rises = new Uint8Array(SLIDES);
  forEachSlide(
    frame,
    (tile, from, to, move) =>
      rises[slideIndex(from, move, tile)] = 1 + cost(tile, to) - cost(tile, from),
  );
  return rises;
}

/** The sum of a cost over the tiles, never the blank. */
export function sumOfTileCosts(frame: Frame, costOf: TileCost): TileEstimator {
  const cells = frame.goal.length;
  const exact = new Float64Array(cells * cells);
  for (let tile = 1; tile < cells; tile++) {
    for (let cell = 0; cell < cells; cell++) exact[tile * cells + cell] = costOf(tile, cell);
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
  if (cells > MAX_COMPILED_CELLS || exact.some((value) => value * cells > MAX_COMPILED_H)) {
    return estimator;
  }

  const cost: TileCost = (tile, cell) => exact[tile * cells + cell];
  const showsGoal = exact.every((value, at) =>
    at < cells || (value === 0) === (frame.goal[at % cells] === Math.floor(at / cells))
  );
  const steps = new Set<number>();
  forEachSlide(frame, (tile, from, to) => steps.add(Math.abs(cost(tile, to) - cost(tile, from))));
  estimator.inline = () => inlineCosts(frame, cost, showsGoal, steps.size === 1 && steps.has(1));
  if (!showsGoal || Math.max(...steps) > 1) return estimator;
  estimator.packed = () => {
    const rises = risesOf(frame, cost);
    return { step: (slide) => rises[slide] };
  };
  return estimator;
}

import type { Size } from "../../puzzles/size.ts";
import type { Move } from "../../puzzles/state_space.ts";
import { neighbour } from "../../puzzles/tiles/moves.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Estimator } from "../strategy.ts";
import type { InlineEstimator } from "./ida_code.ts";

/** A consistent heuristic that is 0 only at the goal. It may keep a memo of 30 bits in each node. */
export interface PackedEstimator {
  memoOf?(tiles: Uint16Array): number;
  /** How much g + h rises with a slide on this board, which is at most 2; plus 4 times the child's memo. */
  step(slide: number, low: number, high: number, memo: number): number;
}

/** A tile heuristic, with what it offers the kernels. */
export interface TileEstimator extends Estimator<TileSpace> {
  /** The same heuristic as code for the compiled IDA*. */
  inline?(): InlineEstimator;
  /** The same heuristic for the packed A*, where it is consistent and 0 only at the goal. */
  packed?(): PackedEstimator;
}

/** Calls `visit` for each way that a tile can slide. `move` is the blank's. */
export function forEachSlide(
  size: Size,
  visit: (tile: number, from: number, to: number, move: Move) => void,
): void {
  const cells = size.rows * size.cols;
  for (let to = 0; to < cells; to++) {
    for (let move = 0; move < 4; move++) {
      const from = neighbour(size, to, move);
      for (let tile = 1; from >= 0 && tile < cells; tile++) visit(tile, from, to, move);
    }
  }
}

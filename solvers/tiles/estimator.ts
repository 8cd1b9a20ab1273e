import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Estimator } from "../strategy.ts";
import type { InlineEstimator } from "./ida_kernel.ts";

/** A tile heuristic, with what it offers the kernels. */
export interface TileEstimator extends Estimator<TileSpace> {
  /** Where it is a consistent sum over the tiles, 0 only at the goal: `[tile * cells + cell]`. */
  tileCosts?: Uint8Array;
  /** The same heuristic as code for the compiled IDA*. */
  inline?(): InlineEstimator;
}

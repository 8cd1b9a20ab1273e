// Takahashi's walking distance: the fewest moves that sort the board as seen across its rows, plus
// the same across its columns.
import { cellCount, parseSize } from "../../../puzzles/size.ts";
import type { TilePuzzle } from "../../../puzzles/tiles/board.ts";
import { axisOf } from "../../../puzzles/tiles/moves.ts";
import type { Heuristic, NoOptions } from "../../strategy.ts";
import type { TileEstimator } from "../estimator.ts";
import { inlineWalking, packedWalking } from "./walking/kernels.ts";
import { AxisView } from "./walking/view.ts";

export const walkingDistance: Heuristic<TilePuzzle, NoOptions> = {
  name: "walking-distance",
  summary: "The fewest moves that bring every tile to its row, plus the same for columns",
  puzzles: ["tiles"],
  options: {},
  // The table of a 5x5 board would have 65 million pictures.
  sizes: {
    summary: "a board within 4x5, 5x4, 2x6 or 6x2",
    accepts(size) {
      const { rows, cols } = parseSize(size);
      const [short, long] = [Math.min(rows, cols), Math.max(rows, cols)];
      return (short <= 4 && long <= 5) || (short <= 2 && long <= 6);
    },
  },
  admissible: true,
  consistent: true,
  heavy: (size) => cellCount(size) > 16,
  kernels: ["astar", "idastar"],
  prepare({ example: frame, tables }): TileEstimator {
    const { rows, cols } = frame;
    const vertical = new AxisView(frame, rows, (cell) => Math.floor(cell / cols), tables);
    const horizontal = new AxisView(frame, cols, (cell) => cell % cols, tables);
    const estimate = (tiles: Uint16Array): number =>
      vertical.distanceOf(vertical.keyOf(tiles)) + horizontal.distanceOf(horizontal.keyOf(tiles));
    return {
      estimate,
      after: (h, space, move) =>
        h +
        (axisOf(move) === 0 ? vertical : horizontal).change(
          space.state,
          space.target(move),
          space.blank,
        ),
      inline: () => inlineWalking([vertical, horizontal], estimate, tables),
      packed: () => packedWalking(frame, [vertical, horizontal], tables),
    };
  },
};

import { cellsOf, type TilePuzzle } from "../../../puzzles/tiles/board.ts";
import type { Heuristic, NoOptions, Setup } from "../../strategy.ts";
import type { TileEstimator } from "../estimator.ts";
import { inlineConflicts } from "./conflicts/inline.ts";
import { packedConflicts } from "./conflicts/packed.ts";
import { manhattan } from "./simple.ts";

function linearConflictEstimator(setup: Setup<TilePuzzle, NoOptions>): TileEstimator {
  const frame = setup.example;
  const { rows, cols } = frame;
  const distance = manhattan.prepare(setup);
  const home = cellsOf(frame.goal);
  const rowOf = Int8Array.from(home, (_, cell) => Math.floor(cell / cols));
  const colOf = Int8Array.from(home, (_, cell) => cell % cols);
  const homeRow = Int8Array.from(home, (cell, tile) => tile ? rowOf[cell] : -1);
  const homeCol = Int8Array.from(home, (cell, tile) => tile ? colOf[cell] : -1);

  /**
   * Of a line's own tiles, all but a longest run already in order must step out and back. `ends`
   * has a bit for the least last place of a run of each length, as in patience sorting.
   */
  function detours(tiles: Uint16Array, isRow: boolean, line: number): number {
    const homeLine = isRow ? homeRow : homeCol;
    const homePlace = isRow ? homeCol : homeRow;
    const step = isRow ? 1 : cols;
    let cell = isRow ? line * cols : line;
    let ends = 0;
    let leaving = 0;
    for (let left = isRow ? cols : rows; left > 0; left--, cell += step) {
      const tile = tiles[cell];
      if (homeLine[tile] !== line) continue;
      const place = 1 << homePlace[tile];
      const later = ends & -place;
      if (later !== 0) leaving++;
      ends = (ends ^ (later & -later)) | place;
    }
    return 2 * leaving;
  }

  function estimate(tiles: Uint16Array): number {
    let sum = distance.estimate(tiles);
    for (let row = 0; row < rows; row++) sum += detours(tiles, true, row);
    for (let col = 0; col < cols; col++) sum += detours(tiles, false, col);
    return sum;
  }

  return {
    estimate,
    inline: () => inlineConflicts(frame, estimate, setup.tables),
    packed: () => packedConflicts(frame),
    // Only the moved tile's own line can change, and only if the tile enters or leaves it.
    after(before, space, move) {
      const { state: tiles, blank: to } = space;
      const from = space.target(move);
      const tile = tiles[from];
      const h = distance.after!(before, space, move);
      const isRow = rowOf[from] !== rowOf[to];
      const lineOf = isRow ? rowOf : colOf;
      const line = isRow ? homeRow[tile] : homeCol[tile];
      if (line !== lineOf[from] && line !== lineOf[to]) return h;
      const earlier = detours(tiles, isRow, line);
      tiles[from] = 0;
      tiles[to] = tile;
      const now = detours(tiles, isRow, line);
      tiles[from] = tile;
      tiles[to] = 0;
      return h + now - earlier;
    },
  };
}

export const linearConflict: Heuristic<TilePuzzle, NoOptions> = {
  name: "linear-conflict",
  summary: "Manhattan distance, plus 2 for each tile that must leave its line to let others pass",
  puzzles: ["tiles"],
  options: {},
  admissible: true,
  consistent: true,
  kernels: ["astar", "idastar"],
  prepare: linearConflictEstimator,
};

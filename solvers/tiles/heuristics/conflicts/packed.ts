// Linear conflict for the packed A*.
import { cellsOf, type Frame } from "../../../../puzzles/tiles/board.ts";
import { axisOf } from "../../../../puzzles/tiles/moves.ts";
import { slideIndex, SLIDES } from "../../astar_kernel.ts";
import { forEachSlide, type PackedEstimator } from "../../estimator.ts";
import { risesOf } from "../tile_costs.ts";
import { distanceOf, extended, hasOddBits, homeBits, linesOfBoard } from "./lines.ts";

export function packedConflicts(frame: Frame): PackedEstimator {
  const [cells, axes, home] = [frame.goal.length, linesOfBoard(frame), cellsOf(frame.goal)];
  const rises = risesOf(frame, distanceOf(frame));
  const bits = new Int32Array([...homeBits(frame, axes[0]), ...homeBits(frame, axes[1])]);
  // By slide, where the tile enters or leaves its own line; a byte each for the line's first cell, the
  // step, the tile's cell and the last cell.
  const spans = new Int32Array(SLIDES);
  const bitsAt = new Int32Array(SLIDES);
  forEachSlide(frame, (tile, from, to, move) => {
    const { lineOf, stride, step, length } = axes[axisOf(move)];
    const line = lineOf(home[tile]);
    const cell = [from, to].find((one) => lineOf(one) === line);
    if (cell === undefined) return;
    const slide = slideIndex(from, move, tile);
    spans[slide] = line * stride | step << 8 | cell << 16 |
      line * stride + (length - 1) * step << 24;
    bitsAt[slide] = (axisOf(move) * frame.rows + line) * cells;
  });
  return {
    step(slide, low, high) {
      const span = spans[slide];
      if (span === 0) return rises[slide];
      const step = span >> 8 & 255, own = span >> 16 & 255, last = span >> 24, line = bitsAt[slide];
      let withTile = 0, without = 0;
      for (let cell = span & 255; cell <= last; cell += step) {
        const tile = cell === own ? slide & 15 : ((cell < 8 ? low : high) >> (4 * cell)) & 15;
        const bit = bits[line + tile];
        withTile = extended(withTile, bit);
        without = extended(without, cell === own ? 0 : bit);
      }
      // A conflict turns the step towards home into a rise, and the step away into none.
      return hasOddBits(withTile ^ without) ? rises[slide] : 2 - rises[slide];
    },
  };
}

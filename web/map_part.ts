// The part of a map that is shown.
import type { CellMap } from "../puzzles/cell_map.ts";
import type { Size } from "../puzzles/size.ts";

export interface MapPart extends Size {
  top: number;
  left: number;
}

/** A side of at most this many cells is always shown whole, and no part is smaller. */
const LEAST_SIDE = 64;
const MARGIN = 4;

export function wholeOf({ rows, cols }: Size): MapPart {
  return { top: 0, left: 0, rows, cols };
}

/** The first place and the length of a stretch that covers these places, with a margin. */
function stretch(least: number, most: number, side: number): [number, number] {
  const length = Math.min(side, Math.max(LEAST_SIDE, most - least + 1 + 2 * MARGIN));
  const first = Math.round((least + most + 1 - length) / 2);
  return [Math.max(0, Math.min(side - length, first)), length];
}

/** On a large map, a short search would be a speck. This part has both ends and all these cells. */
export function partAround(map: CellMap, cells: Iterable<number>): MapPart {
  let [top, bottom, left, right] = [Infinity, 0, Infinity, 0];
  for (const cell of [...cells, ...map.ends.map(({ cell }) => cell)]) {
    const [row, col] = [Math.floor(cell / map.cols), cell % map.cols];
    [top, bottom] = [Math.min(top, row), Math.max(bottom, row)];
    [left, right] = [Math.min(left, col), Math.max(right, col)];
  }
  const [down, across] = [stretch(top, bottom, map.rows), stretch(left, right, map.cols)];
  return { top: down[0], left: across[0], rows: down[1], cols: across[1] };
}

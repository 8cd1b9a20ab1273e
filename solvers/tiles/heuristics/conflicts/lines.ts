// What the two kernels need for linear conflict. A slide can change the conflicts of just one line: the tile's
// own, if the tile enters or leaves it. The tile is in conflict there unless it lengthens the longest
// run of that line's own tiles that is already in order.
import { cellDistance, cellsOf, type Frame } from "../../../../puzzles/tiles/board.ts";

/** The rows, or the columns. */
export interface Lines {
  count: number;
  length: number;
  /** From one cell of a line to the next, and from one line to the next. */
  step: number;
  stride: number;
  lineOf(cell: number): number;
  placeOf(cell: number): number;
}

export function linesOfBoard({ rows, cols }: Frame): [rows: Lines, columns: Lines] {
  const [rowOf, colOf] = [(cell: number) => Math.floor(cell / cols), (cell: number) => cell % cols];
  return [
    { count: rows, length: cols, step: 1, stride: cols, lineOf: rowOf, placeOf: colOf },
    { count: cols, length: rows, step: cols, stride: 1, lineOf: colOf, placeOf: rowOf },
  ];
}

/** At `(line * cells + tile)`: a bit for the tile's place in the goal, if that is in the line. */
export function homeBits({ goal }: Frame, { count, lineOf, placeOf }: Lines): Int32Array {
  const bits = new Int32Array(count * goal.length);
  goal.forEach((tile, cell) =>
    tile && (bits[lineOf(cell) * goal.length + tile] = 1 << placeOf(cell))
  );
  return bits;
}

export function distanceOf({ goal, cols }: Frame): (tile: number, cell: number) => number {
  const home = cellsOf(goal);
  return (tile, cell) => cellDistance(cell, home[tile], cols);
}

export function extended(ends: number, bit: number): number {
  const later = ends & -bit;
  return (ends ^ (later & -later)) | bit;
}

/** A run's length is its number of bits, and two lengths differ by 1 at most. */
export function hasOddBits(bits: number): boolean {
  bits ^= bits >> 8;
  return ((0x6996 >> ((bits ^ (bits >> 4)) & 15)) & 1) === 1;
}

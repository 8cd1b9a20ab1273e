import type { Random } from "../random.ts";
import type { Size } from "../size.ts";
import type { Move } from "../state_space.ts";
import type { Frame } from "./board.ts";

/** A move of the blank is an index into this. The order makes `3 - move` its reverse. */
export const MOVE_NAMES = "ULRD";
/** What led to the start, where a table needs an index for that. */
export const NO_SLIDE: Move = 4;

export function reverse(move: Move): Move {
  return 3 - move;
}

/** 0 for a move up or down, which crosses rows; 1 for one that crosses columns. */
export function axisOf(move: Move): number {
  return +(move === 1 || move === 2);
}

/** The cell that `move` leads to from `cell`, or -1 off the board. */
export function neighbour({ rows, cols }: Size, cell: number, move: Move): number {
  if (move === 0) return cell >= cols ? cell - cols : -1;
  if (move === 1) return cell % cols > 0 ? cell - 1 : -1;
  if (move === 2) return cell % cols < cols - 1 ? cell + 1 : -1;
  return cell < (rows - 1) * cols ? cell + cols : -1;
}

export function neighbours(size: Size, cell: number): number[] {
  return [0, 1, 2, 3].map((move) => neighbour(size, cell, move)).filter((next) => next >= 0);
}

export function formatMoves(moves: readonly Move[]): string {
  return moves.map((move) => MOVE_NAMES[move]).join("");
}

/** The moves that lead back along `moves`. */
export function reversePath(moves: readonly Move[]): Move[] {
  return moves.map(reverse).reverse();
}

/** The board after the blank moves to `cell`. */
export function slide(tiles: readonly number[], cell: number): number[] {
  const next = tiles.slice();
  next[tiles.indexOf(0)] = tiles[cell];
  next[cell] = 0;
  return next;
}

/** A random walk from `from`, which turns back only at the end of a one-row board. */
export function randomWalk(
  frame: Frame,
  steps: number,
  random: Random,
  from: readonly number[] = frame.goal,
): number[] {
  const tiles = from.slice();
  let [previous, blank] = [-1, tiles.indexOf(0)];
  for (let step = 0; step < steps; step++) {
    const onward = neighbours(frame, blank).filter((cell) => cell !== previous);
    [previous, blank] = [blank, onward.length ? random.pick(onward) : previous];
    tiles[previous] = tiles[blank];
    tiles[blank] = 0;
  }
  return tiles;
}

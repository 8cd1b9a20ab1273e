import { InputError } from "../../input/errors.ts";
import type { Instance } from "../instance.ts";
import { formatSize, type Size } from "../size.ts";

export const MAX_SIDE = 32;

/** Tiles in reading order; 0 is the blank. */
export interface Board extends Size {
  readonly tiles: readonly number[];
}

/** What all the puzzles of one size and goal have in common. */
export interface Frame extends Size {
  readonly goal: readonly number[];
}

export interface TilePuzzle extends Frame {
  readonly start: readonly number[];
}

export function tilePuzzle({ rows, cols, goal }: Frame, start: readonly number[]): TilePuzzle {
  return { rows, cols, goal, start };
}

export function checkTileSize(size: Size): void {
  if (size.rows > MAX_SIDE || size.cols > MAX_SIDE) {
    throw new InputError(
      `a ${formatSize(size)} board is past the limit of ${MAX_SIDE}x${MAX_SIDE} for tiles`,
    );
  }
  if (size.rows * size.cols < 2) throw new InputError("a board needs at least two cells");
}

/** Why the tiles are not 0 to n - 1, each once, and the first cell at fault. */
export function tileFault(tiles: readonly number[]): { cell: number; cause: string } | undefined {
  const seen = new Uint8Array(tiles.length);
  const cell = tiles.findIndex((tile) => !(tile < tiles.length) || seen[tile]++ > 0);
  if (cell < 0) return undefined;
  const name = (tile: number): string => tile === 0 ? "the blank" : `tile ${tile}`;
  const missing = seen.findIndex((_, tile) => !tiles.includes(tile));
  const wrong = tiles[cell] < tiles.length
    ? "appears twice"
    : `is too large for ${tiles.length} cells`;
  return { cell, cause: `${name(tiles[cell])} ${wrong} and ${missing || "the blank"} is missing` };
}

/** Reads the canonical form, `1 2 3/4 5 6/7 8 0`. */
export function parseBoard(text: string): Board {
  const tiles: number[] = [];
  const size = { rows: 0, cols: 0 };
  // A run reads each board twice, and splitting the text would take longer than an easy search.
  for (let at = 0, tile = -1; at <= text.length; at++) {
    const char = at < text.length ? text[at] : "/";
    if (char >= "0" && char <= "9") {
      tile = 10 * Math.max(0, tile) + text.charCodeAt(at) - 48;
      continue;
    }
    if (tile >= 0) tiles.push(tile);
    tile = -1;
    if (char === "/") size.cols ||= tiles.length;
    const fits = char === "/"
      ? size.cols > 0 && tiles.length === ++size.rows * size.cols
      : char === " " || /\s/.test(char);
    if (fits) continue;
    throw new InputError("a board is rows of equally many numbers, such as 1 2 3/4 5 6/7 8 0");
  }
  checkTileSize(size);
  const fault = tileFault(tiles);
  if (fault) throw new InputError(fault.cause);
  return { rows: size.rows, cols: size.cols, tiles };
}

export function formatBoard(tiles: ArrayLike<number>, cols: number): string {
  const parts: (string | number)[] = [tiles[0]];
  for (let cell = 1; cell < tiles.length; cell++) parts.push(cell % cols ? " " : "/", tiles[cell]);
  return parts.join("");
}

/** The cell of each tile. */
export function cellsOf(tiles: ArrayLike<number>): Uint16Array {
  const cells = new Uint16Array(tiles.length);
  for (let cell = 0; cell < tiles.length; cell++) cells[tiles[cell]] = cell;
  return cells;
}

/** Rows plus columns between two cells. */
export function cellDistance(a: number, b: number, cols: number): number {
  return Math.abs(Math.floor(a / cols) - Math.floor(b / cols)) + Math.abs(a % cols - b % cols);
}

export function tileInstance(
  id: string | number,
  size: Size,
  tiles: readonly number[],
  goal: string,
  optimalLength?: number,
): Instance {
  const board = formatBoard(tiles, size.cols);
  return { id: String(id), puzzle: "tiles", size: formatSize(size), board, goal, optimalLength };
}

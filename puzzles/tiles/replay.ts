import { quoted } from "../../input/errors.ts";
import type { Replay } from "../family.ts";
import type { TilePuzzle } from "./board.ts";

/** Plays the moves by row and column. Shares no code with the solvers, on purpose. */
export function replayMoves(
  { rows, cols, start, goal }: TilePuzzle,
  solution: string,
  costOf = (_tile: number): number => 1,
): Replay {
  const tiles = start.slice();
  let row = Math.floor(tiles.indexOf(0) / cols);
  let col = tiles.indexOf(0) % cols;
  let cost = 0;
  for (let index = 0; index < solution.length; index++) {
    const move = solution[index];
    const blank = row * cols + col;
    if (move === "U") row--;
    else if (move === "D") row++;
    else if (move === "L") col--;
    else if (move === "R") col++;
    else return { fault: `move ${index + 1} is ${quoted(move)}, not one of U D L R` };
    if (row < 0 || row >= rows || col < 0 || col >= cols) {
      return { fault: `move ${index + 1} (${move}) takes the blank off the board` };
    }
    tiles[blank] = tiles[row * cols + col];
    tiles[row * cols + col] = 0;
    cost += costOf(tiles[blank]);
  }
  return tiles.every((tile, cell) => tile === goal[cell])
    ? { length: solution.length, cost }
    : { fault: `the ${solution.length} moves do not end at the goal` };
}

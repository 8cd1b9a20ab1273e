import type { Random } from "../random.ts";
import { cellDistance, cellsOf, type Frame, type TilePuzzle, tilePuzzle } from "./board.ts";
import { frameOf, GOAL_NAMES } from "./goals.ts";

/** In a single row or column tiles cannot pass each other, so parity decides nothing. */
export function isCorridor({ rows, cols }: Frame): boolean {
  return rows === 1 || cols === 1;
}

/**
 * A move is one swap and takes the blank one cell further, so the number of swaps that sort the
 * board and the blank's distance from home must be both even or both odd.
 */
export function isSolvable(puzzle: TilePuzzle): boolean {
  const { start, goal, cols } = puzzle;
  if (isCorridor(puzzle)) return start.filter(Boolean).join() === goal.filter(Boolean).join();
  const home = cellsOf(goal);
  const seen = new Uint8Array(start.length);
  let swaps = 0;
  for (let first = 0; first < start.length; first++) {
    for (let cell = first; !seen[cell]; cell = home[start[cell]]) {
      seen[cell] = 1;
      if (cell !== first) swaps++;
    }
  }
  return (swaps + cellDistance(start.indexOf(0), home[0], cols)) % 2 === 0;
}

/** The named goals that the puzzle's start can reach. */
export function reachableGoals(puzzle: TilePuzzle): string[] {
  return GOAL_NAMES.filter((name) => isSolvable(tilePuzzle(frameOf(puzzle, name), puzzle.start)));
}

export function countSolvable(frame: Frame): number {
  const cells = frame.goal.length;
  if (isCorridor(frame)) return cells;
  let count = 1;
  for (let factor = 3; factor <= cells; factor++) count *= factor;
  return count;
}

/** Each solvable board is equally likely. */
export function randomSolvable(frame: Frame, random: Random): number[] {
  if (isCorridor(frame)) {
    return frame.goal.filter(Boolean).toSpliced(random.below(frame.goal.length), 0, 0);
  }
  for (;;) {
    const start = random.sample([...frame.goal]);
    if (isSolvable(tilePuzzle(frame, start))) return start;
  }
}

/** The parity argument as it is taught. The board is solvable if and only if `sum` is even. */
export interface Kurang {
  /** For tile 1, 2, ... and last the blank: the tiles after it that the goal has before it. */
  counts: number[];
  /** 1 where the blank is an odd number of cells from its place in the goal. */
  x: number;
  sum: number;
}

export function kurang({ start, goal, cols }: TilePuzzle): Kurang {
  const home = cellsOf(goal);
  const counts = start.map((_, index) => {
    const tile = (index + 1) % start.length;
    return start.slice(start.indexOf(tile) + 1).filter((later) => home[later] < home[tile]).length;
  });
  const x = cellDistance(start.indexOf(0), home[0], cols) % 2;
  return { counts, x, sum: counts.reduce((sum, count) => sum + count, x) };
}

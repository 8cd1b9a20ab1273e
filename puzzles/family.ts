import type { Size } from "./size.ts";

/** What replaying an answer found: its length, or why it is no solution. */
export type Replay = { length: number } | { fault: string };

/** All that the harness may ask of a kind of puzzle. */
export interface Family<P extends Size> {
  /** Reads the `board` and `goal` columns. */
  parse(board: string, goal: string): P;
  /** A proof, found without search, that the puzzle has no solution. */
  disproof(puzzle: P): string | undefined;
  /** Whether a puzzle without a disproof is always solvable. */
  readonly decidesSolvability: boolean;
  /** Whether one solution can be shorter than another. */
  readonly hasOptimum: boolean;
  /** Whether a text is written as a solution is, be it right or wrong. */
  hasSolutionForm(puzzle: P, text: string): boolean;
  replay(puzzle: P, solution: string): Replay;
  /** Easy puzzles like this one, to warm a solver up without showing it the real one. */
  practice(puzzle: P): P[];
}

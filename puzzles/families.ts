import type { Family } from "./family.ts";
import { packing } from "./packing/family.ts";
import type { PackingPuzzle } from "./packing/puzzle.ts";
import type { TilePuzzle } from "./tiles/board.ts";
import { tiles } from "./tiles/family.ts";

export type Puzzle = TilePuzzle | PackingPuzzle;

/** A kind of puzzle, as the `puzzle` column names it. */
export type FamilyName = "tiles" | "packing";

export const families: Record<FamilyName, Family<Puzzle>> = { tiles, packing };

/** One puzzle as text: what datasets hold and what result rows repeat. */
export interface Instance {
  id: string;
  puzzle: FamilyName;
  size: string;
  board: string;
  /** A goal's name or a board; empty where the family has no goals. */
  goal: string;
  optimalLength?: number;
}

export function puzzleOf(instance: Pick<Instance, "puzzle" | "board" | "goal">): Puzzle {
  return families[instance.puzzle].parse(instance.board, instance.goal);
}

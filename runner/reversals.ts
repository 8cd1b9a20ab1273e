// The usual ways in which a right path is written down wrongly.
import { drawingOf } from "../puzzles/drawings.ts";
import type { Family } from "../puzzles/family.ts";

const OPPOSITES: Record<string, string> = { U: "D", D: "U", L: "R", R: "L" };

export interface Reversal {
  solution: string;
  /** What to tell the solver's author, if this solution is right. */
  advice: string;
}

/** What the author of a wrong solution may have meant. */
export function reversalsOf(family: Family, solution: string): Reversal[] {
  if (!family.hasPaths) return [];
  const moves = drawingOf({ puzzle: family.name }).steps(solution);
  const isDirections = !family.hasFreeMoveNames && moves.every((move) => /^[UDLR]+$/.test(move));
  const opposites = moves.map((move) => move.replace(/[UDLR]/g, (letter) => OPPOSITES[letter]));
  const ways: [string[], string][] = [[moves.toReversed(), "in reverse order"]];
  if (isDirections) {
    ways.push(
      [opposites, "with each direction reversed, as when it is the tile's and not the blank's"],
      [opposites.toReversed(), "in reverse order and with each direction reversed"],
    );
  }
  return ways
    .map(([names, way]) => ({
      solution: family.joinMoves(names),
      advice: `the moves would be right ${way}`,
    }))
    .filter((one) => one.solution !== solution);
}

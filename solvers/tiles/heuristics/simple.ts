// These two are declared exactly as a plugin would declare them.
import { cellDistance } from "../../../puzzles/tiles/board.ts";
import { defineHeuristic } from "../../plugins/api.ts";
import { heuristicOf } from "../../plugins/entries.ts";
import type { Heuristic } from "../../strategy.ts";

export const misplaced: Heuristic = heuristicOf(defineHeuristic({
  name: "misplaced",
  summary: "The number of tiles out of place",
  admissible: true,
  consistent: true,
  tileCost: ({ cell, home }) => cell === home ? 0 : 1,
}));

export const manhattan: Heuristic = heuristicOf(defineHeuristic({
  name: "manhattan",
  summary: "The rows and columns between each tile and its place, summed",
  admissible: true,
  consistent: true,
  tileCost: ({ cell, home, cols }) => cellDistance(cell, home, cols),
}));

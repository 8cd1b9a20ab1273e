// These are declared exactly as a plugin would declare them.
import { cellDistance } from "../../../puzzles/tiles/board.ts";
import { defineHeuristic } from "../../plugins/api.ts";
import { heuristicOf } from "../../plugins/entries.ts";
import type { Heuristic } from "../../strategy.ts";

export const misplaced: Heuristic = heuristicOf(defineHeuristic({
  name: "misplaced",
  summary: "The number of tiles out of place",
  admissible: true,
  consistent: true,
  tileCost: ({ cell, home, weight }) => cell === home ? 0 : weight,
}));

export const manhattan: Heuristic = heuristicOf(defineHeuristic({
  name: "manhattan",
  summary: "The rows and columns between each tile and its place, summed",
  admissible: true,
  consistent: true,
  tileCost: ({ cell, home, cols, weight }) => weight * cellDistance(cell, home, cols),
}));

export const euclidean: Heuristic = {
  ...heuristicOf(defineHeuristic({
    name: "euclidean",
    summary: "The straight-line distance between each tile and its place, summed",
    admissible: true,
    consistent: true,
    tileCost: ({ cell, home, cols, weight }) =>
      weight *
      Math.hypot(Math.floor(cell / cols) - Math.floor(home / cols), cell % cols - home % cols),
  })),
  kernels: [],
};

import type { Heuristic, NoOptions } from "../../strategy.ts";
import { sumOfTileCosts } from "./tile_costs.ts";

export const misplaced: Heuristic<NoOptions> = {
  name: "misplaced",
  summary: "The number of tiles out of place",
  options: {},
  admissible: true,
  consistent: true,
  prepare: (frame) => sumOfTileCosts(frame, (cell, home) => cell === home ? 0 : 1),
};

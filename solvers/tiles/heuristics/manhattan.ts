import { cellDistance, type Frame } from "../../../puzzles/tiles/board.ts";
import type { Estimator, Heuristic, NoOptions } from "../../strategy.ts";
import { sumOfTileCosts } from "./tile_costs.ts";

export function manhattanEstimator(frame: Frame): Required<Estimator> {
  return sumOfTileCosts(frame, (cell, home) => cellDistance(cell, home, frame.cols));
}

export const manhattan: Heuristic<NoOptions> = {
  name: "manhattan",
  summary: "The rows and columns between each tile and its place, summed",
  options: {},
  admissible: true,
  consistent: true,
  prepare: manhattanEstimator,
};

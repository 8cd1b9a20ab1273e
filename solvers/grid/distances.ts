import { type Route, xOf, yOf } from "../../puzzles/grid/map.ts";
import { DIAGONAL, type GridSpace } from "../../puzzles/grid/space.ts";
import type { Estimator, Heuristic } from "../strategy.ts";

/** A distance in open space, from how far the goal is across and down. */
export type Distance = (across: number, down: number) => number;

export interface GridEstimator extends Estimator<GridSpace> {
  distance: Distance;
}

function distanceHeuristic(name: string, summary: string, distance: Distance): Heuristic<Route> {
  return {
    name,
    summary,
    puzzles: ["grid"],
    options: {},
    admissible: true,
    consistent: true,
    kernels: ["astar", "jps"],
    prepare({ example: { map, goal } }): GridEstimator {
      const [x, y] = [xOf(map, goal), yOf(map, goal)];
      return {
        distance,
        estimate: (cell) => distance(Math.abs(xOf(map, cell) - x), Math.abs(yOf(map, cell) - y)),
      };
    },
  };
}

export const gridManhattan: Heuristic<Route> = distanceHeuristic(
  "manhattan",
  "The rows plus the columns to the goal",
  (across, down) => across + down,
);

/** It takes the place of the other where moves go eight ways. */
export const eightWayManhattan: Heuristic<Route> = {
  ...gridManhattan,
  summary: "The rows plus the columns to the goal, which is more than a diagonal costs",
  puzzles: ["grid:octile"],
  admissible: false,
  consistent: false,
};

const DIAGONAL_EXTRA = DIAGONAL - 1;

export const octile: Heuristic<Route> = distanceHeuristic(
  "octile",
  "The cost of the way to the goal by eight-way moves, if there were no walls",
  (across, down) => Math.max(across, down) + DIAGONAL_EXTRA * Math.min(across, down),
);

export const gridEuclidean: Heuristic<Route> = distanceHeuristic(
  "euclidean",
  "The straight-line distance to the goal",
  (across, down) => Math.sqrt(across * across + down * down),
);

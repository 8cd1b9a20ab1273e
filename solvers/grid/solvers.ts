import { grid, octileGrid } from "../../puzzles/grid/family.ts";
import { cellAt, type Route, xOf, yOf } from "../../puzzles/grid/map.ts";
import type { FamilySolvers, PluginView, Strategy } from "../strategy.ts";
import { astarKernel } from "./astar_kernel.ts";
import { eightWayManhattan, gridEuclidean, gridManhattan, octile } from "./distances.ts";
import { jps } from "./jps.ts";
import { jpsKernel } from "./jps_kernel.ts";

/** A place on a grid, as a plugin's heuristic sees it. Places count from 0, with y downward. */
export interface GridView {
  /** The column. */
  readonly x: number;
  /** The row. */
  readonly y: number;
  /** Where the search is going. */
  readonly goal: { readonly x: number; readonly y: number };
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** Whether moves go eight ways. */
  readonly diagonals: boolean;
  /** False for a wall, and outside the map. */
  isFree(x: number, y: number): boolean;
}

function gridPluginView({ map, goal: goalCell }: Route, diagonals: boolean): PluginView {
  const { rows, cols } = map;
  const goal = { x: xOf(map, goalCell), y: yOf(map, goalCell) };
  const isFree = (x: number, y: number): boolean =>
    x >= 0 && x < cols && map.regions[cellAt(map, x, y)] > 0;
  const of = (cell: number): GridView => ({
    x: xOf(map, cell),
    y: yOf(map, cell),
    goal: { x: goal.x, y: goal.y },
    rows,
    cols,
    diagonals,
    isFree,
  });
  return { of, example: of(goalCell), snapshot: ({ x, y }: GridView) => [x, y] };
}

export const gridSolvers: FamilySolvers<Route> = {
  family: grid,
  heuristics: [eightWayManhattan, gridManhattan, gridEuclidean, octile],
  kernels: { astar: astarKernel },
  exact: (_, nodes) => [["astar:manhattan", nodes]],
  prompt: () => ["astar:manhattan"],
  pluginView: (route) => gridPluginView(route, false),
};

export const octileGridSolvers: FamilySolvers<Route> = {
  family: octileGrid,
  defaultHeuristic: "octile",
  strategies: [jps as Strategy<Route>],
  kernels: { astar: astarKernel, jps: jpsKernel },
  exact: (_, nodes) => [["astar:octile", nodes]],
  prompt: () => ["astar:octile"],
  pluginView: (route) => gridPluginView(route, true),
};

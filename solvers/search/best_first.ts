import type { NoOptions, Strategy } from "../strategy.ts";
import { bestFirstSearch } from "./astar.ts";

export const bestFirst: Strategy<unknown, NoOptions> = {
  name: "best-first",
  summary: "Greedy best-first search: least h first, with open and closed lists",
  puzzles: "all",
  heuristic: true,
  options: {},
  optimal: () => false,
  complete: true,
  search: (search) =>
    bestFirstSearch(search.tree({ gWeight: 0 }), search.openList("deepest"), false),
};

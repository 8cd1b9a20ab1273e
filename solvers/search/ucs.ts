import type { NoOptions, Strategy } from "../strategy.ts";
import { bestFirstSearch } from "./astar.ts";

export const ucs: Strategy<unknown, NoOptions> = {
  name: "ucs",
  summary: "Uniform-cost search: the cheapest path first, the oldest node on a tie",
  puzzles: "all",
  options: {},
  optimal: () => true,
  complete: true,
  search: (search) => bestFirstSearch(search.tree(), search.openList("oldest"), true),
};

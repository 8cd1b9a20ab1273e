import type { TilePuzzle } from "../puzzles/tiles/board.ts";
import { bestFirstSearch } from "./astar.ts";
import type { NoOptions, Strategy } from "./strategy.ts";
import { MoveTable } from "./tiles/move_table.ts";
import { SearchTree } from "./tiles/search_tree.ts";

export const bestFirst: Strategy<TilePuzzle, NoOptions> = {
  name: "best-first",
  summary: "Greedy best-first search: least h first, with open and closed lists",
  puzzles: ["tiles"],
  heuristic: "manhattan",
  options: {},
  optimal: () => false,
  complete: true,
  prepare({ example, heuristic }) {
    const rules = { moves: new MoveTable(example, "ULRD"), heuristic, gWeight: 0 };
    return (puzzle, meter) => bestFirstSearch(new SearchTree(puzzle, rules, meter), false);
  },
};

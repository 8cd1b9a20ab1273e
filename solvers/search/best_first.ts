import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { SearchTree } from "../engine/search_tree.ts";
import type { NoOptions, Strategy } from "../strategy.ts";
import { bestFirstSearch } from "./astar.ts";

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

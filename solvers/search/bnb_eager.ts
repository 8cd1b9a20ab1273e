import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { OpenList } from "../engine/open_list.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import { type Answer, type NoOptions, solved, type Strategy, UNSOLVABLE } from "../strategy.ts";

function eagerBranchAndBound(tree: SearchTree): Answer {
  if (tree.isGoal(tree.root)) return solved([]);
  const live = new OpenList("newest");
  live.push(tree.root, 0, 0);
  while (!live.isEmpty) {
    const node = live.pop();
    tree.take(node);
    tree.remember(node); // Only closed states are remembered.
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      if (tree.isGoal(child)) {
        tree.keep(child, "goal");
        return solved(tree.path(child));
      }
      if (tree.recall(child) !== NONE) {
        tree.drop(child);
        continue;
      }
      live.push(child, tree.cost(child), tree.depth(child));
      tree.keep(child);
    }
  }
  return UNSOLVABLE;
}

export const bnbEager: Strategy<TilePuzzle, NoOptions> = {
  name: "bnb-eager",
  summary: "Branch and bound: the newest node on a tie, stops at the first goal generated",
  puzzles: ["tiles"],
  heuristic: "misplaced",
  options: {},
  // Closed states stay closed, which needs consistency. The early goal test costs at most one
  // move, and all solutions of a board have the same parity, so it costs none.
  optimal: (_, { admissible, consistent }) => admissible && consistent,
  complete: true,
  prepare({ example, heuristic }) {
    const rules = { moves: new MoveTable(example, "URDL"), heuristic };
    return (puzzle, meter) => eagerBranchAndBound(new SearchTree(puzzle, rules, meter));
  },
};

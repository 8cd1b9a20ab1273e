import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import { type Answer, type NoOptions, solved, type Strategy, UNSOLVABLE } from "../strategy.ts";

function breadthFirst(tree: SearchTree): Answer {
  if (tree.isGoal(tree.root)) return solved([]);
  tree.remember(tree.root);
  // Nodes are numbered as they are kept, so the tree is its own queue.
  for (let node = tree.root; node < tree.root + tree.size; node++) {
    tree.take(node);
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      if (tree.recall(child) !== NONE) {
        tree.drop(child);
      } else if (tree.isGoal(child)) {
        tree.keep(child, "goal");
        return solved(tree.path(child));
      } else {
        tree.keep(child);
        tree.remember(child);
      }
    }
  }
  return UNSOLVABLE;
}

export const bfs: Strategy<TilePuzzle, NoOptions> = {
  name: "bfs",
  summary: "Breadth-first search with duplicate detection, goal tested when generated",
  puzzles: ["tiles"],
  options: {},
  optimal: () => true,
  complete: true,
  prepare({ example }) {
    const rules = { moves: new MoveTable(example, "ULRD") };
    return (puzzle, meter) => breadthFirst(new SearchTree(puzzle, rules, meter));
  },
};

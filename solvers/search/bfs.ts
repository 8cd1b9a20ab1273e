import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { type Answer, type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

function breadthFirst(tree: NodeTree): Answer | string {
  if (tree.isGoal(tree.root)) return "";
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
        return tree.solution(child);
      } else {
        tree.keep(child);
        tree.remember(child);
      }
    }
  }
  return UNSOLVABLE;
}

export const bfs: Strategy<unknown, NoOptions> = {
  name: "bfs",
  summary: "Breadth-first search with duplicate detection, goal tested when generated",
  puzzles: "all",
  options: {},
  optimal: (_, __, { unitCosts }) => unitCosts,
  complete: true,
  search: (search) => breadthFirst(search.tree()),
};

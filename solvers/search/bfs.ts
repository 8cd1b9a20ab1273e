import { lookUp } from "../../input/spec.ts";
import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { type Answer, type Strategy, UNSOLVABLE } from "../strategy.ts";

/** Testing for the goal only when a node is taken costs about one more layer. */
function breadthFirst(tree: NodeTree, testsEarly: boolean): Answer | string {
  if (testsEarly && tree.isGoal(tree.root)) return "";
  tree.remember(tree.root);
  // Nodes are numbered as they are kept, so the tree is its own queue.
  for (let node = tree.root; node < tree.root + tree.size; node++) {
    tree.take(node);
    if (!testsEarly && tree.isGoal(node)) return tree.solution(node);
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      if (tree.recall(child) !== NONE) {
        tree.drop(child);
      } else if (testsEarly && tree.isGoal(child)) {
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

export const bfs: Strategy<unknown, { test: string }> = {
  name: "bfs",
  summary: "Breadth-first search with duplicate detection",
  puzzles: "all",
  options: {
    test: {
      default: "generated",
      summary: "test for the goal when a node is generated, or when it is taken",
      normalise: (text) =>
        lookUp("test", text.toLowerCase(), [{ name: "generated" }, { name: "taken" }]).name,
    },
  },
  optimal: (_, __, { unitCosts }) => unitCosts,
  complete: true,
  search: (search, { test }) => breadthFirst(search.tree(), test === "generated"),
};

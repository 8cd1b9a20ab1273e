import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { OpenList } from "../engine/open_list.ts";
import { DEAD_END } from "../engine/priority.ts";
import { type Answer, type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

function eagerBranchAndBound(tree: NodeTree): Answer | string {
  if (tree.isGoal(tree.root)) return "";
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
        return tree.solution(child);
      }
      if (tree.recall(child) !== NONE) {
        tree.drop(child);
        continue;
      }
      const cost = tree.priority(child);
      if (cost === DEAD_END) {
        tree.drop(child, "dead end");
        continue;
      }
      live.push(child, cost, tree.depth(child));
      tree.keep(child);
    }
  }
  return UNSOLVABLE;
}

export const bnbEager: Strategy<unknown, NoOptions> = {
  name: "bnb-eager",
  summary: "Branch and bound: the newest node on a tie, stops at the first goal generated",
  puzzles: "all",
  heuristic: true,
  options: {},
  // Closed states stay closed, which needs consistency. The early goal test costs at most one
  // move, and so none where all solutions have the same parity.
  optimal: (_, { admissible, consistent }, { unitCosts, fixedParity = false }) =>
    admissible && consistent && unitCosts && fixedParity,
  complete: true,
  search: (search) => eagerBranchAndBound(search.tree()),
};

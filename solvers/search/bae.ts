// BAE*: bidirectional heuristic search (Sadhukhan, 2012; Alcázar, Riddle and Barley, 2020).
import type { NodeQueue, NodeTree, SearchTools } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { type Answer, type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

interface Side {
  tree: NodeTree;
  open: NodeQueue;
}

/** A*'s f, plus the error that the opposite heuristic is known to make on the way here. */
function priority(tree: NodeTree, node: number): number {
  return tree.priority(node) + tree.cost(node) - tree.estimateToRoot(node);
}

/**
 * The sides take turns. With a consistent heuristic, no solution that is yet to be found costs less
 * than the mean of their least priorities.
 */
function searchBothWays(search: SearchTools): Answer | string {
  const forward = search.tree();
  if (forward.isGoal(forward.root)) return "";
  let [near, far] = [forward, search.backwardTree(forward)].map((tree): Side => ({
    tree,
    open: search.openList("deepest"),
  }));
  for (const { tree, open } of [near, far]) {
    tree.remember(tree.root);
    open.push(tree.root, priority(tree, tree.root), 0);
  }
  let best: { cost: number; answer: Answer | string } = { cost: Infinity, answer: UNSOLVABLE };
  while (near.open.least + far.open.least < 2 * best.cost) {
    const { tree, open } = near;
    const node = open.pop();
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      const known = tree.recall(child);
      if (known !== NONE && !tree.isCheaper(child, known)) {
        tree.drop(child);
        continue;
      }
      const met = far.tree.recall(child, tree);
      const cost = met === NONE ? Infinity : tree.cost(child) + far.tree.cost(met);
      open.push(child, priority(tree, child), tree.depth(child));
      tree.keep(child, cost < best.cost ? "goal" : known === NONE ? "opened" : "improved");
      tree.remember(child);
      if (cost < best.cost) best = { cost, answer: tree.solution(child, met) };
    }
    [near, far] = [far, near];
  }
  return best.answer;
}

export const bae: Strategy<unknown, NoOptions> = {
  name: "bae",
  summary: "BAE*: A* from both ends in turn, each side also charged the other heuristic's error",
  puzzles: "all",
  heuristic: true,
  options: {},
  optimal: (_, { admissible, consistent }) => admissible && consistent,
  complete: true,
  backward: true,
  givesWay: true,
  search: searchBothWays,
};

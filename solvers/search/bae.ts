// BAE*: bidirectional heuristic search (Sadhukhan, 2012; Alcázar, Riddle and Barley, 2020).
import { addCosts, isExact, judgingMargin } from "../../puzzles/cost_sums.ts";
import type { NodeQueue, NodeTree, SearchTools } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { DEAD_END } from "../engine/priority.ts";
import { type Answer, type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

interface Side {
  tree: NodeTree;
  open: NodeQueue;
}

/** A*'s f, plus the error that the opposite heuristic is known to make on the way here. */
function priority(tree: NodeTree, node: number): number {
  const f = tree.priority(node);
  const back = f === DEAD_END ? DEAD_END : tree.estimateToRoot(node);
  return back === DEAD_END ? DEAD_END : addCosts(f, tree.cost(node)) - back;
}

/** Whether the open nodes may still give a solution that costs less. */
function mayBeat(cost: number, near: NodeQueue, far: NodeQueue): boolean {
  // A priority is summed from up to three times the cost, so it is rounded before the cost is.
  const margin = isExact(4 * cost) ? 0 : judgingMargin(cost);
  return near.least / 2 + far.least / 2 < cost + margin;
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
  while (mayBeat(best.cost, near.open, far.open)) {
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
      const own = priority(tree, child);
      if (own === DEAD_END) {
        tree.drop(child, "dead end");
        continue;
      }
      const met = far.tree.recall(child, tree);
      const cost = met === NONE ? Infinity : addCosts(tree.cost(child), far.tree.cost(met));
      open.push(child, own, tree.depth(child));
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
  search: searchBothWays,
};

import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { OpenList } from "../engine/open_list.ts";
import { DEAD_END } from "../engine/priority.ts";
import { type Answer, type Strategy, UNDO, UNSOLVABLE } from "../strategy.ts";

function branchAndBound(tree: NodeTree, improve: boolean): Answer | string {
  const live = new OpenList("oldest");
  let bound = Infinity;
  tree.remember(tree.root);
  live.push(tree.root, 0, 0);
  while (!live.isEmpty) {
    const node = live.pop();
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    if (tree.isGoal(node)) return tree.solution(node);
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      const known = tree.recall(child);
      if (known !== NONE && !(improve && tree.isCheaper(child, known))) {
        tree.drop(child);
        continue;
      }
      const cost = tree.priority(child);
      if (cost === DEAD_END || cost > bound) {
        tree.drop(child, cost === DEAD_END ? "dead end" : "cut");
        continue;
      }
      if (tree.isGoal(child)) bound = cost;
      live.push(child, cost, tree.depth(child));
      tree.keep(child, known === NONE ? "opened" : "improved");
      tree.remember(child);
    }
  }
  return UNSOLVABLE;
}

export const bnb: Strategy<unknown, { undo: boolean; improve: boolean }> = {
  name: "bnb",
  summary: "Least-cost branch and bound: the oldest node on a tie, goal tested when taken",
  puzzles: "all",
  heuristic: true,
  options: {
    ...UNDO,
    improve: { default: true, summary: "let a shorter path to a known state in; else not optimal" },
  },
  optimal: ({ improve }, { admissible }) => improve && admissible,
  complete: true,
  search: (search, { undo, improve }) => branchAndBound(search.tree({ undo }), improve),
};

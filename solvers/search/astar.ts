import type { NodeQueue, NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { DEAD_END } from "../engine/priority.ts";
import { type Answer, type Strategy, UNDO, UNSOLVABLE, WEIGHT } from "../strategy.ts";

/**
 * Takes the open node of least priority, the deepest on a tie, until it is the goal. With `reopen`,
 * a cheaper path to a known state replaces the old node, open or closed.
 */
export function bestFirstSearch(tree: NodeTree, open: NodeQueue, reopen: boolean): Answer | string {
  tree.remember(tree.root);
  open.push(tree.root, 0, 0);
  while (!open.isEmpty) {
    const node = open.pop();
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    if (tree.isGoal(node)) return tree.solution(node);
    openChildren(node, tree, open, reopen);
  }
  return UNSOLVABLE;
}

function openChildren(node: number, tree: NodeTree, open: NodeQueue, reopen: boolean): void {
  for (const move of tree.expand(node)) {
    const child = tree.generate(move);
    const known = tree.recall(child);
    if (known !== NONE && !(reopen && tree.isCheaper(child, known))) {
      tree.drop(child);
      continue;
    }
    const priority = tree.priority(child);
    if (priority === DEAD_END) {
      tree.drop(child, "dead end");
      continue;
    }
    open.push(child, priority, tree.depth(child));
    tree.keep(child, known === NONE ? "opened" : "improved");
    tree.remember(child);
  }
}

export const astar: Strategy<unknown, { weight: number; undo: boolean }> = {
  name: "astar",
  summary: "A*: least g + h first, the deeper node on a tie; reopens on a shorter path",
  puzzles: "all",
  heuristic: true,
  options: {
    ...WEIGHT,
    ...UNDO,
  },
  optimal: ({ weight }, { admissible }) => admissible && weight <= 1,
  complete: true,
  search: (search, { weight, undo }) =>
    bestFirstSearch(search.tree({ hWeight: weight, undo }), search.openList("deepest"), true),
};

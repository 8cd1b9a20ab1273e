import { parseNumber } from "../../input/spec.ts";
import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { type Answer, gaveUp, type Strategy, UNSOLVABLE } from "../strategy.ts";

const NO_LIMIT = "none";

/**
 * A state enters the stack once. Under a limit it enters again by a shorter path, since the first
 * may have left too few moves to reach the goal.
 */
function depthFirst(tree: NodeTree, limit: number): Answer | string {
  const stack = [tree.root];
  let isCutOff = false;
  tree.remember(tree.root);
  while (stack.length > 0) {
    const node = stack.pop()!;
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    if (tree.isGoal(node)) return tree.solution(node);
    if (tree.depth(node) === limit) {
      isCutOff = true;
      continue;
    }
    const children: number[] = [];
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      const known = tree.recall(child);
      if (known !== NONE && !(limit < Infinity && tree.depth(child) < tree.depth(known))) {
        tree.drop(child);
        continue;
      }
      tree.keep(child, known === NONE ? "opened" : "improved");
      tree.remember(child);
      children.push(child);
    }
    // The first child must end up on top.
    while (children.length > 0) stack.push(children.pop()!);
  }
  return isCutOff ? gaveUp("limit") : UNSOLVABLE;
}

export const dfs: Strategy<unknown, { limit: string }> = {
  name: "dfs",
  summary: "Depth-first search with duplicate detection, goal tested when taken",
  puzzles: "all",
  options: {
    limit: {
      default: NO_LIMIT,
      summary: "go no deeper than this many moves, and give up if that finds nothing",
      normalise: (text) =>
        text.toLowerCase() === NO_LIMIT
          ? NO_LIMIT
          : String(parseNumber(text, { min: 0, integer: true })),
    },
  },
  optimal: () => false,
  complete: true,
  search: (search, { limit }) => depthFirst(search.tree(), limit === NO_LIMIT ? Infinity : +limit),
};

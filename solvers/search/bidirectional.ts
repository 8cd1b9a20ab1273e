import type { NodeTree, SearchTools } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { type Answer, type NoOptions, type Strategy, UNSOLVABLE } from "../strategy.ts";

/** One half of the search. The nodes from `next` on are its frontier. */
interface Side {
  tree: NodeTree;
  next: number;
}

function frontierSize({ tree, next }: Side): number {
  return tree.root + tree.size - next;
}

/** Whole layers are expanded in turn, so the first meeting lies on a path of the fewest moves. */
function meetInTheMiddle(search: SearchTools): Answer | string {
  const side = (tree: NodeTree): Side => {
    tree.remember(tree.root);
    return { tree, next: tree.root };
  };
  const forward = side(search.tree());
  if (forward.tree.isGoal(forward.tree.root)) return "";
  const backward = side(search.backwardTree(forward.tree));
  while (frontierSize(forward) > 0 && frontierSize(backward) > 0) {
    const near = frontierSize(forward) <= frontierSize(backward) ? forward : backward;
    const { tree } = near;
    const far = near === forward ? backward.tree : forward.tree;
    for (const end = tree.root + tree.size; near.next < end; near.next++) {
      tree.take(near.next);
      for (const move of tree.expand(near.next)) {
        const child = tree.generate(move);
        if (tree.recall(child) !== NONE) {
          tree.drop(child);
          continue;
        }
        const met = far.recall(child, tree);
        tree.keep(child, met === NONE ? "opened" : "goal");
        if (met !== NONE) return tree.solution(child, met);
        tree.remember(child);
      }
    }
  }
  return UNSOLVABLE;
}

export const bidirectional: Strategy<unknown, NoOptions> = {
  name: "bidirectional",
  summary: "Breadth-first search from both ends, always growing the smaller frontier",
  puzzles: "all",
  options: {},
  optimal: (_, __, { unitCosts }) => unitCosts,
  complete: true,
  backward: true,
  search: meetInTheMiddle,
};

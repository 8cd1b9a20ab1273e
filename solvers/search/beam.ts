import type { NodeTree } from "../engine/contracts.ts";
import { NONE } from "../engine/hash_index.ts";
import { OpenList } from "../engine/open_list.ts";
import { DEAD_END } from "../engine/priority.ts";
import { type Answer, gaveUp, type Strategy } from "../strategy.ts";

function beamSearch(tree: NodeTree, width: number): Answer | string {
  if (tree.isGoal(tree.root)) return "";
  const children = new OpenList("oldest");
  const layer = [tree.root];
  tree.remember(tree.root);
  while (layer.length > 0) {
    for (const node of layer) {
      tree.take(node);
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
        const h = tree.priority(child);
        if (h === DEAD_END) {
          tree.drop(child, "dead end");
          continue;
        }
        children.push(child, h, 0);
        tree.keep(child);
        tree.remember(child);
      }
    }
    layer.length = 0;
    while (!children.isEmpty) {
      const child = children.pop();
      if (layer.length < width) layer.push(child);
      else tree.abandon(child);
    }
  }
  return gaveUp("dead-end");
}

export const beam: Strategy<unknown, { width: number }> = {
  name: "beam",
  summary: "Beam search: breadth first, expanding only each layer's nodes of least h",
  puzzles: "all",
  heuristic: true,
  options: { width: { default: 100, min: 1, integer: true, summary: "nodes expanded per layer" } },
  optimal: () => false,
  complete: false,
  search: (search, { width }) => beamSearch(search.tree({ gWeight: 0 }), width),
};

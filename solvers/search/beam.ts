import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { OpenList } from "../engine/open_list.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import { type Answer, gaveUp, solved, type Strategy } from "../strategy.ts";

function beamSearch(tree: SearchTree, width: number): Answer {
  if (tree.isGoal(tree.root)) return solved([]);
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
          return solved(tree.path(child));
        }
        if (tree.recall(child) !== NONE) {
          tree.drop(child);
          continue;
        }
        children.push(child, tree.cost(child), 0);
        tree.keep(child);
        tree.remember(child);
      }
    }
    layer.length = 0;
    while (!children.isEmpty) {
      const child = children.pop();
      if (layer.length < width) layer.push(child);
    }
  }
  return gaveUp("dead-end");
}

export const beam: Strategy<TilePuzzle, { width: number }> = {
  name: "beam",
  summary: "Beam search: breadth first, expanding only each layer's nodes of least h",
  puzzles: ["tiles"],
  heuristic: "manhattan",
  options: { width: { default: 100, min: 1, integer: true, summary: "nodes expanded per layer" } },
  optimal: () => false,
  complete: false,
  prepare({ example, options, heuristic }) {
    const rules = { moves: new MoveTable(example, "ULRD"), heuristic, gWeight: 0 };
    return (puzzle, meter) => beamSearch(new SearchTree(puzzle, rules, meter), options.width);
  },
};

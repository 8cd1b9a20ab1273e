import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { OpenList } from "../engine/open_list.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import { type Answer, solved, type Strategy, UNDO, UNSOLVABLE } from "../strategy.ts";

function branchAndBound(tree: SearchTree, improve: boolean): Answer {
  const live = new OpenList("oldest");
  let bound = Infinity;
  tree.remember(tree.root);
  live.push(tree.root, 0, 0);
  while (!live.isEmpty) {
    const node = live.pop();
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    if (tree.isGoal(node)) return solved(tree.path(node));
    for (const move of tree.expand(node)) {
      const child = tree.generate(move);
      const known = tree.recall(child);
      if (known !== NONE && !(improve && tree.depth(child) < tree.depth(known))) {
        tree.drop(child);
        continue;
      }
      const cost = tree.cost(child);
      if (cost > bound) {
        tree.drop(child, "cut");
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

export const bnb: Strategy<TilePuzzle, { undo: boolean; improve: boolean }> = {
  name: "bnb",
  summary: "Least-cost branch and bound: the oldest node on a tie, goal tested when taken",
  puzzles: ["tiles"],
  heuristic: "misplaced",
  options: {
    ...UNDO,
    improve: { default: true, summary: "let a shorter path to a known state in; else not optimal" },
  },
  optimal: ({ improve }, { admissible }) => improve && admissible,
  complete: true,
  prepare({ example, options, heuristic }) {
    const rules = { moves: new MoveTable(example, "URDL", options.undo), heuristic };
    return (puzzle, meter) => branchAndBound(new SearchTree(puzzle, rules, meter), options.improve);
  },
};

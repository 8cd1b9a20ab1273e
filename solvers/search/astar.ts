import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { OpenList } from "../engine/open_list.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import { type Answer, solved, type Strategy, UNDO, UNSOLVABLE } from "../strategy.ts";
import { packedAStar } from "../tiles/astar_kernel.ts";

/** With `reopen`, a shorter path to a known state replaces the old node, open or closed. */
function openChildren(node: number, tree: SearchTree, open: OpenList, reopen: boolean): void {
  for (const move of tree.expand(node)) {
    const child = tree.generate(move);
    const known = tree.recall(child);
    if (known !== NONE && (!reopen || tree.depth(known) <= tree.depth(child))) {
      tree.drop(child);
      continue;
    }
    open.push(child, tree.cost(child), tree.depth(child));
    tree.keep(child, known === NONE ? "opened" : "improved");
    tree.remember(child);
  }
}

/** Takes the cheapest open node, the deepest on a tie, until it is the goal. */
export function bestFirstSearch(tree: SearchTree, reopen: boolean): Answer {
  const open = new OpenList("deepest");
  tree.remember(tree.root);
  open.push(tree.root, 0, 0);
  while (!open.isEmpty) {
    const node = open.pop();
    if (!tree.isRemembered(node)) continue;
    tree.take(node);
    if (tree.isGoal(node)) return solved(tree.path(node));
    openChildren(node, tree, open, reopen);
  }
  return UNSOLVABLE;
}

export const astar: Strategy<TilePuzzle, { weight: number; undo: boolean }> = {
  name: "astar",
  summary: "A*: least g + h first, the deeper node on a tie; reopens on a shorter path",
  puzzles: ["tiles"],
  heuristic: "manhattan",
  options: {
    weight: { default: 1, min: 0, max: 1e6, summary: "f = g + weight * h; above 1, not optimal" },
    ...UNDO,
  },
  optimal: ({ weight }, { admissible }) => admissible && weight <= 1,
  complete: true,
  prepare({ example, options, heuristic }) {
    const moves = new MoveTable(example, "ULRD", options.undo);
    const rules = { moves, heuristic, hWeight: options.weight };
    // The same search as `bestFirstSearch`, with the same counts, for the commonest case.
    const packed = options.weight === 1 && !options.undo && packedAStar(example, moves, heuristic);
    return (puzzle, meter) =>
      packed && !meter.trace
        ? packed(puzzle, meter)
        : bestFirstSearch(new SearchTree(puzzle, rules, meter), true);
  },
};

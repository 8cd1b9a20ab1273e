import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { reversePath } from "../../puzzles/tiles/moves.ts";
import { NONE, SearchTree } from "../engine/search_tree.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type NoOptions, solved, type Strategy, UNSOLVABLE } from "../strategy.ts";

/** One half of the search. The nodes from `next` on are its frontier. */
interface Side {
  tree: SearchTree;
  next: number;
}

function frontierSize({ tree, next }: Side): number {
  return tree.root + tree.size - next;
}

/** Whole layers are expanded in turn, so the first meeting lies on a shortest path. */
function meetInTheMiddle(puzzle: TilePuzzle, moves: MoveTable, meter: Meter): Answer {
  const side = (tree: SearchTree): Side => {
    tree.remember(tree.root);
    return { tree, next: tree.root };
  };
  const forward = side(new SearchTree(puzzle, { moves }, meter));
  if (forward.tree.isGoal(forward.tree.root)) return solved([]);
  const reversed = { ...puzzle, start: puzzle.goal, goal: puzzle.start };
  const backward = side(new SearchTree(reversed, { moves, backward: true }, meter));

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
        tree.remember(child);
        meter.stored(tree.size + far.size);
        if (met === NONE) continue;
        const path = [...tree.path(child), ...reversePath(far.path(met))];
        return solved(near === forward ? path : reversePath(path));
      }
    }
  }
  return UNSOLVABLE;
}

export const bidirectional: Strategy<TilePuzzle, NoOptions> = {
  name: "bidirectional",
  summary: "Breadth-first search from both ends, always growing the smaller frontier",
  puzzles: ["tiles"],
  options: {},
  optimal: () => true,
  complete: true,
  prepare({ example }) {
    const moves = new MoveTable(example, "ULRD");
    return (puzzle, meter) => meetInTheMiddle(puzzle, moves, meter);
  },
};

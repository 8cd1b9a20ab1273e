import type { Puzzle } from "../../puzzles/families.ts";
import type { PackingPuzzle } from "../../puzzles/packing/puzzle.ts";
import { formatBoard, type TilePuzzle } from "../../puzzles/tiles/board.ts";
import { boardKey } from "../../puzzles/tiles/layers.ts";
import { MOVE_NAMES, neighbour, reverse, slide } from "../../puzzles/tiles/moves.ts";
import type { Meter, TraceNode } from "../meter.ts";
import { Layout } from "../packing/layout.ts";
import type { Estimator } from "../strategy.ts";
import type { SearchNode, SearchSpace } from "./api.ts";

interface Rules {
  start: readonly number[];
  children(node: SearchNode): [move: string, tiles: number[]][];
  isGoal(node: SearchNode): boolean;
  format(node: SearchNode): string;
  solution(node: SearchNode): string;
}

function pathOf(last: SearchNode): string {
  const moves: string[] = [];
  for (let node: SearchNode | undefined = last; node; node = node.parent) moves.push(node.move);
  return moves.reverse().join("");
}

function tileRules(puzzle: TilePuzzle): Rules {
  const goal = boardKey(puzzle.goal);
  return {
    start: [...puzzle.start],
    children({ tiles, move: last }) {
      const children: [string, number[]][] = [];
      for (let move = 0; move < 4; move++) {
        const cell = neighbour(puzzle, tiles.indexOf(0), move);
        if (cell < 0 || last === MOVE_NAMES[reverse(move)]) continue;
        children.push([MOVE_NAMES[move], slide(tiles, cell)]);
      }
      return children;
    },
    isGoal: ({ key }) => key === goal,
    format: ({ tiles }) => formatBoard(tiles, puzzle.cols),
    solution: pathOf,
  };
}

/** As in `backtrack`, a child covers the first empty cell. */
function packingRules(puzzle: PackingPuzzle): Rules {
  const layout = new Layout(puzzle);
  const format = ({ tiles }: SearchNode): string =>
    layout.format(tiles.flatMap((mark, cell) => mark ? [{ piece: mark - 1, cells: [cell] }] : []));
  return {
    start: layout.points.map(() => 0),
    children: ({ tiles }) =>
      (tiles.includes(0) ? layout.startingAt(tiles.indexOf(0)) : [])
        .filter(({ piece, cells }) => !tiles.includes(piece + 1) && !cells.some((at) => tiles[at]))
        .map(({ piece, cells }) => {
          const next = tiles.slice();
          for (const cell of cells) next[cell] = piece + 1;
          return [puzzle.pieces[piece].letter, next];
        }),
    isGoal: ({ depth }) => depth === puzzle.pieces.length,
    format,
    solution: format,
  };
}

/** The space that a plugin searches, and the way from its last node to the `solution` column. */
export function searchSpace(
  puzzle: Puzzle,
  estimator: Estimator,
  meter: Meter,
): { space: SearchSpace; solution(node: SearchNode): string } {
  const rules = puzzle.family === "tiles" ? tileRules(puzzle) : packingRules(puzzle);
  const scratch = new Uint16Array(rules.start.length);
  const create = (
    parent: SearchNode | undefined,
    move: string,
    tiles: readonly number[],
  ): SearchNode => {
    meter.generate();
    return { key: boardKey(tiles), depth: parent ? parent.depth + 1 : 0, parent, move, tiles };
  };
  const describe = (node: SearchNode): TraceNode => ({
    path: pathOf(node),
    board: rules.format(node),
    g: node.depth,
  });
  // Only the strategy knows these two, so they stay empty unless it tells.
  let duplicates = 0;
  let peak = 0;
  meter.set({ duplicates: NaN, peak_stored: NaN });
  const space: SearchSpace = {
    rows: puzzle.rows,
    cols: puzzle.cols,
    start: create(undefined, "", rules.start),
    successors(node) {
      meter.expand();
      meter.trace?.({ event: "take", ...describe(node) });
      return rules.children(node).map(([move, tiles]) => {
        const child = create(node, move, tiles);
        meter.trace?.({ event: "child", move, ...describe(child), fate: "opened" });
        return child;
      });
    },
    isGoal: rules.isGoal,
    heuristic({ tiles }) {
      scratch.set(tiles);
      return estimator.estimate(scratch);
    },
    duplicate: () => meter.set({ duplicates: ++duplicates }),
    stored(nodes) {
      if (nodes > peak) meter.set({ peak_stored: peak = Math.round(nodes) });
    },
  };
  return { space, solution: rules.solution };
}

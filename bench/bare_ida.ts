// The least that IDA* can do around a plugin's `estimate`: one board, changed in place, and no limits
// or checks. `bare_ida.ts DATASET NODES` searches each board up to so many nodes, and prints the
// nodes and the milliseconds in all.
import { loadDataset } from "../datasets/load.ts";
import { puzzleOf } from "../puzzles/families.ts";
import { cellsOf, type TilePuzzle } from "../puzzles/tiles/board.ts";
import { neighbours } from "../puzzles/tiles/moves.ts";
import { memoryTables } from "../solvers/tables.ts";
import { whole } from "./own_heuristics.ts";

function countNodes({ rows, cols, start, goal }: TilePuzzle, limit: number): number {
  const tiles = [...start];
  const board = { rows, cols, tiles, goal, home: [...cellsOf(goal)] };
  const next = tiles.map((_, cell) => neighbours({ rows, cols }, cell));
  let nodes = 1;
  function search(blank: number, previous: number, left: number): boolean {
    for (const cell of next[blank]) {
      if (cell === previous) continue;
      if (nodes === limit) return true;
      nodes++;
      tiles[blank] = tiles[cell];
      tiles[cell] = 0;
      const h = whole.estimate(board, {}, undefined);
      if (h < left && (h === 0 || search(cell, blank, left - 1))) return true;
      tiles[cell] = tiles[blank];
      tiles[blank] = 0;
    }
    return false;
  }
  for (let bound = whole.estimate(board, {}, undefined); !search(start.indexOf(0), -1, bound);) {
    bound += 2;
  }
  return nodes;
}

const { instances } = loadDataset(Deno.args[0], { tables: memoryTables(), note() {} });
const puzzles = [...instances].map(puzzleOf) as TilePuzzle[];
for (const puzzle of puzzles) countNodes(puzzle, 20_000);
const began = performance.now();
const nodes = puzzles.reduce((sum, puzzle) => sum + countNodes(puzzle, +Deno.args[1]), 0);
console.log(`${nodes} ${performance.now() - began}`);

import { assert, assertEquals } from "@std/assert";
import { slowTest } from "../../../cli/testing.ts";
import { Random } from "../../../puzzles/random.ts";
import { parseBoard } from "../../../puzzles/tiles/board.ts";
import { neighbours } from "../../../puzzles/tiles/moves.ts";
import { randomSolvable } from "../../../puzzles/tiles/solvability.ts";
import { estimatorOf, everyBoard, frame } from "../../testing.ts";
import { indexWeights, placementIndex, tableBuilder } from "./patterns/table.ts";
import { walkingDistance } from "./walking_distance.ts";

function value(heuristic, text, goal) {
  const { rows, cols, tiles } = parseBoard(text);
  return estimatorOf(heuristic, frame(`${rows}x${cols}`, goal)).estimate(new Uint16Array(tiles));
}

Deno.test("linear conflict counts the tiles that must leave a line, not the pairs", () => {
  for (
    const [board, extra] of [
      ["3 1 2/4 5 6/7 8 0", 2],
      ["3 2 1/4 5 6/7 8 0", 4],
      ["2 1 4 3/5 6 7 0", 4],
      ["7 2 3/4 5 6/1 8 0", 4],
      ["1 2 3/4 5 6/0 7 8", 0],
    ]
  ) assertEquals(value("linear-conflict", board) - value("manhattan", board), extra, board);
});

Deno.test("the 15-puzzle's walking distance table has Takahashi's 24,964 patterns, at most 35 deep", () => {
  let bytes;
  walkingDistance.prepare({
    example: frame("4x4"),
    tables: { load: (table) => bytes = table.build(() => {}) },
  });
  const slots = bytes.length / 9;
  assertEquals(new Float64Array(bytes.buffer, 0, slots).filter(Boolean).length, 24964);
  assertEquals(bytes.subarray(8 * slots).reduce((a, b) => Math.max(a, b)), 35);
});

slowTest("the stronger heuristics never fall below Manhattan distance", () => {
  for (const one of [frame("4x4", "snail"), frame("3x4")]) {
    const random = new Random(1);
    const boards = Array.from({ length: 300 }, () => new Uint16Array(randomSolvable(one, random)));
    const manhattan = boards.map(estimatorOf("manhattan", one).estimate);
    for (const name of ["linear-conflict", "walking-distance", "pdb"]) {
      const { estimate } = estimatorOf(name, one);
      const gains = boards.map((tiles, at) => estimate(tiles) - manhattan[at]);
      assert(gains.every((gain) => gain >= 0 && gain % 2 === 0) && gains.some(Boolean), name);
    }
  }
});

slowTest("one pattern of all eight tiles is the true distance", () => {
  const { estimate } = estimatorOf("pdb,partition=1-8", frame("3x3"));
  for (const { puzzle, distance } of everyBoard(frame("3x3"))) {
    assertEquals(estimate(new Uint16Array(puzzle.start)), distance);
  }
});

Deno.test("the mirror lookup gives a board and its mirror image the same value", () => {
  assertEquals(
    value("pdb", "7 2 4/5 0 6/8 3 1", "blank-first"),
    value("pdb", "5 7 8/6 0 1/4 2 3", "blank-first"),
  );
});

Deno.test("a pattern's table equals a plain search in which only the pattern's moves cost", () => {
  for (
    const [size, homes, blank] of [[{ rows: 3, cols: 4 }, [1, 4, 5, 11], 0], [
      { rows: 5, cols: 2 },
      [7, 2, 3],
      4,
    ]]
  ) {
    const { weights, entries } = indexWeights(size.rows * size.cols, homes.length);
    const expected = new Uint8Array(entries).fill(255);
    const seen = new Set();
    for (let layer = [[blank, ...homes]], cost = 0; layer.length > 0; cost++) {
      const next = [];
      for (const [at, ...places] of layer) {
        if (seen.size === seen.add(`${at} ${places}`).size) continue;
        const index = placementIndex(places, 0, weights);
        expected[index] = Math.min(expected[index], cost);
        for (const cell of neighbours(size, at)) {
          (places.includes(cell) ? next : layer).push([
            cell,
            ...places.map((place) => place === cell ? at : place),
          ]);
        }
      }
      layer = next;
    }
    const built = new Uint8Array(entries);
    tableBuilder(size, blank)(homes, built, () => {});
    assertEquals(built, expected);
  }
});

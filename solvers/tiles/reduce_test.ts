import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Random } from "../../puzzles/random.ts";
import { tilePuzzle } from "../../puzzles/tiles/board.ts";
import { randomSolvable } from "../../puzzles/tiles/solvability.ts";
import { prepared, run } from "../testing.ts";

function solves(rows, cols, seed) {
  const random = new Random(seed);
  const frame = { rows, cols, goal: random.sample([...Array(rows * cols).keys()]) };
  const puzzle = tilePuzzle(frame, randomSolvable(frame, random));
  assertEquals(run(prepared("reduce", puzzle).solve, puzzle).status, "solved");
}

Deno.test("reduce solves any solvable board, of any shape and for any goal", () => {
  const side = fc.integer({ min: 1, max: 7 });
  fc.assert(
    fc.property(side, side, fc.nat(), (rows, cols, seed) => {
      fc.pre(rows * cols > 1);
      solves(rows, cols, seed);
    }),
    { seed: 1, numRuns: 600 },
  );
  for (const [rows, cols] of [[32, 32], [2, 32], [32, 2]]) solves(rows, cols, 1);
});

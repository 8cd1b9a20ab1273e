import { assertEquals } from "@std/assert";
import { completed } from "./format1.ts";

Deno.test("costs follow from lengths in format 1, and later only where every move costs 1", () => {
  for (
    const [row, isFormat1, costs] of [
      [{ puzzle: "tiles" }, false, [5, 3]],
      [{ puzzle: "tiles", move_cost: "heavy" }, false, [undefined, undefined]],
      [{ puzzle: "tiles", move_cost: "heavy", cost: 9 }, false, [9, undefined]],
      [{ puzzle: "mine" }, false, [undefined, undefined]],
      [{ puzzle: "mine" }, true, [5, 3]],
    ]
  ) {
    const made = completed(
      { ...row, length: 5, optimal_length: 3, engine: "python" },
      isFormat1,
      [],
    );
    assertEquals([made.cost, made.optimal_cost, made.engine], [...costs, "python"]);
  }
});

Deno.test("the engine of a row of format 1", () => {
  for (
    const [spec, size, engine] of [
      ["astar:manhattan", "4x4", "compiled"],
      ["astar:manhattan", "3x6", "plain"],
      ["astar:manhattan,weight=2", "3x3", "plain"],
      ["astar:pdb", "3x3", "plain"],
      ["idastar:pdb-663,prune=true", "4x4", "compiled"],
      ["idastar:misplaced", "8x8", "compiled"],
      ["idastar:misplaced", "9x9", "plain"],
      ["idastar:manhattan-of-mine", "3x3", "plain"],
      ["bitboard,count=true", "5x5", "compiled"],
      ["mine", "3x3", "external"],
    ]
  ) {
    assertEquals(
      completed({ strategy: spec, size, board: "" }, true, ["mine"]).engine,
      engine,
      spec,
    );
  }
});

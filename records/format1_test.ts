import { assertEquals } from "@std/assert";
import { completed } from "./format1.ts";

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

import { assertEquals } from "@std/assert";
import { engineOf } from "./format1.ts";

Deno.test("the engine of a row, as docs/strategies.md lists the fast paths", () => {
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
      ["mine", "3x3", "external"],
    ]
  ) assertEquals(engineOf(spec, size, ["mine"]), engine, spec);
});

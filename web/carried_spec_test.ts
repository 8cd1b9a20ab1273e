import { assertEquals } from "@std/assert";
import { builtIn } from "../solvers/registry.ts";
import { carriedSpec } from "./carried_spec.ts";
import { menuOf } from "./menu.ts";

Deno.test("a strategy outlives a change of moves, and a default heuristic follows it", () => {
  const menu = menuOf(builtIn);
  for (
    const [spec, from, to, expected] of [
      ["bfs", "grid", "grid:octile", "bfs"],
      ["dfs,limit=9", "grid", "grid:octile", "dfs,limit=9"],
      ["astar:manhattan,weight=2", "grid", "grid:octile", "astar:octile,weight=2"],
      ["astar:octile", "grid:octile", "grid", "astar:manhattan"],
      ["astar:euclidean", "grid", "grid:octile", "astar:euclidean"],
      ["astar:unknown", "grid", "grid:octile", "astar:octile"],
      ["jps:octile", "grid:octile", "grid", undefined],
    ]
  ) assertEquals(carriedSpec(spec, menu, from, to), expected, spec);
});

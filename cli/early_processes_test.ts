import { assertEquals } from "@std/assert";
import { earlyProcesses } from "./early_processes.ts";

Deno.test("processes start early only for a run that will use them", () => {
  for (
    const [line, count] of [
      ["bench", 2],
      ["compare --strategy jps --dataset a.scen", 1],
      ["compare --dataset a --heuristic gap", 1],
      ["compare --heuristic misplaced manhattan --dataset a", 2],
      ["compare --strategy bfs --dataset a --strategy dfs", 2],
      ["compare --sweep astar,weight=1,2 --dataset a", 2],
      ["compare --strategy mine --plugin=mine.ts", 0],
      ["bench --dry-run", 0],
      ["report results/a", 0],
    ]
  ) {
    const [command, ...words] = line.split(" ");
    assertEquals(earlyProcesses(command, words), count, line);
  }
});

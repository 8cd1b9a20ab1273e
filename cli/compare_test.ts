import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { InputError } from "../input/errors.ts";
import { choose } from "../solvers/choice.ts";
import { builtIn } from "../solvers/registry.ts";
import { withSweeps } from "./compare.ts";
import { sandbox, slowTest } from "./testing.ts";

Deno.test("a sweep adds its own strategies, or without a name applies to those given", () => {
  assertEquals(withSweeps(["bfs"], ["astar,weight=1,2"]), [
    "bfs",
    "astar,weight=1",
    "astar,weight=2",
  ]);
  assertEquals(withSweeps(["astar", "idastar:pdb,prune=true"], ["weight=1,2"]), [
    "astar,weight=1",
    "astar,weight=2",
    "idastar:pdb,prune=true,weight=1",
    "idastar:pdb,prune=true,weight=2",
  ]);
  assertThrows(() => withSweeps([], ["weight=1,2"]), InputError, "as in --sweep astar,weight=1,2");
  assertThrows(
    () => choose("astar,weight=1,1.5,2", builtIn),
    InputError,
    "use compare --sweep astar,weight=1,1.5,2",
  );
});

slowTest("a sweep runs, and its ranking fits 80 columns", async () => {
  using box = sandbox();
  const { out } = await box.run(
    "compare --sweep astar,weight=1,1.5,2,order=UDLR --dataset random,count=5 --out run",
  );
  assertEquals(new Set(box.rows("run").map(({ strategy }) => strategy)).size, 3);
  const [table] = /^# +Strategy[^]*?(?=^Length sets)/m.exec(out);
  assert(table.split("\n").every((line) => line.length < 80), table);
});

slowTest("bench textbook prints its table, also when it is resumed", async () => {
  using box = sandbox();
  for (const words of ["bench textbook --max-nodes 100 --out run", "bench --resume --out run"]) {
    assertMatch(
      (await box.run(words)).out,
      /\nLength +Boards +iddfs +bfs +astar:misplaced +astar:manhattan\n +2 +4 /,
    );
  }
});

import { assertEquals } from "@std/assert";
import { sandbox } from "../../cli/testing.ts";

Deno.test("among outcomes that are sent in bulk, a death is blamed on the run that died", async () => {
  const [easy, hard] = [
    "1 2 3 4/5 6 7 8/9 10 11 12/13 14 0 15",
    "0 12 9 13/15 11 10 14/3 7 2 5/4 8 6 1",
  ];
  using box = sandbox({
    "b.txt": Array.from({ length: 8000 }, (_, at) => at === 4037 ? hard : easy).join("\n"),
  });
  await box.run(
    "compare --strategy bfs --dataset b.txt --memory 40 --optimum-nodes 0 --out run --no-report",
  );
  const rows = box.rows("run");
  assertEquals(
    rows.filter(({ length }) => length !== 1).map(({ instance, status }) => [instance, status]),
    [["4038", "memory_limit"]],
  );
  assertEquals(rows.length, 8000);
});

import { assertEquals, assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { cachedTables } from "./table_cache.ts";

function loads(folder) {
  const seen = { builds: 0, warnings: [] };
  const bytes = cachedTables({ warning: (text) => seen.warnings.push(text) }, folder)
    .load({ key: "t", label: "t", build: () => (seen.builds++, Uint8Array.of(1, 2, 3)) });
  assertEquals([...bytes], [1, 2, 3]);
  return seen;
}

Deno.test("a table is built once, and again if its file is cut or damaged", () => {
  using box = sandbox();
  assertEquals([loads(box.root), loads(box.root)], [{ builds: 1, warnings: [] }, {
    builds: 0,
    warnings: [],
  }]);
  const good = Deno.readFileSync(box.path("t.table"));
  for (const bad of [good.subarray(0, 5), good.with(1, 9), new Uint8Array(0)]) {
    box.write("t.table", bad);
    assertMatch(loads(box.root).warnings[0], /cut or damaged/);
    assertEquals(loads(box.root).builds, 0);
  }
});

Deno.test("an unwritable cache is a warning", () => {
  using box = sandbox({ file: "" });
  assertMatch(loads(box.path("file/cache")).warnings[0], /cannot write to the cache/);
});

slowTest("of several commands that want a table, one builds it", async () => {
  using box = sandbox();
  const words = [
    "solve",
    "8 6 7/2 5 4/3 0 1",
    "--heuristic",
    "pdb,partition=1-8",
    "--optimum-nodes",
    "0",
  ];
  const runs = await Promise.all(
    [1, 2, 3].map(() => box.run(words, 0, { env: { PUZZLEBENCH_CACHE: "cache" } })),
  );
  assertEquals(runs.filter(({ err }) => err.includes("building")).length, 1);
  for (const { out } of runs) assertMatch(out, /Solved in 31 moves/);
});

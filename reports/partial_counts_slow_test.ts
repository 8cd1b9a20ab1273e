import { assertEquals } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import { loadResults } from "./results.ts";
import { findSources } from "./sources.ts";

const PLUGIN = `
  const search = () => "RR";
  export const hidden = { name: "hidden", partialCounts: true, search };
  export const open = { name: "jps", search };
`;

Deno.test("a strategy's own declaration decides whether its nodes are ranked", async () => {
  using box = sandbox({ "mine.ts": PLUGIN, "board.txt": "1 2 3/4 5 6/0 7 8" });
  const strategies = ["hidden", "jps", "reduce", "bfs"].map((one) => `--strategy ${one}`).join(" ");
  await box.run(`compare --plugin mine.ts ${strategies} --dataset board.txt --no-report --out r`);
  const [{ series }] = loadResults(findSources([box.path("r")])).groups;
  assertEquals(series.filter((one) => one.countsCompare).map(({ spec }) => spec), ["jps", "bfs"]);
});

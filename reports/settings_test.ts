import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { InputError, renderReport } from "../mod.ts";
import { resultsCsv, series } from "./testing.ts";

const ROWS = ["astar:manhattan", "astar:manhattan,weight=2"].flatMap((name, at) =>
  series(name, 5, () => ({ generated: 20 - 10 * at }))
);

slowTest("the run remembers labels and a theme, until they are taken away", async () => {
  using box = sandbox({
    "run/results.csv": resultsCsv(ROWS),
    "theme.json": '{ "config": { "background": "#fedcba", "range": { "category": ["#123456"] } } }',
  });
  const labels = ["astar=A*", "astar,weight=2=WA* (w=2)", "d=Easy boards"];
  await renderReport(box.path("run"), {
    labels,
    theme: box.path("theme.json"),
    out: box.path("other"),
  });
  Deno.removeSync(box.path("theme.json"));
  const { verdict, summary } = await renderReport(box.path("run"));
  assertMatch(verdict, /^WA\* \(w=2\) generates 2.00 times fewer nodes than A\* /);
  assertMatch(summary, /^Easy boards\nd\n/);
  assertMatch(box.read("run/charts/nodes.svg"), /#fedcba.*WA\* \(w=2\).*#123456/);
  assertMatch(box.read("run/ranking.csv"), /"astar:manhattan,weight=2",WA\* \(w=2\),/);
  const plain = await renderReport(box.path("run"), { labels: ["astar="], theme: "none" });
  assertMatch(plain.verdict, /^WA\* .* than astar:manhattan /);
  assert(!box.read("run/charts/nodes.svg").includes("#fedcba"));
});

Deno.test("a bad label or theme is refused, and nothing is written", async () => {
  using box = sandbox({
    "run/results.csv": resultsCsv(ROWS),
    "list.json": "[]",
    "typo.json": "{\n font: 1 }",
  });
  for (
    const [options, message] of [
      [{ labels: ["A*"] }, "SPEC=Name"],
      [{ labels: ["atsar=A*"] }, "did you mean"],
      [{ labels: ["astar=A*", "weight=2=A*"] }, 'would both be called "A*"'],
      [{ theme: box.path("list.json") }, "expected a Vega-Lite config"],
      [{ theme: box.path("typo.json") }, "typo.json:2: not valid JSON"],
      [{ metric: "expandd" }, "did you mean expanded?"],
    ]
  ) await assertRejects(() => renderReport(box.path("run"), options), InputError, message);
  assertEquals([...Deno.readDirSync(box.path("run"))].length, 1);
});

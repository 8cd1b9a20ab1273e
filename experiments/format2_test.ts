// testdata/format2 is a run of the first release with that format. Never regenerate it.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { cpSync } from "node:fs";
import { sandbox } from "../cli/testing.ts";
import { familyName } from "../puzzles/move_costs.ts";
import { composeReport } from "../reports/document.ts";
import { pageMaps, pageRuns } from "../reports/html/page_runs.ts";
import { loadResults } from "../reports/results.ts";
import { findSources } from "../reports/sources.ts";
import { projectPath } from "../runner/installation.ts";

Deno.test("a run folder of format 2 opens whole, with its maps", async () => {
  using box = sandbox();
  const stored = projectPath("experiments/testdata/format2");
  cpSync(stored, box.path("run"), { recursive: true });
  const before = box.rows("run");
  assertEquals(new Set(before.map(familyName)).size, 7);
  assertMatch(
    (await box.run("bench --resume --out run --no-report")).out,
    new RegExp(`^${before.length} rows`),
  );
  assertEquals(box.rows("run"), before);
  const { sections, folders } = composeReport(loadResults(findSources([stored])));
  const runs = pageRuns(sections);
  assertEquals([runs.length, Object.keys(pageMaps(runs, folders)).length], [before.length, 3]);
  assert(sections.some(({ title }) => title.startsWith("8-puzzle with heavy tiles")));
});

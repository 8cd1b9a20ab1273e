import { assertEquals, assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { projectPath } from "../runner/installation.ts";
import { diffRuns } from "./diff.ts";
import { resultsCsv, runJson, series } from "./testing.ts";

const OLD = series("a", 10, (n) => n === 10 ? { status: "timeout" } : { length: 4, time_ms: 20 });
const changed = (change) => resultsCsv(OLD.map((row) => ({ ...row, ...change(row.instance) })));

Deno.test("what is a regression, and what is not", () => {
  for (
    const [change, expected] of [
      [() => ({}), []],
      [(n) => n === 1 && { length: 2, generated: 5 }, []],
      [(n) => n === 10 && { generated: 1e9 }, []],
      [() => ({ time_ms: 26 }), []],
      [(n) => n === 1 && { status: "gave_up", length: undefined }, [
        "a worse result on 1 instance",
      ]],
      [(n) => n === 10 && { status: "error" }, ["a worse result on 1 instance"]],
      [(n) => n === 1 && { length: 6 }, ["a worse result on 1 instance"]],
      [() => ({ generated: 11 }), ["1.1000 times the nodes"]],
      // Beyond --max-slowdown, but not beyond the noise of timing on top of it.
      [() => ({ time_ms: 34 }), []],
      [(n) => n === 1 && { status: "timeout", length: undefined, time_ms: 25 }, []],
      [(n) => n === 1 && { status: "timeout", length: undefined, time_ms: 65 }, [
        "a worse result on 1 instance",
      ]],
      [() => ({ time_ms: 40 }), ["2.00 times the time"]],
      [() => ({ time_ms: 60 }), ["3.00 times the time"]],
    ]
  ) {
    using box = sandbox({ "old.csv": resultsCsv(OLD), "new.csv": changed(change) });
    assertEquals(
      diffRuns(box.path("old.csv"), box.path("new.csv"), { slowdown: 1.5, nodeGrowth: 1 }).series[0]
        .regressions,
      expected,
    );
  }
});

Deno.test("diff says when one name is a user's code in only one of the runs", () => {
  const run = { ...JSON.parse(runJson({})), runs: OLD.length };
  const code = [{ name: "strategy astar", source: "mine.ts", sha256: "", hidesBuiltIn: true }];
  using box = sandbox({
    "old/results.csv": resultsCsv(OLD),
    "old/run.json": JSON.stringify({ ...run, code: [] }),
    "new/results.csv": resultsCsv(OLD),
    "new/run.json": JSON.stringify({ ...run, code }),
  });
  const warnings = (a, b) =>
    diffRuns(box.path(a), box.path(b), { slowdown: 1.5, nodeGrowth: 1 }).warnings;
  assertEquals(warnings("old", "new"), [
    "the users' entries that have a built-in name differ: none, and now strategy astar",
  ]);
  assertEquals([warnings("old", "old"), warnings("new", "new")], [[], []]);
});

slowTest(
  "diff lists the changes, warns of other machines and limits, and sets the exit status",
  async () => {
    const run = Deno.readTextFileSync(projectPath("experiments/testdata/format1/run.json"));
    using box = sandbox({
      "old/results.csv": resultsCsv(OLD),
      "old/run.json": run,
      "new/results.csv": changed((n) => n === 3 && { length: 6 }),
      "new/run.json": run.replace('"timeout": 60', '"timeout": 5').replace(
        /"cpu": ".*"/,
        '"cpu": "other"',
      ),
      "foreign.csv": resultsCsv(series("b", 1)),
    });
    const { out, err } = await box.run("diff old new", 1);
    assertMatch(
      out,
      /instance 3: length 4 -> 6 \(worse\)\n.*time new\/old 1\.00 \(95% interval.*: about the same/,
    );
    assertMatch(err, /machines differ[^]*limits differ/);
    assertMatch((await box.run("diff new old")).out, /No regression/);
    assertMatch((await box.run("diff old foreign.csv", 2)).err, /no run in common/);
  },
);

import { assertEquals } from "@std/assert";
import { readRunFile } from "../records/run_file.ts";
import { projectPath } from "../runner/installation.ts";
import { conflicts } from "./resume.ts";

const STORED = readRunFile(projectPath("experiments/testdata/format3/run.json"));
const EARLIER = {
  ...STORED,
  experiment: { ...STORED.experiment, repeat: 2 },
  datasets: [{ name: "set", sha256: "a" }],
  code: [{ name: "heuristic mine", source: "mine.ts", sha256: "a" }],
};

Deno.test("a run goes on only where its new rows will compare with the old", () => {
  const limits = (change) => ({ limits: { ...EARLIER.experiment.limits, ...change } });
  const changed = { datasets: [{ name: "set", sha256: "b" }] };
  for (
    const [settings, expected, record, retry] of [
      [{}, ""],
      [{ repeat: 3 }, ""],
      [{ repeat: 1 }, "--repeat was 2 and is now 1"],
      [{ precise: true }, "--precise was false and is now true"],
      [{ optimumNodes: 0 }, "--optimum-nodes was 500000000 and is now 0"],
      [limits({ timeout: 5 }), "--timeout was 60 and is now 5", {}, ["timeout"]],
      [limits({ timeout: 90 }), "", {}, ["timeout"]],
      [
        limits({ maxNodes: undefined }),
        "--max-nodes was 2000 and is now not set; add --retry node_limit to redo the rows that it stopped",
        {},
        ["timeout"],
      ],
      [{}, "the dataset set has changed", changed],
      [{ wall: "1" }, "the dataset set has changed (--wall was not set and is now 1)", changed],
      [{}, "", { datasets: [{ name: "more", sha256: "b" }, ...EARLIER.datasets] }],
      [{}, "the heuristic mine (mine.ts) has changed", {
        code: [{ ...EARLIER.code[0], sha256: "b" }],
      }],
    ]
  ) {
    const now = { ...EARLIER, experiment: { ...EARLIER.experiment, ...settings }, ...record };
    assertEquals(conflicts(EARLIER, now, retry).join("; "), expected);
  }
});

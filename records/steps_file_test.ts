import { assertEquals } from "@std/assert";
import { sandbox } from "../cli/testing.ts";
import { exists } from "../input/files.ts";
import { withSteps } from "../reports/html/page_runs.ts";
import { copySteps, readSteps, StepsFile, stepsKey } from "./steps_file.ts";

Deno.test("pictures are kept once, outlast a torn line, and are merged", () => {
  using box = sandbox({ "a/x": "", "b/x": "", "c/x": "" });
  const [a, b, c] = ["a", "b", "c"].map(box.path);
  new StepsFile(a).add("one", ["#\n#", "\u2028"]);
  box.write("a/steps.jsonl", `${box.read("a/steps.jsonl")}\n["bad",[1]]\n["torn",["#`);
  const again = new StepsFile(a);
  again.add("one", ["other"]);
  again.add("two", ["2"]);
  copySteps([c], b);
  assertEquals(exists(box.path("b/steps.jsonl")), false);
  new StepsFile(b).add("three", []);
  copySteps([a, b], b);
  assertEquals([...readSteps(b)], [["three", []], ["one", ["#\n#", "\u2028"]], ["two", ["2"]]]);
});

Deno.test("a page gets the pictures of its solved runs, as far as they fit", () => {
  using box = sandbox();
  const file = new StepsFile(box.root);
  const runs = ["a", "b", "c", "d"].map((board) => ({
    section: 0,
    board,
    solution: "",
    status: "solved",
  }));
  const sizes = { a: 1e6, b: 1e6, c: 5 };
  for (const run of runs.slice(0, 3)) {
    file.add(stepsKey({ ...run, puzzle: "mine" }), ["#".repeat(sizes[run.board])]);
  }
  const lengths = (runs, puzzle) =>
    withSteps(runs, [puzzle], [box.root]).map(({ states }) => states?.[0].length);
  assertEquals(lengths(runs, "mine"), [1e6, undefined, 5, undefined]);
  assertEquals(lengths([runs[2]], "other"), [undefined]);
  assertEquals(lengths([{ ...runs[2], status: "timeout" }], "mine"), [undefined]);
});

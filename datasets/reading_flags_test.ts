import { assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { readExperimentFile } from "../experiments/experiment_file.ts";
import { resolveSettings } from "../experiments/experiment_schema.ts";
import { InputError } from "../input/errors.ts";
import { solve } from "../inspect/solve_text.ts";
import { loadDataset } from "./load.ts";
import { readPuzzles } from "./read.ts";
import { flagWarnings, parseGoal, parseWall } from "./reading_flags.ts";

const GOAL = "1 2 3/0 4 5/7 8 6";
const DIGITS = "S 0 1 0\n1 0 1 0\n0 0 0 G";

Deno.test("a goal's file may be written in any form that a board may", () => {
  using box = sandbox();
  const goalIn = (text) => {
    box.write("goal", text);
    return parseGoal(box.path("goal"));
  };
  for (
    const text of [
      "1 2 3\r\n0 4 5\r\n7 8 6\r\n",
      "Goal state:\n1 2 3\n_ 4 5\n7 8 6",
      "3\n[[1, 2, 3], [0, 4, 5], [7, 8, 6]]",
      "# mine\n123045786",
    ]
  ) assertEquals(goalIn(text), GOAL, text);
  assertEquals(["Snail\n", "goal: snail", "1,2,3,0,4,5"].map(goalIn), [
    "snail",
    "snail",
    "1 2 3 0 4 5",
  ]);
  for (
    const [text, message] of [
      ["1 2\n3 3", "goal:2: tile 3 appears twice"],
      ["", "goal:1: there is no goal"],
      [`${GOAL}\n${GOAL}`, "goal:2: a second board"],
    ]
  ) assertThrows(() => goalIn(text), InputError, message);
});

Deno.test("a goal or a wall that is none is blamed, and not the puzzle", () => {
  for (const goal of ["Blank First", GOAL, "1 2 3/4 . 5/7 8 6", "1234.5786"]) {
    assertEquals(parseGoal(goal), goal);
  }
  assertThrows(() => parseGoal("lost1.txt"), InputError, "lost1.txt: there is no such file");
  assertThrows(() => parseGoal("snale"), InputError, "did you mean snail?");
  for (const wall of ["10", " ", "/"]) {
    assertThrows(() => parseWall(wall), InputError, "one character");
  }
  assertThrows(() => readPuzzles(["1 2/3 0"], { goal: GOAL }), InputError, "--goal: ");
});

Deno.test("an experiment finds its goal's file beside itself, and records the board", async () => {
  const experiment = (more) => JSON.stringify({ datasets: ["all"], ...more });
  using box = sandbox({
    "in/goal.txt": GOAL,
    "in/good.json": experiment({ goal: "goal.txt", wall: "1" }),
    "in/bad.json": experiment({ wall: "01" }),
  });
  const { goal, wall } = resolveSettings(await readExperimentFile(box.path("in/good.json")));
  assertEquals([goal, wall], [GOAL, "1"]);
  await assertRejects(
    () => readExperimentFile(box.path("in/bad.json")),
    InputError,
    "bad.json: wall:",
  );
  assertEquals((await solve("1 2 3/4 0 5/7 8 6", { goal: box.path("in/goal.txt") })).length, 1);
  assertEquals((await solve(DIGITS, { wall: "1" })).length, 5);
});

Deno.test("a flag that applies to nothing gets a warning, and one that applies gets none", () => {
  const warnings = (source, flags) => {
    const context = { note() {}, ...flags };
    const instances = source.includes("\n")
      ? readPuzzles(source.split("\n"), context)
      : loadDataset(source, context).instances;
    return flagWarnings(context, instances).join("\n");
  };
  for (
    const [source, flags, expected = /^$/] of [
      ["walk,count=1", { puzzle: "mine" }, /^--puzzle mine applies to nothing: .* are tiles$/],
      ["#S#\n#G#", { puzzle: "pancake" }, /^--puzzle pancake applies to nothing: .* are grid$/],
      ["3 1 2\n", { puzzle: "Pancakes" }],
      ["obstacles,count=1", { puzzle: "grid" }],
      ["stacks,count=1", { goal: "snail" }, /^--goal applies to nothing/],
      ["course-boards", { goal: "snail" }, /^--goal applies to nothing/],
      ["walk,count=1", { goal: "Snail" }],
      ["1 2 3/4 0 5/7 8 6\n", { goal: "123045786" }],
      ["walk,count=1", { wall: "1" }, /^--wall applies to nothing/],
      ["maze,count=1", { wall: "1" }, /^--wall applies to nothing/],
      ["#S#\n#G#", { wall: "1" }, /^--wall applies to nothing/],
      [DIGITS, { wall: "1" }],
      ["stacks,count=1", { moveCost: "heavy" }, /^pancake has no move cost heavy/],
      ["walk,count=1", { moveCost: "heavy" }],
    ]
  ) assertMatch(warnings(source, flags), expected, `${source} ${JSON.stringify(flags)}`);
});

slowTest("commands warn of idle flags, and a run resumes without its goal's file", async () => {
  using box = sandbox({ "goal.txt": GOAL, "start.txt": "1 2 3/4 0 5/7 8 6", "maze.txt": DIGITS });
  assertMatch((await box.run("generate walk --puzzle mine")).err, /warning: --puzzle mine applies/);
  assertMatch((await box.run("solve start.txt --wall 1")).err, /warning: --wall applies/);
  const compare = "compare --strategy bfs --no-report --dataset";
  assertMatch((await box.run(`${compare} maze.txt --wall 1 --goal snail`)).err, /warning: --goal/);
  const both = await box.run(`${compare} start.txt maze.txt --goal goal.txt --wall 1 --out run`);
  assertEquals(both.err.includes("warning"), false);
  Deno.removeSync(box.path("goal.txt"));
  await box.run("compare --resume --out run --strategy ucs --no-report");
  assertEquals(box.rows("run").map(({ length }) => length), [1, 1, 5, 5]);
  assertMatch((await box.run("compare --resume --out run --wall 0", 2)).err, /--wall was 1/);
});

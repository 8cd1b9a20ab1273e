// The rule for names, through the commands.
import { assert, assertEquals } from "@std/assert";
import { sandbox, scriptSolver } from "../cli/testing.ts";

const FILES = {
  "p.ts": `export const all = [
    { name: "astar", search() {} },
    { name: "bfs", search() {} },
    { name: "manhattan", admissible: true, estimate: () => 0 },
  ]`,
};
const statusesOf = (rows) => [...new Set(rows.map((row) => `${row.strategy} ${row.status}`))];

Deno.test("a plugin named as the built-in entries runs beside them, and the report says so", async () => {
  using box = sandbox(FILES);
  const solved = await box.run([
    "solve",
    "4 1 3/7 2 6/0 5 8",
    "--plugin",
    "p.ts",
    "--strategy",
    "builtin.astar",
    "--json",
  ]);
  const { strategy, length, optimal } = JSON.parse(solved.out);
  assertEquals([strategy, length, optimal], ["builtin.astar:builtin.manhattan", 6, true]);
  assert(solved.err.includes("astar means your strategy here"));

  const datasets = "--dataset walk,size=3x3,steps=6,count=2 maze,size=5x5,count=1";
  await box.run(`compare --plugin p.ts --strategy astar idastar ${datasets} --out r`);
  assertEquals(statusesOf(box.rows("r")), ["astar gave_up", "idastar:manhattan solved"]);
  assert(box.read("r/report.md").includes("The strategy astar is the author's own code"));
});

Deno.test("as released, a user's gap is what solve and a bare strategy run", async () => {
  using box = sandbox({
    "gap.ts":
      `export default { name: "gap", puzzles: ["pancake"], admissible: true, estimate: () => 0 }`,
  });
  const solved = await box.run([
    "solve",
    "3 1 4 2",
    "--puzzle",
    "pancake",
    "--plugin",
    "gap.ts",
    "--json",
  ]);
  await box.run(
    "compare --plugin gap.ts --strategy astar --dataset stacks,size=5,count=1 --no-report --out r",
  );
  assertEquals(
    [JSON.parse(solved.out), ...box.rows("r")].map((row) => `${row.strategy} ${row.initial_h}`),
    ["idastar:gap 0", "astar:gap 0"],
  );
});

Deno.test("bench published is true to the built-in entries, whatever has taken their names", async () => {
  using box = sandbox(FILES);
  await box.run("bench published --plugin p.ts --no-report --out r");
});

Deno.test("an external solver does not run in place of the built-in strategy of its name", async () => {
  using box = sandbox();
  const solver = `bfs=${JSON.stringify(scriptSolver("bfs", "console.log('unsolvable')").command)}`;
  const words = ["solve", "1 2/0 3", "--solver", solver, "--strategy", "builtin.bfs", "--json"];
  assertEquals(JSON.parse((await box.run(words)).out).solution, "R");
});

Deno.test("a file with the name of a built-in dataset or experiment gets a note", async () => {
  const experiment = JSON.stringify({ strategies: ["ucs"], datasets: ["all,size=2x2"] });
  using box = sandbox({
    maze: "1 2/0 3",
    "heavy-boards": "1 2/0 3",
    random: "1 2/0 3",
    textbook: experiment,
    default: experiment,
  });
  for (
    const [words, isOwn, note] of [
      ["generate maze", true, "maze means your file here"],
      ["generate random", false, "your file is ./random"],
      ["bench textbook --dry-run", true, "textbook means your file here"],
      ["bench builtin.textbook --dry-run", false, ""],
      ["bench everything --dry-run", false, "builtin.heavy-boards: 20 instances"],
      ["bench default --dry-run", false, "your file is ./default"],
    ]
  ) {
    const { out, err } = await box.run(words);
    assertEquals([/size=2x2|1 2\/0 3/.test(out), err.includes(note)], [isOwn, true], words);
  }
});

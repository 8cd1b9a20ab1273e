// What a row says, through the commands and their processes.
import { assert, assertEquals, assertMatch, assertNotEquals } from "@std/assert";
import { sandbox, scriptSolver } from "../cli/testing.ts";
import { projectPath } from "./installation.ts";

const [PLUGIN, LARGE, OVERFLOW] = ["two_moves.ts", "large-costs.csv", "overflow.csv"]
  .map((name) => projectPath(`runner/testdata/${name}`));

Deno.test("large costs compare exactly, and one that overflows is one error", async () => {
  using box = sandbox();
  const solve = async (status, ...words) =>
    (await box.run(["solve", "--plugin", PLUGIN, "--strategy", "ucs", ...words], status)).out;
  assertMatch(await solve(0, LARGE), /a cost of 10,000,000,000,000, proved optimal/);
  assertMatch(await solve(1, OVERFLOW, "--instance", "over"), /Failed: the cost .* overflows/);
  assertMatch(await solve(0, OVERFLOW, "--instance", "small"), /a cost of 3, proved optimal/);
  const words = ["--plugin", PLUGIN, "--dataset", LARGE, OVERFLOW, "--strategy", "ucs", "bfs"];
  await box.run(["compare", ...words, "--out", "run"], 1);
  assertEquals(box.rows("run").map(({ status, cost, optimal }) => [status, cost, optimal]), [
    ["solved", 10000000000000, true],
    ["solved", 10000000000002, false],
    ["error", undefined, undefined],
    ["error", undefined, undefined],
    ["solved", 3, true],
    ["solved", 3, true],
  ]);
  assertMatch(box.read("run/report.md"), /overflows/);
});

/** Counts down by 2, so an odd number never reaches 0. */
const EVEN = `
export const down = { name: "down", parse: Number, key: (n) => n, isGoal: (n) => n === 0,
  successors: (n) => [1, 2].filter((step) => step <= n && (step === 2 || n === 4))
    .map((step) => ({ move: step, state: n - step })) };
const estimate = (n) => n % 2 ? Infinity : 0;
export const odd = { name: "odd", puzzles: ["down"], admissible: true, consistent: true, estimate };
export const guess = { name: "guess", puzzles: ["down"], estimate };
export const rash = { name: "rash", puzzles: ["down"], admissible: true,
  estimate: (n) => n === 2 ? Infinity : estimate(n) };`;

Deno.test("a dead end reaches the CSV, the JSON, the trace, the report and audit", async () => {
  using box = sandbox({ "p.ts": EVEN, "n.txt": "4\n5\n", "four.txt": "4" });
  const run = async (words, status) =>
    (await box.run(`${words} --plugin p.ts --puzzle down`, status)).out;
  await run("compare --dataset n.txt --strategy astar:odd idastar:guess --out run");
  assertEquals(box.rows("run").map((row) => [row.status, row.initial_h, row.expanded]), [
    ["solved", 0, 2],
    ["solved", 0, 5],
    ["unsolvable", Infinity, 0],
    ["gave_up", Infinity, 0],
  ]);
  assert(!/NaN/.test(box.read("run/report.md") + box.read("run/summary.csv")));
  assertEquals(
    JSON.parse(await run("solve 5 --strategy astar:odd --json")).initial_h,
    "Infinity",
  );
  assertMatch(await run("solve 5 --strategy rbfs:odd"), /the heuristic calls the start a dead/);
  assertMatch(
    await run("solve 4 --strategy bnb:odd --trace"),
    /1 \+ Infinity = Infinity +dead end/,
  );
  assertMatch(
    await run("audit odd --dataset four.txt"),
    /dead ends +2 states, none with a solution/,
  );
  assertMatch(
    await run("audit rash --dataset four.txt", 1),
    /3 states, but 1 has a solution. The shallowest:\n +2 is at true distance 1/,
  );
});

Deno.test("a random search makes the same rows however it is run", async () => {
  using box = sandbox({
    "p.ts": `export default { name: "drunk", search(space) {
      for (let node = space.start;;) {
        if (space.isGoal(node)) return node;
        const next = space.successors(node, { undo: true });
        node = next[Math.floor(space.random() * next.length)];
      }
    } };`,
  });
  const flags = "compare --plugin p.ts --strategy drunk --dataset all,size=2x2 --no-report";
  const walks = (folder) =>
    box.rows(folder).map((row) => `${row.instance} ${row.repeat} ${row.solution}`).sort();
  await box.run(`${flags} --repeat 2 --jobs 1 --out plain`);
  await box.run(`${flags} --repeat 2 --jobs 2 --precise --out precise`);
  await box.run(`${flags} --out resumed`);
  await box.run(`${flags} --repeat 2 --resume --out resumed`);
  for (const shard of ["2/2", "1/2"]) {
    await box.run(`${flags} --repeat 2 --shard ${shard} --out shards`);
  }
  await box.run("merge shards --no-report");
  for (const other of ["precise", "resumed", "shards"]) assertEquals(walks(other), walks("plain"));
  const [first, second] = [1, 2].map((repeat) =>
    box.rows("plain").filter((row) => row.repeat === repeat)
  );
  assertNotEquals(first.map(({ solution }) => solution), second.map(({ solution }) => solution));
  const { board, solution } = first.at(-1);
  const { out } = await box.run([
    "solve",
    board,
    "--plugin",
    "p.ts",
    "--strategy",
    "drunk",
    "--json",
  ]);
  assertEquals(JSON.parse(out).solution, solution);
});

async function statusesOf(box, words) {
  const out = crypto.randomUUID();
  await box.run(`compare ${words} --optimum-nodes 0 --jobs 1 --no-report --out ${out}`);
  return box.rows(out).map(({ status }) => status);
}

Deno.test("a route that is over the memory limit alone is so after shorter ones too", async () => {
  // A long wall stands between start and goal. The last route holds some 20 MB of nodes.
  const rows = Array.from(
    { length: 1024 },
    (_, y) => `${".".repeat(1021)}${y < 1023 ? "@" : "."}..`,
  );
  const scenario = (...ys) =>
    `version 1\n${ys.map((y) => `0 m.map 1024 1024 1020 ${y} 1023 ${y} 0\n`).join("")}`;
  using box = sandbox({
    "m.map": `type octile\nheight 1024\nwidth 1024\nmap\n${rows.join("\n")}\n`,
    "alone.scen": scenario(410),
    "after.scen": scenario(900, 800, 700, 650, 600, 550, 500, 450, 410, 900),
  });
  const flags = "--strategy astar --memory 8 --dataset";
  assertEquals(await statusesOf(box, `${flags} alone.scen`), ["memory_limit"]);
  const after = await statusesOf(box, `${flags} after.scen`);
  assertEquals([after[0], ...after.slice(-2)], ["solved", "memory_limit", "solved"]);
});

Deno.test("memory that a plugin keeps neither helps nor harms the next run", async () => {
  // A board is the megabytes that its run needs. `reuse` takes what earlier runs left first.
  const strategy = (name, wanted) =>
    `export const ${name} = { name: "${name}", puzzles: ["need"], search(space) {
      // The warm-up ends before this does.
      for (let node = 0; node < 30000; node++) space.successors(space.start);
      for (const goal = ${wanted}; kept.length < goal;) kept.push(new Uint8Array(2 ** 20).fill(1));
      return "";
    } };`;
  using box = sandbox({
    "p.ts": `const kept = [];
      export const need = { name: "need", parse: Number, key: (n) => n, isGoal: () => true,
        successors: (n) => [{ move: "on", state: n + 1 }] };
      ${strategy("reuse", "space.start.state")}
      ${strategy("leak", "kept.length + space.start.state")}`,
    "rising.txt": "1\n50\n100\n50\n",
    "level.txt": "1\n50\n51\n52\n",
  });
  const flags = "--plugin p.ts --puzzle need --memory 80 --strategy";
  assertEquals(
    await statusesOf(box, `${flags} reuse --dataset rising.txt`),
    ["solved", "solved", "memory_limit", "solved"],
  );
  assertEquals(await statusesOf(box, `${flags} leak --dataset level.txt`), Array(4).fill("solved"));
});

Deno.test("an external solver may answer in words, and is told of reversed moves", async () => {
  const solvers = [["words", "['Down', 'Right', 'Right']"], ["tile", "Up Left Left"]]
    .map(([name, moves]) => scriptSolver(name, `console.log("solution ${moves}\\npeak_open 4")`));
  using box = sandbox({
    "b.txt": "1 2 3/0 5 6/4 7 8",
    "e.json": JSON.stringify({ solvers, datasets: ["b.txt"] }),
  });
  await box.run("bench e.json --out run --no-report", 1);
  const [words, tile] = box.rows("run");
  assertEquals([words.solution, words.peak_open, tile.status], ["DRR", 4, "invalid"]);
  assertMatch(tile.detail, /would be right with each direction reversed.*the answer was ULL$/);
});

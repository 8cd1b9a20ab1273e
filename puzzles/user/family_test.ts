import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import fc from "fast-check";
import { sandbox, slowTest } from "../../cli/testing.ts";
import { solve } from "../../inspect/solve_text.ts";
import { projectPath } from "../../runner/installation.ts";
import { joinNames, splitNames } from "./moves.ts";

const JUGS = ["--plugin", projectPath("examples/jugs.ts")];

Deno.test("any names of moves read back from a solution", () => {
  const name = fc.string({ unit: fc.constantFrom(...', "\\ab\n') });
  fc.assert(
    fc.property(fc.array(name), (names) => assertEquals(splitNames(joinNames(names)), names)),
    { seed: 1, numRuns: 2000 },
  );
});

slowTest("a user's puzzle gets optima, limits, a report and resuming", async () => {
  using box = sandbox({
    "j.csv": "id,puzzle,board\na,jugs,3 5 -> 4\nb,Jugs,2 9 10 -> 8\nc,jugs,4 6 -> 3\n",
  });
  const { out } = await box.run([
    "compare",
    ...JUGS,
    ..."--dataset j.csv --strategy astar bfs idastar --max-nodes 5000 --out run".split(" "),
  ]);
  const figures = (row) =>
    [row.strategy, row.status, row.length, row.cost, row.optimal_cost, row.optimal, row.engine]
      .join(" ");
  // By hand. a: fill the 5, pour, empty the 3, pour, fill the 5, pour: 5 + 3 + 3 + 2 + 5 + 1.
  assertEquals(box.rows("run").map(figures).filter((_, at) => at < 2 || at > 5), [
    "astar:nearest solved 6 19 19 true plain",
    "bfs solved 6 19 19 true plain",
    "astar:nearest unsolvable     plain",
    "bfs unsolvable     plain",
    "idastar:nearest node_limit     plain",
  ]);
  const { strategies, code } = JSON.parse(box.read("run/run.json"));
  assertEquals([strategies.map(({ optimal }) => optimal), code.map(({ name }) => name)], [[
    true,
    false,
    true,
  ], ["puzzle jugs", "heuristic nearest"]]);
  assertMatch(out, /jugs, .* 3 puzzles/);
  assertMatch(
    (await box.run("compare --resume --out run --strategy best-first --no-report")).out,
    /^12 rows/,
  );
  assertMatch(
    (await box.run("compare --strategy bfs --dataset j.csv", 2)).err,
    /j.csv:2: unknown puzzle "jugs".*--plugin/,
  );
  box.write("bad.csv", "puzzle,board\njugs,3 5 -> 4\njugs,3 5 4");
  assertMatch(
    (await box.run(["compare", ...JUGS, "--strategy", "bfs", "--dataset", "bad.csv"], 2)).err,
    /bad.csv:3: jugs cannot read "3 5 4": write it like/,
  );
  assertMatch(
    (await box.run(["compare", ...JUGS, "--strategy", "bidirectional", "--dataset", "j.csv"], 2))
      .err,
    /must declare goal and predecessors/,
  );
});

const COUNTING = `
let isOpen = false;
export const counting = {
  name: "counting",
  parse: (board) => ({ n: +board.split(" ")[0], fault: board.split(" ")[1] }),
  *successors(state) {
    const { n, fault } = state;
    if (fault === "spins") for (;;);
    if (fault === "mutates") state.n++;
    if (fault === "twice") yield { move: "down", state };
    if (n > 0) yield { move: "down", state: { n: n - 1, fault }, cost: fault === "negative" ? -1 : 0.1 };
    if (n > 2) yield { move: "three", state: { n: n - 3, fault }, cost: 0.7 };
    if (isOpen) yield { move: "door", state: { n: 0 }, cost: 0 };
  },
  isGoal: ({ n }) => n === 0,
  key: (state) => state.fault === "object" ? state : state.n,
};
export const cheat = { name: "cheat", puzzles: ["counting"], search(space) { isOpen = true; return space.successors(space.start).at(-1); } };
export const hasty = { name: "hasty", puzzles: ["counting"], optimal: true, search: () => "three" };
export const bold = { name: "bold", puzzles: ["counting"], admissible: true, estimate: ({ n }) => n === 2 ? 0.3 : 0, update: () => 0 };`;

slowTest(
  "answers are replayed apart from their strategy, and faulty rules get an honest row",
  async () => {
    using box = sandbox({
      "p.ts": COUNTING,
      "a.txt": "3",
      "b.txt": "2 mutates\n2 twice\n2 negative\n2 spins\n2",
    });
    const compare = (flags, status = 1) =>
      box.run(`compare --plugin p.ts --puzzle counting --timeout 0.5 ${flags}`, status);
    const { out } = await compare("--dataset a.txt --strategy cheat hasty astar:zero --out a");
    const [cheat, hasty, astar] = box.rows("a");
    assertMatch(
      `${cheat.status}: ${cheat.detail}`,
      /^invalid: move 1 \("door"\) cannot be made from 3/,
    );
    assertEquals([
      hasty.length,
      hasty.cost,
      hasty.optimal,
      astar.cost,
      astar.optimal_length,
      astar.optimal,
    ], [1, 0.7, false, 0.3, 3, true]);
    assertMatch(
      out,
      /astar:zero .* optimal[^]*hasty .* 2.33x[^]*NOT OPTIMAL: hasty .* a cost of 0.7 where 0.3 suffices/,
    );
    await compare("--dataset b.txt --strategy bfs --optimum-nodes 0 --no-report --out b");
    const said = box.rows("b").map(({ status, detail }) => `${status} ${detail}`).join("\n");
    assertMatch(
      said,
      /^error .*changed in place.*\nerror .*both called "down"\nerror .*cost -1.*\ntimeout \nsolved $/,
    );
    assertMatch(
      (await box.run(["solve", "2 object", "--plugin", "p.ts", "--puzzle", "counting"], 2)).err,
      /key of counting returned an object/,
    );
    assertMatch(
      (await box.run("audit bold --plugin p.ts --dataset a.txt", 1)).out,
      /all 4 states[^]*admissible +NO.*\n +2 has h = 0.3 at true distance 0.2\n[^]*update +NO[^]*where update gives 0/,
    );
  },
);

slowTest("a read that never returns is stopped, and named", async () => {
  using box = sandbox({
    "p.ts": COUNTING.replace("  isGoal:", "  read() { for (;;); },\n  isGoal:"),
    "a.txt": "a",
  });
  const { err } = await box.run("solve a.txt --plugin p.ts --timeout 1", 2);
  assertMatch(err, /a\.txt: counting cannot read this: read did not return within 5 s$/m);
});

slowTest("the library solves a user's puzzle", async () => {
  const row = await solve("3 5 -> 2", { puzzle: "jugs", plugins: [JUGS[1]] });
  assertEquals([row.solution, row.cost, row.optimal], ["fill 2, pour 2 into 1", 8, true]);
  await assertRejects(() => solve("3 5 -> 2", { plugins: [JUGS[1]] }), Error, "pass --puzzle jugs");
});

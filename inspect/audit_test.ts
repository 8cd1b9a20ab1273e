import { assertEquals, assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";
import { checkFromStart, checkHeuristic } from "../solvers/audit/check.ts";
import { survey } from "../solvers/audit/survey.ts";
import { familiesOf } from "../solvers/registry.ts";
import { withPlugin } from "../solvers/testing.ts";

const MISTAKES = `
const distance = (a, b, cols) => Math.abs((a / cols | 0) - (b / cols | 0)) + Math.abs(a % cols - b % cols);
const manhattan = ({ tiles, home, cols }, withBlank) =>
  tiles.reduce((sum, tile, cell) => sum + (tile || withBlank ? distance(cell, home[tile], cols) : 0), 0);
export const blank = { name: "blank", admissible: true, estimate: (board) => manhattan(board, true) };
export const modest = { name: "modest", estimate: (board) => manhattan(board, true) };
export const offset = { name: "offset", consistent: true, estimate: (board) => manhattan(board) + 1 };
export const pairs = { name: "pairs", admissible: true, estimate(board) {
  const { tiles, home, cols } = board;
  let sum = manhattan(board);
  for (const line of [(cell) => cell / cols | 0, (cell) => cell % cols]) {
    tiles.forEach((a, i) => tiles.forEach((b, j) => {
      const together = [j, home[a], home[b]].every((cell) => line(cell) === line(i));
      if (a && b && i < j && together && home[a] > home[b]) sum += 2;
    }));
  }
  return sum;
} };`;

slowTest("audit catches counting the blank, and linear conflict counted by pairs", async () => {
  using box = sandbox({ "m.ts": MISTAKES });
  const audit = async (words, status) =>
    (await box.run(`audit --plugin m.ts ${words}`, status)).out;
  assertMatch(
    await audit("blank --size 2x3", 1),
    /admissible +NO, though declared.*\n.* has h = 2 at true distance 1/,
  );
  assertMatch(await audit("pairs --size 2x4", 1), /all 20,160 solvable boards[^]*admissible +NO/);
  assertMatch(await audit("modest --size 2x2", 0), /no, and not declared/);
  assertMatch(await audit("offset --size 2x2", 1), /h\(goal\) = 0 +NO: it is 1/);
  assertMatch(await audit("blank --size 6x6 --count 2", 1), /a sample of[^]*at true distance 1/);
});

slowTest("audit checks a heuristic's estimate from the start too", async () => {
  const heuristic = (name, factor) =>
    `export const ${name} = { name: "${name}", puzzles: ["line"], admissible: true,
      consistent: true, estimate: (at) => 4 - at, fromStart: (at) => ${factor} * at };`;
  using box = sandbox({
    "line.txt": "0",
    "p.ts": `export const line = { name: "line", parse: Number, key: (at) => at,
      isGoal: (at) => at === 4, successors: (at) => at < 4 ? [{ move: "on", state: at + 1 }] : [] };
      ${heuristic("right", 1)} ${heuristic("twice", 2)}`,
  });
  const audit = async (name, status) =>
    (await box.run(`audit ${name} --plugin p.ts --dataset line.txt`, status)).out;
  assertMatch(await audit("right", 0), /fromStart +consistent: yes/);
  assertMatch(await audit("twice", 1), /fromStart +consistent: NO.* 4 states[^]*away 1 has h = 2/);
});

Deno.test("audit passes a sound heuristic, and measures it", async () => {
  using box = sandbox();
  // The 2x2 puzzle is one cycle of twelve boards, on which Manhattan distance is exact.
  assertMatch(
    (await box.run("audit manhattan --size 2x2 --goal snail")).out,
    /admissible +yes\nconsistent +yes\n\n.*distance: 1\.000 \(mean h 3\.00/,
  );
});

/** A line of states 0 to 3 with the goal at 3, and a trap that leads from 0 to 4 and then 5. */
function auditOf(values, { cost = 1, fromStart, update } = {}) {
  const next = [[1, 4], [2], [3], [], [5], []];
  const registry = withPlugin({
    line: {
      name: "line",
      parse: Number,
      successors: (at) => next[at].map((state) => ({ move: state, state, cost })),
      isGoal: (at) => at === 3,
      key: (at) => at,
    },
  });
  const { graph } = survey(familiesOf(registry).at(-1), { board: "0", goal: "" }, {});
  if (fromStart) return checkFromStart(graph, { estimate: (at) => values[at] }, () => {}).failures;
  const after = update && ((_, space, move) => update[space.moveName(move)]);
  const found = checkHeuristic(
    graph,
    graph.distances(),
    { estimate: (at) => values[at], after },
    () => {},
  );
  const failures = ["admissible", "consistent", "deadEnds", "update"].map((name) =>
    found[name]?.failures
  );
  return [
    ...failures.slice(0, update ? 4 : 3),
    `${found.deadEnds.states} dead, sum ${found.sums.h}`,
  ];
}

Deno.test("audit tells true dead ends from those that have a solution", () => {
  const DEAD = Infinity;
  assertEquals(auditOf([3, 2, 1, 0, DEAD, DEAD]), [0, 0, 0, "2 dead, sum 6"]);
  assertEquals(auditOf([3, 2, 1, 0, DEAD, 0]), [0, 0, 0, "1 dead, sum 6"]);
  assertEquals(auditOf([3, DEAD, 1, 0, 2, DEAD]), [1, 1, 1, "2 dead, sum 4"]);
  const values = [3, 2, 1, 0, DEAD, DEAD];
  assertEquals(auditOf(values, { update: values })[3], 0);
  assertEquals(auditOf(values, { update: values.with(4, 9) })[3], 1);
  assertEquals(auditOf(values, { update: values.with(2, DEAD) })[3], 1);
  assertEquals(auditOf([0, 1, 2, 3, 1, 2], { fromStart: true }), 0);
  assertEquals(auditOf([0, 1, 2, 3, 1, DEAD], { fromStart: true }), 1);
});

Deno.test("audit forgives rounding, but not 1 in 10^13", () => {
  const exact = (cost) => [3, 2, 1, 0, 3, 3].map((moves) => moves * cost);
  assertEquals(auditOf(exact(1e13), { cost: 1e13 }).slice(0, 2), [0, 0]);
  assertEquals(auditOf(exact(1e13).with(0, 3e13 + 1), { cost: 1e13 }).slice(0, 2), [1, 1]);
  assertEquals(auditOf(exact(0.1).with(0, 0.3 + 1e-15), { cost: 0.1 }).slice(0, 2), [0, 0]);
});

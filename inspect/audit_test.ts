import { assertMatch } from "@std/assert";
import { sandbox, slowTest } from "../cli/testing.ts";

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

import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { dataPath, needsData, sandbox, scriptSolver, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { readPuzzles } from "../../datasets/read.ts";
import { within } from "../../input/errors.ts";
import { survey } from "../../solvers/audit/survey.ts";
import { prepared, run } from "../../solvers/testing.ts";
import { puzzleOf } from "../families.ts";
import { pancake } from "./family.ts";
import { sortedStack } from "./stack.ts";

const read = (text, context) => readPuzzles(text.split("\n"), { note() {}, ...context });

Deno.test("a stack reads the same however it is typed, and a wrong one is named", () => {
  for (
    const text of ["3 1 4 2", "2 0 3 1", "[3, 1, 4, 2]", "# mine\n(3,1,4,2) # hard", "3;1;4;2;"]
  ) {
    assertEquals(read(text, { puzzle: "pancake" }).map(({ board, size }) => [board, size]), [[
      "3 1 4 2",
      "4",
    ]], text);
  }
  // Four numbers would also make a 2x2 board.
  for (const text of ["Puzzle: Pancakes\n3 1 4 2", "puzzle,board\nPancake,3 1 4 2"]) {
    assertEquals(read(text)[0].puzzle, "pancake");
  }
  for (
    const [text, message] of [
      ["1 2\n3 1 3", "s:2: pancake 3 appears twice and 2 is missing"],
      ["1 2 4", "s:1: pancake 4 is too large for a stack of 3 and 3 is missing"],
      ["1 two 3", '"two" is not a pancake\'s size'],
      [sortedStack(201).join(" "), "from 1 to 200 pancakes, not 201"],
    ]
  ) assertThrows(() => within("s", () => read(text, { puzzle: "pancake" })), Error, message);
});

Deno.test("the pancake checker refuses what is no solution", () => {
  const replay = (solution) => pancake.replay(pancake.parse("3 1 2"), solution);
  assertEquals(replay("3 2"), { length: 2, cost: 2 });
  assertMatch(replay("3").fault, /do not end at the goal/);
  for (const wrong of ["3 1 2", "3 4 2", "3 x 2"]) assertMatch(replay(wrong).fault, /move 2 is/);
});

Deno.test("the hardest stack of each size needs the known number of flips", () => {
  // The pancake numbers, for 1 to 8.
  const hardest = [1, 2, 3, 4, 5, 6, 7, 8].map((size) => {
    const { graph } = survey(pancake, pancake.survey.solved(String(size)), {});
    return graph.distances().reduce((a, b) => Math.max(a, b));
  });
  assertEquals(hardest, [0, 1, 3, 4, 5, 7, 8, 9]);
});

for (
  const [size, total, spec] of [[10, 927, "bidirectional"], [20, 1942, "astar"], [
    40,
    3953,
    "idastar",
  ]]
) {
  slowTest(
    `${spec} finds the published lengths of ${size} pancakes`,
    needsData(`pancake${size}.csv`),
    () => {
      const instances = readPuzzleFile(dataPath(`pancake${size}.csv`), { note() {} });
      const { solve } = prepared(spec, puzzleOf(instances[0]), "pancake");
      const lengths = instances.map((one) => run(solve, puzzleOf(one), undefined, pancake).length);
      assertEquals(lengths, instances.map(({ optimalLength }) => optimalLength));
      assertEquals(lengths.reduce((a, b) => a + b), total);
    },
  );
}

slowTest("the commands work for pancakes", async () => {
  using box = sandbox();
  const { out } = await box.run([
    "solve",
    "3 1 2",
    "--puzzle",
    "pancake",
    "--explain",
    "--trace",
    "--out",
    "a.svg",
  ]);
  assertMatch(
    out,
    /===3===\n {2}=1=\n ==2==\n[^]*gap +2[^]*take {2}2 1 3 .* after 3\n[^]*Solved in 2 moves, proved optimal.\nMoves +3 2/,
  );
  assertEquals(box.read("a.svg").match(/>[123]</g).length, 9);
  assertMatch(
    (await box.run("audit gap --size 6")).out,
    /all 720 solvable stacks[^]*admissible +yes\nconsistent +yes\n\n/,
  );
  await box.run("generate stacks,size=3,count=6 --out s.txt");
  const { command } = scriptSolver(
    "",
    "const [n] = await new Response(Deno.stdin.readable).text(); console.log(`solution ${n}, 2`)",
  );
  box.write(
    "e.json",
    JSON.stringify({
      strategies: ["astar", "bfs"],
      datasets: ["s.txt"],
      solvers: [{ name: "mine", command, puzzles: ["pancake"] }],
    }),
  );
  assertMatch(
    (await box.run("bench e.json --out run", 1)).out,
    /3 pancakes, .* 6 stacks[^]*astar:gap +6\/6 +optimal/,
  );
  for (const { board, status } of box.rows("run").filter(({ strategy }) => strategy === "mine")) {
    assertEquals(status, board === "3 1 2" ? "solved" : "invalid");
  }
});

Deno.test("stacks may follow ids, sizes or their count", () => {
  for (
    const [text, ids = ["1", "2"], note = /^$/] of [
      ["7 3 1 2\n8 1 3 2", ["7", "8"], /read as an id$/],
      ["0 2 0 1\n1 0 2 1", ["0", "1"], /read as an id$/],
      ["4,3,1,2\n5,1,3,2", ["4", "5"], /read as an id$/],
      ["1. [3, 1, 2]\n2. [1, 3, 2]", ["1", "2"], /read as an id$/],
      ["My stacks\neasy one: 3 1 2\nb 1 3 2", ["easy one", "b"]],
      ["3 3 1 2\n3 1 3 2", undefined, /size of its stack$/],
      ["2\n3 1 2\n1 3 2"],
      ["3\n3 1 2\n1 3 2"],
      ["2\n\n3\n3 1 2\n\n3\n1 3 2"],
    ]
  ) {
    const notes = [];
    const stacks = read(text, { puzzle: "pancake", note: (one) => notes.push(one) });
    assertEquals(
      stacks.map(({ id, board }) => [id, board]),
      [[ids[0], "3 1 2"], [ids[1], "1 3 2"]],
      text,
    );
    assertMatch(notes.join(), note, text);
  }
  for (
    const [text, message] of [
      ["7 3 1 2\n8 1 3 3\n9 1 2 3", "s:2: pancake 3 appears twice"],
      ["4 3 1 2\n2 1 3 2\n1 2 3 4", "s:2: pancake 2 appears twice"],
      ["2 1 3 2", "s:1: pancake 2 appears twice and 4 is missing; if 2 is an id, put a colon"],
      ["4\n3 1 2\n1 3 2", 's:1: "4" is neither the size of the next stack nor'],
    ]
  ) assertThrows(() => within("s", () => read(text, { puzzle: "pancake" })), Error, message);
  for (
    const [text, note] of [["1\n2 1", /not as a count/], [
      "2 0 1\n2 1 0\n3 0 2 1",
      /not as the stack's size/,
    ]]
  ) {
    const notes = [];
    read(text, { puzzle: "pancake", note: (one) => notes.push(one) });
    assertMatch(notes.join(), note);
  }
});

Deno.test("a goal is no second stack, and must be the sorted one", () => {
  const stacks = (text) => read(text, { puzzle: "pancake" }).map(({ board }) => board);
  for (
    const form of [
      "start: 3 1 4 2\ngoal: GOAL",
      "puzzle: pancake\ngoal: GOAL\n3 1 4 2",
      "Initial state:\n3 1 4 2\n\nFinal state:\nGOAL",
      "3 1 4 2\nTarget stack = [GOAL]",
      "4\n3 1 4 2\ngoal GOAL",
    ]
  ) {
    const withGoal = (goal) => stacks(form.replace("GOAL", goal));
    for (const goal of ["1 2 3 4", "0, 1, 2, 3"]) assertEquals(withGoal(goal), ["3 1 4 2"], form);
    assertThrows(() => withGoal("4 3 2 1"), Error, "the goal is always the sorted stack");
    assertThrows(() => withGoal("1 2 3"), Error, "this goal has 3 pancakes");
  }
  assertEquals(stacks("start: 2 1\ngoal: 1 2\nstart: 3 1 2\ngoal: 1 2 3"), ["2 1", "3 1 2"]);
  assertEquals(stacks("goalie: 2 1\nendless: 1 2"), ["2 1", "1 2"]);
  const notes = [];
  read("puzzle: pancake\ngoal: descending\n2 1 3", { note: (note) => notes.push(note) });
  assertMatch(notes.join(), /^line 2 is read as a title; the goal is always/);
});

import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { dataPath, needsData, sandbox, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { readPuzzles } from "../../datasets/read.ts";
import { choose } from "../../solvers/choice.ts";
import { isFor } from "../../solvers/strategy.ts";
import { prepared, run, withPlugin } from "../../solvers/testing.ts";
import { puzzleOf } from "../families.ts";
import { heavyTiles } from "./heavy.ts";

const read = (text, context) => readPuzzles(text.split("\n"), { note() {}, ...context });

slowTest("the published costs of heavy 8-puzzles are found", needsData("heavy8.csv"), () => {
  const instances = readPuzzleFile(dataPath("heavy8.csv"), { note() {} });
  for (const spec of ["astar", "astar:misplaced", "idastar:linear-conflict", "rbfs", "bae"]) {
    const { solve } = prepared(spec, puzzleOf(instances[0]), "tiles:heavy");
    const costs = instances.map((one) => run(solve, puzzleOf(one), undefined, heavyTiles).cost);
    assertEquals(costs, instances.map(({ optimalCost }) => optimalCost), spec);
    assertEquals(costs.reduce((a, b) => a + b), 9663);
  }
});

Deno.test("misplaced and manhattan weigh each tile, as worked out by hand", () => {
  const puzzle = heavyTiles.parse("0 2 3/1 4 5/8 6 7", "blank-last");
  const value = (name) =>
    prepared(`astar:${name}`, puzzle, "tiles:heavy").rules.heuristic.estimate(puzzle.start);
  assertEquals(value("misplaced"), 1 + 4 + 5 + 8 + 6 + 7);
  assertEquals(value("manhattan"), 1 + 4 + 5 + 8 + 2 * 6 + 2 * 7);
});

Deno.test("what counts moves claims no optimum for heavy tiles", () => {
  const search = () => {};
  const registry = withPlugin({
    old: { name: "old", optimal: true, search },
    aware: { name: "aware", optimal: true, puzzles: ["tiles:heavy"], search },
  });
  const claiming = registry.strategies.filter((one) =>
    isFor(one, heavyTiles) && choose(one.name, registry, "tiles:heavy").optimal
  );
  assertEquals(claiming.map(({ name }) => name), [
    "ucs",
    "bnb",
    "astar",
    "idastar",
    "rbfs",
    "bae",
    "aware",
  ]);
});

Deno.test("a file's move cost wins over the flag, and an optimum goes with its own cost", () => {
  const notes = [];
  const csv =
    "board,move_cost,optimal_length,optimal_cost\n1 2/0 3,,1,\n1 2/0 3,Unit,1,\n1 2/0 3,HEAVY,1,3";
  const found = read(csv, { moveCost: "heavy", note: (note) => notes.push(note) });
  assertEquals(found.map(({ puzzle, optimalLength }) => [puzzle, optimalLength]), [
    ["tiles:heavy", undefined],
    ["tiles", 1],
    ["tiles:heavy", 1],
  ]);
  assertEquals(notes.length, 2);
  assertThrows(() => read("board,move_cost\n1 2/0 3,hevy"), Error, "did you mean heavy?");
  assertThrows(
    () => read("board,move_cost\n1 2/0 3,octile"),
    Error,
    'tiles has no move cost "octile"',
  );
});

Deno.test("a text may state its move cost, once and at the top", () => {
  const board = "8 1 3\n4 0 2\n7 6 5";
  const heavy = read(board, { moveCost: "heavy" });
  for (
    const top of ["move_cost: heavy", "Move cost = HEAVY\npuzzle: tiles", "puzzle: tiles:heavy"]
  ) {
    assertEquals(read(`${top}\n${board}`), heavy);
  }
  assertThrows(() => read(`${board}\n\nmove_cost: heavy\n${board}`), Error, "once, at the top");
  assertThrows(() => read(`move_cost: light\n${board}`), Error, "unknown move cost");
  const notes = [];
  const [{ optimalLength }] = read("board,move_cost,optimal_length\n1 2/0 3,heavy,3", {
    note: (note) => notes.push(note),
  });
  assertEquals(optimalLength, undefined);
  assertMatch(notes[0], /state "optimal_cost"/);
});

slowTest("solve tells an optimum that a file states from one that is proved", async () => {
  // The least cost is 71. The fewest moves cost 73.
  const csv = (cost) => `board,move_cost,optimal_cost\n8 1 3 4 0 2 7 6 5,heavy,${cost}`;
  using box = sandbox({ "high.csv": csv(73), "low.csv": csv(60) });
  for (
    const [words, status, verdict] of [
      ["high.csv --strategy bfs", 0, /cost of 73, which is the optimum that the file states\./],
      ["high.csv", 1, /cost of 71, which beats the optimum that the file states/],
      ["low.csv", 1, /but the file states that a cost of 60 suffices, so one of them is wrong/],
      ["low.csv --max-nodes 5 --strategy astar", 0, /Stopped at the node limit/],
    ]
  ) assertMatch((await box.run(`solve ${words}`, status)).out, verdict);
  const { err } = await box.run("solve --random 2x2 --move-cost octile");
  assertMatch(err, /tiles has no move cost octile/);
});

slowTest("heavy tiles are run, judged on cost, and not resumed as plain ones", async () => {
  using box = sandbox();
  const { out } = await box.run(
    "compare --strategy bfs --strategy ucs --dataset depth,min=20,count=12 --move-cost heavy --out run",
  );
  assertMatch(out, /8-puzzle with heavy tiles[^]*\n1 +ucs +12\/12 +optimal/);
  const rows = box.rows("run");
  assertEquals(
    new Set(rows.map(({ puzzle, move_cost }) => `${puzzle} ${move_cost}`)),
    new Set(["tiles heavy"]),
  );
  assertEquals(rows.some(({ optimal, length }) => !optimal && length === 20), true);
  assertMatch(
    (await box.run("compare --resume --out run --move-cost unit", 2)).err,
    /--move-cost was heavy and is now unit/,
  );
});

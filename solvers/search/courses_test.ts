// The strategies and options that courses ask for, against published and independent figures.
import { assert, assertEquals, assertMatch, assertNotEquals, assertThrows } from "@std/assert";
import { dataPath, needsData } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { puzzleOf } from "../../puzzles/families.ts";
import { grid } from "../../puzzles/grid/family.ts";
import { Random } from "../../puzzles/random.ts";
import { tiles } from "../../puzzles/tiles/family.ts";
import { boardKey } from "../../puzzles/tiles/layers.ts";
import { neighbours, slide } from "../../puzzles/tiles/moves.ts";
import { choose, whyUnsuitable } from "../choice.ts";
import { builtIn } from "../registry.ts";
import { estimatorOf, everyBoard, frame, prepared, run, withPlugin } from "../testing.ts";

const solved = (spec, puzzle) => run(prepared(spec, puzzle).solve, puzzle);

Deno.test("breadth-first and depth-first search give the course's figures", () => {
  for (
    const [board, spec, ...figures] of [
      ["1 2 5/3 4 0/6 7 8", "bfs,order=UDLR,test=taken", 3, 10, 4, 12],
      ["1 2 5/3 4 0/6 7 8", "dfs,order=UDLR", 3, 181437, 66125, 42913],
      ["6 1 8/4 0 2/7 3 5", "bfs,order=udlr,test=taken", 20, 54094, 21, 18858],
      ["6 1 8/4 0 2/7 3 5", "dfs,order=UDLR", 46142, 51015, 46142, 32943],
    ]
  ) {
    const { length, expanded, max_depth, peak_open } = solved(
      spec,
      tiles.parse(board, "blank-first"),
    );
    assertEquals([length, expanded, max_depth, peak_open], figures, spec);
  }
});

Deno.test(
  "bnb and ucs give Berkeley's figures for A* and uniform cost",
  needsData("../inputs/pacman"),
  () => {
    for (
      const [layout, length, ...expanded] of [
        ["mediumMaze", 68, 221, 269],
        ["bigMaze", 210, 549, 620],
        ["mediumScaryMaze", 72],
      ]
    ) {
      const [maze] = readPuzzleFile(dataPath(`../inputs/pacman/${layout}.lay`), { note() {} });
      const puzzle = puzzleOf(maze);
      const runs = ["bnb:manhattan,order=UDRL", "ucs,order=UDRL"].map((spec) =>
        run(prepared(spec, puzzle, "grid").solve, puzzle, undefined, grid)
      );
      assertEquals(runs.map((one) => one.length), [length, length], layout);
      if (expanded.length > 0) assertEquals(runs.map((one) => one.expanded), expanded, layout);
    }
  },
);

Deno.test("the course reports' programs give their figures", () => {
  const B3 = "1 3 15 4/10 2 0 11/5 14 8 6/9 13 7 12";
  for (
    const [board, spec, ...figures] of [
      ["5 1 3 4/9 2 7 8/0 6 15 11/13 10 14 12", "bnb,undo=true,improve=false", 33, 10],
      ["1 6 2 4/5 0 3 8/9 7 15 11/13 14 10 12", "bnb,undo=true,improve=false", 10557, 3349],
      ["2 3 4 0/1 5 8 11/9 6 10 12/13 14 7 15", "bnb-eager", 233, 103],
      [B3, "bnb", 140421, 65295],
      [B3, "bnb-eager", 105264, 48434],
      ["0 2 3/1 4 5/7 8 6", "astar,undo=true", 13, 4],
    ]
  ) {
    const { generated, expanded } = solved(spec, tiles.parse(board, "blank-last"));
    assertEquals([generated, expanded], figures, spec);
  }
});

Deno.test("dfs finds a solution just where one is within its limit", () => {
  for (const { puzzle, distance } of everyBoard(frame("2x3"))) {
    const { status, length, max_depth } = solved("dfs,limit=15", puzzle);
    assertEquals(status, distance <= 15 ? "solved" : "gave_up");
    assert(max_depth <= 15 && !(length > 15));
  }
});

Deno.test("idastar counts as many optimal solutions as there are paths through the layers", () => {
  const boards = everyBoard(frame("3x3"));
  const paths = new Map([[boardKey(boards[0].puzzle.start), { distance: 0, count: 1 }]]);
  for (const { puzzle, puzzle: { start }, distance } of boards.slice(1)) {
    const count = neighbours(puzzle, start.indexOf(0)).map((cell) =>
      paths.get(boardKey(slide(start, cell)))
    )
      .reduce((sum, next) => sum + (next?.distance === distance - 1 ? next.count : 0), 0);
    paths.set(boardKey(start), { distance, count });
  }
  const sample = [boards[0], boards.at(-1), ...new Random(1).sample(boards, 60)];
  for (const spec of ["idastar,count=true", "idastar:pdb,count=true,order=DRLU"]) {
    const { solve } = prepared(spec, boards[0].puzzle);
    for (const { puzzle } of sample) {
      assertEquals(Number(run(solve, puzzle).solutions), paths.get(boardKey(puzzle.start)).count);
    }
  }
  assertEquals(paths.get(boardKey(sample[1].puzzle.start)).count, 40);
});

Deno.test("a weight bounds how much longer idastar's solution is, and saves nodes", () => {
  const sample = new Random(2).sample(everyBoard(frame("3x3")), 40);
  const runs = (spec) => sample.map(({ puzzle }) => solved(spec, puzzle));
  const [weighted, plain] = [runs("idastar,weight=3"), runs("idastar")];
  assert(weighted.every(({ length }, at) => length <= 3 * sample[at].distance));
  assert(weighted.some(({ length }, at) => length > plain[at].length));
  const nodes = (all) => all.reduce((sum, { generated }) => sum + generated, 0);
  assert(nodes(weighted) < nodes(plain));
});

Deno.test("an order changes the search alike in the kernels and the plain engine", () => {
  const sample = new Random(5).sample(everyBoard(frame("2x4")), 10);
  const runs = (spec) => sample.map(({ puzzle }) => solved(spec, puzzle));
  for (const name of ["astar", "idastar", "idastar:pdb,prune=true"]) {
    const found = runs(`${name},order=DRLU`);
    assertEquals(found, runs(`${name},order=DRLU,engine=plain`));
    assertNotEquals(found, runs(name), name);
  }
});

Deno.test("max is the greatest of its parts, and claims only what they all do", () => {
  const square = frame("3x3");
  const [both, ...parts] = [
    "max,of=linear-conflict+walking-distance",
    "linear-conflict",
    "walking-distance",
  ].map((name) => estimatorOf(name, square));
  const wins = new Set();
  for (const { puzzle: { start } } of new Random(3).sample(everyBoard(square), 500)) {
    const [first, second] = parts.map((part) => part.estimate(new Uint16Array(start)));
    assertEquals(both.estimate(new Uint16Array(start)), Math.max(first, second));
    wins.add(Math.sign(first - second));
  }
  assertEquals(wins.size, 3);
  const registry = withPlugin({ wild: { name: "wild", estimate: () => 99 } });
  const claims = [
    "astar:max,of=pdb+manhattan",
    "bae:max,of=pdb+manhattan",
    "astar:max,of=wild+manhattan",
  ];
  assertEquals(claims.map((spec) => choose(spec, registry).optimal), [true, false, false]);
  assertEquals(choose("astar:max,of=gap+zero", registry).solvers.family.name, "pancake");
  assertThrows(() => choose("astar:max,of=manhattan", registry), Error, "two or more");
});

Deno.test("what has no meaning is refused, with the cause", () => {
  for (
    const [spec, family, cause] of [
      ["idastar,count=true,prune=true", "tiles", /would miss solutions with prune/],
      ["idastar,count=true,weight=2", "tiles", /weight above 1/],
      ["idastar:manhattan,count=true", "grid:octile", /not admissible/],
      ["idastar,prune=true", "tiles:heavy", /no needless sequences/],
      ["reduce,order=UDLR", "tiles", /order has no meaning for reduce/],
      ["bfs,order=UDLR", "pancake", /order has no meaning for pancake/],
      ["bae", "rush-hour", /more than one/],
      ["astar:max", "tiles", /of=A\+B/],
      ["astar:max,of=pdb-663+manhattan", "tiles", /pdb-663 needs a 4x4 board/],
    ]
  ) assertMatch(whyUnsuitable(choose(spec, builtIn, family), "3x3"), cause);
  assertThrows(() => choose("bfs,order=UDLL", builtIn), Error, "each of U, D, L and R once");
});

Deno.test("a plugin's heuristic keeps an option whose name idastar has too", () => {
  const options = { floor: { default: 0 }, weight: { default: 1 } };
  const registry = withPlugin({
    mine: { name: "mine", admissible: true, options, estimate: (_, { weight }) => weight },
  });
  const choice = choose("idastar:mine,weight=0.5,floor=1", registry);
  assertEquals([choice.spec, choice.options.weight, choice.heuristicOptions.weight], [
    "idastar:mine,floor=1,weight=0.5",
    1,
    0.5,
  ]);
});

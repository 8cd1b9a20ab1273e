import { assert, assertEquals } from "@std/assert";
import { dataPath, howMany, needsData, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { fixturePath } from "../../datasets/fixtures.ts";
import { puzzleOf } from "../../puzzles/families.ts";
import { Random } from "../../puzzles/random.ts";
import { tilePuzzle } from "../../puzzles/tiles/board.ts";
import { randomWalk } from "../../puzzles/tiles/moves.ts";
import { everyBoard, frame, prepared, run } from "../testing.ts";

function plain(spec, example) {
  const [fast, slow] = [spec, `${spec},engine=plain`].map((one) => prepared(one, example));
  assertEquals([fast.hasKernel, slow.hasKernel], [true, false], spec);
  return slow.solve;
}

Deno.test("compiled IDA* and packed A* give the answers and counts of the plain ones", () => {
  const random = new Random(5);
  const specs = [
    "idastar",
    "idastar:misplaced",
    "idastar,prune=true",
    "idastar:pdb",
    "idastar:pdb,prune=true",
    "idastar:pdb,partition=1+3+5/2+4",
    "astar",
    "astar:misplaced",
    ...["linear-conflict", "walking-distance"].flatMap((
      name,
    ) => [`astar:${name}`, `idastar:${name}`]),
    "idastar:walking-distance,prune=true",
  ];
  for (
    const one of [
      frame("3x3"),
      frame("3x3", "1 2 0/3 4 5/6 7 8"),
      frame("2x5", "snail"),
      frame("3x3", "snail"),
      frame("4x3", "blank-first"),
      frame("4x4", "snail"),
    ].slice(0, howMany(3, 6))
  ) {
    for (const spec of specs) {
      const example = tilePuzzle(one, one.goal);
      const [fast, slow] = [prepared(spec, example).solve, plain(spec, example)];
      for (let steps = 1; steps <= 22; steps += howMany(7, 3)) {
        const puzzle = tilePuzzle(one, randomWalk(one, steps, random));
        assertEquals(run(fast, puzzle), run(slow, puzzle), spec);
      }
    }
  }
});

slowTest("the fast paths agree with the plain ones on a large search and a large board", () => {
  for (
    const [spec, one, steps] of [
      ["astar", frame("4x4"), 90],
      ["astar:linear-conflict", frame("4x4"), 90],
      ["astar:walking-distance", frame("4x4"), 90],
      [
        "idastar:pdb,partition=1-3/4+9/20-22",
        frame("6x7"),
        24,
      ],
    ]
  ) {
    const puzzle = tilePuzzle(one, randomWalk(one, steps, new Random(8)));
    const fast = run(prepared(spec, puzzle).solve, puzzle);
    assertEquals(fast, run(plain(spec, puzzle), puzzle));
    assert(spec !== "astar" || fast.peak_stored > 2 ** 16, "too small to be scouted");
  }
});

slowTest("compiled linear conflict agrees with the plain one on long lines and odd goals", () => {
  const random = new Random(9);
  for (const size of ["2x8", "8x2", "5x3", "2x32", "9x7", "1x16"]) {
    const named = frame(size);
    const one = { ...named, goal: random.sample([...named.goal]) };
    for (
      const spec of ["idastar:linear-conflict", "astar:linear-conflict"].slice(
        0,
        one.goal.length > 16 ? 1 : 2,
      )
    ) {
      const example = tilePuzzle(one, one.goal);
      const [fast, slow] = [prepared(spec, example).solve, plain(spec, example)];
      for (const steps of [9, 20, 30, 36]) {
        const puzzle = tilePuzzle(one, randomWalk(one, steps, random));
        assertEquals(run(fast, puzzle), run(slow, puzzle), `${spec} on ${size}`);
      }
    }
  }
});

Deno.test("pruning loses no optimum, and saves nodes", () => {
  for (
    const [one, count] of [[frame("2x3"), 360], [frame("4x2"), howMany(100, 500)], [
      frame("3x3"),
      howMany(500, 3000),
    ]]
  ) {
    const boards = new Random(6).sample(everyBoard(one), count);
    const [pruned, whole] = ["idastar,prune=true", "idastar"].map((spec) =>
      prepared(spec, boards[0].puzzle).solve
    );
    let saved = 0;
    for (const { puzzle, distance } of boards) {
      const [less, more] = [run(pruned, puzzle), run(whole, puzzle)];
      assertEquals([less.length, less.solution], [distance, more.solution]);
      saved += more.generated - less.generated;
    }
    assert(saved > 0);
  }
});

function checkLengths(path, spec, count) {
  const instances = readPuzzleFile(path, { note() {} }).slice(0, count);
  const { solve } = prepared(spec, puzzleOf(instances[0]));
  const lengths = instances.map((instance) => run(solve, puzzleOf(instance)).length);
  assertEquals(lengths, instances.map(({ optimalLength }) => optimalLength));
  return lengths.reduce((a, b) => a + b);
}

slowTest("pdb-555 finds the lengths of the random100 fixture, which pdb-663 made", () => {
  checkLengths(fixturePath("random100.csv"), "idastar:pdb-555,prune=true", 25);
});

slowTest("pdb-663 solves Korf's 100 boards optimally", needsData("korf100.csv"), () => {
  assertEquals(checkLengths(dataPath("korf100.csv"), "idastar:pdb-663,prune=true", 100), 5305);
});

Deno.test(
  "IDA* generates the published nodes on Korf's easier boards",
  needsData("korf100.csv"),
  () => {
    const path = dataPath("korf100.csv");
    const counts = Deno.readTextFileSync(path).trim().split("\n").slice(1).map((line) =>
      Number(line.split(",")[4])
    );
    const puzzles = readPuzzleFile(path, { note() {} }).map(puzzleOf);
    const { solve } = prepared("idastar", puzzles[0]);
    const easy = [...counts.keys()].filter((at) => counts[at] < 1e7);
    assert(easy.length > 20);
    for (const at of easy) assertEquals(run(solve, puzzles[at]).generated, counts[at]);
  },
);

// The kernels under a weight, against the plain engine.
import { assert } from "@std/assert";
import { howMany, slowTest } from "../../cli/testing.ts";
import { Random } from "../../puzzles/random.ts";
import { tilePuzzle } from "../../puzzles/tiles/board.ts";
import { randomWalk } from "../../puzzles/tiles/moves.ts";
import { assertLikePlain, someWeights } from "../engine/testing.ts";
import { frame, withPlugin } from "../testing.ts";

const registry = withPlugin({
  // It moves by 0 or 1, and is 0 only at the goal.
  capped: {
    name: "capped",
    tileCost: ({ cell, home, cols }) => Math.min(2, gap(cell, home, cols)),
  },
  // It jumps, and says nothing of the goal.
  rough: { name: "rough", tileCost: ({ tile, cell }) => (tile * 7 + cell * cell) % 5 },
  steep: { name: "steep", tileCost: ({ cell, home, cols }) => 700 * gap(cell, home, cols) },
});

function gap(cell, home, cols) {
  return Math.abs(Math.floor(cell / cols) - Math.floor(home / cols)) +
    Math.abs(cell % cols - home % cols);
}

function check(spec, one, walks, nodes, random) {
  const boards = walks.map((steps) => tilePuzzle(one, randomWalk(one, steps, random)));
  return assertLikePlain(spec, boards, nodes, "tiles", registry);
}

function checkWeights(specs, one, weights, nodes, random) {
  for (const spec of specs) {
    for (const weight of someWeights(random, weights)) {
      check(`${spec},weight=${weight}`, one, [0, 1, 7, 16, 99], nodes + random.below(4), random);
    }
  }
}

const ASTAR = ["manhattan", "misplaced", "linear-conflict", "capped"].map((one) => `astar:${one}`);
const IDASTAR = ["idastar", "idastar:linear-conflict,order=DRUL", "idastar:rough,prune=true"];
const WALKING = ["astar:walking-distance,order=RDLU", "idastar:walking-distance"];

Deno.test("A* and IDA* give the plain engine's answers and counts, for any weight", () => {
  const random = new Random(11);
  const specs = [...ASTAR, ...IDASTAR, ...WALKING, "idastar:pdb"];
  checkWeights(specs, frame("2x3"), howMany(2, 99), 400, random);
  checkWeights(ASTAR, frame("3x3", "snail"), howMany(2, 99), 1000, random);
});

slowTest("they do so on every shape of board, and in large searches", () => {
  const random = new Random(12);
  const pdb = "idastar:pdb,partition=1-3,prune=true";
  for (const size of ["2x2", "3x3", "4x3", "4x4"]) {
    const specs = [...ASTAR, ...IDASTAR, ...WALKING, pdb];
    checkWeights(specs, frame(size, "blank-first"), 8, 3000, random);
  }
  for (const size of ["1x7", "8x2", "3x5"]) checkWeights(ASTAR, frame(size), 8, 5000, random);
  for (const size of ["1x7", "5x5", "2x12", "8x8"]) {
    checkWeights([...IDASTAR, pdb], frame(size), 2, 20_000, random);
  }
  for (const spec of [...ASTAR, WALKING[0]]) {
    for (const weight of [1e-15, 0.7, 1.05, 1.5, 5]) {
      check(`${spec},weight=${weight}`, frame("4x4"), [300], 150_000, random);
    }
  }
});

Deno.test("compiled IDA* follows a path of any length, down and up again", () => {
  const random = new Random(13);
  const specs = [
    ["idastar:steep", "2x3"],
    ["idastar,weight=3000", "2x2"],
    ["idastar,weight=2000", "2x3"],
    ["idastar:rough,prune=true,weight=900", "2x3"],
    ["idastar:pdb,weight=2500", "2x3"],
    ["idastar:linear-conflict,order=DRUL,weight=2000", "2x3"],
    ["idastar:walking-distance,weight=1e6", "2x3"],
    ["idastar:pdb,prune=true,weight=1e6", "4x4"],
    ["idastar:linear-conflict,weight=300", "8x8"],
  ].slice(0, howMany(6, 9));
  let longest = 0;
  for (const [spec, size] of specs) {
    const walks = Array.from({ length: howMany(4, 16) }, () => 9 + random.below(200));
    for (const found of check(spec, frame(size), walks, howMany(20_000, 200_000), random)) {
      longest = Math.max(longest, found.solution?.length ?? 0);
    }
  }
  assert(longest > 2000, `the longest solution has only ${longest} moves`);
});

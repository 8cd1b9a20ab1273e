// The contract of every entry in the registry. A new entry is tested here without a line of its
// own.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { howMany, slowTest } from "../cli/testing.ts";
import { cutBoard } from "../puzzles/packing/cut.ts";
import { packing } from "../puzzles/packing/family.ts";
import { Random } from "../puzzles/random.ts";
import { formatSize } from "../puzzles/size.ts";
import { NO_MOVE } from "../puzzles/state_space.ts";
import { tilePuzzle } from "../puzzles/tiles/board.ts";
import { tiles } from "../puzzles/tiles/family.ts";
import { boardKey } from "../puzzles/tiles/layers.ts";
import { randomWalk, slide } from "../puzzles/tiles/moves.ts";
import { choose, chooseHeuristic, whyUnsuitable } from "./choice.ts";
import { Halt, Meter } from "./meter.ts";
import { builtIn, heuristicsFor } from "./registry.ts";
import { isFor } from "./strategy.ts";
import { estimatorOf, everyBoard, frame, prepared, run, takesSmallBoards } from "./testing.ts";

const FRAMES = [
  frame("2x3"),
  frame("4x2", "blank-first"),
  frame("3x3", "snail"),
  frame("2x3", "4 0 1/5 3 2"),
  frame("1x4"),
];
const TRUTH = FRAMES.map(everyBoard);

const HEURISTICS = heuristicsFor(builtIn, tiles).map(({ name, partNames }) => {
  const spec = partNames ? `${name},of=linear-conflict+walking-distance` : name;
  return { ...chooseHeuristic(spec, builtIn, "tiles").heuristic, name: spec };
});

/** A search without memory makes a pass for each new f, and fractions give very many. */
const isWithinReach = (spec) => ({ distance }) =>
  distance <= 12 || !/^(idastar|rbfs):(euclidean|zero)/.test(spec);

function fits(spec, frame) {
  const choice = choose(spec, builtIn, "tiles");
  return !whyUnsuitable(choice, formatSize(frame)) && !choice.heuristic?.heavy?.(formatSize(frame));
}

for (const strategy of builtIn.strategies.filter((one) => isFor(one, tiles))) {
  Deno.test(`${strategy.name} keeps what it declares, with every heuristic`, () => {
    const specs = strategy.heuristic
      ? HEURISTICS.map(({ name }) => `${strategy.name}:${name}`)
      : [strategy.name];
    for (const boards of TRUTH) {
      const sample = [
        boards[0],
        ...new Random(2).sample(boards.filter(({ distance }) => distance <= 20), howMany(8, 25)),
      ];
      for (const spec of specs.filter((spec) => fits(spec, boards[0].puzzle))) {
        const { solve } = prepared(spec, boards[0].puzzle);
        for (const { puzzle, distance } of sample.filter(isWithinReach(spec))) {
          const { status, length, generated, expanded, duplicates, peak_stored } = run(
            solve,
            puzzle,
          );
          assert(status === "solved" || (status === "gave_up" && !strategy.complete), spec);
          if (choose(spec, builtIn).optimal) assertEquals(length, distance, spec);
          if (distance === 0) {
            assertEquals([length, generated, expanded, peak_stored], [0, 1, 0, 1], spec);
          }
          assert(
            peak_stored >= 1 && peak_stored + duplicates <= generated &&
              generated <= 4 * expanded + 2,
            spec,
          );
        }
      }
    }
  });

  Deno.test(`${strategy.name} works on boards over 16 cells`, () => {
    for (const large of [frame("5x5"), frame("3x11", "snail"), frame("32x32", "blank-first")]) {
      const puzzle = tilePuzzle(large, randomWalk(large, 5, new Random(3)));
      // Without a limit, it would wander among all the boards.
      const spec = strategy.name === "dfs" ? "dfs,limit=7" : strategy.name;
      const { status, length } = run(prepared(spec, puzzle).solve, puzzle);
      assertEquals(status, "solved");
      if (choose(strategy.name, builtIn).optimal) assertEquals(length, 5);
    }
  });
}

for (
  const strategy of builtIn.strategies.filter((one) => isFor(one, tiles) || isFor(one, packing))
) {
  Deno.test(`${strategy.name} stops at exactly the node limit, and tracing changes no count`, () => {
    const puzzle = isFor(strategy, tiles)
      ? TRUTH[2].find(({ distance }) => distance === 14).puzzle
      : cutBoard({ rows: 4, cols: 5 }, 5, new Random(4));
    const { solve } = prepared(strategy.name === "dfs" ? "dfs,limit=16" : strategy.name, puzzle);
    const free = run(solve, puzzle);
    const meter = new Meter();
    meter.reset(free.generated - 1);
    assertThrows(() => solve(puzzle, meter), Halt);
    assertEquals(meter.counts.generated, free.generated - 1);
    meter.reset(free.generated);
    assertEquals(run(solve, puzzle, meter), free);
    meter.reset();
    meter.trace = () => {};
    assertEquals(run(solve, puzzle, meter), free);
  });
}

for (const { name, admissible, consistent } of HEURISTICS) {
  const small = TRUTH.filter(([{ puzzle }]) => fits(`astar:${name}`, puzzle));
  // One that takes no small board has its test in registry_slow_test.ts.
  if (!takesSmallBoards(name)) continue;
  slowTest(`${name} keeps what it declares on every small board`, () => {
    assert(small.length > 0);
    for (const boards of small) {
      const estimator = estimatorOf(name, boards[0].puzzle);
      const spaceOf = tiles.spaces(boards[0].puzzle);
      const values = new Map(
        boards.map((
          { puzzle: { start } },
        ) => [boardKey(start), estimator.estimate(new Uint16Array(start))]),
      );
      for (const { puzzle, puzzle: { start }, distance } of boards) {
        const h = values.get(boardKey(start));
        assert(!admissible || h <= distance + 1e-9);
        const space = spaceOf(puzzle);
        for (const move of space.moves(NO_MOVE)) {
          const nextH = values.get(boardKey(slide(start, space.target(move))));
          assert(!consistent || Math.abs(nextH - h) <= 1 + 1e-9);
          assert(!estimator.after || estimator.after(h, space, move) === nextH);
        }
      }
    }
  });
}

Deno.test("a spec has one spelling, and a wrong one names the nearest", () => {
  const spelt = (text) => choose(text, builtIn).spec;
  assertEquals(spelt("bnb"), "bnb:misplaced");
  assertEquals(spelt("astar, weight=1.0"), "astar:manhattan");
  assertEquals(spelt("bnb,improve=FALSE,undo=true"), "bnb:misplaced,undo=true,improve=false");
  assertEquals(spelt("idastar:pdb,partition=4-6/3+1"), "idastar:pdb,partition=1+3/4+5+6");
  for (
    const [text, message] of [
      ["astr", "did you mean astar?"],
      ["astar:manhatan", "did you mean manhattan?"],
      ["astar,wieght=2", "did you mean weight?"],
      ["astar,weight=fast", 'weight: expected a number from 0 to 1000000, not "fast"'],
      ["beam,width=1.5", "whole number"],
      ["bfs:manhattan", "bfs takes no heuristic"],
      ["manhattan", "is a heuristic"],
      ["astar:pdb,partition=1-3/3-5", "tile 3 appears twice"],
      ["astar,constructor=1", "unknown option"],
    ]
  ) assertThrows(() => spelt(text), Error, message);
});

Deno.test("a refusal names the move cost that would suit", () => {
  const causes = ["grid", "pancake"].map((name) =>
    whyUnsuitable(choose("jps", builtIn, name), "5")
  );
  assertEquals(causes.map((cause) => cause.includes("--move-cost octile")), [true, false]);
});

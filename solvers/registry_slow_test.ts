// The contract of the heuristics that take only large boards, whose tables take minutes in all.
import { assert } from "@std/assert";
import { Random } from "../puzzles/random.ts";
import { tilePuzzle } from "../puzzles/tiles/board.ts";
import { tiles } from "../puzzles/tiles/family.ts";
import { keyTiles, layers } from "../puzzles/tiles/layers.ts";
import { randomWalk } from "../puzzles/tiles/moves.ts";
import { builtIn } from "./registry.ts";
import { isFor } from "./strategy.ts";
import { estimatorOf, frame, prepared, run, takesSmallBoards } from "./testing.ts";

for (
  const { name, sizes } of builtIn.heuristics.filter((one) =>
    isFor(one, tiles) && !one.partNames && !takesSmallBoards(one.name)
  )
) {
  Deno.test(`${name} is admissible near the goal and far from it, and beats manhattan`, () => {
    const size = ["4x4", "5x5"].find((one) => sizes.accepts(one, {}));
    assert(size, `no test has a board that ${name} takes`);
    const own = frame(size);
    const estimator = estimatorOf(name, own);
    for (const [distance, layer] of layers(own).take(11).toArray().entries()) {
      for (const key of layer) {
        assert(estimator.estimate(new Uint16Array(keyTiles(key))) <= distance);
      }
    }
    const random = new Random(5);
    const example = tilePuzzle(own, own.goal);
    const solvers = [`idastar:${name}`, `astar:${name}`, "idastar:manhattan"].map((spec) =>
      prepared(spec, example).solve
    );
    const manhattan = estimatorOf("manhattan", own);
    let gain = 0;
    for (let walk = 0; walk < 20; walk++) {
      const puzzle = tilePuzzle(own, randomWalk(own, 36, random));
      const [ida, astar, distance] = solvers.map((solve) => run(solve, puzzle).length);
      const [h, weak] = [estimator, manhattan].map((one) =>
        one.estimate(new Uint16Array(puzzle.start))
      );
      assert(ida === distance && astar === distance && weak <= h && h <= distance, name);
      gain += h - weak;
    }
    assert(gain > 0, `${name} is no better than manhattan`);
  });
}

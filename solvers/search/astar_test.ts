import { assert, assertEquals } from "@std/assert";
import { Random } from "../../puzzles/random.ts";
import { boardKey } from "../../puzzles/tiles/layers.ts";
import { everyBoard, frame, prepared, run, withPlugin } from "../testing.ts";

const BOARDS = everyBoard(frame("2x4"));
const SAMPLE = new Random(1).sample([...BOARDS], 60);

Deno.test("A*, branch and bound and IDA* stay optimal under a wildly inconsistent, fractional heuristic", () => {
  const random = new Random(7);
  const values = new Map(
    BOARDS.map(({ puzzle, distance }) => [boardKey(puzzle.start), distance * random.below(5) / 4]),
  );
  const registry = withPlugin({
    wild: { name: "wild", estimate: ({ tiles }) => values.get(boardKey(tiles)) },
  });
  for (const spec of ["astar:wild", "bnb:wild", "idastar:wild"]) {
    const { solve } = prepared(spec, BOARDS[0].puzzle, "tiles", registry);
    for (const { puzzle, distance } of SAMPLE) {
      assertEquals(run(solve, puzzle).length, distance, spec);
    }
  }
});

Deno.test("weighted A* stays within its weight of the optimum, and generates fewer nodes", () => {
  const [exact, weighted] = ["astar", "astar,weight=2.5"].map((spec) => {
    const { solve } = prepared(spec, BOARDS[0].puzzle);
    return SAMPLE.map(({ puzzle }) => run(solve, puzzle));
  });
  weighted.forEach(({ length }, at) => assert(length <= 2.5 * exact[at].length));
  const nodes = (runs) => runs.reduce((sum, { generated }) => sum + generated, 0);
  assert(nodes(weighted) < nodes(exact));
});

import { assert, assertEquals, assertNotEquals } from "@std/assert";
import { tiles } from "../../puzzles/tiles/family.ts";
import { Meter } from "../meter.ts";
import { prepared, withPlugin } from "../testing.ts";

const CENTRE = tiles.parse("1 2 3/4 0 5/7 8 6", "blank-last");
const line = {
  name: "line",
  parse: Number,
  successors: (n) => [{ move: "less", state: n - 1 }, { move: "more", state: n + 1 }],
  isGoal: (n) => n === 0,
  key: (n) => n,
};

/** Gives what `look` makes of the space, and the counts. */
function within(look, puzzle = CENTRE, seed = undefined) {
  let seen;
  const probe = { name: "probe", puzzles: "all", search: (space) => void (seen = look(space)) };
  const [family, meter] = [puzzle === CENTRE ? "tiles" : "line", new Meter()];
  prepared("probe", puzzle, family, withPlugin({ line, probe })).solve(puzzle, meter, seed);
  return { seen, ...meter.counts };
}

Deno.test("undo adds the move back to the successors, and counts it", () => {
  const second = (options) => (space) =>
    space.successors(space.successors(space.start)[0], options).map(({ move }) => move).join(" ");
  for (
    const [puzzle, options, moves, generated] of [
      [CENTRE, undefined, "L R", 7],
      [CENTRE, { undo: true }, "L R D", 8],
      ["5", { undo: false }, "less", 4],
      ["5", { undo: true }, "less more", 5],
      // As when it is passed to flatMap.
      ["5", 1, "less", 4],
    ]
  ) {
    const found = within(second(options), puzzle);
    assertEquals([found.seen, found.generated], [moves, generated]);
  }
  const { seen } = within((space) => {
    const [before] = space.predecessors(space.goal());
    return [{}, { undo: true }].map((options) => space.predecessors(before, options).length);
  });
  assertEquals(seen, [2, 3]);
});

Deno.test("random numbers follow from the seed alone, and are spread evenly", () => {
  const drawn = (seed, length) =>
    within((space) => Array.from({ length }, space.random), CENTRE, seed).seen;
  assertEquals(drawn("1 a", 5), drawn("1 a", 5));
  assertNotEquals(drawn("1 a", 5), drawn("2 a", 5));
  const firsts = Array.from({ length: 400 }, (_, repeat) => drawn(`${repeat} a`, 1)[0]);
  for (const numbers of [drawn("1 a", 400), firsts]) {
    const quarters = Object.groupBy(numbers, (number) => Math.floor(4 * number));
    assertEquals(Object.keys(quarters), ["0", "1", "2", "3"]);
    // Three and a half standard deviations.
    assert(Object.values(quarters).every(({ length }) => Math.abs(length - 100) < 30));
  }
});

Deno.test("peak_open is empty until a strategy tells it, or uses a tree", () => {
  assertEquals(within((space) => space.successors(space.start)).peak_open, NaN);
  assertEquals(within((space) => [3, 9, 4].forEach(space.waiting)).peak_open, 9);
  const twoLayers = (space) => {
    const tree = space.tree();
    for (let node = tree.root; node < tree.root + 6; node++) {
      for (const move of tree.expand(node)) tree.keep(tree.generate(move));
    }
  };
  // The blank has four moves, and then two from each edge.
  assertEquals(within(twoLayers).peak_open, 8);
});

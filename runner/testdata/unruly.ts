// Plugins that misbehave, each in its own way, on the board whose first tile is 4.
import { defineHeuristic, defineStrategy } from "puzzlebench";

function breadthFirst(space) {
  const queue = [space.start];
  for (const node of queue) {
    if (space.isGoal(node)) return node;
    queue.push(...space.successors(node));
  }
}

const MARKED = "4,1,3,0,2,5";
const hoard = [];
const ways = {
  throws() {
    throw new Error("a\nbug");
  },
  spins(space) {
    space.successors(space.start);
    for (;;);
  },
  swallows(space) {
    for (;;) {
      try {
        space.successors(space.start);
      } catch {
        // Goes on regardless.
      }
    }
  },
  "eats-arrays"() {
    for (;;) hoard.push(new Uint8Array(1 << 22).fill(1));
  },
  "eats-heap"() {
    for (;;) hoard.push(new Array(1e5).fill(1.5));
  },
  exits: () => Deno.exit(3),
  "wrong-path": () => "UU",
  denies: () => null,
  detours: () => "UDURDR",
  prints(space) {
    console.log('{"type":"outcome"}');
    Deno.stdout.writeSync(new Uint8Array(5000).fill(65));
    return breadthFirst(space);
  },
};

export const strategies = Object.entries(ways).map(([name, misbehave]) =>
  defineStrategy({
    name,
    optimal: true,
    complete: true,
    search: (space) => space.start.tiles.join() === MARKED ? misbehave(space) : breadthFirst(space),
  })
);

export const heuristics = [
  defineHeuristic({ name: "nan", estimate: ({ tiles }) => tiles.join() === MARKED ? NaN : 0 }),
  defineHeuristic({ name: "sorts", estimate: ({ tiles }) => tiles.sort()[0] }),
];

/** Hangs while warming up, on any board but the experiment's own. */
export const picky = defineStrategy({
  name: "picky",
  search(space) {
    while (![MARKED, "1,2,3,4,0,5"].includes(space.start.tiles.join()));
    return breadthFirst(space);
  },
});

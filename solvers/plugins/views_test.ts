// Whatever a plugin does with the states that it is given, the search stays right or says why not.
import { assert, assertEquals, assertThrows } from "@std/assert";
import { loadDataset } from "../../datasets/load.ts";
import { familyNamed } from "../../puzzles/families.ts";
import { builtIn, familiesOf } from "../registry.ts";
import { prepared, run, tables, withPlugin } from "../testing.ts";

const DATASETS = {
  "tiles": "walk,size=2x3,steps=8",
  "tiles:heavy": "walk,size=2x3,steps=8",
  "packing": "cut,size=3x4,pieces=4",
  "pancake": "stacks,size=5",
  "rush-hour": "traffic,size=5x5,length=3",
  "grid": "maze,size=7x9",
  "grid:octile": "obstacles,size=6x6",
};

function exampleOf(family) {
  const { instances } = loadDataset(`${DATASETS[family.name]},count=1`, { tables, note() {} });
  return family.parse(instances.at(0).board, instances.at(0).goal);
}

/** Overwrites all that can be, but the two lists that tiles share and check for changes. */
function wreck(value) {
  if (typeof value !== "object") return;
  const shared = "home" in value ? ["goal", "home"] : [];
  for (const key of Object.keys(value).filter((key) => !shared.includes(key))) {
    wreck(value[key]);
    value[key] = 1;
  }
}

/** The run of a heuristic that is 0, and that does this with every state that it can get. */
function meddling(meddle, algorithm, family, puzzle, change = (registry) => registry) {
  const zeroAfter = (state) => {
    meddle(state);
    return 0;
  };
  const plain = { name: "plain", puzzles: "all", prepare: zeroAfter, estimate: zeroAfter };
  const stepping = { ...plain, name: "stepping", update: (_, { after }) => zeroAfter(after()) };
  const registry = change(withPlugin({ plain, stepping }));
  return ["plain", "stepping"].map((name) => {
    const { solve } = prepared(`${algorithm}:${name}`, puzzle, family.name, registry);
    return run(solve, puzzle, undefined, family);
  });
}

const withoutViews = (registry) => ({
  ...registry,
  families: registry.families.map((solvers) => ({ ...solvers, pluginView: undefined })),
});

const CASES = [
  ...familiesOf(builtIn).filter(({ hasPaths }) => hasPaths).map((family) => [family.name, family]),
  ["a row of cells with no view", familyNamed("pancake"), withoutViews],
];

for (const [title, family, change] of CASES) {
  Deno.test(`${title}: a heuristic may change or keep its states`, () => {
    const puzzle = exampleOf(family);
    for (const algorithm of ["astar", "idastar"]) {
      const expected = meddling(() => {}, algorithm, family, puzzle, change);
      assertEquals(meddling(wreck, algorithm, family, puzzle, change), expected);
      const kept = new Map();
      meddling(
        (state) => kept.set(state, JSON.stringify(state)),
        algorithm,
        family,
        puzzle,
        change,
      );
      assert(new Set(kept.values()).size > 2);
      for (const [state, text] of kept) assertEquals(JSON.stringify(state), text);
    }
  });
}

for (const family of familiesOf(builtIn)) {
  Deno.test(`${family.name}: a strategy may change what it prepares with, and keep its nodes`, () => {
    const puzzle = exampleOf(family);
    const solve = (prepare) => {
      const kept = new Map();
      const search = (space) => {
        const [queue, seen] = [[space.start], new Set()];
        for (const node of queue) {
          kept.set(node.state, JSON.stringify(node.state));
          if (space.isGoal(node)) return node;
          if (seen.size < seen.add(node.key).size) queue.push(...space.successors(node));
        }
      };
      const registry = withPlugin({
        own: { name: "own", puzzles: [family.name], prepare, search },
      });
      const result = run(
        prepared("own", puzzle, family.name, registry).solve,
        puzzle,
        undefined,
        family,
      );
      for (const [state, text] of kept) assertEquals(JSON.stringify(state), text);
      return result;
    };
    const result = solve(wreck);
    assertEquals([result, result.status], [solve(() => {}), "solved"]);
  });
}

Deno.test("with no view, a state that is an object is copied whole", () => {
  const down = {
    name: "down",
    parse: (board) => ({ inner: [+board] }),
    successors: ({ inner: [left] }) => [{ move: "down", state: { inner: [left - 1] } }],
    isGoal: ({ inner: [left] }) => left === 0,
    key: ({ inner: [left] }) => left,
  };
  const own = { name: "own", puzzles: ["down"], estimate: ({ inner }) => inner.pop() };
  const registry = withoutViews(withPlugin({ down, own }));
  const { solve } = prepared("astar:own", "3", "down", registry);
  assertEquals(run(solve, "3", undefined, familiesOf(registry).at(-1)).length, 3);
});

Deno.test("a user's puzzle's states keep their class, may be kept, and must not be changed", () => {
  class Count {
    constructor(left) {
      this.left = left;
    }
    half = () => this.left / 2;
  }
  const down = {
    name: "down",
    parse: (board) => new Count(+board),
    successors: ({ left }) => [1, 2].map((step) => ({ move: step, state: new Count(left - step) })),
    isGoal: ({ left }) => left === 0,
    key: ({ left }) => left,
  };
  const solve = (algorithm, estimate) => {
    const registry = withPlugin({ down, own: { name: "own", puzzles: ["down"], estimate } });
    const { solve } = prepared(`${algorithm}:own`, "6", "down", registry);
    return run(solve, "6", undefined, familiesOf(registry).at(-1));
  };
  for (const algorithm of ["astar", "idastar"]) {
    const kept = new Map();
    const keeping = (state) => kept.set(state, state.left) && Math.abs(state.half());
    assertEquals(solve(algorithm, keeping).length, 3);
    for (const [state, left] of kept) {
      assertEquals([state instanceof Count, state.left], [true, left]);
    }
    assertThrows(() => solve(algorithm, (state) => state.left++), Error, "changed in place");
  }
});

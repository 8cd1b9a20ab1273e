// A heuristic gives Infinity for a dead end. The truth here is a table of distances, made apart.
import { assert, assertEquals } from "@std/assert";
import { Random } from "../../puzzles/random.ts";
import { tiles } from "../../puzzles/tiles/family.ts";
import { choose } from "../choice.ts";
import { Meter } from "../meter.ts";
import { familiesOf } from "../registry.ts";
import { prepared, run, withPlugin } from "../testing.ts";

const GOAL = 11;

/** Moves lead only to higher nodes, so that searches without a memory end too. */
function graphOf(seed) {
  const random = new Random(seed);
  const edges = [];
  for (let from = 0; from < GOAL; from++) {
    for (let to = from + 1; to <= GOAL; to++) {
      if (random.below(to === GOAL ? 9 : 3) === 0) {
        edges.push({ from, to, cost: 1 + random.below(5) });
      }
    }
  }
  const distances = Array(GOAL + 1).fill(Infinity).with(GOAL, 0);
  for (const { from, to, cost } of edges.toReversed()) {
    distances[from] = Math.min(distances[from], cost + distances[to]);
  }
  return { edges, distances };
}

const GRAPHS = Array.from({ length: 40 }, (_, seed) => graphOf(seed));
let expanded = [];

const graph = {
  name: "graph",
  parse: (board) => ({ ...GRAPHS[board], node: 0 }),
  successors(state) {
    expanded.push(state.node);
    return state.edges.filter(({ from }) => from === state.node)
      .map(({ to, cost }) => ({ move: to, state: { ...state, node: to }, cost }));
  },
  predecessors: (state) =>
    state.edges.filter(({ to }) => to === state.node)
      .map(({ from, to, cost }) => ({ move: to, state: { ...state, node: from }, cost })),
  goal: (state) => ({ ...state, node: GOAL }),
  isGoal: ({ node }) => node === GOAL,
  key: ({ node }) => node,
};
const deadOrZero = ({ distances, node }) => distances[node] === Infinity ? Infinity : 0;
const proved = { puzzles: ["graph"], admissible: true, consistent: true };
const own = { puzzles: ["graph"], heuristic: "dead", complete: true };

// The three strategies are careless: none looks whether a value is infinite.
const registry = withPlugin({
  graph,
  dead: { ...proved, name: "dead", estimate: deadOrZero },
  updated: {
    ...proved,
    name: "updated",
    estimate: deadOrZero,
    update: (_, { after }) => deadOrZero(after()),
  },
  hunch: { puzzles: ["graph"], name: "hunch", estimate: deadOrZero },
  // It sees the dead ends only from the second move on.
  late: { ...proved, name: "late", estimate: (state) => state.node && deadOrZero(state) },
  lateHunch: {
    puzzles: ["graph"],
    name: "late-hunch",
    estimate: (state) => state.node && deadOrZero(state),
  },
  blind: { puzzles: ["graph"], name: "blind", estimate: () => 7 },
  unreached: {
    ...proved,
    name: "unreached",
    estimate: () => 0,
    fromStart: ({ edges, node }) =>
      node === 0 || edges.some(({ to }) => to === node) ? 0 : Infinity,
  },
  byNodes: {
    ...own,
    name: "by-nodes",
    search(space) {
      const queue = [space.start];
      for (const node of queue) {
        if (space.isGoal(node)) return node;
        space.heuristic(node);
        queue.push(...space.successors({ ...node }));
      }
    },
  },
  byTree: {
    ...own,
    name: "by-tree",
    search(space) {
      const tree = space.tree();
      for (let node = tree.root; node < tree.root + tree.size; node++) {
        if (tree.isGoal(node)) return tree.solution(node);
        for (const move of tree.expand(node)) {
          const child = tree.generate(move);
          tree.priority(child);
          tree.keep(child);
        }
      }
    },
  },
  byWalker: {
    ...own,
    name: "by-walker",
    search(space) {
      const walker = space.walker();
      const reaches = () =>
        walker.atGoal || walker.expand().some((move) => {
          walker.generate(move);
          walker.estimateAfter(move, 0);
          walker.step(move);
          return reaches() || walker.back();
        });
      return reaches() ? walker.solution() : undefined;
    },
  },
});
const family = familiesOf(registry).at(-1);

const INFORMED = registry.strategies.filter(({ heuristic, puzzles }) =>
  heuristic && !puzzles.includes("grid:octile")
).map(({ name }) => name);
const specsWith = (heuristic) => [
  ...INFORMED.map((name) => `${name}:${heuristic}`),
  ...["astar", "idastar"].flatMap((name) =>
    [0, 0.5, 3].map((weight) => `${name}:${heuristic},weight=${weight}`)
  ),
];

function search(spec, board, meter = new Meter()) {
  const { solve } = prepared(spec, `${board}`, "graph", registry);
  expanded = [];
  return { ...solve(`${board}`, meter), ...meter.counts };
}

Deno.test("no strategy expands a dead end, and none loses a solution by that", () => {
  const solvable = GRAPHS.filter(({ distances }) => distances[0] < Infinity).length;
  assert(solvable > 10 && solvable < 35 && INFORMED.length === 11);
  for (const spec of ["dead", "updated", "max,of=zero+dead"].flatMap(specsWith)) {
    const { optimal } = choose(spec, registry, "graph");
    GRAPHS.forEach(({ distances }, board) => {
      const found = search(spec, board);
      assertEquals(expanded.filter((node) => distances[node] === Infinity), [], spec);
      if (distances[0] === Infinity) {
        assertEquals([found.status, found.generated, found.expanded], ["unsolvable", 1, 0], spec);
      } else {
        const { cost } = family.replay(`${board}`, found.solution);
        assert(optimal ? cost === distances[0] : cost >= distances[0], spec);
      }
    });
  }
});

Deno.test("dead ends prove that there is no solution only if the heuristic is admissible", () => {
  const board = GRAPHS.findIndex(({ distances, edges }) =>
    distances[0] === Infinity && edges[0].from === 0
  );
  const children = GRAPHS[board].edges.filter(({ from }) => from === 0).length;
  for (
    const [heuristic, status, cause, generated] of [
      ["dead", "unsolvable", "dead-ends", 1],
      ["hunch", "gave_up", "unproved-dead-ends", 1],
      ["max,of=dead+blind", "gave_up", "unproved-dead-ends", 1],
      ["late", "unsolvable", "dead-ends", 1 + children],
      ["late-hunch", "gave_up", "unproved-dead-ends", 1 + children],
      ["blind", "unsolvable"],
    ]
  ) {
    for (const spec of specsWith(heuristic).filter((spec) => !spec.startsWith("beam"))) {
      const found = search(spec, board);
      assertEquals([found.status, found.detail?.cause], [status, cause], spec);
      if (generated && !spec.startsWith("bae")) assertEquals(found.generated, generated, spec);
    }
  }
  assertEquals(search("idastar:dead,count=true", board).solutions, 0n);
  assertEquals(search("idastar:late,count=true", board).solutions, 0n);
});

Deno.test("the half of bae that starts at the goal leaves out what the start cannot reach", () => {
  let cut = 0;
  GRAPHS.forEach(({ distances }, board) => {
    const meter = new Meter();
    meter.trace = ({ fate, backward }) => cut += +(fate === "dead end" && backward);
    const { solution } = search("bae:unreached", board, meter);
    assertEquals(solution ? family.replay(`${board}`, solution).cost : Infinity, distances[0]);
  });
  assert(cut > 0);
});

Deno.test("a trace names a dead end, and gives it an infinite f under any weight", () => {
  for (const spec of specsWith("dead").filter((spec) => !spec.startsWith("by-"))) {
    const children = [];
    GRAPHS.forEach(({ distances }, board) => {
      const meter = new Meter();
      meter.trace = (step) =>
        step.event === "child" && children.push([distances[step.board] === Infinity, step]);
      search(spec, board, meter);
    });
    assert(children.some(([isDead]) => isDead));
    for (const [isDead, { fate, h, f }] of children) {
      assertEquals([fate === "dead end", h === Infinity, f === Infinity], Array(3).fill(isDead));
    }
  }
});

Deno.test("on tiles, an infinite tileCost closes a cell to a tile", () => {
  // The twelve boards of the 2x2 puzzle form a ring. This one is 4 moves from the goal one way
  // round, on which tile 2 passes the last cell, and 8 the other way.
  const puzzle = tiles.parse("3 1/2 0", "blank-last");
  const own = withPlugin({
    barred: {
      name: "barred",
      options: { tile: { default: 0 }, cell: { default: 0 } },
      tileCost: ({ tile, cell }, bar) => tile === bar.tile && cell === bar.cell ? Infinity : 0,
    },
  });
  for (const name of ["astar", "idastar", "rbfs", "bnb", "bnb-eager", "best-first", "beam"]) {
    const found = (bar) =>
      run(prepared(`${name}:barred${bar}`, puzzle, "tiles", own).solve, puzzle);
    assertEquals(found(",tile=1,cell=2").length, 4, name);
    assertEquals(found(",tile=1,cell=1").expanded, 0, name);
    assertEquals(found(",tile=2,cell=3").length, 8, name);
  }
});

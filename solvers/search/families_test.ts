// Every general algorithm, on every family whose solutions are paths, against Dijkstra's algorithm
// written apart. A new family needs only its line in EXAMPLES.
import { assert, assertEquals } from "@std/assert";
import { loadDataset } from "../../datasets/load.ts";
import { packing } from "../../puzzles/packing/family.ts";
import { Random } from "../../puzzles/random.ts";
import { NO_MOVE } from "../../puzzles/state_space.ts";
import { tiles } from "../../puzzles/tiles/family.ts";
import { choose, whyUnsuitable } from "../choice.ts";
import { Meter } from "../meter.ts";
import { defineHeuristic, definePuzzle } from "../plugins/api.ts";
import { familiesOf, heuristicsFor } from "../registry.ts";
import { prepared, run, tables, withPlugin } from "../testing.ts";

/** A directed graph with fractional costs, free moves, dead ends and sometimes no way to the goal. */
function graphOf(seed) {
  const random = new Random(seed);
  return Array.from(
    { length: 40 },
    () => ({ from: random.below(14), to: random.below(14), cost: random.below(30) / 10 }),
  );
}

const graph = definePuzzle({
  name: "graph",
  parse: (board) => ({ edges: graphOf(+board), node: 0 }),
  successors: ({ edges, node }) =>
    edges.filter(({ from }) => from === node).map(({ to, cost }, at) => ({
      move: `exit, "${at}"`,
      state: { edges, node: to },
      cost,
    })),
  predecessors: ({ edges, node }) =>
    edges.filter(({ to }) => to === node).map((edge) => ({
      move: `exit, "${edges.filter(({ from }) => from === edge.from).indexOf(edge)}"`,
      state: { edges, node: edge.from },
      cost: edge.cost,
    })),
  goal: ({ edges }) => ({ edges, node: 13 }),
  isGoal: ({ node }) => node === 13,
  key: ({ node }) => node,
});
const lastStep = defineHeuristic({
  name: "last-step",
  puzzles: ["graph"],
  admissible: true,
  consistent: true,
  estimate: ({ edges, node }) =>
    node === 13 ? 0 : Math.min(9, ...edges.filter(({ to }) => to === 13).map(({ cost }) => cost)),
});
const registry = withPlugin({ graph, lastStep });

const made = (spec) => [...loadDataset(spec, { tables, note() {} }).instances];
const EXAMPLES = {
  tiles: () => made("walk,size=2x4,steps=10,count=12"),
  "tiles:heavy": () => made("walk,size=2x3,steps=14,count=30"),
  "rush-hour": () => made("traffic,size=5x5,length=4,count=8"),
  grid: () => made("maze,size=7x9,loops=40,count=12"),
  "grid:octile": () => [
    ...made("obstacles,size=6x6,blocked=20,count=40"),
    ...made("obstacles,size=32x32,count=20"),
  ],
  pancake: () => made("stacks,size=6,count=12"),
  graph: () =>
    Array.from({ length: 60 }, (_, seed) => ({ board: String(seed), goal: "", size: "" })),
};

function dijkstra(space) {
  const open = [{ state: space.snapshot(), cost: 0 }];
  const closed = new Set();
  while (open.length > 0) {
    const at = open.reduce((best, one, at) => one.cost < open[best].cost ? at : best, 0);
    const [{ state, cost }] = open.splice(at, 1);
    space.restore(state);
    if (space.isGoal()) return cost;
    if (closed.size === closed.add(space.key()).size) continue;
    for (const move of space.moves(NO_MOVE)) {
      const next = cost + space.cost(move);
      space.apply(move);
      open.push({ state: space.snapshot(), cost: next });
      space.undo(move);
    }
  }
}

/** Plays a trace on a set of the states that wait. */
function mostOpen(trace, { name, backward: hasTwoRoots }) {
  const open = new Set(hasTwoRoots ? ["root", "backward root"] : ["root"]);
  let most = open.size;
  for (const { event, fate, board, path, backward } of trace) {
    // A state may wait more than once in bnb-eager.
    const node = !path ? "root" : name === "bnb-eager" ? path : board;
    const key = backward ? `backward ${node}` : node;
    if (event === "take") open.delete(key);
    else if (["opened", "improved", name === "bae" && "goal"].includes(fate)) open.add(key);
    most = Math.max(most, open.size);
  }
  return most;
}

/** What a trace says of each child must agree with the rest of it, and with the counts. */
function checkFates(trace, { name, backward: hasTwoRoots }, found) {
  const children = trace.filter(({ event }) => event === "child");
  const count = (wanted) => children.filter(({ fate }) => fate === wanted).length;
  assertEquals(children.length + (hasTwoRoots && found.expanded ? 2 : 1), found.generated, name);
  assertEquals(count("duplicate"), found.duplicates, name);
  if (/^(id|bnb-eager|beam|bi|bae)/.test(name) && found.length > 0) {
    assert(children.some(({ fate }) => fate === "goal"), name);
  }
  if (/^(id|rbfs|bnb-eager)/.test(name)) return;
  const seen = new Set();
  for (const { event, fate, board, backward } of trace) {
    const key = `${backward} ${board}`;
    if (fate === "opened" || fate === "improved") {
      assertEquals(seen.has(key), fate === "improved", name);
    }
    if (event === "take" || fate !== "cut") seen.add(key);
  }
}

/** The answer, if the limit leaves one, and the counts. */
function limited({ solve }, puzzle, nodes) {
  const meter = new Meter();
  meter.reset(nodes);
  try {
    return [solve(puzzle, meter), meter.counts];
  } catch (error) {
    if (!meter.halted) throw error;
    return [meter.counts.generated, meter.counts.expanded, meter.counts.peak_open];
  }
}

for (const family of familiesOf(registry).filter(({ hasPaths }) => hasPaths)) {
  Deno.test(`on ${family.name}, every strategy keeps what it declares`, () => {
    const cases = EXAMPLES[family.name]().map(({ board, goal, size }) => {
      const puzzle = family.parse(board, goal);
      return { puzzle, size, optimum: dijkstra(family.spaces(puzzle)(puzzle)) };
    });
    const names = heuristicsFor(registry, family).map(({ name }) => name);
    const heuristics = [...names, `max,of=${names[0]}+${names.at(-2)}`];
    const specs = registry.strategies.filter(({ puzzles }) => puzzles === "all")
      .flatMap(({ name, heuristic }) =>
        heuristic ? heuristics.map((one) => `${name}:${one}`) : name
      ).concat(
        "bfs,test=taken",
        "dfs,limit=40",
        "idastar,weight=0.5",
        "idastar,weight=2",
        "idastar,count=true",
        "astar,order=DRLU",
        "astar,weight=2",
        "astar,undo=true",
        "astar,engine=plain",
      );
    const missed = new Set();
    for (const spec of specs) {
      const choice = choose(spec, registry, family.name);
      const ready = new Map();
      let finished = 0;
      if (whyUnsuitable(choice, cases[0].size)) continue;
      for (const { puzzle, optimum } of cases) {
        const { solve } = ready.getOrInsertComputed(
          family.setupKey(puzzle),
          () => prepared(spec, puzzle, family.name, registry),
        );
        const [meter, traced] = [new Meter(), new Meter()];
        meter.reset(spec.startsWith("dfs") ? 200_000 : 20_000);
        let found;
        try {
          found = run(solve, puzzle, meter, family);
        } catch (error) {
          // A search that remembers no states cannot end in a cycle.
          if (!meter.halted) throw error;
          continue;
        }
        finished++;
        const { status, cost, length, max_depth, generated } = found;
        if (spec.includes("count")) assertEquals(found.solutions > 0, optimum !== undefined);
        const isRight = status === (optimum === undefined ? "unsolvable" : "solved");
        assert(
          isRight ||
            (status === "gave_up" && (!choice.strategy.complete || spec.includes("limit"))),
          spec,
        );
        if (cost > optimum + 1e-9) missed.add(choice.strategy.name);
        assert(
          !(cost < optimum - 1e-9) && !(choice.optimal && cost > optimum + 1e-9),
          `${spec}: ${cost}, not ${optimum}`,
        );
        assert(!(max_depth < length) || choice.strategy.backward, spec);
        if (generated >= 500) continue;
        const trace = [];
        traced.trace = (step) => trace.push(step);
        assertEquals(run(solve, puzzle, traced, family), found, spec);
        checkFates(trace, choice.strategy, found);
        if (spec.startsWith("id")) assertEquals(found.peak_open, NaN, spec);
        else if (!/^(beam|rbfs)/.test(spec) && trace.length > 0) {
          assertEquals(found.peak_open, mostOpen(trace, choice.strategy), spec);
        }
      }
      assert(2 * finished >= cases.length, `${spec} finished only ${finished}`);
    }
    for (const spec of specs.filter((one) => choose(one, registry, family.name).kernel)) {
      if (whyUnsuitable(choose(spec, registry, family.name), cases[0].size)) continue;
      for (const { puzzle } of cases) {
        const [fast, slow] = [spec, `${spec},engine=plain`].map((one) =>
          prepared(one, puzzle, family.name, registry)
        );
        for (const limit of [7, 20_000]) {
          assertEquals(limited(fast, puzzle, limit), limited(slow, puzzle, limit), spec);
        }
      }
    }
    // The examples can tell: where moves differ in cost, the fewest moves are not the cheapest.
    assertEquals(missed.has("bfs"), !family.unitCosts);
  });
}

Deno.test("the deepest node kept, as counted by hand", () => {
  const puzzle = tiles.parse("0 2 3/1 4 5/7 8 6", "blank-last");
  const depths = ["astar", "bfs", "bidirectional", "idastar", "iddfs", "greedy"].map((spec) =>
    run(prepared(spec, puzzle).solve, puzzle).max_depth
  );
  assertEquals(depths, [4, 4, 2, 4, 4, 4]);
  const packed = packing.parse("3 3 3/DEFAULT/A/AA/B/BB/CC/C");
  assertEquals(run(prepared("backtrack", packed).solve, packed).max_depth, 2);
});

Deno.test("the most states that waited, as counted by hand", () => {
  const puzzle = tiles.parse("0 2 3/1 4 5/7 8 6", "blank-last");
  // The path DRRD has 2, 2, 3 and 2 children, and beam tests the last two as it makes them.
  const peaks = ["astar", "rbfs", "beam,width=1", "greedy", "reduce"].map((spec) =>
    run(prepared(spec, puzzle).solve, puzzle).peak_open
  );
  assertEquals(peaks, [6, 6, 3, NaN, NaN]);
  // Each domino covers the first cell in two ways.
  const packed = packing.parse("2 2 2/DEFAULT/AA/BB");
  assertEquals(run(prepared("backtrack", packed).solve, packed).peak_open, 4);
});

Deno.test("A* follows a path of 70,000 moves", () => {
  const line = {
    name: "line",
    parse: Number,
    successors: (n) => [{ move: "on", state: n - 1 }],
    isGoal: (n) => n === 0,
    key: (n) => n,
  };
  const own = withPlugin({ line });
  const { length, max_depth } = run(
    prepared("astar", "70000", "line", own).solve,
    "70000",
    undefined,
    familiesOf(own).at(-1),
  );
  assertEquals([length, max_depth], [70000, 70000]);
});

// Paths that are longer than the call stack is deep, and cycles of free moves.
import { assert, assertEquals } from "@std/assert";
import { howMany, slowTest } from "../../cli/testing.ts";
import { loadDataset } from "../../datasets/load.ts";
import { grid } from "../../puzzles/grid/family.ts";
import { Random } from "../../puzzles/random.ts";
import { Meter } from "../meter.ts";
import { familiesOf } from "../registry.ts";
import { prepared, run, tables, withPlugin } from "../testing.ts";

/** A board is a length, and the cost of each step. */
const corridor = {
  name: "corridor",
  parse: (board) => ({ left: +board.split(" ")[0], cost: +board.split(" ")[1] }),
  successors: ({ left, cost }) => [{ move: "on", cost, state: { left: left - 1, cost } }],
  predecessors: ({ left, cost }) => [{ move: "on", cost, state: { left: left + 1, cost } }],
  goal: ({ cost }) => ({ left: 0, cost }),
  isGoal: ({ left }) => left === 0,
  key: ({ left }) => left,
};
const exact = { name: "exact", puzzles: ["corridor"], estimate: ({ left, cost }) => left * cost };

/** A board lists its edges as [from, to, cost], and leads from 0 to GOAL. */
const GOAL = 7;
const graph = {
  name: "graph",
  parse: (board) => ({ edges: JSON.parse(board), node: 0 }),
  successors: ({ edges, node }) =>
    edges.flatMap(([from, to, cost], move) =>
      from === node ? [{ move, cost, state: { edges, node: to } }] : []
    ),
  isGoal: ({ node }) => node === GOAL,
  key: ({ node }) => node,
};
/** Exact on odd nodes and 0 on the others, so it is not consistent. */
const patchy = {
  name: "patchy",
  puzzles: ["graph"],
  admissible: true,
  estimate: ({ edges, node }) => node % 2 && Math.min(9, dijkstra(edges, node)),
};
const registry = withPlugin({ corridor, exact, graph, patchy });

function solved(spec, name, board, meter) {
  const family = familiesOf(registry).find((one) => one.name === name);
  return run(prepared(spec, board, name, registry).solve, board, meter, family);
}

function dijkstra(edges, start) {
  const [open, closed] = [new Map([[start, 0]]), new Set()];
  while (open.size > 0) {
    const [node, cost] = [...open].reduce((a, b) => b[1] < a[1] ? b : a);
    if (node === GOAL) return cost;
    open.delete(node);
    closed.add(node);
    for (const [from, to, step] of edges) {
      if (from !== node || closed.has(to)) continue;
      open.set(to, Math.min(open.get(to) ?? Infinity, cost + step));
    }
  }
  return Infinity;
}

/** Of the ways to the goal that visit no node twice and cost just `left`. */
function countPaths(edges, left, path = [0]) {
  if (path.at(-1) === GOAL) return +(left === 0);
  return edges.filter(([from, to]) => from === path.at(-1) && !path.includes(to))
    .reduce((sum, [, to, cost]) => sum + countPaths(edges, left - cost, [...path, to]), 0);
}

Deno.test("IDA* and RBFS follow a path of any length, of paid moves or of free ones", () => {
  const length = howMany(12_000, 60_000);
  for (const spec of ["idastar:exact", "rbfs:exact"]) {
    for (const cost of [1, 0]) {
      const found = solved(spec, "corridor", `${length} ${cost}`);
      assertEquals(
        [found.length, found.generated, found.max_depth, found.duplicates],
        [length, length + 1, length, 0],
      );
    }
  }
});

slowTest("so does every strategy that remembers states", () => {
  for (const { name, puzzles, heuristic } of registry.strategies) {
    if (puzzles !== "all" || /^(id|rbfs)/.test(name)) continue;
    const found = solved(heuristic ? `${name}:exact` : name, "corridor", "60000 1");
    assertEquals(found.length, 60_000, name);
  }
});

slowTest("those that hold only a path find the long way through a maze", () => {
  const [maze] = loadDataset("maze,size=221x221,loops=0,count=1", { tables, note() {} }).instances;
  const route = grid.parse(maze.board, maze.goal);
  const [shortest, ...others] = ["bfs", "iddfs", "idastar", "rbfs"].map((spec) =>
    run(prepared(spec, route, "grid").solve, route, undefined, grid)
  );
  assert(shortest.length > 5000, `the way has only ${shortest.length} moves`);
  for (const { solution } of others) assertEquals(solution, shortest.solution);
});

Deno.test("cycles of free moves are cut, and no cheapest path is lost", () => {
  const random = new Random(3);
  let cut = 0;
  for (let round = 0; round < howMany(40, 2000); round++) {
    const edges = Array.from(
      { length: 20 },
      () => [random.below(8), random.below(8), Math.max(0, random.below(6) - 3)],
    );
    const [board, optimum] = [JSON.stringify(edges), dijkstra(edges, 0)];
    if (optimum === Infinity) continue;
    for (const spec of ["idastar:zero", "idastar:patchy", "rbfs:zero", "rbfs:patchy"]) {
      const { cost, duplicates } = solved(spec, "graph", board);
      assertEquals(cost, optimum, `${spec} on ${board}`);
      cut += duplicates;
    }
    const { solutions } = solved("idastar:patchy,count=true", "graph", board);
    assertEquals(Number(solutions), countPaths(edges, optimum), board);
  }
  assert(cut > 0);
});

Deno.test("only a cycle that adds nothing to the cost is cut", () => {
  const ring = (cost) => [[0, 1, 1], [1, 2, 0], [2, 3, cost], [3, 1, 0]];
  for (const spec of ["idastar:zero", "rbfs:zero"]) {
    const duplicates = (edges) => solved(spec, "graph", JSON.stringify(edges)).duplicates;
    assertEquals(duplicates([...ring(1), [3, GOAL, 5]]), 0);
    // Two free ways to one state are no cycle.
    assertEquals(duplicates([[0, 1, 0], [0, 2, 0], [1, 3, 0], [2, 1, 0], [3, GOAL, 1]]), 0);
    // The second cost is lost in rounding.
    for (const cost of [0, 1e-30]) {
      const [meter, fates] = [new Meter(), []];
      meter.trace = ({ fate, path }) => fate === "duplicate" && fates.push(path);
      const found = solved(spec, "graph", JSON.stringify(ring(cost)), meter);
      assertEquals([found.status, found.duplicates, fates], ["unsolvable", 1, ["0, 1, 2, 3"]]);
    }
  }
});

import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { dataPath, howMany, needsData, slowTest } from "../../cli/testing.ts";
import { readPuzzleFile } from "../../datasets/files.ts";
import { octileGrid } from "../../puzzles/grid/family.ts";
import { formatCell, JUMP_POINT, MAX_MAP_SIDE, routeOn } from "../../puzzles/grid/map.ts";
import { keepMap } from "../../puzzles/grid/moving_ai.ts";
import { choose, whyUnsuitable } from "../choice.ts";
import { builtIn } from "../registry.ts";
import { prepared, run, withPlugin } from "../testing.ts";
import { jumpGraphOf } from "./jump_graph.ts";
import { dijkstra, outcomeOf, randomRoutes } from "./testing.ts";

const SMALL = [[1, 1], [1, 12], [12, 1], [2, 9], [3, 3], [6, 6], [5, 30], [30, 5], [20, 20]];
const PERCENTS = [0, 3, 10, 25, 40, 60];

function assertCheapest({ status, cost }, { rows, places, label }) {
  const cheapest = dijkstra(rows, places);
  assertEquals(status, cheapest === undefined ? "unsolvable" : "solved", label);
  if (cheapest !== undefined) assertAlmostEquals(cost, cheapest, 1e-6, label);
}

/** Gives how many of the routes have a solution, and how many have none. */
function checkBothEngines(routes) {
  const tally = { solved: 0, unsolvable: 0 };
  for (const one of routes) {
    for (const spec of ["jps", "jps,prune=false"]) {
      const found = outcomeOf(spec, one.route);
      assertCheapest(found, one);
      assertEquals(found, outcomeOf(`${spec},engine=plain`, one.route), one.label);
      tally[found.status]++;
    }
  }
  return tally;
}

Deno.test("jps finds Dijkstra's cost, and its kernel gives the plain answers and counts", () => {
  for (let seed = 0; seed < howMany(1, 40); seed++) {
    const { solved, unsolvable } = checkBothEngines(randomRoutes(seed, SMALL, PERCENTS, 3));
    assert(solved > 100 && unsolvable > 10);
  }
});

slowTest("so it does on large maps, up to the longest side", () => {
  const side = MAX_MAP_SIDE;
  const sizes = [[1, side], [side, 1], [4, side], [side, 4], [300, 300], [90, 700], [700, 90]];
  assert(checkBothEngines(randomRoutes(1, sizes, [0, 0.1, ...PERCENTS.slice(1)], 4)).solved > 100);
});

slowTest("so it does where a map has too many jump points to list them all", () => {
  assert(checkBothEngines(randomRoutes(5, [[1000, 1000]], [2, 20], 4)).solved > 4);
});

Deno.test("a path of 24,000 moves is given whole", () => {
  const wall = "@".repeat(1999);
  const rows = Array.from(
    { length: 23 },
    (_, y) => y % 2 ? y % 4 === 1 ? `${wall}.` : `.${wall}` : ".".repeat(2000),
  );
  const { length, max_depth } = outcomeOf("jps", routeOn(keepMap("snake", rows), [0, 0, 0, 22]));
  assertEquals([length, max_depth], [12 * 1999 + 22, 12 * 1999 + 22]);
});

slowTest("the longest jumps there can be", () => {
  const last = MAX_MAP_SIDE - 1;
  const file = keepMap("open", Array(MAX_MAP_SIDE).fill(".".repeat(MAX_MAP_SIDE)));
  for (const places of [[0, 0, last, last], [last, last, 0, 1], [0, last, last - 1, 0]]) {
    const found = outcomeOf("jps", routeOn(file, places));
    assertEquals([found.length, found.expanded], [last, 1]);
    assertEquals(found, outcomeOf("jps,engine=plain", routeOn(file, places)));
  }
});

slowTest("jps finds every published cost", needsData("grids"), () => {
  for (const [name, count] of [["arena", 160], ["den520d", 888], ["brc202d", 2519]]) {
    const instances = readPuzzleFile(dataPath(`grids/${name}.map.scen`), { note() {} });
    assertEquals(instances.length, count);
    for (const { board, optimalCost } of instances) {
      const route = octileGrid.parse(board);
      const solved = (spec) =>
        run(prepared(spec, route, "grid:octile").solve, route, undefined, octileGrid);
      const found = solved("jps");
      for (const { cost } of [found, solved("jps,prune=false")]) {
        assertAlmostEquals(cost, optimalCost, 1e-5 * optimalCost, board);
      }
      assertEquals(found, solved("jps,engine=plain"), board);
    }
  }
});

Deno.test("the jump points round a wall, as worked out by hand", () => {
  const route = routeOn(keepMap("wall", [".......", "....@..", "....@..", "....@.."]), [
    0,
    3,
    6,
    3,
  ]);
  const taken = (spec) => {
    const events = [];
    const found = outcomeOf(spec, route, { trace: (event) => events.push(event) });
    assertEquals(found, outcomeOf(spec, route));
    assertEquals([found.solution, found.max_depth], ["UR UR UR R R DR D D", 8]);
    assertEquals(events.filter(({ event }) => event === "child").length, found.generated - 1);
    return events.filter(({ event }) => event === "take").map(({ board }) => board);
  };
  assertEquals(taken("jps"), ["0,3", "5,0", "6,3"]);
  assertEquals(taken("jps,prune=false"), ["0,3", "3,0", "5,0", "6,1", "6,3"]);

  const { puzzle } = octileGrid.watched(route);
  run(prepared("jps", route, "grid:octile").solve, puzzle, undefined, octileGrid);
  const marked = [...puzzle.expanded.keys()].filter((cell) => puzzle.expanded[cell] === JUMP_POINT);
  assertEquals(marked.map((cell) => formatCell(route.map, cell)), ["5,0", "0,3"]);
});

Deno.test("both engines stop at exactly the node limit, with any built-in distance", () => {
  for (const { route, label } of randomRoutes(2, [[16, 16]], [10, 25], 2)) {
    for (const spec of ["jps", "jps:euclidean,prune=false", "jps:manhattan"]) {
      assert(prepared(spec, route, "grid:octile").hasKernel);
      const { generated } = outcomeOf(spec, route);
      for (const nodes of [1, 2, 3, generated >> 1, generated - 1, generated].filter(Boolean)) {
        const found = outcomeOf(spec, route, { nodes });
        assertEquals(found, outcomeOf(`${spec},engine=plain`, route, { nodes }), label);
        assertEquals([found.generated, "status" in found], [
          Math.min(nodes, generated),
          nodes >= generated,
        ]);
      }
    }
  }
});

Deno.test("jps is optimal with a plugin's heuristic that is admissible, though not consistent", () => {
  const registry = withPlugin({
    patchy: {
      name: "patchy",
      puzzles: ["grid"],
      admissible: true,
      estimate: ({ x, y, goal }) =>
        (x * 7 + y * 3) % 5 < 2 ? 0 : Math.hypot(x - goal.x, y - goal.y),
      update() {
        throw new Error("a jump is no single move");
      },
    },
  });
  for (const one of randomRoutes(3, [[18, 18]], [10, 25], howMany(5, 300))) {
    for (const spec of ["jps:patchy", "jps:patchy,prune=false", "jps:zero"]) {
      assertCheapest(outcomeOf(spec, one.route, { registry }), one);
    }
  }
  assertEquals(
    ["jps:patchy", "jps:manhattan"].map((spec) => choose(spec, registry, "grid:octile").optimal),
    [true, false],
  );
});

Deno.test("jps refuses a four-way maze", () => {
  assertMatch(whyUnsuitable(choose("jps", builtIn, "grid"), "5x5"), /^jps is for grid:octile/);
});

Deno.test("a map has one table for all its goals, and another for its water", () => {
  const file = keepMap("shore", ["..WW", "..WW"]);
  const [first, second, wet] = [[0, 0, 1, 1], [1, 1, 0, 1], [2, 0, 3, 1]].map((places) =>
    jumpGraphOf(routeOn(file, places).map, true)
  );
  assert(first === second && first !== wet);
});

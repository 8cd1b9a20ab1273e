import { assert, assertEquals, assertThrows } from "@std/assert";
import { howMany, slowTest } from "../../cli/testing.ts";
import { routeOn } from "../../puzzles/grid/map.ts";
import { keepMap } from "../../puzzles/grid/moving_ai.ts";
import { Halt, Meter } from "../meter.ts";
import { prepared } from "../testing.ts";
import { outcomeOf, randomRoutes } from "./testing.ts";

const WEIGHTS = [0, 1e-9, 0.5, 1, 1.05, Math.SQRT2, 2, 5, 1234.5, 1e6];

/** Gives the number of runs that expanded a cell more than once. */
function compareEngines(routes, weights, limits = [Infinity]) {
  let reopening = 0;
  for (const { route, label } of routes) {
    for (const puzzle of ["grid", "grid:octile"]) {
      for (const heuristic of ["octile", "euclidean", "manhattan"]) {
        for (const weight of weights) {
          const spec = `astar:${heuristic},weight=${weight.toFixed(15)}`;
          assert(prepared(spec, route, puzzle).hasKernel, spec);
          for (const nodes of limits) {
            const [fast, plain] = [spec, `${spec},engine=plain`].map((one) =>
              outcomeOf(one, route, { puzzle, nodes })
            );
            assertEquals(fast, plain, `${spec} on ${puzzle} ${label}`);
            reopening += +(fast.expanded > fast.marks?.replaceAll("0", "").length);
          }
        }
      }
    }
  }
  return reopening;
}

Deno.test("at any weight, the kernel gives the plain answers and counts", () => {
  const sizes = [[1, 9], [20, 24]];
  const routes = randomRoutes(1, sizes, [15, 35], howMany(2, 30));
  assert(compareEngines(routes, WEIGHTS, [Infinity, 23]) > 0);
});

Deno.test("so it does across batches of counts, and where the limit cuts a late one", () => {
  const rows = [...Array(59).fill(".".repeat(58) + "@."), ".".repeat(60)];
  const route = routeOn(keepMap("hall", rows), [0, 0, 59, 0]);
  assert(outcomeOf("astar", route).generated > 10_000);
  compareEngines([{ route, label: "hall" }], [1.5], [9001, Infinity]);
});

Deno.test("a search that is halted from outside stops within a batch", () => {
  const route = routeOn(keepMap("plain", Array(200).fill(".".repeat(200))), [0, 0, 199, 199]);
  const meter = new Meter(), { add } = meter;
  meter.add = (generated, expanded) => {
    add.call(meter, generated, expanded);
    if (generated > 0) meter.halt();
  };
  assertThrows(() => prepared("astar,weight=0", route, "grid:octile").solve(route, meter), Halt);
  assert(meter.counts.generated < 5000);
});

slowTest("the engines agree on large maps, where priorities go round the ring of buckets", () => {
  const snake = Array.from(
    { length: 99 },
    (_, y) => y % 3 < 2 ? ".".repeat(60) : y % 2 ? "@".repeat(59) + "." : "." + "@".repeat(59),
  );
  const route = routeOn(keepMap("snake", snake), [0, 0, 30, 97]);
  compareEngines([{ route, label: "snake" }], WEIGHTS, [300_000]);
  const sizes = [[5, 2048], [2048, 9], [150, 150]];
  assert(compareEngines(randomRoutes(2, sizes, [5, 30], 2), WEIGHTS, [300_000]) > 0);
});

import { assert, assertEquals } from "@std/assert";
import { routeOn } from "./map.ts";
import { keepMap } from "./moving_ai.ts";
import { routesToOtherGoals, routesToSameGoal } from "./practice.ts";

// Walls part the land into a pocket, a column and a room.
const ROWS = ["..@.@....", "@@@.@.@..", "WW@.@...."];
const real = routeOn(keepMap("parted", ROWS), [0, 0, 1, 0]);
const { regions, free } = real.map;

Deno.test("routes to the real goal start where it can be reached, first on the goal itself", () => {
  const routes = routesToSameGoal(real);
  assertEquals(routes[0].start, real.goal);
  for (const { start, goal } of routes) {
    assertEquals([goal, regions[start]], [real.goal, regions[real.goal]]);
  }
});

Deno.test("routes to other goals cover the map, even if the real goal is in a pocket", () => {
  const routes = routesToOtherGoals(real);
  assertEquals(
    new Set(routes.map(({ goal }) => goal)),
    new Set(free.filter((cell) => cell !== real.goal)),
  );
  for (const { start, goal } of routes) assertEquals(regions[start], regions[goal]);
  assert(new Set(routes.map(({ start }) => start)).size > free.length / 2);
});

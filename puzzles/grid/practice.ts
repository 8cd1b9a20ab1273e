// The routes that warm a solver up, on the map of a real one. All can be solved.
import { Random } from "../random.ts";
import type { Route } from "./map.ts";

/** Which branches a search takes depends on the walls around its goal, so this needs to be many. */
const OTHER_GOALS = 100;

function routeTo(goal: number, route: Route, random: Random): Route {
  const { regions } = route.map, region = regions[goal];
  // A region's number is its first cell, which serves if none follows the one drawn.
  const start = Math.max(regions.indexOf(region, random.below(regions.length)), region);
  return { ...route, start, goal };
}

export function routesToSameGoal(route: Route): Route[] {
  const random = new Random(0x5eed);
  const routes = Array.from({ length: 5 }, () => routeTo(route.goal, route, random));
  return [{ ...route, start: route.goal }, ...routes];
}

export function routesToOtherGoals(route: Route): Route[] {
  const random = new Random(0x5eed);
  return Array.from({ length: OTHER_GOALS }, () => random.pick(route.map.free))
    .filter((goal) => goal !== route.goal)
    .map((goal) => routeTo(goal, route, random));
}

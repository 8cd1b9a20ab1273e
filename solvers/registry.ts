import { familyNamed } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import { gridSolvers, octileGridSolvers } from "./grid/solvers.ts";
import { packingSolvers } from "./packing/solvers.ts";
import { pancakeSolvers } from "./pancake/solvers.ts";
import { rushHourSolvers } from "./rush_hour/solvers.ts";
import { astar } from "./search/astar.ts";
import { bae } from "./search/bae.ts";
import { beam } from "./search/beam.ts";
import { bestFirst } from "./search/best_first.ts";
import { bfs } from "./search/bfs.ts";
import { bidirectional } from "./search/bidirectional.ts";
import { bnb } from "./search/bnb.ts";
import { bnbEager } from "./search/bnb_eager.ts";
import { dfs } from "./search/dfs.ts";
import { idastar } from "./search/idastar.ts";
import { iddfs } from "./search/iddfs.ts";
import { max } from "./search/max.ts";
import { rbfs } from "./search/rbfs.ts";
import { ucs } from "./search/ucs.ts";
import { zero } from "./search/zero.ts";
import { type FamilySolvers, type Heuristic, isFor, type Strategy } from "./strategy.ts";
import { heavyTileSolvers, tileSolvers } from "./tiles/solvers.ts";

export interface Registry {
  families: readonly FamilySolvers[];
  strategies: readonly Strategy[];
  heuristics: readonly Heuristic[];
}

const families = [
  tileSolvers,
  heavyTileSolvers,
  packingSolvers,
  pancakeSolvers,
  rushHourSolvers,
  gridSolvers,
  octileGridSolvers,
] as FamilySolvers[];

const general = [
  bfs,
  dfs,
  ucs,
  bidirectional,
  iddfs,
  bnb,
  bnbEager,
  astar,
  idastar,
  rbfs,
  bae,
  bestFirst,
  beam,
] as Strategy[];

export const builtIn: Registry = {
  families,
  strategies: [...general, ...families.flatMap(({ strategies = [] }) => strategies)],
  heuristics: [...families.flatMap(({ heuristics = [] }) => heuristics), zero, max as Heuristic],
};

export function familiesOf(registry: Registry): Family[] {
  return registry.families.map(({ family }) => family);
}

/** Those that a spec can name for the family. Of several with one name, the first counts. */
export function heuristicsFor(registry: Registry, family: Family): Heuristic[] {
  return registry.heuristics.filter((one) => isFor(one, family))
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
}

export function solversOf(registry: Registry, name: string): FamilySolvers {
  const family = familyNamed(name, familiesOf(registry));
  return registry.families.find((solvers) => solvers.family === family)!;
}

import { familyNamed } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import { packingSolvers } from "./packing/solvers.ts";
import { pancakeSolvers } from "./pancake/solvers.ts";
import { astar } from "./search/astar.ts";
import { beam } from "./search/beam.ts";
import { bestFirst } from "./search/best_first.ts";
import { bfs } from "./search/bfs.ts";
import { bidirectional } from "./search/bidirectional.ts";
import { bnb } from "./search/bnb.ts";
import { bnbEager } from "./search/bnb_eager.ts";
import { idastar } from "./search/idastar.ts";
import { iddfs } from "./search/iddfs.ts";
import { zero } from "./search/zero.ts";
import type { FamilySolvers, Heuristic, Strategy } from "./strategy.ts";
import { tileSolvers } from "./tiles/solvers.ts";

export interface Registry {
  families: readonly FamilySolvers[];
  strategies: readonly Strategy[];
  heuristics: readonly Heuristic[];
}

const families = [
  tileSolvers,
  packingSolvers,
  pancakeSolvers,
] as FamilySolvers[];

const general = [
  bfs,
  bidirectional,
  iddfs,
  bnb,
  bnbEager,
  astar,
  idastar,
  bestFirst,
  beam,
] as Strategy[];

export const builtIn: Registry = {
  families,
  strategies: [...general, ...families.flatMap(({ strategies = [] }) => strategies)],
  heuristics: [...families.flatMap(({ heuristics = [] }) => heuristics), zero],
};

export function familiesOf(registry: Registry): Family[] {
  return registry.families.map(({ family }) => family);
}

export function solversOf(registry: Registry, name: string): FamilySolvers {
  const family = familyNamed(name, familiesOf(registry));
  return registry.families.find((solvers) => solvers.family === family)!;
}

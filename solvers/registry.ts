import { astar } from "./astar.ts";
import { backtrack } from "./backtrack.ts";
import { beam } from "./beam.ts";
import { bestFirst } from "./best_first.ts";
import { bfs } from "./bfs.ts";
import { bidirectional } from "./bidirectional.ts";
import { bitboard } from "./bitboard.ts";
import { bnb } from "./bnb.ts";
import { bnbEager } from "./bnb_eager.ts";
import { dlx } from "./dlx.ts";
import { greedy } from "./greedy.ts";
import { linearConflict } from "./heuristics/linear_conflict.ts";
import { manhattan } from "./heuristics/manhattan.ts";
import { misplaced } from "./heuristics/misplaced.ts";
import { pdb, pdbPresets } from "./heuristics/pdb.ts";
import { walkingDistance } from "./heuristics/walking_distance.ts";
import { idastar } from "./idastar.ts";
import { iddfs } from "./iddfs.ts";
import { reduce } from "./reduce.ts";
import type { Heuristic, Strategy } from "./strategy.ts";

export interface Registry {
  strategies: readonly Strategy[];
  heuristics: readonly Heuristic[];
}

export const builtIn: Registry = {
  strategies: [
    bfs,
    bidirectional,
    iddfs,
    bnb,
    bnbEager,
    astar,
    idastar,
    greedy,
    bestFirst,
    beam,
    reduce,
    backtrack,
    bitboard,
    dlx,
  ] as Strategy[],
  heuristics: [
    misplaced,
    manhattan,
    linearConflict,
    walkingDistance,
    pdb,
    ...pdbPresets,
  ] as Heuristic[],
};

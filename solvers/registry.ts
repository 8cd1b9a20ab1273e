import { backtrack } from "./packing/backtrack.ts";
import { bitboard } from "./packing/bitboard.ts";
import { dlx } from "./packing/dlx.ts";
import { astar } from "./search/astar.ts";
import { beam } from "./search/beam.ts";
import { bestFirst } from "./search/best_first.ts";
import { bfs } from "./search/bfs.ts";
import { bidirectional } from "./search/bidirectional.ts";
import { bnb } from "./search/bnb.ts";
import { bnbEager } from "./search/bnb_eager.ts";
import { idastar } from "./search/idastar.ts";
import { iddfs } from "./search/iddfs.ts";
import type { Heuristic, Strategy } from "./strategy.ts";
import { greedy } from "./tiles/greedy.ts";
import { linearConflict } from "./tiles/heuristics/linear_conflict.ts";
import { manhattan } from "./tiles/heuristics/manhattan.ts";
import { misplaced } from "./tiles/heuristics/misplaced.ts";
import { pdb, pdbPresets } from "./tiles/heuristics/pdb.ts";
import { walkingDistance } from "./tiles/heuristics/walking_distance.ts";
import { reduce } from "./tiles/reduce.ts";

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

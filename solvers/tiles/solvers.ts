import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { tiles } from "../../puzzles/tiles/family.ts";
import { heavyTiles } from "../../puzzles/tiles/heavy.ts";
import { type FamilySolvers, type Heuristic, SMALL_SHARE, type Strategy } from "../strategy.ts";
import { astarKernel } from "./astar_kernel.ts";
import { greedy } from "./greedy.ts";
import { linearConflict } from "./heuristics/linear_conflict.ts";
import { pdb, pdbPresets } from "./heuristics/pdb.ts";
import { euclidean, manhattan, misplaced } from "./heuristics/simple.ts";
import { walkingDistance } from "./heuristics/walking_distance.ts";
import { idaKernel } from "./ida_kernel.ts";
import { tilePluginView } from "./plugin_view.ts";
import { pruningAutomaton } from "./pruning.ts";
import { reduce } from "./reduce.ts";

/** What plain IDA* may try before tables are worth loading. */
const QUICK_NODES = 2_000_000;

export const tileSolvers: FamilySolvers<TilePuzzle> = {
  family: tiles,
  strategies: [greedy, reduce] as Strategy<TilePuzzle>[],
  heuristics: [
    manhattan,
    misplaced,
    linearConflict,
    walkingDistance,
    pdb,
    ...pdbPresets,
    euclidean,
  ] as Heuristic<TilePuzzle>[],
  // As in the published programs.
  defaults: {
    "bnb": { heuristic: "misplaced", order: "URDL" },
    "bnb-eager": { heuristic: "misplaced", order: "URDL" },
    "greedy": { order: "RLDU" },
  },
  kernels: { astar: astarKernel, idastar: idaKernel },
  pruning: pruningAutomaton,
  exact({ goal: { length: cells } }, nodes) {
    if (cells > 25) return [["idastar:linear-conflict", nodes * SMALL_SHARE]];
    return [
      ["idastar:manhattan", Math.min(nodes, QUICK_NODES)],
      ["idastar:pdb,prune=true", cells <= 16 ? nodes : nodes * SMALL_SHARE],
    ];
  },
  prompt({ goal: { length: cells } }, { method, hasOptimum }) {
    if (method === "idastar:manhattan" || cells <= 9) return ["astar:manhattan"];
    if (method) return [method];
    if (hasOptimum && cells <= 16) return ["idastar:pdb,prune=true"];
    return cells <= 49 ? ["beam:linear-conflict,width=1000", "reduce"] : ["reduce"];
  },
  pluginView: (frame) => tilePluginView(frame, () => 1),
};

/** It has the plain form's entries, but not its kernels or its pruning, which count moves. */
export const heavyTileSolvers: FamilySolvers<TilePuzzle> = {
  family: heavyTiles,
  defaults: tileSolvers.defaults,
  exact: (_, nodes) => [["astar:linear-conflict", nodes * SMALL_SHARE]],
  prompt: (puzzle, { method }) =>
    method ? [method] : tileSolvers.prompt(puzzle, { hasOptimum: false }),
  pluginView: (frame) => tilePluginView(frame, (tile) => tile),
};

import { copyOf } from "../../puzzles/cell_space.ts";
import { pancake } from "../../puzzles/pancake/family.ts";
import { type PancakePuzzle, sortedStack } from "../../puzzles/pancake/stack.ts";
import type { FamilySolvers } from "../strategy.ts";
import { gap, placesOfSizes } from "./gap.ts";
import { gapKernel } from "./ida_kernel.ts";

export const pancakeSolvers: FamilySolvers<PancakePuzzle> = {
  family: pancake,
  heuristics: [gap],
  kernels: { idastar: gapKernel },
  exact: (_, nodes) => [["idastar:gap", nodes]],
  prompt: (_, { hasOptimum }) => [hasOptimum ? "idastar:gap" : "best-first:gap"],
  // The pancakes are renamed so that the goal is sorted, whichever way the search runs.
  pluginView(example) {
    const places = placesOfSizes(example);
    return {
      of: (stack: Uint16Array) => copyOf(stack).map((size) => places[size]),
      example: sortedStack(example.goal.length),
      snapshot: (stack: number[]) => stack.map((place) => example.goal[place - 1]),
    };
  },
};

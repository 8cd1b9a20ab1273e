import type { PancakeSpace } from "../../puzzles/pancake/space.ts";
import type { PancakePuzzle } from "../../puzzles/pancake/stack.ts";
import type { Estimator, Heuristic } from "../strategy.ts";

/** Each size's place in the goal, from 1. That is the size itself, unless the search runs backward. */
export function placesOfSizes({ goal }: PancakePuzzle): Uint16Array {
  const places = new Uint16Array(goal.length + 1);
  goal.forEach((size, at) => places[size] = at + 1);
  return places;
}

export const gap: Heuristic<PancakePuzzle> = {
  name: "gap",
  summary: "The neighbours in the stack whose sizes differ by more than 1, the plate included",
  puzzles: ["pancake"],
  options: {},
  admissible: true,
  consistent: true,
  kernels: ["idastar"],
  prepare({ example }): Estimator<PancakeSpace> {
    const [places, count] = [placesOfSizes(example), example.goal.length];
    const below = (stack: Uint16Array, at: number): number =>
      at + 1 < count ? places[stack[at + 1]] : count + 1;
    const isGap = (size: number, place: number): number => +(Math.abs(places[size] - place) > 1);
    return {
      estimate: (stack) =>
        stack.reduce((gaps, size, at) => gaps + isGap(size, below(stack, at)), 0),
      // A flip changes just one pair of neighbours: the one at its edge.
      after(h, { state: stack }, flip) {
        const under = below(stack, flip - 1);
        return h + isGap(stack[0], under) - isGap(stack[flip - 1], under);
      },
    };
  },
};

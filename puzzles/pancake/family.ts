import { quoted } from "../../input/errors.ts";
import { parseNumber } from "../../input/spec.ts";
import { plural } from "../../input/words.ts";
import {
  type DatasetMaker,
  type Draws,
  draws,
  SEED_OPTION,
  wholeOption,
} from "../dataset_maker.ts";
import type { Family, Replay } from "../family.ts";
import type { Instance } from "../instance.ts";
import { Random } from "../random.ts";
import { sizedTitle } from "../size.ts";
import { PANCAKE_TEXT, stackText } from "./reader.ts";
import { pancakeSpaces } from "./space.ts";
import {
  checkPancakeCount,
  flipped,
  flipsOf,
  MAX_PANCAKES,
  type PancakePuzzle,
  pancakePuzzle,
  parseStack,
  sortedStack,
} from "./stack.ts";

function stackInstance(id: number, stack: readonly number[]): Instance {
  return { id: String(id), puzzle: "pancake", ...stackText(stack), goal: "" };
}

function replayFlips({ start, goal }: PancakePuzzle, solution: string): Replay {
  const flips = flipsOf(solution);
  let stack = start;
  for (const [at, flip] of flips.entries()) {
    if (!/^\d+$/.test(flip) || +flip < 2 || +flip > start.length) {
      return { fault: `move ${at + 1} is ${quoted(flip)}, not a number from 2 to ${start.length}` };
    }
    stack = flipped(stack, +flip);
  }
  return stack.join() === goal.join()
    ? { length: flips.length, cost: flips.length }
    : { fault: `the ${flips.length} moves do not end at the goal` };
}

const stacks: DatasetMaker<Draws & { size: number }> = {
  name: "stacks",
  summary: "Stacks of pancakes, each order equally likely",
  single: { label: "a stack of pancakes" },
  options: {
    size: wholeOption(10, 1, "pancakes in a stack", MAX_PANCAKES),
    count: wholeOption(20, 1, "stacks"),
    seed: SEED_OPTION,
  },
  make: (options) =>
    draws(options, (random, id) => stackInstance(id, random.sample(sortedStack(options.size)))),
};

export const pancake: Family<PancakePuzzle> = {
  name: "pancake",
  summary: "A stack that must be sorted by flipping its top",
  words: {
    step: "move",
    instance: "stack",
    title: (sizes) => sizedTitle(sizes, "pancakes"),
    heading: ({ size }) => `Start (${plural(+size, "pancake")}, top first)`,
  },
  hasPaths: true,
  unitCosts: true,
  searchesBackward: true,
  decidesSolvability: true,
  parse: (board) => pancakePuzzle(parseStack(board)),
  sizeOf: ({ start }) => String(start.length),
  setupKey: ({ goal }) => goal.join(),
  spaces: pancakeSpaces,
  joinMoves: (names) => names.join(" "),
  replay: replayFlips,
  explain: () => ({
    argument: [
      "Every stack can be sorted: flip the largest pancake to the top, flip it into its place, and repeat.",
    ],
  }),
  practice({ goal }) {
    const random = new Random(0x5eed);
    const scrambled = (flips: number): readonly number[] =>
      flips === 0 ? goal : flipped(scrambled(flips - 1), 1 + random.below(goal.length));
    return [0, 2, 4, 6, 10, 20].map((flips) => pancakePuzzle(scrambled(flips)));
  },
  survey: {
    sizes: ["8", "10", "20", "40"],
    solved: (size) =>
      stackInstance(0, sortedStack(checkPancakeCount(parseNumber(size, { integer: true })))),
    countStates: ({ goal }) => goal.reduce((product, size) => product * size),
    walkSteps: ({ goal }) => Math.min(30, 2 * goal.length),
  },
  solverInput: ({ start }) => `${start.length}\n${start.join(" ")}`,
  solverAnswer: (_, text) =>
    /^[\d\s,]*$/.test(text) ? text.match(/\d+/g)?.join(" ") ?? "" : undefined,
  text: PANCAKE_TEXT,
  generators: [stacks],
};

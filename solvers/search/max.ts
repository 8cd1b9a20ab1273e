import { InputError, quoted } from "../../input/errors.ts";
import type { Estimator, Heuristic } from "../strategy.ts";

function namesIn(text = ""): string[] {
  return [...new Set(text.split("+").map((name) => name.trim()).filter(Boolean))];
}

function greatestOf(parts: readonly Estimator[]): Estimator {
  return {
    estimate: (state) => parts.reduce((most, part) => Math.max(most, part.estimate(state)), 0),
  };
}

export const max: Heuristic<unknown, { of: string }> = {
  name: "max",
  summary: "The greatest value of several heuristics",
  puzzles: "all",
  options: {
    of: {
      default: "",
      summary: "their names, as in linear-conflict+walking-distance",
      normalise(text) {
        if (namesIn(text).length > 1) return namesIn(text).join("+");
        throw new InputError(
          `expected two or more heuristics with + between them, not ${quoted(text)}`,
        );
      },
    },
  },
  sizes: { summary: "its parts, as in max,of=A+B", accepts: (_, { of }) => of !== "" },
  admissible: true,
  consistent: true,
  partNames: ({ of }) => namesIn(of),
  prepare: ({ options, estimatorOf }) =>
    greatestOf(namesIn(options.of).map((name) => estimatorOf(name))),
  prepareFromStart: ({ options, estimatorOf }) =>
    greatestOf(namesIn(options.of).map((name) => estimatorOf(name, true))),
};

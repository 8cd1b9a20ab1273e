// A dataset in words.
import { plural } from "../../input/words.ts";
import { traitsOf } from "../../puzzles/families.ts";
import type { Group } from "../results.ts";
import { extent } from "./statistics.ts";

export function instanceNoun({ puzzle }: Pick<Group, "puzzle">): string {
  return traitsOf(puzzle).words.instance;
}

const OF_LENGTH = {
  noun: "length",
  heading: "Length",
  worse: "longer",
  better: "shorter",
  best: "shortest",
  times: "as long",
};
const OF_COST = {
  noun: "cost",
  heading: "Cost",
  worse: "costlier",
  better: "cheaper",
  best: "cheapest",
  times: "as costly",
};

/** Solutions are judged by cost, which is called length where every move costs 1. */
export function qualityWords({ hasCosts }: Pick<Group, "hasCosts">): typeof OF_LENGTH {
  return hasCosts ? OF_COST : OF_LENGTH;
}

/** Whether one solution can be better than another. */
export function hasQuality({ puzzle }: Pick<Group, "puzzle">): boolean {
  return traitsOf(puzzle).hasPaths;
}

/** Only where it is known for every instance that has a solution. */
function lengths({ instances, series }: Group): string[] {
  const optima = instances.filter((_, at) =>
    !series.some(({ runs }) => runs[at]?.status === "unsolvable")
  ).map(({ optimum }) => optimum);
  if (optima.length === 0 || !optima.every((optimum) => optimum !== undefined)) return [];
  const [low, high] = extent(optima);
  return [low === high ? plural(low, "move") : `${low} to ${high} moves`];
}

/** Such as "8-puzzle, 4 to 28 moves, 105 boards". */
export function titleOf(group: Group): string {
  const count = plural(group.instances.length, instanceNoun(group));
  return [traitsOf(group.puzzle).words.title(group.sizes), ...lengths(group), count].join(", ");
}

// A dataset and its strategies in words.
import { figure, grouped, listed, plural } from "../../input/words.ts";
import { traitsOf } from "../../puzzles/families.ts";
import type { Group, Series } from "../results.ts";
import { extent, finiteValues } from "./statistics.ts";

/** A longer list is counted instead, unless it is of those that cannot be told apart. */
export const MOST_NAMES = 3;

export function names(series: readonly Series[]): string {
  return listed(series.map(({ label }) => label));
}

export function namesOrCount(series: readonly Series[], noun: string): string {
  return series.length > MOST_NAMES ? `${series.length} ${noun}` : names(series);
}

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

/** What solutions are measured against. */
export function markName(group: Group & { leastCost: readonly number[] }): string {
  const { noun, best } = qualityWords(group);
  const isKnown = group.instances.every(({ optimalCost = Infinity }, at) =>
    optimalCost === group.leastCost[at]
  );
  return isKnown ? `optimal ${noun}` : `${best} found`;
}

/** For what goes by the optimal length or cost. Empty if every instance has one. */
export function unknownNote(group: Group, key: "optimum" | "optimalCost" = "optimum"): string {
  const unknown = group.instances.filter((instance) => instance[key] === undefined).length;
  if (unknown === 0) return "";
  const noun = key === "optimum" ? "length" : qualityWords(group).noun;
  return `Left out: ${plural(unknown, instanceNoun(group))} with no known optimal ${noun}.`;
}

/** Of the optima, and only where they are known for every instance that has a solution. */
function optimumRange({ instances, series, hasCosts }: Group): string[] {
  const isSolvable = (at: number): boolean =>
    !series.some(({ runs }) => runs[at]?.status === "unsolvable");
  const key = hasCosts ? "optimalCost" : "optimum";
  if (instances.some((one, at) => one[key] === undefined && isSolvable(at))) return [];
  const optima = finiteValues(instances, (one, at) => isSolvable(at) ? one[key] : undefined);
  if (optima.length === 0) return [];
  const [low, high] = extent(optima);
  if (!hasCosts) return [low === high ? plural(low, "move") : `${low} to ${high} moves`];
  const ends = [low, high].map((cost) => Number.isInteger(cost) ? grouped(cost) : figure(cost));
  return [`cost ${[...new Set(ends)].join(" to ")}`];
}

/** Such as "8-puzzle, 4 to 28 moves, 105 boards". */
export function titleOf(group: Group): string {
  const count = plural(group.instances.length, instanceNoun(group));
  return [traitsOf(group.puzzle).words.title(group.sizes), ...optimumRange(group), count].join(
    ", ",
  );
}

// The flags that say how puzzles are read: their values, and those that apply to nothing.
import { resolve } from "node:path";
import { InputError, quoted, within } from "../input/errors.ts";
import { exists, isFile } from "../input/files.ts";
import { unknownName } from "../input/spec.ts";
import { readLines, splitAtRareEnds } from "../input/text.ts";
import { listed } from "../input/words.ts";
import { FAMILIES, findFamily, unpricedWarning } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import { plainName } from "../puzzles/move_costs.ts";
import type { ReadContext } from "./dataset.ts";

/** Of the one family that has a choice of goals. */
const { goalNames = [], readGoalFile } = FAMILIES.find(({ text }) => text.readGoalFile)!.text;

function isGoalName(goal: string): boolean {
  return goalNames.includes(goal.trim().toLowerCase().replace(/[\s_]+/g, "-"));
}

/** A goal's name wins over a file of that name, which `./name` reaches. */
export function isGoalPath(goal: string, base = "."): boolean {
  if (isGoalName(goal)) return false;
  return isFile(resolve(base, goal)) ||
    /\w\.[a-z]\w+$|\\|^\.+\//i.test(goal) && !/\d[\s,]+\d+[\s,]+\d/.test(goal);
}

/**
 * A goal as its name or its board. One that is given as a file is read here, once, so that a run's
 * record needs no such file to be resumed.
 */
export function parseGoal(goal: string): string {
  if (isGoalPath(goal)) {
    if (!exists(goal)) throw new InputError(`${goal}: there is no such file`);
    return within(goal, () => readGoalFile!(splitAtRareEnds([...readLines(goal)])));
  }
  if (/\d/.test(goal) || isGoalName(goal)) return goal;
  const { message } = unknownName("goal", goal, goalNames);
  throw new InputError(`${message}; a board or a file will also do`);
}

export function parseWall(wall: string): string {
  if (/^[^\s/]$/.test(wall)) return wall;
  throw new InputError(`a wall is one character other than a space or /, not ${quoted(wall)}`);
}

/** A warning for each of these flags that has no bearing on any of the instances. */
export function idleFlagWarnings(
  { puzzle, goal, wall, families = FAMILIES }: Pick<
    ReadContext,
    "puzzle" | "goal" | "wall" | "families"
  >,
  datasets: readonly Iterable<Instance>[],
): string[] {
  const some = (fits: (one: Instance) => boolean | undefined): boolean =>
    datasets.some((instances) => Iterator.from(instances).some(fits));
  const isIdle = (flag: "goal" | "wall", value?: string): boolean =>
    value !== undefined &&
    !some((one) => findFamily(one.puzzle, families)?.text.takes?.(flag, value, one));
  const names = (): string[] => [
    ...new Set(
      datasets.values().flatMap((own) => Iterator.from(own).map((one) => plainName(one.puzzle))),
    ),
  ];
  const named = puzzle && plainName(findFamily(puzzle, families)?.name ?? puzzle);
  return [
    named && !some((one) => plainName(one.puzzle) === named) &&
    `--puzzle ${puzzle} applies to nothing: the puzzles here are ${listed(names())}`,
    isIdle("goal", goal) && "--goal applies to nothing: every puzzle here has a goal of its own",
    isIdle("wall", wall) && "--wall applies to nothing: no maze here is drawn with it",
  ].filter((warning) => typeof warning === "string");
}

/** Those warnings, and the ones about `--move-cost`, for a command that reads one dataset. */
export function flagWarnings(context: ReadContext, instances: Iterable<Instance>): string[] {
  const { moveCost } = context;
  const names = moveCost ? new Set(Iterator.from(instances).map(({ puzzle }) => puzzle)) : [];
  return [
    ...[...names].flatMap((name) => unpricedWarning(name, moveCost) ?? []),
    ...idleFlagWarnings(context, [instances]),
  ];
}

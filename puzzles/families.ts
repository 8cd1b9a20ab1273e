// The built-in families. Their drawings are listed in drawings.ts, and their solvers in the registry.
import { InputError } from "../input/errors.ts";
import { unknownName } from "../input/spec.ts";
import type { Family } from "./family.ts";
import { grid, octileGrid } from "./grid/family.ts";
import type { Instance } from "./instance.ts";
import { familyColumns, familyName, plainName, UNIT_COST } from "./move_costs.ts";
import { packing } from "./packing/family.ts";
import { pancake } from "./pancake/family.ts";
import { rushHour } from "./rush_hour/family.ts";
import { tiles } from "./tiles/family.ts";
import { heavyTiles } from "./tiles/heavy.ts";
import { userWords } from "./user/family.ts";

export const FAMILIES: readonly Family[] = [
  tiles,
  heavyTiles,
  packing,
  pancake,
  rushHour,
  grid,
  octileGrid,
];

/** What a board, a plugin or an external solver is taken to be for, if nothing says. */
export const DEFAULT_FAMILY: Family = FAMILIES[0];

/** In any letter case, and in the plural too. */
export function findFamily(text: string, families = FAMILIES): Family | undefined {
  const typed = text.trim().toLowerCase();
  return families.find(({ name }) => name === typed) ??
    families.find(({ name }) => `${name}s` === typed);
}

export function familyNamed(text: string, families = FAMILIES): Family {
  const family = findFamily(text, families);
  if (family) return family;
  const { message } = unknownName("puzzle", text, families.map(({ name }) => name));
  throw new InputError(`${message}; one of your own needs --plugin FILE`);
}

/** What can be said of a family that a row names, be it a user's whose plugin is not at hand. */
export function traitsOf(name: string): Pick<Family, "words" | "hasPaths" | "unitCosts"> {
  return FAMILIES.find((family) => family.name === name) ??
    { words: userWords(name), hasPaths: true, unitCosts: false };
}

/** The form of the family that has this move cost, if there is one. */
export function withMoveCost(family: Family, moveCost: string): Family | undefined {
  const name = familyName({ puzzle: plainName(family.name), move_cost: moveCost });
  return name === family.name ? family : FAMILIES.find((other) => other.name === name);
}

export function parseMoveCost(text: string): string {
  const known = FAMILIES.map(({ name }) => familyColumns(name).move_cost || UNIT_COST);
  const typed = text.trim().toLowerCase();
  if (known.includes(typed)) return typed;
  throw unknownName("move cost", text, new Set(known));
}

/** What to tell a user whose `--move-cost` this family cannot have. */
export function unpricedWarning(name: string, moveCost = UNIT_COST): string | undefined {
  const family = findFamily(name);
  if (moveCost === UNIT_COST || family && withMoveCost(family, moveCost)) return undefined;
  return `${plainName(name)} has no move cost ${moveCost}, so it keeps its own`;
}

export function puzzleOf(
  { puzzle, board, goal }: Pick<Instance, "puzzle" | "board" | "goal">,
): unknown {
  return familyNamed(puzzle).parse(board, goal);
}

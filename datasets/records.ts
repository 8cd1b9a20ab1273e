// Entries that name their parts: the rows of a table, and JSON objects.
import { InputError, onLine, quoted } from "../input/errors.ts";
import { BOARD_WORDS, GOAL_WORDS } from "../input/labels.ts";
import type { Ledger } from "../input/ledger.ts";
import { decimalReader, wholeDigits } from "../input/numbers.ts";
import { FAMILIES, parseMoveCost } from "../puzzles/families.ts";
import type { PuzzleRecord } from "../puzzles/text_forms.ts";

/** Where each part is among an entry's fields; -1 where it is not. */
export type Places = Record<
  "board" | "id" | "instance" | "goal" | "puzzle" | "size" | "optimum" | "cost" | "moveCost",
  number
>;

export const NO_BOARD = "the board is missing";

export const BOARD_NAME = new RegExp(`^(board|${BOARD_WORDS})$`, "i");
const GOAL_NAME = new RegExp(`^${GOAL_WORDS}$`, "i");

export function isPuzzleText(field: string): boolean {
  return FAMILIES.some(({ text }) => text.isBoard?.(field));
}

function isGoalText(field: string): boolean {
  return FAMILIES.some(({ text }) => text.isGoal?.(field));
}

/**
 * `board`, `goal` and names such as `goal_state` are taken at their word. The others are everyday
 * words, so they count only if one of the `samples` bears them out.
 */
export function placesOf(
  names: readonly string[],
  samples: readonly (readonly string[])[],
): Places {
  const find = (own: string, other: RegExp, fits: (text: string) => boolean): number => {
    if (names.includes(own)) return names.indexOf(own);
    const borneOut = names.findIndex((name, at) =>
      other.test(name) && samples.some((fields) => fits(fields[at] ?? ""))
    );
    return borneOut >= 0
      ? borneOut
      : names.findIndex((name) => other.test(name) && /.(state|board)$/.test(name));
  };
  const [id, instance, size, optimum, cost, moveCost] = [
    "id",
    "instance",
    "size",
    "optimal_length",
    "optimal_cost",
    "move_cost",
  ].map((name) => names.indexOf(name));
  const goal = find("goal", GOAL_NAME, isGoalText);
  // Beside a goal, a bad board must be blamed, and not taken for something else.
  const board = find("board", BOARD_NAME, isPuzzleText);
  const named = names.findIndex((name) => BOARD_NAME.test(name));
  const place = board < 0 && goal >= 0 ? named : board;
  const puzzle = names[place] === "puzzle" ? -1 : names.indexOf("puzzle");
  return { board: place, goal, id, instance, puzzle, size, optimum, cost, moveCost };
}

/** `fields` come without their padding. One that has no place is added to `unused`, by its name. */
export function recordOf(
  line: number,
  names: readonly string[],
  fields: readonly string[],
  places: Places,
  unused: Set<string>,
): PuzzleRecord {
  const taken = Object.values(places);
  fields.forEach((field, at) => {
    if (!taken.includes(at) && field.trim()) unused.add(names[at] || `number ${at + 1}`);
  });
  const get = (part: keyof Places): string | undefined => {
    const field = fields[places[part]] ?? "";
    // Of the fields that have several lines, only in a board can the outer spaces matter.
    return (part !== "board" && field.includes("\n") ? field.trim() : field) || undefined;
  };
  const figure = (part: keyof Places, read: (text: string) => number): number | undefined =>
    /^(|NA|N\/A|NaN|null|None|[-?])$/i.test(get(part) ?? "") ? undefined : read(get(part)!);
  const board = get("board");
  if (get("id") && get("instance")) unused.add("instance");
  return onLine(line, () => {
    if (!board?.trim()) throw new InputError(NO_BOARD);
    return {
      line,
      board,
      id: get("id") ?? get("instance"),
      puzzle: get("puzzle"),
      goal: get("goal"),
      size: get("size"),
      moveCost: get("moveCost") && parseMoveCost(get("moveCost")!),
      optimalLength: figure("optimum", (text) => Number(wholeDigits(text, "optimal_length"))),
      optimalCost: figure("cost", (text) => decimalReader(",")(text, "optimal_cost")),
    };
  });
}

export function noteUnused(ledger: Ledger, kind: "column" | "key", unused: Set<string>): void {
  const names = [...unused].slice(0, 12).map(quoted).join(", ");
  if (names) ledger.remark(`passed over the ${kind}${unused.size > 1 ? "s" : ""} ${names}`);
}

// Entries that name their parts: the rows of a table, and JSON objects.
import { InputError, onLine, quoted, tryReading } from "../input/errors.ts";
import { BOARD_WORDS, GOAL_WORDS } from "../input/labels.ts";
import type { Ledger } from "../input/ledger.ts";
import { wholeDigits } from "../input/numbers.ts";
import { isPacking } from "../puzzles/packing/reader.ts";
import { goalNamed } from "../puzzles/tiles/goals.ts";
import { readOneBoard } from "../puzzles/tiles/reading/tile_text.ts";

/** One puzzle's fields, as text. */
export interface PuzzleRecord {
  line: number;
  board: string;
  id?: string;
  goal?: string;
  size?: string;
  optimalLength?: number;
}

/** Where each part is among an entry's fields; -1 where it is not. */
export type Places = Record<"board" | "id" | "instance" | "goal" | "size" | "optimum", number>;

export const BOARD_NAME = new RegExp(`^(board|${BOARD_WORDS})$`, "i");
const GOAL_NAME = new RegExp(`^${GOAL_WORDS}$`, "i");

export function isPuzzleText(text: string): boolean {
  return isPacking([text]) || tryReading(() => readOneBoard(text)) !== undefined;
}

function isGoalText(text: string): boolean {
  return goalNamed(text) !== undefined ||
    text.replace(/\D/g, "").length >= 3 && (isPuzzleText(text) || /^\W*(\d+\W+){5}/.test(text));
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
  const [id, instance, size, optimum] = ["id", "instance", "size", "optimal_length"].map((name) =>
    names.indexOf(name)
  );
  const goal = find("goal", GOAL_NAME, isGoalText);
  // Beside a goal, a bad board must be blamed, and not taken for something else.
  const board = find("board", BOARD_NAME, isPuzzleText);
  const named = names.findIndex((name) => BOARD_NAME.test(name));
  return { board: board < 0 && goal >= 0 ? named : board, goal, id, instance, size, optimum };
}

/** A field that has no place is added to `unused`, by its name. */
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
  const get = (part: keyof Places): string | undefined => fields[places[part]]?.trim() || undefined;
  const [board, optimum] = [get("board"), get("optimum")];
  if (get("id") && get("instance")) unused.add("instance");
  return onLine(line, () => {
    if (!board) throw new InputError("the board is missing");
    const unknown = !optimum || /^(NA|N\/A|NaN|null|None|[-?])$/i.test(optimum);
    const optimalLength = unknown ? undefined : Number(wholeDigits(optimum, "optimal_length"));
    const id = get("id") ?? get("instance");
    return { line, board, id, goal: get("goal"), size: get("size"), optimalLength };
  });
}

export function noteUnused(ledger: Ledger, kind: "column" | "key", unused: Set<string>): void {
  const names = [...unused].slice(0, 12).map(quoted).join(", ");
  if (names) ledger.remark(`passed over the ${kind}${unused.size > 1 ? "s" : ""} ${names}`);
}

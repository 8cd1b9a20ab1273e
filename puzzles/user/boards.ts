// Calls the functions of a user's that make boards, and refuses what they must not return.
import { isAmount, shown } from "../../input/errors.ts";
import type { OptionValues } from "../../input/spec.ts";
import type { Random } from "../random.ts";
import type { FileBoard } from "./definition.ts";
import type { UserRules } from "./rules.ts";

/** A board without empty lines at its ends. Its spaces may be cells, so it keeps them. */
export function tidyBoard(text: string): string {
  const lines = text.split(/\r?\n/);
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join("\n");
}

export function readBoards(rules: UserRules, text: string): FileBoard[] {
  const refuse = (cause: string): never => {
    throw new Error(`read of ${rules.name} ${cause}`);
  };
  const given = rules.read!(text);
  if (typeof given === "string" || !given?.[Symbol.iterator]) {
    refuse("must return a list of boards, or yield them");
  }
  return Array.from(given, (one): FileBoard => {
    const { id, board, optimalCost } = typeof one === "string" ? { board: one } : Object(one);
    if (typeof board !== "string") {
      refuse("must give each board as a string, or as { id, board, optimalCost } with one in it");
    }
    if (id !== undefined && !/^(string|number)$/.test(typeof id)) {
      refuse(`gave the id ${shown(id)}, not a string or a number`);
    }
    if (optimalCost !== undefined && !isAmount(optimalCost)) {
      refuse(`gave the optimalCost ${shown(optimalCost)}, not a finite number of at least 0`);
    }
    return { id: String(id ?? "").trim() || undefined, board: tidyBoard(board), optimalCost };
  }).filter(({ board }) => board.trim() !== "");
}

export function generateBoard(rules: UserRules, random: Random, options: OptionValues): string {
  const { random: unseeded } = Math;
  // A shuffle from a library would otherwise give every process other boards.
  Math.random = () => random.fraction();
  let board: unknown;
  try {
    board = rules.generate!(Math.random, { ...options });
  } finally {
    Math.random = unseeded;
  }
  if (typeof board === "string" && board.trim()) return tidyBoard(board);
  throw new Error(`generate of ${rules.name} returned ${shown(board)}, not the text of a board`);
}

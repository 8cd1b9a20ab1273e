// Calls a user's rules, and refuses what they must not return.
import { isAmount, shown } from "../../input/errors.ts";
import type { OptionValues } from "../../input/spec.ts";
import { printableLines } from "../drawing.ts";
import type { PuzzleDefinition, Successor } from "./definition.ts";

export type UserRules = PuzzleDefinition<unknown, OptionValues>;

export function keyOf(rules: UserRules, state: unknown): string | number {
  const key = rules.key(state);
  if (key === "[object Object]") {
    throw new Error(`key of ${rules.name} returned ${key}, which is the same for every state`);
  }
  if (typeof key === "string" || (typeof key === "number" && !Number.isNaN(key))) return key;
  throw new Error(`key of ${rules.name} returned ${shown(key)}, not a string or a number`);
}

export function isSolved(rules: UserRules, state: unknown): boolean {
  const said = rules.isGoal(state);
  if (typeof said === "boolean") return said;
  throw new Error(`isGoal of ${rules.name} returned ${shown(said)}, not true or false`);
}

/** It may have several lines. */
export function showState(rules: UserRules, state: unknown): string {
  const text = String(rules.show ? rules.show(state) : keyOf(rules, state));
  return printableLines(text).join("\n");
}

export function startOf(rules: UserRules, board: string): unknown {
  const state = rules.parse(board);
  if (state === undefined) throw new Error(`parse of ${rules.name} returned nothing`);
  return state;
}

export function movesFrom(
  rules: UserRules,
  way: "successors" | "predecessors",
  from: unknown,
): Required<Successor<unknown>>[] {
  const refuse = (cause: string): never => {
    throw new Error(`${way} of ${rules.name} ${cause}`);
  };
  const given = rules[way]!(from);
  if (!given?.[Symbol.iterator]) refuse("must return a list of { move, state }, or yield them");
  const found: Required<Successor<unknown>>[] = [];
  for (const one of given) {
    if (one?.state === undefined || !/^(string|number)$/.test(typeof one.move)) {
      refuse("must give each move as { move, state }");
    }
    const { move, state, cost = 1 } = one;
    if (!isAmount(cost)) refuse(`gave the cost ${shown(cost)}, not a finite number of at least 0`);
    found.push({ move: String(move), state, cost });
  }
  return found;
}

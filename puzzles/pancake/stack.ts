// A stack of pancakes of the sizes 1 to n, top first. A move flips the top few.
import { InputError, quoted } from "../../input/errors.ts";
import { grouped } from "../../input/words.ts";

export const MAX_PANCAKES = 200;

export interface PancakePuzzle {
  readonly start: readonly number[];
  /** Sorted, except in the puzzle of a search backward. */
  readonly goal: readonly number[];
}

export function sortedStack(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at + 1);
}

export function pancakePuzzle(start: readonly number[]): PancakePuzzle {
  return { start, goal: sortedStack(start.length) };
}

export function checkPancakeCount(count: number): number {
  if (count >= 1 && count <= MAX_PANCAKES) return count;
  throw new InputError(`a stack has from 1 to ${MAX_PANCAKES} pancakes, not ${grouped(count)}`);
}

/** Reads the numbers 1 to n, or 0 to n - 1, with spaces or commas between them, perhaps in brackets. */
export function parseStack(text: string): number[] {
  const words = text.trim().replace(/^["']?[[({]?|[\])}]?["']?[,;]*$/g, "").split(/[\s,;]+/).filter(
    Boolean,
  );
  checkPancakeCount(words.length);
  const stray = words.find((word) => !/^\d+$/.test(word));
  if (stray) {
    throw new InputError(`${quoted(stray)} is not a pancake's size; write a stack like 3 1 4 2`);
  }
  const sizes = words.map(Number);
  const least = sizes.includes(0) ? 0 : 1;
  const wrong = sizes.find((size, at) => size >= least + sizes.length || sizes.indexOf(size) < at);
  if (wrong === undefined) return sizes.map((size) => size + 1 - least);
  const missing = sizes.findIndex((_, at) => !sizes.includes(least + at)) + least;
  const cause = wrong < least + sizes.length
    ? "appears twice"
    : `is too large for a stack of ${sizes.length}`;
  throw new InputError(`pancake ${wrong} ${cause} and ${missing} is missing`);
}

/** A solution has the number of pancakes in each flip. */
export function flipsOf(solution: string): string[] {
  return solution.split(" ").filter(Boolean);
}

export function flipped(stack: readonly number[], count: number): number[] {
  return [...stack.slice(0, count).reverse(), ...stack.slice(count)];
}

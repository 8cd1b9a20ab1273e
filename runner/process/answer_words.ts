// Moves as course programs print them: in words, or as a Python list.
import type { Family } from "../../puzzles/family.ts";
import { joinNames } from "../../puzzles/user/moves.ts";

const LETTERS: Record<string, string> = {
  up: "U",
  down: "D",
  left: "L",
  right: "R",
  north: "U",
  south: "D",
  west: "L",
  east: "R",
};
const DIRECTION = new RegExp(Object.keys(LETTERS).join("|"), "gi");
const STRING = /'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/g;

/** What stands in a list or a tuple. */
function inBrackets(text: string): string | undefined {
  return ["[]", "()"].includes(text[0] + text.at(-1)) ? text.slice(1, -1) : undefined;
}

/** The strings of a list that has nothing else. */
function stringsIn(text: string): string[] | undefined {
  const items = inBrackets(text);
  if (items === undefined || /[^\s,]/.test(items.replace(STRING, ""))) return undefined;
  return [...items.matchAll(STRING)].map(([, single, double]) =>
    (single ?? double).replace(/\\(['"\\])/g, "$1")
  );
}

/** A move of two words, such as `up-left`, is a diagonal. Other text stays as it is. */
function inLetters(move: string): string {
  const isWords = /^[\s_-]*$/.test(move.replace(DIRECTION, ""));
  const words = isWords ? move.match(DIRECTION) : undefined;
  return words?.map((word) => LETTERS[word.toLowerCase()]).join("") ?? move;
}

/** As the family's `solverAnswer`, which has the first say unless a move may have any name. */
export function readAnswer(family: Family, puzzle: unknown, text: string): string | undefined {
  const strings = stringsIn(text);
  if (family.hasFreeMoveNames) {
    return strings ? joinNames(strings) : family.solverAnswer(puzzle, text);
  }
  const plain = family.solverAnswer(puzzle, text);
  if (plain !== undefined || !family.hasPaths) return plain;
  const moves = strings ?? (inBrackets(text) ?? text).split(/->|[\s,]/);
  return family.solverAnswer(puzzle, moves.map(inLetters).join(" "));
}

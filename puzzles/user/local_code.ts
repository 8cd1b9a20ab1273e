// A user's functions for boards, in the process that has loaded them.
import { InputError, messageOf, quoted } from "../../input/errors.ts";
import { onOneLine } from "../drawing.ts";
import { Random } from "../random.ts";
import { generateBoard, readBoards } from "./boards.ts";
import type { UserCode } from "./code.ts";
import { keyOf, showState, startOf, type UserRules } from "./rules.ts";

/** Where a slip in the code, such as a TypeError, was made. A plain Error is a refusal, and needs no place. */
function placeOf(error: unknown): string {
  const stack = error instanceof Error && error.name !== "Error" ? error.stack ?? "" : "";
  const [, file, line] = /^ +at .*file:.*\/([^/]+):(\d+):\d+\)?$/m.exec(stack) ?? [];
  return file ? ` (${decodeURIComponent(file)}:${line})` : "";
}

function refusing<T>(work: () => T, place = ""): T {
  try {
    return work();
  } catch (error) {
    throw new InputError(place + messageOf(error) + placeOf(error));
  }
}

function shownStart(rules: UserRules, board: string): string | undefined {
  const start = startOf(rules, board);
  keyOf(rules, start);
  return rules.show && showState(rules, start);
}

/** `renew` is called before each generated board, to give it the time of a run. */
export function localCode(all: readonly UserRules[], renew: () => void = () => {}): UserCode {
  const rulesOf = (puzzle: string): UserRules =>
    all.find(({ name }) => name.toLowerCase() === puzzle)!;
  return {
    start: (puzzle, board) => refusing(() => shownStart(rulesOf(puzzle), board)),
    read: (puzzle, text) => refusing(() => readBoards(rulesOf(puzzle), text)),
    generate(puzzle, options, count, seed) {
      const [rules, random] = [rulesOf(puzzle), new Random(seed)];
      return Array.from({ length: count }, (_, at) => {
        renew();
        const board = refusing(() => generateBoard(rules, random, options), `board ${at + 1}: `);
        const place = `${puzzle} cannot read its own board ${quoted(onOneLine(board))}: `;
        refusing(() => shownStart(rules, board), place);
        return board;
      });
    },
  };
}

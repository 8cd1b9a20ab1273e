// Reads the files of a user's puzzle: by its own `read`, or else a board on each line.
import { attempt, InputError, LineError, onLine, quoted } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { onOneLine } from "../drawing.ts";
import {
  type FoundPuzzle,
  lineReader,
  type Reader,
  type ReadFlags,
  refuseGoal,
} from "../text_forms.ts";
import { tidyBoard } from "./boards.ts";
import type { FileBoard } from "./definition.ts";

const NEEDS_READ = "; each line is taken for a board, since the puzzle has no read(text)";

/** The line on which each part begins, if the text has them all in this order. */
function linesOfParts(text: string, parts: readonly (string | undefined)[]): number[] | undefined {
  const lineEnds = (from: number, to: number): number =>
    text.slice(from, to).split("\n").length - 1;
  const found: number[] = [];
  let [from, line] = [0, 1];
  for (const part of parts) {
    const at = part ? text.indexOf(part, from) : -1;
    if (at < 0) return undefined;
    found.push(line + lineEnds(from, at));
    line += lineEnds(from, from = at + part!.length);
  }
  return found;
}

/** A `read` may rewrite the boards. Then their first lines or their ids may still be found. */
function linesOfBoards(text: string, boards: readonly FileBoard[]): number[] | undefined {
  return linesOfParts(text, boards.map(({ board }) => board)) ??
    linesOfParts(text, boards.map(({ board }) => board.split("\n", 1)[0])) ??
    linesOfParts(text, boards.map(({ id }) => id?.toString()));
}

export function userReader(
  name: string,
  hasRead: boolean,
  ledger: Ledger,
  { userCode }: ReadFlags,
): Reader {
  function checked(board: string, advice = ""): Pick<FoundPuzzle, "size" | "board" | "goal"> {
    const fault = attempt(() => userCode?.start(name, board));
    if (!(fault instanceof InputError)) return { size: "", board, goal: "" };
    const text = quoted(onOneLine(board));
    throw new InputError(`${name} cannot read ${text}: ${fault.message}${advice}`);
  }

  function* byRead(lines: readonly string[]): Generator<FoundPuzzle> {
    const text = lines.join("\n");
    const boards = attempt(() => userCode!.read(name, text));
    if (boards instanceof InputError) {
      const [, line = 0, cause] = /^(?:line (\d+): )?([^]*)/.exec(boards.message)!;
      throw new LineError(+line, `${name} cannot read this: ${cause}`);
    }
    ledger.use(1, lines.length);
    const places = linesOfBoards(text, boards);
    for (const [at, { id, board, optimalCost }] of boards.entries()) {
      const line = places?.[at] ?? 0;
      const found = onLine(line, () => checked(board, places ? "" : ` (board ${id ?? at + 1})`));
      yield { ...found, line, id: id?.toString(), optimalCost };
    }
  }

  function byLine(lines: readonly string[]): Iterable<FoundPuzzle> {
    const advice = lines.filter((line) => line.trim()).length > 1 ? NEEDS_READ : "";
    return lineReader(ledger, (board) => checked(board, advice), false).text(lines);
  }

  return {
    text: hasRead ? byRead : byLine,
    record(record) {
      refuseGoal(record);
      const board = tidyBoard(record.board);
      const isLine = !hasRead && !board.includes("\n");
      return { ...checked(isLine ? board.trim() : board), line: record.line, id: record.id };
    },
  };
}

// Turns the boards that reading/ finds in a file into puzzles, each with its goal.
import { HEADER_LINES } from "../../input/csv.ts";
import { onLine, quoted, tryReading, within } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { RecentCache } from "../recent_cache.ts";
import { formatSize, parseSize, type Size } from "../size.ts";
import {
  type FoundPuzzle,
  PAIRS_ADVICE,
  type PuzzleRecord,
  type Reader,
  type ReadFlags,
  type TextForms,
} from "../text_forms.ts";
import { type Board, formatBoard } from "./board.ts";
import { DEFAULT_GOAL, frameOf, GOAL_NAMES, goalNamed } from "./goals.ts";
import { isBurns, readBurns } from "./reading/burns.ts";
import { tileLikeness } from "./reading/likeness.ts";
import { mayBePair, twoByTwo, withNamedGoal } from "./reading/pairs.ts";
import {
  readGoal,
  readGoalFile,
  readOneBoard,
  readTileText,
  statedBy,
} from "./reading/tile_text.ts";
import { describeTileGoals } from "./words.ts";

/** Four numbers, or a board without spaces: more than an id is likely to hold. */
function mayHoldBoard(id: string, size: string): boolean {
  if (/(\d+\W+){3}\d|\d\W+\w\W*\/|\d{8}/.test(id)) return true;
  return size === "2x2" && /^(?=.*1)(?=.*2)(?=.*3)[0-4x_.-]{4}\b/.test(id);
}

class TileReader implements Reader {
  readonly #goals = new Map<string, string>();
  #overruled = false;
  #hasOddId = false;

  constructor(readonly ledger: Ledger, readonly flags: ReadFlags) {}

  #goal(own: string | undefined, size: Size): string {
    const canonical = (text: string): string =>
      this.#goals.getOrInsertComputed(`${formatSize(size)} ${text}`, () => readGoal(text, size));
    const { goal: flag, note } = this.flags;
    if (own === undefined) return within("--goal", () => canonical(flag ?? DEFAULT_GOAL));
    if (flag !== undefined && flag !== canonical(own) && !this.#overruled) {
      this.#overruled = true;
      note(`the file states its own goal, ${canonical(own)}, so --goal does not apply to it`);
    }
    return canonical(own);
  }

  #puzzle(board: Board, line: number, id?: string, goal?: string): FoundPuzzle {
    const size = formatSize(board);
    if (id && !this.#hasOddId && mayHoldBoard(id, size)) {
      this.#hasOddId = true;
      this.ledger.remark(`on line ${line}, ${quoted(id)} is read as an id, not as tiles`);
    }
    return {
      line,
      id,
      size,
      board: formatBoard(board.tiles, board.cols),
      goal: this.#goal(goal, board),
    };
  }

  *text(lines: readonly string[]): Generator<FoundPuzzle> {
    const { ledger, flags: { size, pairs, note, warning = note } } = this;
    const { boards: found, isExplicit } = isBurns(lines.slice(0, 4 * HEADER_LINES))
      ? readBurns(lines, ledger)
      : readTileText(lines, ledger, statedBy("--size", size));
    let boards = found;
    if (pairs && found.every(({ goal }) => !goal)) boards = twoByTwo(found);
    else if (!isExplicit) boards = withNamedGoal(found, ledger);
    for (const board of boards) {
      const { goal, line, id } = board;
      if (goal) onLine(goal.line, () => frameOf(board, goal.text));
      yield onLine(line, () => this.#puzzle(board, line, id, goal?.text));
    }
    if (isExplicit || pairs || !mayBePair(boards)) return;
    if (this.flags.mayBePair) this.flags.mayBePair();
    else warning(PAIRS_ADVICE);
  }

  record({ line, id, board, goal, size }: PuzzleRecord): FoundPuzzle {
    const stated = size
      ? statedBy("the size column", parseSize(/^\d+$/.test(size) ? `${size}x${size}` : size))
      : statedBy("--size", this.flags.size);
    return this.#puzzle(
      readOneBoard(board, stated, () => this.ledger.leave(line, board)),
      line,
      id,
      goal,
    );
  }
}

function isBoard(field: string): boolean {
  return tryReading(() => readOneBoard(field)) !== undefined;
}

const flaggedGoals = new RecentCache<string>();

/** Empty if it does not fit the size. It is asked for each of a dataset's boards in turn. */
function flaggedGoal(text: string, size: string): string {
  return flaggedGoals.get(
    `${size} ${text}`,
    () => tryReading(() => readGoal(text, parseSize(size))) ?? "",
  );
}

export const TILE_TEXT: TextForms = {
  likeness: tileLikeness,
  isBoard,
  isGoal: (field) =>
    goalNamed(field) !== undefined ||
    field.replace(/\D/g, "").length >= 3 && (isBoard(field) || /^\W*(\d+\W+){5}/.test(field)),
  goalNames: GOAL_NAMES,
  readGoalFile,
  takes: (flag, value, { size, goal }) => flag === "goal" && flaggedGoal(value, size) === goal,
  reader: (ledger, flags) => new TileReader(ledger, flags),
  describeGoals: describeTileGoals,
  // A single row has no / to show its shape.
  preamble: ({ size, goal }) => `${size.startsWith("1x") ? `${size}\n` : ""}goal: ${goal}\n`,
};

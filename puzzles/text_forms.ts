// How a family reads its puzzles from users' files, and writes them.
import { InputError, onLine } from "../input/errors.ts";
import type { Ledger } from "../input/ledger.ts";
import { cleanLine, commentOf } from "../input/lines.ts";
import type { Instance } from "./instance.ts";
import type { Size } from "./size.ts";
import type { UserCode } from "./user/code.ts";

/** What the flags say about reading puzzles. */
export interface ReadFlags {
  /** For boards that state no goal of their own. */
  goal?: string;
  /** The character that a maze's walls are drawn with. */
  wall?: string;
  /** Go on without a folder's bad files, and a scenario's bad lines. */
  skipInvalid?: boolean;
  /** For boards that have no shape of their own. */
  size?: Size;
  /** Boards without labels come two by two: a start, then its goal. */
  pairs?: boolean;
  /** Without it, the boards of a user's puzzle go unchecked, and its own files cannot be read. */
  userCode?: UserCode;
  note(message: string): void;
  /** Without it, a warning is a note. */
  warning?(message: string): void;
  /** Told, in place of a warning, that the text has just two boards. */
  mayBePair?(): void;
  /** Another file, by a path from the folder of this one, or else from the current folder. */
  beside?(path: string): { name: string; lines: string[] } | undefined;
  /** Told, before the error, that the text is no puzzle but what some puzzles refer to. */
  isSupport?(): void;
}

export const PAIRS_ADVICE =
  "two boards are read as two puzzles; if the second is the goal of the " +
  'first, pass --pairs, or write "goal:" above it';

/** A row of a table or a JSON object: one puzzle's fields, as text. */
export interface PuzzleRecord {
  line: number;
  /** One of several lines keeps the spaces at its ends. */
  board: string;
  id?: string;
  puzzle?: string;
  goal?: string;
  size?: string;
  moveCost?: string;
  optimalLength?: number;
  optimalCost?: number;
}

/** A puzzle in canonical form, with the place where it stood. */
export type FoundPuzzle =
  & Pick<Instance, "size" | "board" | "goal">
  & Pick<PuzzleRecord, "line" | "id" | "moveCost" | "optimalLength" | "optimalCost">;

/** Reads one file. It books the lines that it uses in the ledger, and throws input errors. */
export interface Reader {
  text(lines: readonly string[]): Iterable<FoundPuzzle>;
  record(record: PuzzleRecord): FoundPuzzle;
}

export interface TextForms {
  /** Set where a board may be any text, even one that looks like JSON or another family's. */
  isFreeForm?: boolean;
  /** Set where a plugin's `read` decides what a file holds, and a line is no board. */
  hasOwnFiles?: boolean;
  /** What a text of this family is read as, such as "Rush Hour", where an error should say so. */
  noun?: string;
  /** Whether the top of a text shows it to be of this family, whatever the flags say. */
  recognises?(top: readonly string[]): boolean;
  /**
   * How much a text looks like this family's, even if it is damaged or in a form that is not read:
   * 0 for not at all, about 0.6 for its characters or shape alone, and 0.9 or more for both. Where
   * nothing names or recognises a text's family, the likeliest one reads it.
   */
  likeness?(lines: readonly string[], flags: ReadFlags): number;
  /** For a text that another family has refused, and that this one would read: how to ask for that. */
  nearMiss?(top: readonly string[]): string | undefined;
  /** Whether a field shows its column to hold boards, or goals. */
  isBoard?(field: string): boolean;
  isGoal?(field: string): boolean;
  /** The values of `--goal` that are names. */
  goalNames?: readonly string[];
  /** The goal in a file of its own, as `--goal` would have it. */
  readGoalFile?(lines: readonly string[]): string;
  /** Whether a flag with this value has a bearing on the instance. */
  takes?(flag: "goal" | "wall", value: string, instance: Instance): boolean;
  reader(ledger: Ledger, flags: ReadFlags): Reader;
  /** Which goals these instances have, for the user to check. */
  describeGoals?(instances: Iterable<Instance>): string | undefined;
  /** What a file with a board on each line must say at its top. */
  preamble?(first: Instance): string;
  /** The puzzle on one line that needs no map's file, where it has a map and can do without. */
  standalone?(instance: Instance): string | undefined;
  /** A file of just this puzzle, where that is not the same as its line. */
  wholeFile?(instance: Instance): string;
}

export function refuseGoal({ goal }: PuzzleRecord): void {
  if (goal) throw new InputError("this kind of puzzle has its own goal; leave that column empty");
}

/**
 * The reader of a family whose files have a puzzle on each line. `read` gives canonical forms.
 * Where a board may hold any character, a line has no comment.
 */
export function lineReader(
  ledger: Ledger,
  read: (text: string) => Pick<FoundPuzzle, "size" | "board" | "optimalLength">,
  hasComments = true,
): Reader {
  return {
    *text(lines) {
      for (const [at, raw] of lines.entries()) {
        const [line, text] = [at + 1, (hasComments ? cleanLine(raw) : raw).trim()];
        if (!text || /^board$/i.test(text)) continue;
        ledger.use(line);
        if (hasComments) ledger.leave(line, commentOf(raw));
        yield { ...onLine(line, () => read(text)), goal: "", line };
      }
    },
    record(record) {
      refuseGoal(record);
      return { ...read(record.board.trim()), goal: "", line: record.line, id: record.id };
    },
  };
}

// The one reader of users' puzzles. It tells the family and the format from the content.
import { HEADER_LINES } from "../input/csv.ts";
import { InputError, LineError, onLine, quoted } from "../input/errors.ts";
import { Ledger } from "../input/ledger.ts";
import { splitLines } from "../input/text.ts";
import type { Instance } from "../puzzles/families.ts";
import { isPacking, readPackingText } from "../puzzles/packing/reader.ts";
import { formatSize, parseSize, type Size } from "../puzzles/size.ts";
import { DEFAULT_GOAL, frameOf } from "../puzzles/tiles/goals.ts";
import { isBurns, readBurns } from "../puzzles/tiles/reading/burns.ts";
import { mayBePair, twoByTwo, withNamedGoal } from "../puzzles/tiles/reading/pairs.ts";
import {
  readGoal,
  readOneBoard,
  readTileText,
  statedBy,
  type TileText,
} from "../puzzles/tiles/reading/tile_text.ts";
import { checkCount, type DatasetContext, packingInstance, tileInstance } from "./dataset.ts";
import { isJsonRecords, jsonRecords } from "./json_records.ts";
import type { PuzzleRecord } from "./records.ts";
import { findCsv, findSpacedTable, tableRecords } from "./tables.ts";

export interface ReadContext extends Omit<DatasetContext, "tables"> {
  /** Told, in place of a warning, that the text has just two boards. */
  mayBePair?(): void;
}

export const PAIRS_ADVICE =
  "two boards are read as two puzzles; if the second is the goal of the " +
  'first, pass --pairs, or write "goal:" above it';

/** Four numbers, or a board without spaces: more than an id is likely to hold. */
function mayHoldBoard(id: string, { size }: Instance): boolean {
  if (/(\d+\W+){3}\d|\d\W+\w\W*\/|\d{8}/.test(id)) return true;
  return size === "2x2" && /^(?=.*1)(?=.*2)(?=.*3)[0-4x_.-]{4}\b/.test(id);
}

/** Gathers a file's instances, and settles their goals and ids. */
class Collector {
  readonly instances: Instance[] = [];
  readonly #lineOfId = new Map<string, number>();
  readonly #goals = new Map<string, string>();
  #overruled = false;
  #hasOddId = false;

  constructor(readonly context: ReadContext, readonly ledger: Ledger) {}

  goal(own: string | undefined, size: Size): string {
    const canonical = (text: string): string => {
      const key = `${formatSize(size)} ${text}`;
      if (!this.#goals.has(key)) this.#goals.set(key, readGoal(text, size));
      return this.#goals.get(key)!;
    };
    const { goal: flag, note } = this.context;
    if (own === undefined) return canonical(flag ?? DEFAULT_GOAL);
    if (flag !== undefined && flag !== canonical(own) && !this.#overruled) {
      this.#overruled = true;
      note(`the file states its own goal, ${canonical(own)}, so --goal does not apply to it`);
    }
    return canonical(own);
  }

  add(line: number, id: string | undefined, make: (id: string) => Instance): void {
    onLine(line, () => {
      checkCount(this.instances.length + 1);
      const name = id?.replace(/\p{Cc}+/gu, " ") ?? String(this.instances.length + 1);
      const earlier = this.#lineOfId.get(name);
      if (earlier) {
        throw new InputError(`the id ${quoted(name)} is also on line ${earlier}; ids must differ`);
      }
      this.#lineOfId.set(name, line);
      const instance = make(name);
      if (id && !this.#hasOddId && mayHoldBoard(name, instance)) {
        this.#hasOddId = true;
        this.ledger.remark(`on line ${line}, ${quoted(name)} is read as an id, not as tiles`);
      }
      this.instances.push(instance);
    });
  }

  addBoards({ boards: found, isExplicit }: TileText): this {
    const { pairs, note, warning = note } = this.context;
    let boards = found;
    if (pairs && found.every(({ goal }) => !goal)) boards = twoByTwo(found);
    else if (!isExplicit) boards = withNamedGoal(found, this.ledger);
    for (const board of boards) {
      const { goal, line, id } = board;
      if (goal) onLine(goal.line, () => frameOf(board, goal.text));
      this.add(
        line,
        id,
        (id) => tileInstance(id, board, board.tiles, this.goal(goal?.text, board)),
      );
    }
    if (!isExplicit && !pairs && mayBePair(boards)) {
      if (this.context.mayBePair) this.context.mayBePair();
      else warning(PAIRS_ADVICE);
    }
    return this;
  }

  addRecords(records: Iterable<PuzzleRecord>): this {
    for (const record of records) this.#addRecord(record);
    return this;
  }

  #addRecord({ line, id, board, goal, size, optimalLength }: PuzzleRecord): void {
    this.add(line, id, (name) => {
      const lines = splitLines(board);
      if (/[a-w]{4}/i.test(board) && isPacking(lines)) {
        return packingInstance(name, readPackingText(lines)[0].puzzle);
      }
      const stated = size
        ? statedBy("the size column", parseSize(/^\d+$/.test(size) ? `${size}x${size}` : size))
        : statedBy("--size", this.context.size);
      const found = readOneBoard(board, stated, () => this.ledger.leave(line, board));
      return tileInstance(name, found, found.tiles, this.goal(goal, found), optimalLength);
    });
  }
}

/** The formats, in the order that they are tried. Each books the lines it uses in the ledger. */
function readFormat(lines: readonly string[], context: ReadContext): Collector {
  const ledger = new Ledger(lines);
  const collector = new Collector(context, ledger);
  const top = lines.slice(0, 4 * HEADER_LINES);
  const csv = findCsv(lines);
  if (csv) return collector.addRecords(tableRecords(csv, ledger));
  if (isJsonRecords(top)) return collector.addRecords(jsonRecords(lines, ledger));
  if (isBurns(top)) return collector.addBoards(readBurns(lines, ledger));
  if (isPacking(top)) {
    for (const { puzzle, line } of readPackingText(lines, ledger)) {
      collector.add(line, undefined, (id) => packingInstance(id, puzzle));
    }
    return collector;
  }
  try {
    return collector.addBoards(readTileText(lines, ledger, statedBy("--size", context.size)));
  } catch (error) {
    // Its header looks like any title, so it comes last.
    const table = error instanceof InputError && findSpacedTable(lines);
    if (!table) throw error;
    const fresh = new Ledger(lines);
    return new Collector(context, fresh).addRecords(tableRecords(table, fresh));
  }
}

/** Input errors name the line, but not the text. */
export function readPuzzles(lines: readonly string[], context: ReadContext): Instance[] {
  const collector = readFormat(lines, context);
  if (collector.instances.length === 0) {
    const cause = lines.some((text) => text.trim())
      ? "there is no puzzle in this"
      : "this is empty";
    throw new LineError(1, `${cause}; a board looks like 1 2 3/4 5 6/7 8 0`);
  }
  for (const note of collector.ledger.notes) context.note(note);
  return collector.instances;
}

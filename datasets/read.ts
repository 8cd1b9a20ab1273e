// The one reader of users' puzzles. It tells the family and the layout from the content.
import { join } from "node:path";
import { findHeader, HEADER_LINES } from "../formats/csv.ts";
import { MAX_FILE_BYTES, readLines, splitLines } from "../formats/text.ts";
import type { Instance } from "../puzzles/families.ts";
import { formatSize, parseSize, type Size } from "../puzzles/family.ts";
import { InputError, LineError, onLine, quoted, within } from "../puzzles/input_error.ts";
import { DEFAULT_GOAL, frameOf } from "../puzzles/tiles/goals.ts";
import {
  checkCount,
  type DatasetContext,
  MAX_INSTANCES,
  packingInstance,
  tileInstance,
} from "./dataset.ts";
import { isBurns, readBurns } from "./reading/burns.ts";
import { isPacking, readPackingText } from "./reading/packing_text.ts";
import { csvRecords, isJsonRecords, jsonRecords, type PuzzleRecord } from "./reading/records.ts";
import { readGoal, readOneBoard, readTileText, statedBy } from "./reading/tile_text.ts";

export type ReadContext = Pick<DatasetContext, "goal" | "size" | "skipInvalid" | "note">;

/** Two million small grids, each with a title and an empty line, stay below this. */
const MAX_LINES = 8 * MAX_INSTANCES;

/** A line that surely holds a board: with a slash, or with the digits 0 to 8 and no others. */
const WHOLE_BOARD = /\d\s*\/\s*\d|^(?=.*0)(?=.*8)(\D*[0-8]){9}\D*$/;

/** Gathers a file's instances, and settles their goals and ids. */
class Collector {
  readonly instances: Instance[] = [];
  readonly #lineOfId = new Map<string, number>();
  readonly #goals = new Map<string, string>();
  #overruled = false;

  constructor(readonly context: ReadContext) {}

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
      this.instances.push(make(name));
    });
  }

  addRecord({ line, id, board, goal, size, optimalLength }: PuzzleRecord): void {
    this.add(line, id, (name) => {
      const lines = splitLines(board);
      if (/[a-w]{4}/i.test(board) && isPacking(lines)) {
        return packingInstance(name, readPackingText(lines)[0].puzzle);
      }
      const stated = size
        ? statedBy("the size column", parseSize(/^\d+$/.test(size) ? `${size}x${size}` : size))
        : statedBy("--size", this.context.size);
      const found = readOneBoard(board, stated);
      return tileInstance(name, found, found.tiles, this.goal(goal, found), optimalLength);
    });
  }
}

/** Input errors name the line, but not the text. */
export function readPuzzles(lines: readonly string[], context: ReadContext): Instance[] {
  const collector = new Collector(context);
  const top = lines.slice(0, 4 * HEADER_LINES);
  const header = findHeader(top, ["board"]);
  // A lone "board" above a grid is a title.
  const below = header?.columns.length === 1
    ? top.slice(header.line).find(Boolean) ?? ""
    : undefined;
  if (header && (below === undefined || /[/"]/.test(below) || below.split(/\W+/).length >= 9)) {
    for (const record of csvRecords(lines, header)) collector.addRecord(record);
  } else if (isJsonRecords(top)) {
    for (const record of jsonRecords(lines)) collector.addRecord(record);
  } else if (isPacking(top)) {
    for (const { puzzle, line } of readPackingText(lines)) {
      collector.add(line, undefined, (id) => packingInstance(id, puzzle));
    }
  } else {
    const { boards, goal } = isBurns(top)
      ? readBurns(lines)
      : readTileText(lines, statedBy("--size", context.size));
    for (const board of boards) {
      if (goal) onLine(goal.line, () => frameOf(board, goal.text));
      collector.add(
        board.line,
        board.id,
        (id) => tileInstance(id, board, board.tiles, collector.goal(goal?.text, board)),
      );
    }
  }
  if (collector.instances.length > 0) return collector.instances;
  const cause = lines.some((text) => text.trim()) ? "there is no puzzle in this" : "this is empty";
  throw new LineError(1, `${cause}; a board looks like 1 2 3/4 5 6/7 8 0`);
}

/** `-` is standard input. */
export function readPuzzleFile(path: string, context: ReadContext): Instance[] {
  const name = path === "-" ? "standard input" : path;
  return within(name, () => {
    const lines: string[] = [];
    let long = 0;
    let guessed = false;
    for (const text of readLines(path, MAX_FILE_BYTES, () => guessed = true)) {
      // Boards are counted before any is read, to refuse quickly.
      if (WHOLE_BOARD.test(text.slice(0, 200))) checkCount(++long);
      if (lines.push(text) > MAX_LINES) {
        throw new InputError("too many lines for the limit of 2 million instances");
      }
    }
    const note = (message: string): void => context.note(`${name}: ${message}`);
    const instances = readPuzzles(lines, { ...context, note });
    const doubtful = instances.find(({ id }) => guessed && /[^ -~]/.test(id));
    if (doubtful) {
      note(`read as Windows-1252; if the id ${quoted(doubtful.id)} looks wrong, save it as UTF-8`);
    }
    return instances;
  });
}

function filesIn(folder: string, prefix = ""): string[] {
  return [...Deno.readDirSync(join(folder, prefix))]
    .filter(({ name }) => !/^(\..*|__MACOSX|Thumbs\.db|desktop\.ini)$/i.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    .flatMap(({ name, isDirectory }) =>
      isDirectory ? filesIn(folder, `${prefix}${name}/`) : [prefix + name]
    );
}

/** An instance's id is its file's name, and its own id too where the file holds several. */
export function readPuzzleFolder(folder: string, context: ReadContext): Instance[] {
  const instances: Instance[] = [];
  const faults: string[] = [];
  for (const file of filesIn(folder)) {
    try {
      const found = readPuzzleFile(join(folder, file), context);
      for (const one of found) {
        instances.push({ ...one, id: found.length > 1 ? `${file}:${one.id}` : file });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
    within(folder, () => checkCount(instances.length));
  }
  if (faults.length > 0 && !context.skipInvalid) {
    const count = faults.length === 1 ? "this file" : `these ${faults.length} files`;
    throw new InputError(
      `${faults.join("\n")}\nMend ${count}, or pass --skip-invalid to go on without.`,
    );
  }
  for (const fault of faults) context.note(`skipped ${fault}`);
  if (instances.length === 0) throw new InputError(`${folder}: there is no puzzle in this folder`);
  return instances;
}

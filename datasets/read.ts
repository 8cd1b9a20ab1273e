// The one reader of users' puzzles. It tells the format from the content, and the family from the
// content, a `puzzle` column or the flag. That family then reads the text, or says why it cannot.
import { findHeader, HEADER_LINES } from "../input/csv.ts";
import { attempt, InputError, LineError, onLine, quoted, tryReading } from "../input/errors.ts";
import { Ledger } from "../input/ledger.ts";
import { cleanLine } from "../input/lines.ts";
import { splitAtRareEnds, splitLines } from "../input/text.ts";
import { checkCount } from "../puzzles/dataset_maker.ts";
import {
  DEFAULT_FAMILY,
  FAMILIES,
  familyNamed,
  findFamily,
  parseMoveCost,
  withMoveCost,
} from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { plainName } from "../puzzles/move_costs.ts";
import type { FoundPuzzle, PuzzleRecord, Reader } from "../puzzles/text_forms.ts";
import type { ReadContext } from "./dataset.ts";
import { hasBoardKey, isJsonRecords, jsonRecords } from "./json_records.ts";
import { certainKind, likeliestKind, unknownKind, WAYS_ON } from "./kind.ts";
import { NO_BOARD } from "./records.ts";
import { findCsv, findSpacedTable, tableRecords } from "./tables.ts";

/** A text may name its family on a line of its own. */
const FAMILY_LINE = /^\s*puzzle\s*[:=]\s*(\S+)\s*$/i;

const COST_LINE = /^\s*move[ _-]?costs?\s*[:=]\s*([a-z]+)\s*$/i;

const ONE_COST = "a move cost is for the whole file, so state it once, at the top";

const OWN_COSTS =
  'passed over "optimal_length": moves differ in cost here, so state "optimal_cost"';

const UNIT_COSTS = 'passed over "optimal_cost": every move costs 1 here, so state "optimal_length"';

const OTHER_COSTS = "passed over the optimal lengths, which do not hold under --move-cost";

/** Gathers a file's instances, and settles their families and ids. */
class Collector {
  readonly instances: Instance[] = [];
  readonly ledger: Ledger;
  readonly #context: ReadContext;
  readonly #families: readonly Family[];
  readonly #flagged: Family | undefined;
  readonly #readers = new Map<Family, Reader>();
  readonly #lineOfId = new Map<string, number>();
  #hasForeignName = false;
  #lastKind = DEFAULT_FAMILY;

  constructor(lines: readonly string[], context: ReadContext) {
    const { puzzle, families = FAMILIES } = context;
    this.ledger = new Ledger(lines);
    this.#context = context;
    this.#families = families;
    this.#flagged = puzzle === undefined ? undefined : familyNamed(puzzle, families);
  }

  #reader(family: Family): Reader {
    return this.#readers.getOrInsertComputed(
      family,
      () => family.text.reader(this.ledger, this.#context),
    );
  }

  /** What the file says of the cost of moves wins over the flag. */
  #priced(family: Family, stated: string | undefined): Family {
    const { moveCost: flag } = this.#context;
    if (stated === undefined && family.name === plainName(family.name)) {
      return (flag !== undefined && withMoveCost(family, flag)) || family;
    }
    const own = stated === undefined ? family : withMoveCost(family, stated);
    if (!own) throw new InputError(`${plainName(family.name)} has no move cost ${quoted(stated!)}`);
    if (flag !== undefined && (withMoveCost(family, flag) ?? own) !== own) {
      this.ledger.remark("the file states its own move cost, so --move-cost does not apply to it");
    }
    return own;
  }

  #add(read: Family, found: FoundPuzzle, record?: PuzzleRecord): void {
    checkCount(this.instances.length + 1);
    const { line, id, size, board, goal } = found;
    const moveCost = record?.moveCost ?? found.moveCost;
    const family = this.#priced(read, moveCost);
    const name = id?.replace(/\p{Cc}+/gu, " ") ?? String(this.instances.length + 1);
    const earlier = this.#lineOfId.get(name);
    if (earlier !== undefined) {
      const place = earlier > 0 ? `on line ${earlier}` : "that of an earlier board";
      throw new InputError(`the id ${quoted(name)} is also ${place}; ids must differ`);
    }
    this.#lineOfId.set(name, line);
    const instance: Instance = {
      id: name,
      puzzle: family.name,
      size,
      board,
      goal,
      optimalLength: undefined,
    };
    const [length, cost] = [
      record?.optimalLength ?? found.optimalLength,
      record?.optimalCost ?? found.optimalCost,
    ];
    const isFlagged = moveCost === undefined && family !== read;
    if (!isFlagged && (family.unitCosts || cost !== undefined)) {
      instance.optimalLength = family.hasPaths ? length : undefined;
    } else if (length !== undefined) this.ledger.remark(isFlagged ? OTHER_COSTS : OWN_COSTS);
    if (cost !== undefined && !family.unitCosts) instance.optimalCost = cost;
    else if (cost !== undefined && cost !== length) this.ledger.remark(UNIT_COSTS);
    this.instances.push(instance);
  }

  /** The move cost that a line of the text states, and the text without that line. */
  #takeCost(lines: readonly string[]): { rest: readonly string[]; line: number; name?: string } {
    const at = lines.findIndex((text) => COST_LINE.test(text));
    if (at < 0 || this.#flagged?.text.isFreeForm) return { rest: lines, line: 0 };
    const last = lines.findLastIndex((text) => COST_LINE.test(text));
    if (last > at) throw new LineError(last + 1, ONE_COST);
    const name = onLine(at + 1, () => parseMoveCost(COST_LINE.exec(lines[at])![1]));
    return { rest: lines.with(at, ""), line: at + 1, name };
  }

  addText(all: readonly string[]): this {
    const { rest: lines, ...cost } = this.#takeCost(all);
    const top = lines.slice(0, 4 * HEADER_LINES);
    const at = top.findIndex((text) => cleanLine(text).trim());
    const named = findFamily(FAMILY_LINE.exec(top[at] ?? "")?.[1] ?? "", this.#families);
    const known = named ?? certainKind(lines, this.#flagged, this.#context);
    const family = known ?? likeliestKind(lines, this.#context);
    if (!family) throw unknownKind(all);
    if (named) this.ledger.use(at + 1);
    try {
      this.#addAll(family, named ? lines.with(at, "") : lines, cost);
    } catch (error) {
      if (error instanceof InputError && !named && family !== this.#flagged) {
        error.message += readAs(family, error.message);
      }
      throw error;
    }
    if (!known && this.instances.length === 0) throw unknownKind(all);
    return this;
  }

  #addAll(family: Family, lines: readonly string[], cost: { line: number; name?: string }): void {
    let firstLine = 0;
    for (const found of this.#reader(family).text(lines)) {
      if (this.instances.length > 0 && firstLine < cost.line) {
        throw new LineError(cost.line, ONE_COST);
      }
      firstLine ||= found.line;
      found.moveCost ??= cost.name;
      onLine(found.line, () => this.#add(family, found));
    }
  }

  addRecords(records: Iterable<PuzzleRecord>): this {
    for (const record of records) onLine(record.line, () => this.#addRecord(record));
    return this;
  }

  /** A column called `puzzle` may also hold mere titles, if the boards can be read without it. */
  #addRecord(record: PuzzleRecord): void {
    const { puzzle, board } = record;
    const named = puzzle === undefined ? undefined : findFamily(puzzle, this.#families);
    const lines = splitLines(board);
    let family = named ?? certainKind(lines, this.#flagged, this.#context);
    const read = (own: Family): FoundPuzzle => this.#reader(own).record(record);
    // Rows are many and nearly always of one kind, so the last row's kind is tried first.
    let found = named ? read(named) : tryReading(() => read(family ?? this.#lastKind));
    if (found) family ??= this.#lastKind;
    else if (!family) {
      family = likeliestKind(lines, this.#context) ??
        (this.instances.length > 0 || record.goal || record.size ? this.#lastKind : undefined);
      found = family && tryReading(() => read(family!));
    }
    const isForeign = !named && puzzle !== undefined && !this.#hasForeignName;
    if (isForeign && !found && !this.#flagged) familyNamed(puzzle, this.#families);
    if (!family) throw unknownKind(lines);
    if (isForeign) {
      this.#hasForeignName = true;
      (this.#context.warning ?? this.#context.note)(
        `${quoted(puzzle)} in the puzzle column is no kind of puzzle that is known here, so the ` +
          `board is read as ${family.name}; one of your own needs --plugin FILE`,
      );
    }
    if (!named) this.#lastKind = family;
    this.#add(family, found ?? read(family), record);
  }
}

/** What an error adds where the kind of puzzle was inferred, unless it names that kind itself. */
function readAs({ text: { noun } }: Family, message: string): string {
  const isNamed = noun?.split(" ").some((word) =>
    word.length > 2 && word !== "puzzle" && message.includes(word)
  );
  return noun && !isNamed ? ` (the file is read as ${noun})` : "";
}

/** The formats, in the order that they are tried. Each books the lines it uses in the ledger. */
function readFormat(lines: readonly string[], context: ReadContext): Collector {
  const collector = new Collector(lines, context);
  const top = lines.slice(0, 4 * HEADER_LINES);
  const csv = findCsv(lines);
  if (csv) return collector.addRecords(tableRecords(csv, collector.ledger));
  // A plugin's own board may be JSON.
  const isOwnJson = findFamily(context.puzzle ?? "", context.families)?.text.isFreeForm &&
    !top.some((text) => text.includes('"board"'));
  if (isJsonRecords(top) && !isOwnJson) {
    const records = attempt(() => jsonRecords(lines, collector.ledger));
    if (!(records instanceof InputError)) return collector.addRecords(records);
    // Objects without a board may describe a puzzle in a way that its family can name.
    if (hasBoardKey(top) || records.message !== NO_BOARD) throw records;
    if (!likeliestKind(lines, context)?.text.noun) {
      records.message += `; a puzzle in JSON needs the key "board"; ${WAYS_ON}`;
      throw records;
    }
  }
  const text = splitAtRareEnds(lines);
  try {
    return new Collector(text, context).addText(text);
  } catch (error) {
    // Its header looks like any title, so it comes last.
    const table = error instanceof InputError && findSpacedTable(text);
    if (!table) throw error;
    const fresh = new Collector(text, context);
    return fresh.addRecords(tableRecords(table, fresh.ledger));
  }
}

/** The user's puzzle whose `read` comes first: the one that is named, or else the only one. */
function ownerOf(lines: readonly string[], context: ReadContext): Family | undefined {
  const { puzzle, families = FAMILIES } = context;
  const owners = (puzzle === undefined ? families : [familyNamed(puzzle, families)])
    .filter(({ text }) => text.hasOwnFiles);
  if (owners.length !== 1) return undefined;
  const isTable = findHeader(lines.slice(0, 4 * HEADER_LINES), ["board"]) && findCsv(lines);
  return isTable ? undefined : owners[0];
}

/** Where nothing names the owner, a file that it does not take may still be of a built-in kind. */
function readOwned(lines: readonly string[], owner: Family, context: ReadContext): Collector {
  const [text, isNamed] = [splitAtRareEnds(lines), context.puzzle !== undefined];
  const own = attempt(() => new Collector(text, { ...context, puzzle: owner.name }).addText(text));
  const isRefused = own instanceof InputError;
  if (!isRefused && own.instances.length > 0) {
    const isAssumed = !isNamed && own.instances[0].puzzle === owner.name;
    if (isAssumed) own.ledger.remark(`read as ${owner.name}; --puzzle names another kind`);
    return own;
  }
  const cause = isRefused ? own : new InputError(`${owner.name} finds no board in this`);
  if (isNamed) throw cause;
  const other = attempt(() => readFormat(lines, context));
  if (other instanceof InputError) {
    if (!isRefused) other.message += `; ${cause.message}`;
    else if (likeliestKind(text, context)) {
      cause.message += "; if it is another kind of puzzle, name that with --puzzle";
    }
    throw isRefused ? cause : other;
  }
  if (other.instances.length === 0) throw cause;
  const kind = plainName(other.instances[0].puzzle);
  if (isRefused) (context.warning ?? context.note)(`read as ${kind}, since ${cause.message}`);
  return other;
}

/** What an error should add, where the text may have been taken for the wrong kind of puzzle. */
function hintFor(top: readonly string[], { puzzle, families = FAMILIES }: ReadContext): string {
  const own = families.filter(({ text }) => text.isFreeForm).map(({ name }) => name);
  if (puzzle === undefined && own.length > 0 && !findHeader(top, ["puzzle"])) {
    return own.length === 1
      ? `; if this is a ${own[0]} puzzle, pass --puzzle ${own[0]}`
      : `; if this is one of your own (${own.join(", ")}), say which with --puzzle`;
  }
  const named = FAMILY_LINE.exec(top.find((text) => cleanLine(text).trim()) ?? "")?.[1];
  if (named && /^[a-z]/i.test(named) && !findFamily(named, families)) {
    return `; ${quoted(named)} is no kind of puzzle that is known here, so it is read as a ` +
      "title, and one of your own needs --plugin FILE";
  }
  if (puzzle !== undefined || named) return "";
  const hint = families.map(({ text }) => text.nearMiss?.(top)).find(Boolean);
  return hint ? `; ${hint}` : "";
}

/** Input errors name the line, but not the text. */
export function readPuzzles(lines: readonly string[], context: ReadContext): Instance[] {
  const owner = ownerOf(lines, context);
  let collector: Collector;
  try {
    collector = owner ? readOwned(lines, owner, context) : readFormat(lines, context);
    if (collector.instances.length === 0) {
      const isEmpty = lines.every((text) => !text.trim());
      throw new LineError(1, isEmpty ? "this is empty" : "there is no puzzle in this");
    }
  } catch (error) {
    if (error instanceof InputError && !owner) {
      error.message += hintFor(lines.slice(0, HEADER_LINES), context);
    }
    throw error;
  }
  for (const note of collector.ledger.notes) context.note(note);
  return collector.instances;
}

/** One board of a known family, whatever it looks like. */
export function readBoard(record: Omit<PuzzleRecord, "line">, context: ReadContext): Instance {
  return new Collector([record.board], context).addRecords([{ ...record, line: 1 }]).instances[0];
}

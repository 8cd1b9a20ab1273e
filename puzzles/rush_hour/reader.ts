import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, LineError, onLine, quoted } from "../../input/errors.ts";
import { Ledger } from "../../input/ledger.ts";
import { cleanLine, commentOf } from "../../input/lines.ts";
import { splitLines } from "../../input/text.ts";
import { plural } from "../../input/words.ts";
import { formatSize } from "../size.ts";
import { type FoundPuzzle, refuseGoal, type TextForms } from "../text_forms.ts";
import { type CardNotes, plainCells, readCard, SIDE } from "./cards.ts";
import { formatCourseFile, isCourseFile, readCourseFile } from "./course_file.ts";
import { type LedPuzzle, settleLeads } from "./leads.ts";
import { rushHourLikeness, vehicleListAt } from "./likeness.ts";
import { formatLot, type Lot, LOT_LINE, lotOf, parseLotText } from "./lot.ts";

/** The optimal length, the 36 cells and the number of states; or the cells alone. */
const FOGLEMAN = /^(?:(\d+)[\s,;]+)?([a-z.]+)([\s,;]+\d+)?[\s,;]*$/i;
/** It may stand above six rows. */
const SIZE = /^6([\s,;x]+6)?$/i;

/** A title or a comment with these may be meant to change the puzzle. */
const SIGNIFICANT = /\d|\b(exit|primary|red|target|goal|main|player)\b/i;
const OTHER_EXIT = /^exit\W+(\w+\W+){0,3}(left|top|bottom|up|down)\b/i;

const FORMS =
  'write Rush Hour as six rows of six cells, with a letter for each vehicle, "." for a ' +
  "free cell and X for the red car; or as those 36 cells on a line; or as a course file";
const COURSE_FORM = "a Rush Hour file has the rows and columns on line 1, the number of vehicles " +
  'besides P on line 2, and then one grid with "." for a free cell';

interface Row {
  line: number;
  cells: string;
}

function found(lot: Lot, line: number): FoundPuzzle {
  return { size: formatSize(lot), board: formatLot(lot.text), goal: "", line };
}

function refuseLine(text: string): never {
  const [, cells, field] =
    /^(?:\d+[\s,;]+)?([^\s,;]{30,})(?:[\s,;]+\d+\b)?[\s,;]*([^\s,;]*)/.exec(text) ?? [];
  const stray = /[^a-z.]/iu.exec(cells ?? "")?.[0];
  if (stray) {
    throw new InputError(`${quoted(stray)} is neither a vehicle's letter nor "." for a free cell`);
  }
  if (cells?.length === SIDE * SIDE && field) {
    throw new InputError(
      `unknown field ${quoted(field)}; a Rush Hour line has only the 36 cells, perhaps with the ` +
        "optimal length before them and the number of states after them",
    );
  }
  throw new InputError(
    `${quoted(text)} is not a length, 36 letters or dots, and a number of states`,
  );
}

function readLine(text: string, line: number, notes: CardNotes): LedPuzzle {
  if (LOT_LINE.test(text) || /\/.*\s/.test(text)) {
    const own = parseLotText(text);
    const rows = plainCells(own.rows, false);
    return found(lotOf({ ...own, rows, primary: own.primary.toUpperCase() }), line);
  }
  if (text.includes("/")) {
    return readRows(text.split("/").map((cells) => ({ line, cells })), notes);
  }
  const [, lead, cells, states] = FOGLEMAN.exec(text) ?? refuseLine(text);
  if (cells.length !== SIDE * SIDE) {
    throw new InputError(`this board has ${cells.length} cells, not ${SIDE * SIDE}`);
  }
  const lot = readCard(cells.match(/.{6}/g)!, notes);
  if (!lead) return found(lot, line);
  const isCard = lot.text.primary === "X";
  return { ...found(lot, line), lead: { value: +lead, hasStates: !!states, isCard } };
}

function readRows(rows: readonly Row[], notes: CardNotes): FoundPuzzle {
  const odd = rows.find(({ cells }) => cells.length !== SIDE || /[^a-z.]/i.test(cells));
  if (odd || rows.length !== SIDE) {
    const stray = /[^a-z.]/iu.exec(odd?.cells ?? "")?.[0];
    const cause = !odd
      ? `this grid has ${plural(rows.length, "row")}`
      : stray
      ? `${quoted(stray)} is neither a vehicle's letter nor a free cell`
      : `this row has ${plural(odd.cells.length, "cell")}`;
    throw new LineError((odd ?? rows.at(-1)!).line, `${cause}; ${FORMS}`);
  }
  const [{ line }] = rows;
  try {
    return found(readCard(rows.map(({ cells }) => cells), notes, (row) => rows[row].line), line);
  } catch (error) {
    if (error instanceof LineError || !(error instanceof InputError)) throw error;
    throw new LineError(line, error.message);
  }
}

/** Words, and not cells. A title such as "Expert" has as many letters as a row. */
function isTitle(text: string): boolean {
  if (/\.\.|ooo|\/|\S{20}/i.test(text) || LOT_LINE.test(text)) return false;
  return /^board$|^[-=*]{2,} .*[a-z]{3}|^```|^[a-z]{3,}:? +(\d+|[a-z]{3})|^[a-z]{3,}:$/i.test(
    text,
  ) ||
    /^\p{Lu}\p{Ll}+\b/u.test(text) && /^.[ox]*[^ox\W]/.test(text);
}

/** Boards that have a line each, or six rows each. */
function* readBoards(lines: readonly string[], notes: CardNotes): Generator<LedPuzzle> {
  const { ledger } = notes;
  ledger.significant = SIGNIFICANT;
  let rows: Row[] = [];
  for (const [at, raw] of lines.entries()) {
    const [line, text] = [at + 1, cleanLine(raw).trim()];
    const cells = text.replace(/[\s,;]/g, "");
    const isWhole = LOT_LINE.test(text) || text.includes("/") || cells.length > 3 * SIDE;
    const isBreak = !text || isTitle(text);
    // An empty line or a comment between two rows parts nothing.
    if (
      rows.length > 0 && (isBreak ? text || rows.length >= SIDE : isWhole || rows.length === SIDE)
    ) {
      yield readRows(rows, notes);
      rows = [];
    }
    if (isBreak) continue;
    ledger.use(line);
    ledger.leave(line, commentOf(raw));
    if (isWhole) yield onLine(line, () => readLine(text, line, notes));
    else if (rows.length > 0 || !SIZE.test(text)) rows.push({ line, cells });
  }
  if (rows.length > 0) yield readRows(rows, notes);
}

function refuseOtherForms(top: readonly string[]): void {
  const list = vehicleListAt(top);
  if (list >= 0) {
    throw new LineError(list + 1, `lists of Rush Hour vehicles are not read; ${FORMS}`);
  }
  const rows = top.map((text) => text.trim()).filter((text) =>
    /^[a-z.]{1,17}$/i.test(text) && !isTitle(text)
  );
  const hasExit = rows.some((row) => /^k|k$/i.test(row) && row.length !== SIDE);
  if (!hasExit || !rows.some((row) => /p/i.test(row))) return;
  throw new LineError(1 + top.findIndex((text) => cleanLine(text).trim()), COURSE_FORM);
}

/** Boards that state their own exits may have any title. */
function refuseOtherExit(top: readonly string[]): void {
  const texts = top.map((raw) => cleanLine(raw).trim());
  const at = texts.findIndex((text) => OTHER_EXIT.test(text));
  if (at < 0 || texts.some((text) => text.includes("/") && LOT_LINE.test(text))) return;
  throw new LineError(
    at + 1,
    "a Rush Hour board of 36 cells has its exit on the right; for another side, write the rows " +
      'on one line with / between them, and then the primary vehicle and exit, as in "X left 3"',
  );
}

function* readText(lines: readonly string[], notes: CardNotes): Generator<FoundPuzzle> {
  const { ledger } = notes;
  const top = lines.slice(0, 4 * HEADER_LINES);
  if (isCourseFile(top)) {
    const { lot, line } = readCourseFile(lines, ledger);
    return yield found(lot, line);
  }
  if (!top.some(isLotLine)) refuseOtherForms(top);
  refuseOtherExit(top);
  yield* settleLeads([...readBoards(lines, notes)], ledger);
}

function isLotLine(raw: string): boolean {
  const text = cleanLine(raw).trim();
  const cells = FOGLEMAN.exec(text)?.[2] ?? "";
  return LOT_LINE.test(text) && text.includes("/") ||
    Math.abs(cells.length - SIDE * SIDE) <= SIDE && /aa|(?<!x)xx(?!x).*([^sgx.])\1/i.test(cells) &&
      /[o.]/i.test(cells);
}

export const RUSH_HOUR_TEXT: TextForms = {
  noun: "Rush Hour",
  recognises: (top) => isCourseFile(top) || top.some(isLotLine),
  likeness: rushHourLikeness,
  isBoard: isLotLine,
  reader(ledger, flags) {
    const warned = new Set<string>();
    const warn = (message: string): void => {
      if (!warned.has(message)) (flags.warning ?? flags.note)(message);
      warned.add(message);
    };
    return {
      text: (lines) => readText(lines, { ledger, warn }),
      record(record) {
        refuseGoal(record);
        const lines = splitLines(record.board);
        const own = new Ledger(lines);
        const [first, second] = readText(lines, { ledger: own, warn });
        if (!first || second) {
          throw new InputError(`${quoted(record.board)} is not one board; ${FORMS}`);
        }
        for (const remark of own.remarks) ledger.remark(remark);
        return { ...first, line: record.line, id: record.id };
      },
    };
  },
  wholeFile: ({ board }) => `${formatCourseFile(parseLotText(board)) ?? board}\n`,
};

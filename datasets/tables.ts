// Tables with a header: CSV, and columns with spaces between them.
import {
  columnName,
  fieldText,
  findHeader,
  type Header,
  HEADER_LINES,
  readRecords,
} from "../input/csv.ts";
import { LineError, tryReading } from "../input/errors.ts";
import type { Ledger } from "../input/ledger.ts";
import type { PuzzleRecord } from "../puzzles/text_forms.ts";
import {
  BOARD_NAME,
  isPuzzleText,
  noteUnused,
  type Places,
  placesOf,
  recordOf,
} from "./records.ts";

/** How many rows are looked at, to tell what a column holds. */
const SAMPLES = 20;

/** In a header with spaces between its names, "initial state" is still one name. */
const TWO_WORD_NAME = /\b(start|starting|initial|goal|final|target)\s(state|board|config\w*)\b/g;

interface TableRow {
  line: number;
  lastLine?: number;
  fields: string[];
}

export interface TextTable {
  header: Pick<Header, "line" | "columns">;
  rows(): Iterable<TableRow>;
}

function placesIn({ header: { columns }, rows }: TextTable): Places {
  const samples = Iterator.from(rows()).take(SAMPLES).map(({ fields }) => fields).toArray();
  const places = placesOf(columns, samples);
  // A table that has its own name for the board has one for the id too, and puts that first.
  const isFirstFree = !columns.includes("board") && !Object.values(places).includes(0);
  return isFirstFree && places.id < 0 && places.instance < 0 ? { ...places, id: 0 } : places;
}

function csvTable(lines: readonly string[], header: Header): TextTable {
  const isComment = ({ fields }: TableRow): boolean =>
    fields[0].startsWith("#") && !fields.some((field) => field.includes("\n")) &&
    !fields.slice(1).some((field) => /\d\W+\d/.test(field)) &&
    !isPuzzleText(fields[header.columns.indexOf("board")] ?? "") &&
    // A plugin's board may look like anything, but its row names the puzzle in one word.
    !/^\S+$/.test(fields[header.columns.indexOf("puzzle")]?.trim() ?? "");
  return { header, rows: () => readRecords(lines, header).filter((row) => !isComment(row)) };
}

/** Whether the first row has a field for each column, and a column holds boards. */
function fits(table: TextTable): boolean {
  const [first] = table.rows();
  const width = (fields: readonly string[]): number =>
    fields.findLastIndex((field) => field.trim());
  return first !== undefined && first.fields.length >= width(table.header.columns) + 1 &&
    width(first.fields) < table.header.columns.length && placesIn(table).board >= 0;
}

export function findCsv(lines: readonly string[]): TextTable | undefined {
  const top = lines.slice(0, 4 * HEADER_LINES);
  const header = findHeader(top, ["board"]);
  if (header) {
    // A lone "board" above a grid is a title.
    const below = top.slice(header.line).find(Boolean) ?? "";
    const isTable = header.columns.length > 1 || /[/"]/.test(below) ||
      below.split(/\W+/).length >= 9;
    return isTable ? csvTable(lines, header) : undefined;
  }
  const words = top.slice(0, HEADER_LINES).flatMap((text) => text.slice(0, 1000).split(/[,;\t|]/));
  const names = new Set(
    words.map((word) => columnName(word.replaceAll('"', ""))),
  );
  return names.values().filter((name) => BOARD_NAME.test(name)).map((name) =>
    tryReading(() => {
      const other = findHeader(top, [name]);
      const table = other && other.columns.filter(Boolean).length > 1 && csvTable(lines, other);
      return table && fits(table) ? table : undefined;
    })
  ).find(Boolean);
}

/** The board takes the words of a row that the other columns leave. */
export function findSpacedTable(lines: readonly string[]): TextTable | undefined {
  const wordsOf = (text: string): string[] => text.trim().split(/\s+/);
  const namesOf = (text: string): string[] =>
    wordsOf(text.toLowerCase().replace(/^\s*#/, "").replace(TWO_WORD_NAME, "$1_$2"));
  const line = 1 +
    lines.slice(0, HEADER_LINES).findIndex((text) =>
      !/\d/.test(text) && namesOf(text).length > 1 &&
      namesOf(text).some((name) => BOARD_NAME.test(name))
    );
  if (line === 0) return undefined;
  const names = namesOf(lines[line - 1]);
  const board = names.findIndex((name) => BOARD_NAME.test(name));
  const isRow = (text: string): boolean => !/^\s*(#|$)/.test(text);
  // If a row has fewer words than the header, then names after the board's have several words.
  const last = Math.max(
    board + 1,
    wordsOf(lines.find((text, at) => at >= line && isRow(text)) ?? "").length - 1,
  );
  const columns = names.length > last
    ? [...names.slice(0, last), names.slice(last).join(" ")]
    : names;
  function* rows(): Generator<TableRow> {
    for (let at = line; at < lines.length; at++) {
      if (!isRow(lines[at])) continue;
      const fields = wordsOf(lines[at]);
      const own = fields.splice(board, Math.max(1, fields.length - columns.length + 1));
      yield { line: at + 1, fields: fields.toSpliced(board, 0, own.join(" ")) };
    }
  }
  const table = { header: { line, columns }, rows };
  // Under a title such as "puzzle one", a grid's first row could pass for a small board.
  const first = rows().next().value?.fields[board] ?? "";
  const isWide = (first.match(/\d/g)?.length ?? 0) > 4;
  return isWide && fits(table) && isPuzzleText(first) ? table : undefined;
}

export function* tableRecords(table: TextTable, ledger: Ledger): Generator<PuzzleRecord> {
  const { header: { columns, line: top } } = table;
  const places = placesIn(table);
  // A name with digits in it may be a row that has run into the header.
  const unused = new Set(columns.filter((name) => /\d/.test(name)));
  ledger.use(top);
  for (const { line, lastLine, fields } of table.rows()) {
    if (fields.slice(columns.length).some((field) => field.trim())) {
      throw new LineError(
        line,
        `this row has ${fields.length} fields, but the header has ${columns.length}; ` +
          "put quotation marks around a board that holds the separator",
      );
    }
    ledger.use(line, lastLine);
    yield recordOf(line, columns, fields.map(fieldText), places, unused);
  }
  noteUnused(ledger, "column", unused);
}

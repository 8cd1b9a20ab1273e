// Reads results.csv, as it was written or as a spreadsheet has saved it.
import { fieldText, findHeader, HEADER_LINES, readRecords } from "../input/csv.ts";
import { InputError, onLine, quoted } from "../input/errors.ts";
import { decimalReader, wholeDigits } from "../input/numbers.ts";
import { readLines } from "../input/text.ts";
import { completed } from "./format1.ts";
import {
  type ColumnKind,
  COLUMNS,
  exactCount,
  KINDS,
  RESULTS_HEADER,
  type Row,
  STATUSES,
} from "./rows.ts";

const REQUIRED = ["strategy", "instance", "status"];

// As spreadsheets write them in English, German, French, Spanish, Italian, Dutch and Portuguese.
const TRUE = /^(true|1|yes|wahr|vrai|verdadero|vero|waar|verdadeiro)$/i;
const FALSE = /^(false|0|no|falsch|faux|falso|onwaar)$/i;
const INFINITE = /^(inf|infinity|∞)$/i;
const ABSENT = /^(|NA|N\/A|#N\/A|NaN|null|None)$/i;

function fieldReader(
  column: string,
  kind: ColumnKind,
  decimal: (text: string, column: string) => number,
) {
  return (field: string): unknown => {
    if (kind === "text") return fieldText(field);
    const text = field.trim();
    if (kind === "status") {
      const status = STATUSES.find((status) => status === text.toLowerCase());
      if (status) return status;
      throw new InputError(
        `unknown status ${quoted(text)}; expected one of ${STATUSES.join(", ")}`,
      );
    }
    if (ABSENT.test(text)) return undefined;
    if (kind === "estimate" && INFINITE.test(text)) return Infinity;
    if (kind === "decimal" || kind === "estimate") return decimal(text, column);
    if (kind === "whole") return Number(wholeDigits(text, column));
    if (kind === "huge") return exactCount(wholeDigits(text, column));
    if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
    throw new InputError(`${column} must be true or false, not ${quoted(text)}`);
  };
}

export interface ReadRules {
  /**
   * For a file that will be written again: a last row without a line end is taken as torn even if
   * it looks whole, and a column that would be lost is refused.
   */
  rewriting?: boolean;
  /** The names of the run's external solvers, which rows of format 1 do not mark. */
  solvers?: readonly string[];
  /** Told of a torn last row, which is left out. */
  torn?(line: number): void;
}

/**
 * Calls `take` with each row. Input errors, also those of `take`, name the line but not the file.
 */
export function readResults(path: string, take: (row: Row) => void, rules: ReadRules = {}): void {
  const top = [...readLines(path, Infinity).take(HEADER_LINES)];
  if (top.length === 1 && RESULTS_HEADER.startsWith(top[0])) return; // Killed as it began.
  const header = findHeader(top, REQUIRED);
  if (!header) {
    throw new InputError(`these are not results: no header names ${REQUIRED.join(", ")}`);
  }
  const foreign = header.columns.find((name) => name && !Object.hasOwn(KINDS, name));
  if (foreign && rules.rewriting) {
    throw new InputError(
      `the column ${foreign} would be lost; keep it in a copy and remove it here`,
    );
  }
  const decimal = decimalReader(header.separator);
  const readers = COLUMNS.map((column) => ({
    column,
    at: header.columns.indexOf(column),
    read: fieldReader(column, KINDS[column], decimal),
  }));
  const blank = Object.fromEntries(COLUMNS.map((column): [string, unknown] => [column, undefined]));
  const isFormat1 = !header.columns.includes("cost");
  const width = header.columns.findLastIndex(Boolean) + 1;
  for (const { line, fields, ended } of readRecords(readLines(path, Infinity), header, true)) {
    if (!ended && (rules.rewriting || fields.length < width)) return rules.torn?.(line);
    onLine(line, () => {
      if (fields.length < width || fields.slice(width).some((field) => field.trim())) {
        throw new InputError(`this row has ${fields.length} fields, but the header has ${width}`);
      }
      const row = { ...blank };
      for (const { column, at, read } of readers) row[column] = read(fields[at] ?? "");
      row.repeat ??= 1;
      row.puzzle = String(row.puzzle).toLowerCase();
      row.move_cost = String(row.move_cost).toLowerCase();
      if (!row.strategy || !row.instance) {
        throw new InputError("strategy and instance cannot be empty");
      }
      take(completed(row as unknown as Row, isFormat1, rules.solvers ?? []));
    });
  }
}

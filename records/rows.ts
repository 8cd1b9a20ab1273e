// results.csv: its columns, and how a row is written and read.
import { fieldText, findHeader, formatCsv, HEADER_LINES, readRecords } from "../input/csv.ts";
import { InputError, onLine, quoted } from "../input/errors.ts";
import { decimalReader, wholeDigits } from "../input/numbers.ts";
import { readLines } from "../input/text.ts";
import { STATED_ROUNDING } from "../puzzles/move_costs.ts";
import { completed } from "./format1.ts";
import { jsonText } from "./json_text.ts";

/** How a run ended. */
export type Status =
  | "solved"
  | "unsolvable"
  | "gave_up"
  | "timeout"
  | "memory_limit"
  | "node_limit"
  | "invalid"
  | "error";

export const STATUSES: readonly Status[] = [
  "solved",
  "unsolvable",
  "gave_up",
  "timeout",
  "memory_limit",
  "node_limit",
  "invalid",
  "error",
];

/**
 * Code made for one family and heuristic, the general code, the general code with a heuristic in
 * Python, or another program.
 */
export type Engine = "compiled" | "plain" | "python" | "external";

/** An answer is a solution, or a proof that there is none. */
export function isAnswer(status: Status): boolean {
  return status === "solved" || status === "unsolvable";
}

export function isLimit(status: Status): boolean {
  return status === "timeout" || status === "memory_limit" || status === "node_limit";
}

/** Whether a search that found nothing left out what its heuristic called dead ends. */
export function restsOnDeadEnds({ detail }: Pick<Row, "detail">): boolean {
  return /\bcause=(unproved-)?dead-ends\b/.test(detail);
}

/** Whether the row's costs are just its numbers of moves. */
export function countsMoves({ length, cost, optimal_length, optimal_cost }: Row): boolean {
  return cost === length && (optimal_cost === undefined || optimal_cost === optimal_length);
}

/** The row's cost, without what mere rounding sets it apart from the optimum by. */
export function judgedCost({ cost, optimal, optimal_cost }: Row): number | undefined {
  if (Number.isInteger(cost) && Number.isInteger(optimal_cost)) return cost;
  return optimal && Math.abs(cost! - optimal_cost!) <= 2 * STATED_ROUNDING * cost!
    ? optimal_cost
    : cost;
}

/** One run: a row of results.csv. A value that is unknown or does not apply is absent. */
export interface Row {
  /** The dataset's spec, or its file's name. */
  dataset: string;
  /** The instance's id within the dataset. */
  instance: string;
  /** The kind of puzzle. */
  puzzle: string;
  /** Such as `3x4`; empty where the puzzle has no sizes. */
  size: string;
  /** The puzzle, on one line. */
  board: string;
  /** A goal's name or a board; empty where the puzzle has no choice of goals. */
  goal: string;
  /** The strategy's canonical spec. */
  strategy: string;
  /** Counts from 1. */
  repeat: number;
  /** How the run ended. */
  status: Status;
  /** The moves or the filled board, as replayed by the checker. */
  solution: string;
  /** Moves, or pieces laid. */
  length?: number;
  /** The length of a cheapest solution, from the dataset or the harness's exact solver. */
  optimal_length?: number;
  /** Whether `cost` is `optimal_cost`. */
  optimal?: boolean;
  /** The root, and every successor created. */
  generated?: number;
  /** Nodes whose successors were asked for. */
  expanded?: number;
  /** Generated nodes dropped because their state was known. */
  duplicates?: number;
  /** The most nodes held at once. */
  peak_stored?: number;
  /** The search alone. */
  time_ms?: number;
  /** Building or loading tables and compiling, on the run that needed it. */
  setup_ms?: number;
  /** The count, when one was asked for; a bigint only where a number would not be exact. */
  solutions?: number | bigint;
  /** The strategy's own counters as `key=value`, or the cause of a failure. */
  detail: string;
  /** The heuristic's value at the start: `Infinity` for a dead end. */
  initial_h?: number;
  /** The machine that ran it. */
  host: string;
  /** The sum of the moves' costs. */
  cost?: number;
  /** The least cost of any solution. */
  optimal_cost?: number;
  /** The depth of the deepest node kept. */
  max_depth?: number;
  /** What ran the search: `compiled`, `plain`, `python` or `external`. */
  engine?: string;
  /** `heavy` or `octile`, where the puzzle's moves have such a cost; otherwise empty. */
  move_cost?: string;
  /** The most states that waited to be taken at once. */
  peak_open?: number;
}

type Kind = "text" | "status" | "whole" | "decimal" | "estimate" | "boolean" | "huge";

const KINDS: Record<keyof Row, Kind> = {
  dataset: "text",
  instance: "text",
  puzzle: "text",
  size: "text",
  board: "text",
  goal: "text",
  strategy: "text",
  repeat: "whole",
  status: "status",
  solution: "text",
  length: "whole",
  optimal_length: "whole",
  optimal: "boolean",
  generated: "whole",
  expanded: "whole",
  duplicates: "whole",
  peak_stored: "whole",
  time_ms: "decimal",
  setup_ms: "decimal",
  solutions: "huge",
  detail: "text",
  initial_h: "estimate",
  host: "text",
  cost: "decimal",
  optimal_cost: "decimal",
  max_depth: "whole",
  engine: "text",
  move_cost: "text",
  peak_open: "whole",
};

export const COLUMNS = Object.keys(KINDS) as (keyof Row)[];
const REQUIRED = ["strategy", "instance", "status"];
export const RESULTS_HEADER: string = `${COLUMNS.join(",")}\r\n`;

export function formatRow(row: Row): string {
  return formatCsv([COLUMNS.map((column) => row[column])]);
}

/** One JSON object with every column, unknown values as null and counts of any size exact. */
export function rowJson(row: Row, extra: Record<string, unknown> = {}): string {
  const pairs = [...COLUMNS.map((column) => [column, row[column]]), ...Object.entries(extra)];
  const json = (value: unknown): string =>
    typeof value === "bigint" ? String(value) : jsonText(value ?? null);
  return `{${pairs.map(([key, value]) => `${json(key)}:${json(value)}`).join(",")}}`;
}

export function exactCount(digits: string): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

// As spreadsheets write them in English, German, French, Spanish, Italian, Dutch and Portuguese.
const TRUE = /^(true|1|yes|wahr|vrai|verdadero|vero|waar|verdadeiro)$/i;
const FALSE = /^(false|0|no|falsch|faux|falso|onwaar)$/i;
const INFINITE = /^(inf|infinity|∞)$/i;
const ABSENT = /^(|NA|N\/A|#N\/A|NaN|null|None)$/i;

function fieldReader(
  column: string,
  kind: Kind,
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

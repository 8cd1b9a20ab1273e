// results.csv: its columns, and how a row is written.
import { formatCsv } from "../input/csv.ts";
import { STATED_ROUNDING } from "../puzzles/move_costs.ts";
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

export type ColumnKind = "text" | "status" | "whole" | "decimal" | "estimate" | "boolean" | "huge";

export const KINDS: Record<keyof Row, ColumnKind> = {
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

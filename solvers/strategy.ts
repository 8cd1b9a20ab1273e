import type { Options, OptionValues } from "../input/spec.ts";
import type { FamilyName, Puzzle } from "../puzzles/families.ts";
import type { Size } from "../puzzles/size.ts";
import type { Frame } from "../puzzles/tiles/board.ts";
import { formatMoves, type Move } from "../puzzles/tiles/moves.ts";
import type { Meter } from "./meter.ts";
import type { TableStore } from "./tables.ts";
import type { InlineEstimator } from "./tiles/ida_kernel.ts";

/** What strategies and heuristics both declare. `list`, option checks and tests read it. */
export interface Entry<O = OptionValues> {
  name: string;
  summary: string;
  options: Options<O>;
  /** Absent where every size will do. */
  sizes?: { summary: string; accepts(size: Size, options: O): boolean };
  /** Set on a user's code, whose set-up is bounded and whose output is not trusted. */
  origin?: "plugin" | "external";
}

/** A heuristic made ready for one size and goal. */
export interface Estimator {
  estimate(tiles: Uint16Array): number;
  /**
   * The value just after `tile` slid `from` one cell `to` the next, given the value `before`.
   * Only for whole values below 2^16.
   */
  update?(before: number, tiles: Uint16Array, tile: number, from: number, to: number): number;
  /** Where it is a consistent sum over the tiles, 0 only at the goal: `[tile * cells + cell]`. */
  tileCosts?: Uint8Array;
  /** The same heuristic as code for the compiled IDA*. */
  inline?(): InlineEstimator;
}

export interface Claims {
  /** Never above the true distance. */
  admissible: boolean;
  /** Changes by at most 1 with each move. */
  consistent: boolean;
}

export interface Heuristic<O = OptionValues> extends Entry<O>, Claims {
  /** Whether its tables take many seconds to build, so that only an explicit request should. */
  heavy?(size: Size): boolean;
  prepare(frame: Frame, options: O, tables: TableStore): Estimator;
}

export interface Answer {
  status: "solved" | "unsolvable" | "gave_up";
  solution?: string;
  solutions?: bigint;
  detail?: Record<string, number | bigint | string>;
}

export type Solver<P = Puzzle> = (puzzle: P, meter: Meter) => Answer;

export interface Setup<P, O> {
  /** Stands for every puzzle of its size and goal. */
  example: P;
  options: O;
  /** Zero everywhere, for a strategy that takes no heuristic. */
  heuristic: Estimator;
  tables: TableStore;
}

export interface Strategy<P = Puzzle, O = OptionValues> extends Entry<O> {
  puzzles: readonly FamilyName[];
  /** The default heuristic. Absent where the strategy takes none. */
  heuristic?: string;
  /** Whether every solution is a shortest one. */
  optimal(options: O, heuristic: Claims): boolean;
  /** Whether, given time and memory, it solves whatever has a solution. */
  complete: boolean;
  /** Set-up, which is not timed as search. The solver sees no puzzle that has a disproof. */
  prepare(setup: Setup<P, O>): Solver<P>;
}

export type NoOptions = Record<never, never>;

export const UNSOLVABLE: Answer = { status: "unsolvable" };

export function solved(moves: readonly Move[]): Answer {
  return { status: "solved", solution: formatMoves(moves) };
}

export function gaveUp(cause: string): Answer {
  return { status: "gave_up", detail: { cause } };
}

/** The option shared by the strategies whose published programs generate the move back. */
export const UNDO: Options<{ undo: boolean }> = {
  undo: { default: false, summary: "also generate the move back to the parent" },
};

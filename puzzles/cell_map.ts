// A puzzle whose states are the cells of a map. The solver page draws on it, and shows a search on it.
import type { Look } from "./look.ts";
import type { Size } from "./size.ts";

/** The start or the goal. Its `mark` is one letter. */
export interface End extends Look {
  mark: string;
  cell: number;
}

/** Cells are numbered from 0, in reading order. An edit that the rules forbid does nothing. */
export interface CellMap extends Readonly<Size> {
  /** The kinds of ground; and by cell, which of them it has. */
  readonly grounds: readonly Look[];
  readonly cells: Uint8Array;
  readonly ends: readonly End[];
  isWall(cell: number): boolean;
  setWall(cell: number, isWall: boolean): void;
  moveEnd(end: End, cell: number): void;
  /** A cell as a trace names its state, and the reverse. */
  stateAt(cell: number): string;
  cellOf(state: string): number;
  /** The cells along a solution, with both its ends. */
  path(solution: string): number[];
  /** The puzzle as it is now, as a file that needs no other. */
  text(): string;
}

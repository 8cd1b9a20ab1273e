// A user's own puzzle, as its plugin file declares it.
import type { Options } from "../../input/spec.ts";

/** One move, and the state at its other end. */
export interface Successor<S> {
  /** Its name in a solution. No two moves from one state may share it. */
  move: string;
  /** A new value: the state that the move was made from must stay as it is. */
  state: S;
  /** Finite, and not negative. Default: 1. */
  cost?: number;
}

/** A board that `read` has found in a file. */
export interface FileBoard {
  /** Its name in the results. Default: its place in the file, from 1. */
  id?: string | number;
  /** The text that `parse` gets. It may have several lines, and must need nothing else of the file. */
  board: string;
  /** The least cost of a solution, if the file states it. */
  optimalCost?: number;
}

/** A kind of puzzle whose states are of type `S`. `O` has the options of its generator. */
export interface PuzzleDefinition<S, O = Record<never, never>> {
  /** What the `puzzle` column and `--puzzle` call it: letters, digits, `-` and `_`. */
  name: string;
  /** One line for `list`. */
  summary?: string;
  /** The start state that a `board` stands for. It may throw, to refuse the text. */
  parse(board: string): S;
  /** The moves that can be made, always in the same order. */
  successors(state: S): Iterable<Successor<S>>;
  /** Whether the state is solved. */
  isGoal(state: S): boolean;
  /** Equal for equal states, and for no others. */
  key(state: S): string | number;
  /** A state's picture, which may have several lines. Default: its key. */
  show?(state: S): string;
  /** The boards in a file's text, whose lines end in `\n`. Default: each line is a board. */
  read?(text: string): Iterable<string | FileBoard>;
  /** The `key=value` options of its dataset, besides `count` and `seed`. */
  options?: Options<O>;
  /** Makes one board. `random()` is seeded, and gives a number from 0 up to 1. */
  generate?(random: () => number, options: O): string;
  /** The only solved state. With `predecessors`, it lets a search run backward. */
  goal?(start: S): S;
  /** The moves that lead to the state, each with the state that it is made from. */
  predecessors?(state: S): Iterable<Successor<S>>;
}

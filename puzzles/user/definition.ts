// A user's own puzzle, as its plugin file declares it.

/** One move, and the state at its other end. */
export interface Successor<S> {
  /** Its name in a solution. No two moves from one state may share it. */
  move: string;
  /** A new value: the state that the move was made from must stay as it is. */
  state: S;
  /** Finite, and not negative. Default: 1. */
  cost?: number;
}

/** A kind of puzzle whose states are of type `S`. */
export interface PuzzleDefinition<S> {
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
  /** A state on one line, for traces and steps. Default: its key. */
  show?(state: S): string;
  /** The only solved state. With `predecessors`, it lets a search run backward. */
  goal?(start: S): S;
  /** The moves that lead to the state, each with the state that it is made from. */
  predecessors?(state: S): Iterable<Successor<S>>;
}

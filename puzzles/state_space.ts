// The contract that every search algorithm is written against.

/** A move, as a whole number from 0. Its state space knows what it means. */
export type Move = number;

/** What led to the start. */
export const NO_MOVE: Move = -1;

/** A puzzle as one current state, which moves change in place. It begins at the start. */
export interface StateSpace<P = unknown, S = unknown> {
  readonly puzzle: P;
  /** The current state, as heuristics read it. */
  readonly state: S;
  /** The legal moves, without the one that undoes `last`. Later calls leave the list as it is. */
  moves(last: Move): readonly Move[];
  /** What a legal move costs from the current state. */
  cost(move: Move): number;
  apply(move: Move): void;
  /** Takes back the move last applied. */
  undo(move: Move): void;
  isGoal(): boolean;

  /** How many words a packed state takes. Equal states have equal words. */
  readonly words: number;
  pack(into: Int32Array, at: number): void;
  /** The state that this one was reached from is packed at `parentAt`, which is -1 for a root. */
  unpack(from: Int32Array, at: number, parentAt: number): void;

  /** The current state as a value that later moves leave alone. */
  snapshot(): unknown;
  restore(snapshot: unknown): void;
  /** Equal for equal states. */
  key(): string;
  /** The current state, as traces show it. */
  format(): string;
  moveName(move: Move): string;

  /** The move that undoes `move`, where every move has one. */
  reverse?(move: Move): Move;
  /**
   * The space from the goal to the start, with words and keys that match this one's. Without
   * `reverse`, its moves bear the names of the forward moves that they take back.
   */
  backward?(): StateSpace<P, S>;

  /** For speed: the only goal, packed. */
  packGoal?(into: Int32Array, at: number): void;
  /** For speed: changes the packed current state into that after `move`, without making it. */
  repack?(move: Move, words: Int32Array, at: number): void;
}

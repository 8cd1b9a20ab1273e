import type { Move } from "../../puzzles/state_space.ts";

/**
 * A node on the path of a depth-first search, with the moves that are still to be tried from it.
 * The textbook keeps these on the call stack, which has room for only a few thousand. Linked to
 * their parents, they can fill the memory.
 */
export class Visit {
  // Declared only, since a field that begins as undefined is checked at every use.
  declare readonly parent: Visit | undefined;
  declare readonly h: number;
  /** Of the automaton that prunes moves. */
  declare readonly state: number;
  declare private readonly moves: readonly Move[];
  declare private tried: number;

  constructor(parent: Visit | undefined, moves: readonly Move[], h = 0, state = 0) {
    this.parent = parent;
    this.h = h;
    this.state = state;
    this.moves = moves;
    this.tried = 0;
  }

  get isDone(): boolean {
    return this.tried === this.moves.length;
  }

  nextMove(): Move {
    return this.moves[this.tried++];
  }
}

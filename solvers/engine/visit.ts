import type { Move } from "../../puzzles/state_space.ts";

/**
 * A node on the path of a depth-first search, with the moves that are still to be tried from it.
 * The textbook keeps these on the call stack, which has room for only a few thousand. Linked to
 * their parents, they can fill the memory.
 */
export class Visit {
  // Declared only, since a field that begins as undefined is checked at every use.
  declare readonly parent: Visit | undefined;
  declare h: number;
  /** Of the automaton that prunes moves. */
  declare state: number;
  declare private moves: readonly Move[];
  declare private tried: number;
  declare private below: Visit | undefined;

  constructor(moves: readonly Move[], h = 0, state = 0, parent?: Visit) {
    this.parent = parent;
    this.below = undefined;
    this.begin(moves, h, state);
  }

  private begin(moves: readonly Move[], h: number, state: number): Visit {
    this.moves = moves;
    this.h = h;
    this.state = state;
    this.tried = 0;
    return this;
  }

  /** The visit to a child. It takes the place of the one to the child before. */
  child(moves: readonly Move[], h = 0, state = 0): Visit {
    const { below } = this;
    return below ? below.begin(moves, h, state) : this.below = new Visit(moves, h, state, this);
  }

  get isDone(): boolean {
    return this.tried === this.moves.length;
  }

  nextMove(): Move {
    return this.moves[this.tried++];
  }
}

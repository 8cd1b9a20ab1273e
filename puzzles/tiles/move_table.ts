import type { Size } from "../size.ts";
import type { Move } from "../state_space.ts";
import { MOVE_NAMES, neighbour, NO_SLIDE, reverse } from "./moves.ts";

/** The legal moves of a board size, in a strategy's order, listed once. */
export class MoveTable {
  readonly #lists: Move[][] = [];
  readonly #offsets: Int32Array;

  constructor(size: Size, order: string) {
    this.#offsets = Int32Array.of(-size.cols, -1, 1, size.cols);
    const moves = [...order].map((name) => MOVE_NAMES.indexOf(name));
    for (let blank = 0; blank < size.rows * size.cols; blank++) {
      for (let last = 0; last <= NO_SLIDE; last++) {
        this.#lists.push(
          moves.filter((move) => neighbour(size, blank, move) >= 0 && move !== reverse(last)),
        );
      }
    }
  }

  after(blank: number, last: Move): readonly Move[] {
    return this.#lists[blank * (NO_SLIDE + 1) + last];
  }

  /** Where a legal move takes the blank. */
  target(blank: number, move: Move): number {
    return blank + this.#offsets[move];
  }
}

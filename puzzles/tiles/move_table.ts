import type { Size } from "../size.ts";
import { type Move, MOVE_NAMES, neighbour, NO_MOVE, reverse } from "./moves.ts";

/** The legal moves of a board size, in a strategy's order, listed once. */
export class MoveTable {
  readonly #lists: Move[][] = [];
  readonly #offsets: Int32Array;

  constructor(size: Size, order: string, undo = false) {
    this.#offsets = Int32Array.of(-size.cols, -1, 1, size.cols);
    const moves = [...order].map((name) => MOVE_NAMES.indexOf(name));
    for (let blank = 0; blank < size.rows * size.cols; blank++) {
      for (let last = 0; last <= NO_MOVE; last++) {
        this.#lists.push(
          moves.filter((move) =>
            neighbour(size, blank, move) >= 0 && (undo || move !== reverse(last))
          ),
        );
      }
    }
  }

  after(blank: number, last: Move): readonly Move[] {
    return this.#lists[blank * (NO_MOVE + 1) + last];
  }

  /** Where a legal move takes the blank. */
  target(blank: number, move: Move): number {
    return blank + this.#offsets[move];
  }
}

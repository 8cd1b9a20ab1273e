import { CellPacker, CellSpace } from "../cell_space.ts";
import type { Move, StateSpace } from "../state_space.ts";
import { Layout, type Placement } from "./layout.ts";
import type { PackingPuzzle } from "./puzzle.ts";

/**
 * The state is the number of the piece on each cell, from 1, or 0. As in `backtrack`, a move covers
 * the first empty cell.
 */
export class PackingSpace extends CellSpace<PackingPuzzle> implements StateSpace<PackingPuzzle> {
  readonly #layout: Layout;
  /** A move is an index into the placements that have been offered so far. */
  readonly #placements: Placement[] = [];
  readonly #moveOf = new Map<Placement, Move>();

  constructor(puzzle: PackingPuzzle) {
    const layout = new Layout(puzzle);
    super(
      puzzle,
      layout.points.map(() => 0),
      new CellPacker(layout.points.length, puzzle.pieces.length),
    );
    this.#layout = layout;
  }

  moves(): Move[] {
    const { state } = this;
    return (state.includes(0) ? this.#layout.startingAt(state.indexOf(0)) : [])
      .filter(({ piece, cells }) => !state.includes(piece + 1) && !cells.some((at) => state[at]))
      .map((one) => this.#moveOf.getOrInsertComputed(one, () => this.#placements.push(one) - 1));
  }

  apply(move: Move): void {
    const { piece, cells } = this.#placements[move];
    for (const cell of cells) this.state[cell] = piece + 1;
  }

  undo(move: Move): void {
    for (const cell of this.#placements[move].cells) this.state[cell] = 0;
  }

  isGoal(): boolean {
    return !this.state.includes(0);
  }

  format(): string {
    return this.#layout.format(
      this.snapshot().flatMap((mark, cell) => mark ? [{ piece: mark - 1, cells: [cell] }] : []),
    );
  }

  moveName(move: Move): string {
    return this.puzzle.pieces[this.#placements[move].piece].letter;
  }
}

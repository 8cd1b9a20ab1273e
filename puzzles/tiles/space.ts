import { CellPacker, CellSpace } from "../cell_space.ts";
import { type Move, NO_MOVE, type StateSpace } from "../state_space.ts";
import { formatBoard, type Frame, type TilePuzzle, tilePuzzle } from "./board.ts";
import { MoveTable } from "./move_table.ts";
import { MOVE_NAMES, NO_SLIDE, reverse } from "./moves.ts";

/** The state is the tile in each cell. */
export class TileSpace extends CellSpace<TilePuzzle>
  implements StateSpace<TilePuzzle, Uint16Array> {
  blank = 0;
  readonly #table: MoveTable;
  readonly #goalBlank: number = 0;

  constructor(puzzle: TilePuzzle, table: MoveTable, packer: CellPacker) {
    super(puzzle, puzzle.start, packer);
    this.blank = puzzle.start.indexOf(0);
    this.#table = table;
    this.#goalBlank = puzzle.goal.indexOf(0);
  }

  moves(last: Move): readonly Move[] {
    return this.#table.after(this.blank, last === NO_MOVE ? NO_SLIDE : last);
  }

  /** The cell of the tile that a move would slide. */
  target(move: Move): number {
    return this.#table.target(this.blank, move);
  }

  apply(move: Move): void {
    const from = this.target(move);
    this.state[this.blank] = this.state[from];
    this.state[this.blank = from] = 0;
  }

  undo(move: Move): void {
    this.apply(reverse(move));
  }

  isGoal(): boolean {
    return this.blank === this.#goalBlank && this.holds(this.puzzle.goal);
  }

  override unpack(from: Int32Array, at: number): void {
    super.unpack(from, at);
    this.blank = this.packer.firstZero(from, at);
  }

  override restore(tiles: readonly number[]): void {
    super.restore(tiles);
    this.blank = tiles.indexOf(0);
  }

  format(): string {
    return formatBoard(this.state, this.puzzle.cols);
  }

  moveName(move: Move): string {
    return MOVE_NAMES[move];
  }

  reverse(move: Move): Move {
    return reverse(move);
  }

  backward(): TileSpace {
    const { puzzle } = this;
    return new (this.constructor as typeof TileSpace)(
      tilePuzzle({ ...puzzle, goal: puzzle.start }, puzzle.goal),
      this.#table,
      this.packer,
    );
  }

  packGoal(into: Int32Array, at: number): void {
    this.packer.pack(this.puzzle.goal, into, at);
  }

  repack(move: Move, words: Int32Array, at: number): void {
    const from = this.target(move);
    const { packer } = this, tile = this.state[from];
    packer.toggle(words, at, from, tile);
    packer.toggle(words, at, this.blank, tile);
  }
}

export function tileSpaces(
  frame: Frame,
  order = MOVE_NAMES,
  Space = TileSpace,
): (puzzle: TilePuzzle) => TileSpace {
  const table = new MoveTable(frame, order);
  const packer = new CellPacker(frame.goal.length, frame.goal.length - 1);
  return (puzzle) => new Space(puzzle, table, packer);
}

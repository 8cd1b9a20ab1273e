import { formatBoard, type TilePuzzle } from "../../puzzles/tiles/board.ts";
import type { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { formatMoves, type Move, MOVE_NAMES, NO_MOVE, reverse } from "../../puzzles/tiles/moves.ts";
import type { Fate, Meter, TraceNode } from "../meter.ts";
import type { Estimator } from "../strategy.ts";

/** One board that is moved in place, for searches that remember only their path. */
export class Walker {
  readonly tiles: Uint16Array;
  readonly path: Move[] = [];
  readonly meter: Meter;
  blank: number;
  /** Tiles away from their place in the goal. */
  misplaced = 0;
  readonly #goal: Uint16Array;
  readonly #moves: MoveTable;
  readonly #cols: number;
  /** Where the blank was before the last move. */
  #vacated = 0;

  constructor(puzzle: TilePuzzle, moves: MoveTable, meter: Meter) {
    this.tiles = new Uint16Array(puzzle.start);
    this.blank = puzzle.start.indexOf(0);
    this.meter = meter;
    this.#goal = new Uint16Array(puzzle.goal);
    this.#moves = moves;
    this.#cols = puzzle.cols;
    puzzle.start.forEach((tile, cell) => tile && tile !== puzzle.goal[cell] && this.misplaced++);
    meter.generate();
    meter.stored(1);
  }

  get atGoal(): boolean {
    return this.misplaced === 0;
  }

  get lastMove(): Move {
    return this.path.length > 0 ? this.path[this.path.length - 1] : NO_MOVE;
  }

  /** The moves that give this board's children. */
  expand(): readonly Move[] {
    this.meter.expand();
    return this.#moves.after(this.blank, this.lastMove);
  }

  /** Steps to a new child. */
  generate(move: Move): void {
    this.meter.generate();
    this.step(move);
  }

  /** Steps to a child that has been counted. */
  step(move: Move): void {
    this.path.push(move);
    this.#slide(move);
  }

  back(): void {
    this.#slide(reverse(this.path.pop()!));
  }

  /** The heuristic's value just after a step, given its value before. */
  estimate(heuristic: Estimator, before: number): number {
    const { tiles } = this;
    return heuristic.update
      ? heuristic.update(before, tiles, tiles[this.#vacated], this.blank, this.#vacated)
      : heuristic.estimate(tiles);
  }

  traceTake(h?: number, f?: number): void {
    this.meter.trace?.({ event: "take", ...this.#describe(h, f) });
  }

  traceChild(fate: Fate, h?: number, f?: number): void {
    const move = MOVE_NAMES[this.lastMove];
    this.meter.trace?.({ event: "child", move, ...this.#describe(h, f), fate });
  }

  #slide(move: Move): void {
    const to = this.#vacated = this.blank;
    const from = this.blank = this.#moves.target(to, move);
    const tile = this.tiles[to] = this.tiles[from];
    this.tiles[from] = 0;
    this.misplaced += +(this.#goal[from] === tile) - +(this.#goal[to] === tile);
  }

  #describe(h?: number, f?: number): TraceNode {
    const board = formatBoard(this.tiles, this.#cols);
    return { path: formatMoves(this.path), board, g: this.path.length, h, f };
  }
}

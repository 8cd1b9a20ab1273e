import { CellPacker, CellSpace } from "../cell_space.ts";
import { type Move, NO_MOVE, type StateSpace } from "../state_space.ts";
import { formatLot, type Lot, lotAt } from "./lot.ts";

/** A move is a vehicle's index times 32, plus 16, plus the cells that it slides down or to the right. */
const slideMove = (vehicle: number, distance: number): Move => 32 * vehicle + 16 + distance;
export const vehicleOf = (move: Move): number => move >> 5;
export const distanceOf = (move: Move): number => (move & 31) - 16;

/** The state is each vehicle's place. */
export class LotSpace extends CellSpace<Lot> implements StateSpace<Lot, Uint16Array> {
  readonly #taken: Uint8Array;

  constructor(lot: Lot) {
    super(
      lot,
      lot.start,
      new CellPacker(lot.start.length, Math.max(1, lot.rows - 2, lot.cols - 2)),
    );
    this.#taken = new Uint8Array(lot.rows * lot.cols);
  }

  /** By vehicle; for each, up or left before down or right, and the shorter slide first. */
  moves(last: Move): Move[] {
    const { state: places, puzzle: { vehicles, walls } } = this;
    const taken = this.#taken.fill(0);
    for (const cell of walls) taken[cell] = 1;
    for (let at = 0; at < vehicles.length; at++) {
      const { origin, step, length } = vehicles[at];
      for (let part = 0; part < length; part++) taken[origin + (places[at] + part) * step] = 1;
    }
    const undoing = last === NO_MOVE ? NO_MOVE : this.reverse(last);
    const moves: Move[] = [];
    for (let at = 0; at < vehicles.length; at++) {
      const { origin, step, length, last: end } = vehicles[at];
      const from = places[at];
      for (let to = from - 1; to >= 0 && !taken[origin + to * step]; to--) {
        if (slideMove(at, to - from) !== undoing) moves.push(slideMove(at, to - from));
      }
      for (let to = from + 1; to <= end && !taken[origin + (to + length - 1) * step]; to++) {
        if (slideMove(at, to - from) !== undoing) moves.push(slideMove(at, to - from));
      }
    }
    return moves;
  }

  apply(move: Move): void {
    this.state[vehicleOf(move)] += distanceOf(move);
  }

  undo(move: Move): void {
    this.state[vehicleOf(move)] -= distanceOf(move);
  }

  isGoal(): boolean {
    const { vehicles, primary, exitPlace } = this.puzzle;
    return exitPlace >= this.state[primary] &&
      exitPlace < this.state[primary] + vehicles[primary].length;
  }

  format(): string {
    return formatLot(lotAt(this.puzzle, this.state));
  }

  moveName(move: Move): string {
    const [{ letter, isUpright }, distance] = [
      this.puzzle.vehicles[vehicleOf(move)],
      distanceOf(move),
    ];
    return letter + (isUpright ? "UD" : "LR")[+(distance > 0)] + Math.abs(distance);
  }

  reverse(move: Move): Move {
    return slideMove(vehicleOf(move), -distanceOf(move));
  }

  repack(move: Move, words: Int32Array, at: number): void {
    const from = this.state[vehicleOf(move)];
    this.packer.toggle(words, at, vehicleOf(move), from ^ (from + distanceOf(move)));
  }
}

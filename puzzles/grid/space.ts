import { RecentCache } from "../recent_cache.ts";
import { type Move, NO_MOVE, type StateSpace } from "../state_space.ts";
import {
  cellAt,
  EXPANDED,
  formatCell,
  type GridMap,
  type Route,
  shiftOf,
  xOf,
  yOf,
} from "./map.ts";

/** A move is an index into this. The order makes `move ^ 3` its reverse. */
export const STEP_NAMES = ["U", "L", "R", "D", "UL", "UR", "DL", "DR"];
/** By move: how far it goes to the right, and down. */
export const ACROSS = Int8Array.from(STEP_NAMES, (name) => shiftOf(name)[0]);
export const DOWN = Int8Array.from(STEP_NAMES, (name) => shiftOf(name)[1]);

/**
 * √2, rounded up to 32 binary places. Sums of it are exact, in any order, so equally good paths tie
 * and none is reopened for a rounding error. The checker uses the true √2.
 */
export const DIAGONAL = Math.ceil(Math.SQRT2 * 2 ** 32) / 2 ** 32;

/** The moves on one map. */
export interface GridRules {
  /** By cell: a bit for each legal move. */
  exits: Uint8Array;
  /** By move: what it adds to the cell. */
  offsets: Int32Array;
  /** By a set of such bits: the moves in their order. */
  lists: Move[][];
}

function markExits(exits: Uint8Array, { regions, free, stride }: GridMap, move: Move): void {
  const right = ACROSS[move], down = DOWN[move] * stride;
  for (let at = 0; at < free.length; at++) {
    const cell = free[at];
    if (regions[cell + right] && regions[cell + down] && regions[cell + right + down]) {
      exits[cell] |= 1 << move;
    }
  }
}

function buildRules(map: GridMap, order: readonly string[]): GridRules {
  const moves = order.map((name) => STEP_NAMES.indexOf(name));
  const exits = new Uint8Array(map.regions.length);
  for (const move of moves) markExits(exits, map, move);
  return {
    exits,
    offsets: Int32Array.from(ACROSS, (right, move) => right + DOWN[move] * map.stride),
    lists: Array.from(
      { length: 1 << moves.length },
      (_, bits) => moves.filter((move) => bits & 1 << move),
    ),
  };
}

const recent = new RecentCache<GridRules>();

export function gridRules(map: GridMap, order: readonly string[]): GridRules {
  return recent.get(`${map.name} ${order}`, () => buildRules(map, order));
}

/** The state is the cell. */
export class GridSpace implements StateSpace<Route, number> {
  readonly words = 1;
  state = 0;

  constructor(readonly puzzle: Route, readonly rules: GridRules) {
    this.state = puzzle.start;
  }

  moves(last: Move): readonly Move[] {
    const { exits, lists } = this.rules;
    if (this.puzzle.expanded) this.puzzle.expanded[this.state] = EXPANDED;
    return lists[last === NO_MOVE ? exits[this.state] : exits[this.state] & ~(1 << (last ^ 3))];
  }

  cost(move: Move): number {
    return move < 4 ? 1 : DIAGONAL;
  }

  /** What the move adds to the cell. */
  offset(move: Move): number {
    return this.rules.offsets[move];
  }

  apply(move: Move): void {
    this.state += this.offset(move);
  }

  undo(move: Move): void {
    this.state -= this.offset(move);
  }

  isGoal(): boolean {
    return this.state === this.puzzle.goal;
  }

  pack(into: Int32Array, at: number): void {
    into[at] = this.state;
  }

  unpack(from: Int32Array, at: number): void {
    this.state = from[at];
  }

  snapshot(): number[] {
    return [xOf(this.puzzle.map, this.state), yOf(this.puzzle.map, this.state)];
  }

  restore([x, y]: readonly number[]): void {
    this.state = cellAt(this.puzzle.map, x, y);
  }

  key(): string {
    return String(this.state);
  }

  format(): string {
    return formatCell(this.puzzle.map, this.state);
  }

  moveName(move: Move): string {
    return STEP_NAMES[move];
  }

  reverse(move: Move): Move {
    return move ^ 3;
  }

  backward(): GridSpace {
    const { puzzle } = this;
    return new GridSpace({ ...puzzle, start: puzzle.goal, goal: puzzle.start }, this.rules);
  }

  packGoal(into: Int32Array, at: number): void {
    into[at] = this.puzzle.goal;
  }

  repack(move: Move, words: Int32Array, at: number): void {
    words[at] += this.offset(move);
  }
}

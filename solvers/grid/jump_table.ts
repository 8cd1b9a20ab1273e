// The scans of jump_rules.ts, with the length of each read from a table.
import type { GridMap } from "../../puzzles/grid/map.ts";
import { ACROSS, DOWN, STEP_NAMES } from "../../puzzles/grid/space.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { stepTowards } from "./jumps.ts";

/** The straight steps come before this one. */
export const FIRST_DIAGONAL = 4;

const bitOf = (across: number, down: number): number => 1 << stepTowards(across, down);

/** By the last step: a bit for each step that always follows it. */
const NATURAL = Uint8Array.from(ACROSS, (x, step) => {
  const y = DOWN[step];
  return x && y ? bitOf(x, y) | bitOf(x, 0) | bitOf(0, y) : bitOf(x, y);
});
/** By a straight step: the steps that a corner forces on its upper or left side, and on the other. */
const [FORCED_BEFORE, FORCED_AFTER] = [-1, 1].map((side) =>
  Uint8Array.from(
    ACROSS.subarray(0, FIRST_DIAGONAL),
    (x, step) => x ? bitOf(0, side) | bitOf(x, side) : bitOf(side, 0) | bitOf(side, DOWN[step]),
  )
);
/** By a diagonal step: the two straight ones that it branches into. */
const SIDEWAYS = ACROSS.map((x) => stepTowards(x, 0));
const UPRIGHT = DOWN.map((y) => stepTowards(0, y));

export class JumpTable {
  /**
   * At `8 * cell + step`: how many such steps lead to the next jump point; or, if there is none,
   * minus the number that can be made.
   */
  readonly #lengths: Int16Array;
  /** By cell: a bit for each step that a jump can end with there, whatever the goal. */
  readonly endings: Uint8Array;
  /** What the last `scan` found: `8 * cell + step` of each jump's end. */
  readonly found: Int32Array;
  /** The most steps that it made along a diagonal. */
  reach = 0;
  #count = 0;
  #cell = 0;
  #toGoalX = 0;
  #toGoalY = 0;

  constructor(readonly map: GridMap, readonly prune: boolean) {
    this.#lengths = new Int16Array(8 * map.regions.length);
    this.endings = new Uint8Array(map.regions.length);
    // Each of four diagonals finds at most two jumps a step.
    this.found = new Int32Array(8 * Math.min(map.rows, map.cols));
    // The diagonal steps build on the straight ones.
    for (const step of STEP_NAMES.keys()) this.#fill(step);
  }

  /** A scan is one step longer than that from the next cell, so cells are taken against the step. */
  #fill(step: Move): void {
    const lengths = this.#lengths, { regions, free, free: { length }, stride } = this.map;
    const across = ACROSS[step], down = DOWN[step] * stride | 0, offset = across + down;
    const [first, onward] = offset < 0 ? [0, 1] : [length - 1, -1];
    for (let at = first; at >= 0 && at < length; at += onward) {
      const cell = free[at], next = cell + offset;
      if (!(regions[next] && regions[cell + across] && regions[cell + down])) continue;
      const ends = step < FIRST_DIAGONAL ? this.#mayTurn(cell, next) : this.#branches(next, step);
      const further = lengths[8 * next + step];
      lengths[8 * cell + step] = ends ? 1 : further > 0 ? further + 1 : further - 1;
      if (ends && (step < FIRST_DIAGONAL || !this.prune)) this.endings[next] |= 1 << step;
    }
  }

  /** Whether a wall ends beside the straight step from one cell to the next. */
  #mayTurn(cell: number, next: number): boolean {
    const { regions, stride } = this.map, side = Math.abs(next - cell) === 1 ? stride : 1;
    return regions[next + side] > 0 && !regions[cell + side] ||
      regions[next - side] > 0 && !regions[cell - side];
  }

  /** Whether a straight scan that leaves the diagonal at the cell finds a jump point. */
  #branches(cell: number, step: Move): boolean {
    const lengths = this.#lengths;
    return lengths[8 * cell + SIDEWAYS[step]] > 0 || lengths[8 * cell + UPRIGHT[step]] > 0;
  }

  /** How many such steps can be made from the cell. */
  room(cell: number, step: Move): number {
    const offset = ACROSS[step] + DOWN[step] * this.map.stride;
    let made = 0, length;
    while ((length = this.#lengths[8 * (cell + made * offset) + step]) > 0) made += length;
    return made - length;
  }

  /**
   * Puts the jumps from a cell that the step `last` led to in `found`, and gives their number. The
   * goal is that far from the cell; no scan meets one that is at 0,0.
   */
  scan(cell: number, last: Move, toGoalX: number, toGoalY: number): number {
    this.#cell = cell;
    this.#toGoalX = toGoalX;
    this.#toGoalY = toGoalY;
    this.#count = this.reach = 0;
    for (let steps = this.#stepsAfter(last); steps !== 0; steps &= steps - 1) {
      const step = 31 - Math.clz32(steps & -steps);
      if (step >= FIRST_DIAGONAL) this.#scanDiagonal(step);
      else this.#scanStraight(0, 0, step);
    }
    return this.#count;
  }

  /** A bit for each. A forced step into a wall does no harm, since its scan has no length. */
  #stepsAfter(last: Move): number {
    if (last === NO_MOVE) return 0xff;
    if (last >= FIRST_DIAGONAL) return NATURAL[last];
    const { regions, stride } = this.map;
    const behind = this.#cell - ACROSS[last] - DOWN[last] * stride;
    const side = ACROSS[last] ? stride : 1;
    return NATURAL[last] | (regions[behind - side] ? 0 : FORCED_BEFORE[last]) |
      (regions[behind + side] ? 0 : FORCED_AFTER[last]);
  }

  /** It begins at x,y from the cell. */
  #scanStraight(x: number, y: number, step: Move): void {
    const dx = ACROSS[step], dy = DOWN[step], toX = this.#toGoalX - x, toY = this.#toGoalY - y;
    const { stride } = this.map, from = this.#cell + Math.imul(y, stride) + x;
    let length = this.#lengths[8 * from + step];
    if (dx === 0 ? toX === 0 : toY === 0) {
      const ahead = toX * dx + toY * dy | 0;
      if (ahead > 0 && ahead <= Math.abs(length)) length = ahead;
    }
    if (length > 0) this.found[this.#count++] = 8 * (from + length * (dy * stride + dx)) + step;
  }

  #scanDiagonal(step: Move): void {
    const dx = ACROSS[step], dy = DOWN[step], offset = dy * this.map.stride + dx;
    // After this many steps, the goal is straight ahead of one of the branches.
    const inLine = Math.min(Math.imul(this.#toGoalX, dx), Math.imul(this.#toGoalY, dy));
    for (let made = 0;;) {
      const length = this.#lengths[8 * (this.#cell + Math.imul(made, offset)) + step];
      this.reach = Math.max(this.reach, made + Math.abs(length));
      if (inLine > made && inLine - made <= Math.abs(length)) made = inLine;
      else if (length > 0) made += length;
      else return;
      const x = made * dx, y = made * dy, before = this.#count;
      const isGoal = x === this.#toGoalX && y === this.#toGoalY;
      this.#scanStraight(x, y, SIDEWAYS[step]);
      this.#scanStraight(x, y, UPRIGHT[step]);
      if (!isGoal && (this.prune || this.#count === before)) continue;
      this.found[before] = 8 * (this.#cell + made * offset) + step;
      this.#count = before + 1;
      return;
    }
  }
}

// A jump is the way from one jump point to the next: some steps along one diagonal, and then some
// along one straight line. Either part may be empty, so how far it goes says all about it.
import { ACROSS, DIAGONAL, DOWN, STEP_NAMES } from "../../puzzles/grid/space.ts";
import { MAX_MAP_SIDE } from "../../puzzles/grid/map.ts";
import type { Move } from "../../puzzles/state_space.ts";

const BITS = Math.ceil(Math.log2(2 * MAX_MAP_SIDE));

export const jumpBy = (across: number, down: number): Move =>
  (down + MAX_MAP_SIDE) << BITS | (across + MAX_MAP_SIDE);
export const acrossOf = (jump: Move): number => (jump & ((1 << BITS) - 1)) - MAX_MAP_SIDE;
export const downOf = (jump: Move): number => (jump >> BITS) - MAX_MAP_SIDE;

/** By the signs of a step, in reading order. */
const STEPS = Int8Array.from(
  { length: 9 },
  (_, at) => ACROSS.findIndex((across, step) => 3 * DOWN[step] + across + 4 === at),
);

/** The step in the direction of these two signs. */
export function stepTowards(across: number, down: number): Move {
  return STEPS[3 * Math.sign(down) + Math.sign(across) + 4];
}

export function lastStepOf(jump: Move): Move {
  const across = acrossOf(jump), down = downOf(jump), lead = Math.abs(across) - Math.abs(down);
  return stepTowards(lead < 0 ? 0 : across, lead > 0 ? 0 : down);
}

export function lengthOf(jump: Move): number {
  return Math.max(Math.abs(acrossOf(jump)), Math.abs(downOf(jump)));
}

function diagonalsOf(jump: Move): number {
  return Math.min(Math.abs(acrossOf(jump)), Math.abs(downOf(jump)));
}

export function costOf(jump: Move): number {
  return lengthOf(jump) + (DIAGONAL - 1) * diagonalsOf(jump);
}

/** Every step of it, such as `DR DR R`. */
export function nameOf(jump: Move): string {
  const diagonals = diagonalsOf(jump), straights = lengthOf(jump) - diagonals;
  const diagonal = `${STEP_NAMES[stepTowards(acrossOf(jump), downOf(jump))]} `;
  const straight = `${STEP_NAMES[lastStepOf(jump)]} `;
  return (diagonal.repeat(diagonals) + straight.repeat(straights)).trimEnd();
}

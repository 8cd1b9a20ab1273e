import type { Move, StateSpace } from "../../puzzles/state_space.ts";

/** A heuristic made ready. `Space` is its family's state space. */
export interface Estimator<Space extends StateSpace = StateSpace> {
  estimate(state: Space["state"]): number;
  /** For speed: the value after a move, without making it, given the value `h` before. */
  after?(h: number, space: Space, move: Move): number;
  /** The same, for a heuristic that has no use for `h`. */
  ofChild?(space: Space, move: Move): number;
}

/** A heuristic's value after a move. The space ends where it began. */
export function estimateAfter(
  heuristic: Estimator,
  h: number,
  space: StateSpace,
  move: Move,
): number {
  if (heuristic.after) return heuristic.after(h, space, move);
  if (heuristic.ofChild) return heuristic.ofChild(space, move);
  space.apply(move);
  const value = heuristic.estimate(space.state);
  space.undo(move);
  return value;
}

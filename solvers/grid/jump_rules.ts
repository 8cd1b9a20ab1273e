// The rules of jump point search, by Harabor and Grastien (2011, 2014), where no corner is cut. Of
// all equally cheap paths it follows only those that take their diagonal steps first.
import type { Route } from "../../puzzles/grid/map.ts";
import { ACROSS, DOWN, STEP_NAMES } from "../../puzzles/grid/space.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { jumpBy, lastStepOf } from "./jumps.ts";

/** The jumps from a cell that the jump `last` led to, found by scanning cell by cell. */
export function jumpsFrom({ map, goal }: Route, cell: number, last: Move, prune: boolean): Move[] {
  const jumps: Move[] = [];
  // Places are x,y from the cell, and dx,dy is a step.
  const isFree = (x: number, y: number): boolean => map.regions[cell + y * map.stride + x] > 0;
  const isGoal = (x: number, y: number): boolean => cell + y * map.stride + x === goal;
  const canStep = (x: number, y: number, dx: number, dy: number): boolean =>
    isFree(x + dx, y + dy) && isFree(x + dx, y) && isFree(x, y + dy);

  /** After a straight step to x,y: whether a wall on that side has just ended. */
  const isForced = (x: number, y: number, dx: number, dy: number, sideX: number, sideY: number) =>
    isFree(x + sideX, y + sideY) && !isFree(x + sideX - dx, y + sideY - dy);

  /** A straight scan finds the goal, or the first cell where a path may be forced to turn. */
  function scanStraight(x: number, y: number, dx: number, dy: number): Move[] {
    while (canStep(x, y, dx, dy)) {
      x += dx;
      y += dy;
      const mayTurn = isForced(x, y, dx, dy, dy, dx) || isForced(x, y, dx, dy, -dy, -dx);
      if (mayTurn || isGoal(x, y)) return [jumpBy(x, y)];
    }
    return [];
  }

  /**
   * A diagonal scan branches into two straight ones at each cell. Where those find something, the
   * cell is a jump point; or, with `prune`, their finds take its place and the scan goes on.
   */
  function scanDiagonal(dx: number, dy: number): void {
    for (let x = dx, y = dy; canStep(x - dx, y - dy, dx, dy); x += dx, y += dy) {
      const found = [...scanStraight(x, y, dx, 0), ...scanStraight(x, y, 0, dy)];
      if (isGoal(x, y) || found.length > 0 && !prune) return void jumps.push(jumpBy(x, y));
      jumps.push(...found);
    }
  }

  /** Whether a path whose last step was lastX,lastY may go on by dx,dy. */
  function follows(lastX: number, lastY: number, dx: number, dy: number): boolean {
    if (lastX && lastY) return dx !== -lastX && dy !== -lastY;
    if (dx * lastX + dy * lastY < 0) return false;
    const [sideX, sideY] = lastX ? [0, dy] : [dx, 0];
    return !(sideX || sideY) || isForced(0, 0, lastX, lastY, sideX, sideY);
  }

  const before = last === NO_MOVE ? undefined : lastStepOf(last);
  for (const step of STEP_NAMES.keys()) {
    const [dx, dy] = [ACROSS[step], DOWN[step]];
    if (before !== undefined && !follows(ACROSS[before], DOWN[before], dx, dy)) continue;
    if (dx && dy) scanDiagonal(dx, dy);
    else jumps.push(...scanStraight(0, 0, dx, dy));
  }
  return jumps;
}

// The rules of jump point search, by Harabor and Grastien (2011, 2014), where no corner is cut. Of
// all equally cheap paths it follows only those that take their diagonal steps first.
import type { Route } from "../../puzzles/grid/map.ts";
import { ACROSS, DOWN, STEP_NAMES } from "../../puzzles/grid/space.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { jumpBy, lastStepOf } from "./jumps.ts";

/** The jumps from a cell that the jump `last` led to, found by scanning cell by cell. */
export function jumpsFrom({ map, goal }: Route, cell: number, last: Move, prune: boolean): Move[] {
  // Places are x,y from the cell, and dx,dy is a step.
  const isFree = (x: number, y: number): boolean => map.regions[cell + y * map.stride + x] > 0;
  const isGoal = (x: number, y: number): boolean => cell + y * map.stride + x === goal;
  const canStep = (x: number, y: number, dx: number, dy: number): boolean =>
    isFree(x + dx, y + dy) && isFree(x + dx, y) && isFree(x, y + dy);

  /** After a straight step to x,y: whether a wall on that side has just ended. */
  function isForced(x: number, y: number, dx: number, dy: number, side: number): boolean {
    const [besideX, besideY] = dx ? [x, y + side] : [x + side, y];
    return isFree(besideX, besideY) && !isFree(besideX - dx, besideY - dy);
  }

  /** A straight scan finds the goal, or the first cell where a path may be forced to turn. */
  function scanStraight(x: number, y: number, dx: number, dy: number): Move[] {
    while (canStep(x, y, dx, dy)) {
      x += dx;
      y += dy;
      const mayTurn = isForced(x, y, dx, dy, -1) || isForced(x, y, dx, dy, 1);
      if (mayTurn || isGoal(x, y)) return [jumpBy(x, y)];
    }
    return [];
  }

  /**
   * A diagonal scan branches into two straight ones at each cell. Where those find something, the
   * cell is a jump point; or, with `prune`, their finds take its place and the scan goes on.
   */
  function scanDiagonal(dx: number, dy: number): Move[] {
    const jumps: Move[] = [];
    for (let x = dx, y = dy; canStep(x - dx, y - dy, dx, dy); x += dx, y += dy) {
      const found = [...scanStraight(x, y, dx, 0), ...scanStraight(x, y, 0, dy)];
      if (isGoal(x, y) || found.length > 0 && !prune) return [...jumps, jumpBy(x, y)];
      jumps.push(...found);
    }
    return jumps;
  }

  /** Whether a path whose last step was lastX,lastY may go on by dx,dy. */
  function follows(lastX: number, lastY: number, dx: number, dy: number): boolean {
    // No path turns back, on either axis. After a diagonal, that leaves it and its two branches.
    if (dx * lastX < 0 || dy * lastY < 0) return false;
    if (lastX && lastY) return true;
    // A straight path goes on straight, or turns to a side that it is forced to.
    const side = lastX ? dy : dx;
    return side === 0 || isForced(0, 0, lastX, lastY, side);
  }

  const before = last === NO_MOVE ? undefined : lastStepOf(last);
  return STEP_NAMES.flatMap((_, step) => {
    const [dx, dy] = [ACROSS[step], DOWN[step]];
    if (before !== undefined && !follows(ACROSS[before], DOWN[before], dx, dy)) return [];
    return dx && dy ? scanDiagonal(dx, dy) : scanStraight(0, 0, dx, dy);
  });
}

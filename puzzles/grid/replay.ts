// The checker. It walks by x and y on the map's text, and on purpose shares no code or table with
// the state space.
import { quoted } from "../../input/errors.ts";
import type { Replay } from "../family.ts";
import { MAPS } from "../maps.ts";
import type { Route } from "./map.ts";

const [SPACE, UP, DOWN, LEFT, RIGHT] = [..." UDLR"].map((letter) => letter.charCodeAt(0));

export function replaySteps(
  { map: { file, terrain, rows, cols, stride }, start, goal }: Route,
  solution: string,
  allowsDiagonals: boolean,
): Replay {
  // The text ends with the rows, each on a line.
  const text = MAPS.get(file)!, top = text.length - rows * (cols + 1), free = terrain.charCodeAt(0);
  const isFree = (x: number, y: number): boolean =>
    x >= 0 && x < cols && y >= 0 && y < rows && text.charCodeAt(top + y * (cols + 1) + x) === free;
  const codeAt = (at: number): number => at < solution.length ? solution.charCodeAt(at) : SPACE;
  let x = start % stride - 1, y = Math.floor(start / stride) - 1, length = 0, diagonals = 0;
  for (let from = 0; from < solution.length; from++) {
    const first = codeAt(from);
    if (first === SPACE) continue;
    length++;
    // A move is U or D, or L or R, or one of each in that order.
    const down = +(first === DOWN) - +(first === UP), second = codeAt(from + down * down);
    const right = +(second === RIGHT) - +(second === LEFT);
    const letters = down * down + right * right, end = from + letters;
    if (codeAt(end) !== SPACE || letters === 2 && !allowsDiagonals) {
      const step = quoted(solution.slice(from).split(" ", 1)[0]);
      const legal = allowsDiagonals ? "U L R D UL UR DL DR" : "U L R D";
      return { fault: `move ${length} is ${step}, not one of ${legal}` };
    }
    if (!isFree(x + right, y + down) || !isFree(x + right, y) || !isFree(x, y + down)) {
      const cause = isFree(x + right, y + down) ? "cuts a corner" : "runs into a wall";
      return { fault: `move ${length} (${solution.slice(from, end)}) from ${x},${y} ${cause}` };
    }
    x += right;
    y += down;
    diagonals += letters - 1;
    from = end;
  }
  return (y + 1) * stride + x + 1 === goal
    ? { length, cost: length + diagonals * (Math.SQRT2 - 1) }
    : { fault: `the ${length} moves do not end at the goal` };
}

import { quoted } from "../../input/errors.ts";
import type { Replay } from "../family.ts";
import { type PackingPuzzle, parseLayers } from "./puzzle.ts";

type Point = readonly number[];

/** The same text for any two flat shapes that a turn, a mirror and a shift make equal. */
function signature(points: readonly Point[]): string {
  const forms = [0, 1, 2, 3, 4, 5, 6, 7].map((way) => {
    const moved = points
      .map((p) => [p[way & 1] * (way & 2 ? -1 : 1), p[1 - (way & 1)] * (way & 4 ? -1 : 1)])
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return moved.map(([u, v]) => `${u - moved[0][0]},${v - moved[0][1]}`).join(" ");
  });
  return forms.sort()[0];
}

/** Balls given as [column, row, layer from the top], in the coordinates of a plane they share. */
function flatten(balls: readonly Point[]): Point[] | undefined {
  const constant = (value: (ball: Point) => number): boolean =>
    balls.every((ball) => value(ball) === value(balls[0]));
  if (constant(([, , z]) => z)) return balls.map(([x, y]) => [x, y]);
  if (constant(([x, y]) => x - y)) return balls.map(([x, , z]) => [x, z - x]);
  if (constant(([x, y, z]) => x + y - z)) return balls.map(([x, y]) => [x, y]);
  return undefined;
}

/** Reads the pieces back off the filled board. Shares no code with the solvers, on purpose. */
export function replayPacking(puzzle: PackingPuzzle, solution: string): Replay {
  const layers = parseLayers(solution);
  const outline = layers.map((rows) => rows.map((row) => row.replace(/[^.]/g, "X")));
  if (JSON.stringify(outline) !== JSON.stringify(puzzle.layers)) {
    return { fault: "the answer does not fill exactly the board's cells" };
  }
  const balls = new Map(puzzle.pieces.map(({ letter }): [string, Point[]] => [letter, []]));
  for (const [z, rows] of layers.entries()) {
    for (const [y, row] of rows.entries()) {
      for (const [x, letter] of row.split("").entries()) {
        if (letter === ".") continue;
        if (!balls.has(letter)) return { fault: `there is no piece ${quoted(letter)}` };
        balls.get(letter)!.push([x, y, z]);
      }
    }
  }
  for (const { letter, squares } of puzzle.pieces) {
    const flat = flatten(balls.get(letter)!);
    if (flat?.length === 0) return { fault: `piece ${letter} is not used` };
    if (!flat || signature(flat) !== signature(squares)) {
      return { fault: `the cells marked ${letter} do not have that piece's shape` };
    }
  }
  return { length: puzzle.pieces.length, cost: puzzle.pieces.length };
}

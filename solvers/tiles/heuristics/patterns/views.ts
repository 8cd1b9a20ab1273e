import type { Frame } from "../../../../puzzles/tiles/board.ts";

/** A symmetry of the board: the image of each cell. */
export type View = readonly number[];

/**
 * The symmetries under which the tables are looked up. Each takes the blank's home to the same
 * cell, as near the top left as can be, so that goals which mirror each other share their tables.
 * There are two where the goal permits a mirror image.
 */
export function viewsOf({ rows, cols, goal }: Frame): View[] {
  const ways = rows === cols ? [0, 1, 2, 3, 4, 5, 6, 7] : [0, 1, 2, 3];
  const all = ways.map((way) =>
    goal.map((_, cell) => {
      const row = way & 1 ? rows - 1 - Math.floor(cell / cols) : Math.floor(cell / cols);
      const col = way & 2 ? cols - 1 - cell % cols : cell % cols;
      return way & 4 ? col * cols + row : row * cols + col;
    })
  );
  const blank = goal.indexOf(0);
  const corner = Math.min(...all.map((view) => view[blank]));
  const [first, ...others] = all.filter((view) => view[blank] === corner);
  // Turning rows into columns changes a partition the most.
  const mirror = others.find((view) => all.indexOf(view) >= 4) ?? others[0];
  return mirror ? [first, mirror] : [first];
}

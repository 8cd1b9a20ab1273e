import { quoted } from "../../input/errors.ts";
import type { Replay } from "../family.ts";
import { exitCell, FREE, type Lot, slidesOf } from "./lot.ts";

const DIRECTIONS: Record<string, [number, number]> = {
  U: [-1, 0],
  D: [1, 0],
  L: [0, -1],
  R: [0, 1],
};

/** Makes a slide on a grid of letters, one cell at a time. Gives the cause if it is illegal. */
export function slideOn(grid: string[][], slide: string): string | undefined {
  const [, letter, direction, distance] = /^([A-Z])([UDLR])([1-9]\d?)$/.exec(slide) ?? [];
  if (!letter) return "is not a letter, one of U D L R and a number of cells";
  const [down, right] = DIRECTIONS[direction];
  for (let done = 0; done < +distance; done++) {
    const cells = grid.flatMap((marks, row) =>
      marks.flatMap((mark, col) => mark === letter ? { row, col } : [])
    );
    if (cells.length === 0) return "names no vehicle";
    if ((cells[0].col === cells[1].col) !== (down !== 0)) return "takes the vehicle sideways";
    const [front, back] = down + right > 0 ? [cells.at(-1)!, cells[0]] : [cells[0], cells.at(-1)!];
    if (grid[front.row + down]?.[front.col + right] !== FREE) return "is blocked";
    grid[front.row + down][front.col + right] = letter;
    grid[back.row][back.col] = FREE;
  }
}

/** Shares no code with the state space, on purpose. */
export function replaySlides({ text }: Lot, solution: string): Replay {
  const [grid, slides] = [text.rows.map((row) => [...row]), slidesOf(solution)];
  for (const [at, slide] of slides.entries()) {
    const cause = slideOn(grid, slide);
    if (cause) return { fault: `move ${at + 1} (${quoted(slide)}) ${cause}` };
  }
  const { row, col } = exitCell(text);
  // A vehicle drives out end on, so it must also cover the next cell in from the exit.
  const [down, right] = DIRECTIONS[{ top: "D", bottom: "U", left: "R", right: "L" }[text.side]];
  return grid[row][col] === text.primary && grid[row + down]?.[col + right] === text.primary
    ? { length: slides.length, cost: slides.length }
    : { fault: `the ${slides.length} moves do not bring ${text.primary} to the exit` };
}

// A start and its goal that share their lines: one after the other, or side by side.
import { tryReading } from "../../../input/errors.ts";
import type { Size } from "../../size.ts";
import { type CellRow, filled } from "./cells.ts";
import { boardOf, flatSize, type FoundBoard } from "./grids.ts";
import { goalOf } from "./pairs.ts";

const ARROW = /^(-+>|=+>|→|to)$/i;

function pairOf(halves: string[][], size: Size | undefined, line: number): FoundBoard | undefined {
  if (!size || halves.some(({ length }) => length !== size.rows * size.cols)) return undefined;
  const [start, goal] = halves.map((cells) => tryReading(() => boardOf(cells, size, () => line)));
  return start && goal && { ...start, goal: { text: goalOf(goal), line } };
}

function halvesOf(cells: readonly string[]): string[][] {
  return [cells.slice(0, cells.length / 2), cells.slice(cells.length / 2)];
}

function cellsOf({ groups }: CellRow): string[] {
  return filled(groups.flat()).filter((cell) => !ARROW.test(cell));
}

/** Perhaps after an id, a side, or rows and columns. */
export function pairOnLine(row: CellRow, stated?: Size): FoundBoard | undefined {
  const words = cellsOf(row);
  // Two boards with a / between their rows share one group, unless a mark stands between them.
  const rows = Math.ceil(row.groups.length / 2);
  for (const skipped of [0, 1, 2]) {
    const [head, rest] = [words.slice(0, skipped), words.slice(skipped)];
    const halves = halvesOf(
      rest.length === 2 || rest.length === 2 * rows ? [...rest.join("")] : rest,
    );
    const { length } = halves[0];
    const own = skipped === 2 ? { rows: +head[0], cols: +head[1] } : undefined;
    const drawn = rows > 1 && length % rows === 0 ? { rows, cols: length / rows } : undefined;
    const pair = pairOf(halves, flatSize(length, own ?? stated ?? drawn), row.line);
    if (!pair) continue;
    // A lone number may be the side or an id, so it names nothing.
    return {
      ...pair,
      id: row.id ?? (skipped === 1 && !/^\d+$/.test(head[0]) ? head[0] : undefined),
    };
  }
}

export function pairSideBySide(rows: readonly CellRow[]): FoundBoard | undefined {
  if (rows.length < 2 || rows.length > 32 || rows.some(({ id }) => id)) return undefined;
  const halves = rows.map((row) => halvesOf(cellsOf(row)));
  const size = { rows: rows.length, cols: halves[0][0].length };
  if (halves.flat().some(({ length }) => length !== size.cols)) return undefined;
  return pairOf([0, 1].map((side) => halves.flatMap((half) => half[side])), size, rows[0].line);
}

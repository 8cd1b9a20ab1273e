// The format of Burns et al. (2012): the width and height, then the cell of tile 0, 1, 2, ... at
// the start, then the same for the goal.
import { LineError, onLine, quoted } from "../../../input/errors.ts";
import type { Ledger } from "../../../input/ledger.ts";
import { cleanLine, commentOf } from "../../../input/lines.ts";
import { cellsOf, checkTileSize, tileFault } from "../board.ts";
import { formatGoal } from "../goals.ts";
import type { TileText } from "./tile_text.ts";

const START = /^\W*starting\s+positions/i;
const GOAL = /^\W*goal\s+positions/i;

export function isBurns(top: readonly string[]): boolean {
  return top.some((text) => START.test(text));
}

function numbersIn(
  lines: readonly string[],
  from: number,
  to: number,
): { value: number; line: number }[] {
  return lines.slice(from, to).flatMap((text, offset) =>
    cleanLine(text).split(/[\s,;"]+/).filter(Boolean).map((word) => {
      const line = from + offset + 1;
      if (!/^\d+$/.test(word)) throw new LineError(line, `${quoted(word)} is not a number`);
      return { value: Number(word), line };
    })
  );
}

export function readBurns(lines: readonly string[], ledger: Ledger): TileText {
  const start = lines.findIndex((text) => START.test(text));
  const goal = lines.findIndex((text) => GOAL.test(text));
  const above = lines.slice(0, start).findLastIndex((text) => /\d/.test(cleanLine(text)));
  const header = above < 0 ? [] : numbersIn(lines, above, above + 1);
  if (header.length !== 2) {
    throw new LineError(start + 1, "the width and height must stand above this");
  }
  if (goal < start) throw new LineError(start + 1, 'the line "goal positions:" must follow these');
  const size = { rows: header[1].value, cols: header[0].value };
  onLine(above + 1, () => checkTileSize(size));

  const readTiles = (label: number, end: number): number[] => {
    const cells = numbersIn(lines, label + 1, end);
    if (cells.length !== size.rows * size.cols) {
      throw new LineError(
        label + 1,
        `${cells.length} positions follow, not ${size.rows * size.cols}`,
      );
    }
    const values = cells.map(({ value }) => value);
    const fault = tileFault(values);
    if (fault) {
      const { line, value } = cells[fault.cell];
      throw new LineError(line, `position ${value} is off the board or already taken`);
    }
    for (const { line } of [...header, ...cells]) {
      ledger.use(line);
      ledger.leave(line, commentOf(lines[line - 1]));
    }
    return [...cellsOf(values)];
  };
  const tiles = readTiles(start, goal);
  const text = formatGoal({ ...size, goal: readTiles(goal, lines.length) });
  return {
    boards: [{ ...size, tiles, line: start + 1, goal: { text, line: goal + 1 } }],
    isExplicit: true,
  };
}

// How the boards of a block can be laid out: a grid, grids one below the other, a start beside its
// goal, one board a line, or one number a line.
import { LineError, tryReading } from "../../../input/errors.ts";
import { type CellRow, cellValue, filled } from "./cells.ts";
import {
  boardOf,
  flatSize,
  type FoundBoard,
  isCompact,
  readGrid,
  readLine,
  sizeFlags,
  type Stated,
} from "./grids.ts";
import { pairOnLine, pairSideBySide } from "./two_boards.ts";

/** In a grid, the numbers of most rows are larger than the row is long. */
function isList(rows: readonly CellRow[]): boolean {
  if (rows.length === 1 || rows.some(({ groups, id }) => id || groups.length > 1)) return true;
  const whole = rows.filter(({ groups: [cells] }) => {
    const words = filled(cells);
    if (words.length <= 3 && words.at(-1)!.length >= 8) return true;
    if (words.length <= 2) {
      return words[words.length - 1].length >= 4 && words.length === 1 + +(words[0].length < 4);
    }
    return words.length >= 4 && words.slice(1).every((word) => !(cellValue(word) > cells.length));
  }).length;
  return 2 * whole > rows.length || (2 * whole === rows.length && rows[0].groups[0].length >= 9);
}

function boardOrPair(row: CellRow, stated?: Stated): FoundBoard {
  // Two words are an id and a board, unless the first is a board too.
  const [first, ...rest] = filled(row.groups.flat());
  const board = rest.length === 1 && first.length === rest[0].length
    ? undefined
    : tryReading(() => readLine(row, stated));
  return board ?? pairOnLine(row, stated) ?? readLine(row, stated);
}

function* readList(rows: readonly CellRow[], stated?: Stated): Generator<FoundBoard> {
  let firstHasId: boolean | undefined;
  for (const row of rows) {
    const board = boardOrPair(row, stated);
    // Only on a flat line could an id be a number too many.
    const hasId = board.id !== undefined;
    if (
      !board.goal && row.groups.length === 1 && row.id === undefined &&
      hasId !== (firstHasId ??= hasId)
    ) {
      const more = hasId ? "one number more" : "one number fewer";
      throw new LineError(
        row.line,
        `this line has ${more} than the first; give every board an id, or none`,
      );
    }
    yield board;
  }
}

function readColumn(rows: readonly CellRow[], stated?: Stated): FoundBoard {
  const cells = rows.map(({ groups }) => filled(groups[0])[0]);
  const size = stated && flatSize(cells.length, stated);
  if (size) return boardOf(cells, size, (cell) => rows[cell].line);
  const cause = stated
    ? `${stated.by}, but ${cells.length} numbers follow`
    : `${cells.length} numbers, one a line, have no shape; say which with ` +
      `${sizeFlags(cells.length) || "--size"}`;
  throw new LineError(rows[0].line, cause);
}

function wholeGrid(rows: readonly CellRow[], stated?: Stated): FoundBoard {
  return readGrid(rows.map(({ groups }) => groups.flat()), rows.map(({ line }) => line), stated);
}

/** Whether the rows make a valid grid, whatever else they might be taken for. */
export function isWholeGrid(rows: readonly CellRow[]): boolean {
  const plain = rows.length > 1 && rows.length <= 32 &&
    rows.every((row) => !row.id && row.groups.length === 1);
  return plain && (tryReading(() => wholeGrid(rows))?.cols ?? 0) > 1;
}

/** Whether the rows make one valid board, as a grid or on a line. */
export function isWholeBoard(rows: readonly CellRow[]): boolean {
  return rows.length > 1 ? isWholeGrid(rows) : tryReading(() => readLine(rows[0])) !== undefined;
}

/** The boards of a block, in the first layout that fits. Each layout takes every row, or none. */
export function readBoards(rows: readonly CellRow[], stated?: Stated): Iterable<FoundBoard> {
  if (isWholeGrid(rows)) return [wholeGrid(rows, stated)];
  const height = stated?.rows ?? filled(rows[0].groups.flat()).length;
  if (height > 1 && rows.length > height && rows.length % height === 0) {
    const part = (index: number): CellRow[] => rows.slice(index * height, (index + 1) * height);
    if (isWholeGrid(part(0))) {
      return Array.from({ length: rows.length / height }, (_, at) => wholeGrid(part(at), stated));
    }
  }
  // The halves of two whole boards can make up two others, by chance.
  const pair = pairSideBySide(rows);
  if (pair && !tryReading(() => [...readList(rows, stated)])) return [pair];
  if (isList(rows)) return readList(rows, stated);
  const words = rows.map(({ groups }) => filled(groups[0]));
  const isColumn = words.every(({ length }) => length === 1) && !isCompact(words.flat());
  return [isColumn ? readColumn(rows, stated) : wholeGrid(rows, stated)];
}

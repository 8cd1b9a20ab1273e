// Rows of cells as boards: the blank, the shape and the ids are settled here.
import { LineError, onLine, quoted, tryReading } from "../../../input/errors.ts";
import { formatSize, type Size, SWAPPED } from "../../size.ts";
import { type Board, checkTileSize, tileFault } from "../board.ts";
import { type CellRow, cellValue, filled } from "./cells.ts";

/** A goal that a text states, in canonical form. */
export interface Goal {
  text: string;
  line: number;
}

export interface FoundBoard extends Board {
  line: number;
  id?: string;
  goal?: Goal;
  /** Set where no cell is marked as the blank, so that the greatest number is taken for it. */
  unmarked?: boolean;
  /** Set where nothing but its place shows the id to be one. */
  bareId?: boolean;
  /** Set where the first number, taken as an id, could as well be a tile. */
  doubtful?: boolean;
}

/** The size that a size line or a flag gives, and the words for that. */
export interface Stated extends Size {
  by: string;
}

/** With single digits, a board has at most ten cells. */
const COMPACT_CELLS = 10;

function valuesOf(cells: readonly string[]): number[] {
  const values = cells.map(cellValue);
  return values.includes(0) ? values : values.map((value) => value === cells.length ? 0 : value);
}

export function boardOf(
  cells: readonly string[],
  size: Size,
  lineOf: (cell: number) => number,
): FoundBoard {
  const line = lineOf(0);
  onLine(line, () => checkTileSize(size));
  const tiles = valuesOf(cells);
  const stray = tiles.findIndex(Number.isNaN);
  if (stray >= 0) {
    const cause = `${quoted(cells[stray])} is neither a tile's number nor the blank (0 - _ x .)`;
    throw new LineError(lineOf(stray), cause);
  }
  const fault = tileFault(tiles);
  if (fault) throw new LineError(lineOf(fault.cell), fault.cause);
  const unmarked = cellValue(cells[tiles.indexOf(0)]) !== 0;
  return { rows: size.rows, cols: size.cols, tiles, line, unmarked };
}

/** Empty cells are padding if the rows are even without them. Otherwise one is the blank. */
function withoutPadding(rows: readonly string[][]): string[][] {
  const bare = rows.map(filled);
  const hasBlank = bare.some((row) => row.some((cell) => cellValue(cell) === 0));
  if (hasBlank || bare.every(({ length }) => length === bare[0].length)) return bare;
  const left = rows.reduce((least, row) => Math.min(least, row.findIndex(Boolean)), Infinity);
  const right = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean)), 0);
  return rows.map((row) => row.slice(Math.max(0, left), right + 1));
}

export function isCompact(words: readonly string[]): boolean {
  const { length } = words[0] ?? "";
  return length > 1 && length * words.length <= COMPACT_CELLS &&
    words.every((word) => word.length === length);
}

function commonestWidth(rows: readonly string[][]): number {
  const groups = [...Map.groupBy(rows, ({ length }) => length).values()];
  return groups.reduce((best, group) => group.length > best.length ? group : best)[0].length;
}

/** For cells that are 1 to n, which leaves no room for the blank. */
function blankHint(cells: readonly string[]): string {
  const values = cells.map(cellValue);
  return values.includes(0) || tileFault([0, ...values])
    ? ""
    : "; if the blank is left out, write it as 0";
}

export function readGrid(
  groups: readonly string[][],
  lines: readonly number[],
  stated?: Stated,
): FoundBoard {
  let rows = withoutPadding(groups);
  if (rows.every(({ length }) => length === 1) && isCompact(rows.flat())) {
    rows = rows.map(([word]) => [...word]);
  }
  const cols = commonestWidth(rows);
  const odd = rows.findIndex(({ length }) => length !== cols);
  if (odd >= 0) {
    const row = lines[0] === lines[1] ? `row ${odd + 1}` : "this row";
    const hint = blankHint(rows.flat());
    throw new LineError(
      lines[odd],
      `${row} has ${rows[odd].length} numbers, but the others have ${cols}${hint}`,
    );
  }
  const size = { rows: rows.length, cols };
  if (stated && (stated.rows !== size.rows || stated.cols !== cols)) {
    const hint = stated.rows === cols && stated.cols === size.rows ? `; ${SWAPPED}` : "";
    throw new LineError(lines[0], `${stated.by}, but the board is ${formatSize(size)}${hint}`);
  }
  return boardOf(rows.flat(), size, (cell) => lines[Math.floor(cell / cols)]);
}

/** Cells that come without a shape make a square, unless a size is stated. */
export function flatSize(count: number, stated?: Size): Size | undefined {
  const side = Math.sqrt(count);
  if (stated) return stated.rows * stated.cols === count ? stated : undefined;
  return Number.isInteger(side) && side > 1 ? { rows: side, cols: side } : undefined;
}

export function sizeFlags(count: number): string {
  const rows = Array.from({ length: Math.min(32, count) }, (_, at) => at + 1)
    .filter((rows) => count % rows === 0 && count / rows <= 32);
  const proper = rows.length > 2 ? rows.filter((n) => n > 1 && n < count) : rows;
  return proper.map((n) => `--size ${n}x${count / n}`).join(" or ");
}

function readFlat(all: readonly string[], line: number, stated?: Stated): FoundBoard {
  let words = filled(all);
  const last = words[words.length - 1];
  if (words.length <= 2 && last.length >= 4 && !isCompact(words.length === 2 ? words : [])) {
    words = [...words.slice(0, -1), ...last];
  } else if (words.length > 1 && words[0].length > 2 && isCompact(words)) {
    return readGrid(words.map((word) => [word]), words.map(() => line), stated);
  }
  const read = (cells: readonly string[]): FoundBoard | undefined => {
    const size = flatSize(cells.length, stated);
    return size && boardOf(cells, size, () => line);
  };
  // With no mark for the blank, an empty cell may be it.
  const spaced = all.slice(0, words.length + 1);
  const hasGap = spaced.includes("") && !words.some((word) => cellValue(word) === 0);
  const plain = (hasGap && tryReading(() => read(spaced))) || read(words);
  if (plain) return plain;
  const named = (hasGap && tryReading(() => read(spaced.slice(1)))) || read(words.slice(1));
  if (named) {
    return {
      ...named,
      id: words[0],
      bareId: true,
      doubtful: !stated && !tileFault(valuesOf(words)),
    };
  }
  const [rows, cols] = words.map(Number);
  if (rows * cols === words.length - 2) return boardOf(words.slice(2), { rows, cols }, () => line);

  const count = `${words.length} numbers`;
  if (words.length < 3) {
    throw new LineError(
      line,
      `${quoted(words.join(" "))} is no board; delete it, or put # before it`,
    );
  }
  if (stated) {
    throw new LineError(line, `${stated.by}, but this line has ${count}${blankHint(words)}`);
  }
  if (words.length > 32 * 32) throw new LineError(line, `${count} are past the limit of 32x32`);
  const flags = words.length > 1 && !tileFault(valuesOf(words)) && sizeFlags(words.length);
  const mend = flags
    ? `say which shape they have with ${flags}`
    : "is one missing, or one too many?";
  const hint = flatSize(words.length + 1) ? blankHint(words) : "";
  throw new LineError(
    line,
    `${count} cannot make a square board; ${mend}${hint}`,
  );
}

/** A whole board on one line, perhaps after an id. */
export function readLine({ line, groups, id }: CellRow, stated?: Stated): FoundBoard {
  const [first, second] = groups.map(filled);
  if (!second) {
    const board = readFlat(groups[0], line, stated);
    return id ? { ...board, id } : board;
  }
  const lines = groups.map(() => line);
  const plain = (): FoundBoard => readGrid(groups, lines, stated);
  if (id || first.length !== second.length + 1) return { ...plain(), id };
  const named = (): FoundBoard => readGrid([first.slice(1), ...groups.slice(1)], lines, stated);
  return tryReading(plain) ?? { ...(tryReading(named) ?? plain()), id: first[0], bareId: true };
}

// A parking lot of straight vehicles. One of them, the primary one, must reach the exit.
import { InputError, LineError, quoted } from "../../input/errors.ts";
import type { Size } from "../size.ts";

export const MAX_LOT_SIDE = 16;
export const FREE = ".";
export const WALL = "x";
const SIDES = ["top", "left", "right", "bottom"] as const;
export type Side = typeof SIDES[number];

/** The lot as text: what a `board` says, before it is checked. */
export interface LotText {
  rows: readonly string[];
  primary: string;
  side: Side;
  /** The row or column of the exit, from 0. */
  lane: number;
}

/** Its place is how far it stands from the top or the left. There it begins at `origin + place * step`. */
export interface Vehicle {
  letter: string;
  length: number;
  origin: number;
  step: number;
  isUpright: boolean;
  /** The greatest place. */
  last: number;
}

export interface Lot extends Size {
  readonly text: LotText;
  /** In the order of their letters. */
  readonly vehicles: readonly Vehicle[];
  readonly start: readonly number[];
  readonly walls: readonly number[];
  /** An index into `vehicles`. */
  readonly primary: number;
  /** The place along the primary vehicle's line that it must cover; -1 if the exit is not at an end of that line. */
  readonly exitPlace: number;
}

/** The cell inside the lot that lies at the exit. */
export function exitCell({ rows, side, lane }: LotText): { row: number; col: number } {
  if (side === "left" || side === "right") {
    return { row: lane, col: side === "left" ? 0 : rows[0].length - 1 };
  }
  return { row: side === "top" ? 0 : rows.length - 1, col: lane };
}

export function checkLotSize({ rows, cols }: Size): void {
  if (rows <= MAX_LOT_SIDE && cols <= MAX_LOT_SIDE) return;
  throw new InputError(
    `a ${rows}x${cols} board is past the limit of ${MAX_LOT_SIDE}x${MAX_LOT_SIDE} for Rush Hour`,
  );
}

/** Nothing, unless the cells are two or more in a row or a column. */
export function vehicleOn(
  letter: string,
  rows: readonly string[],
): { vehicle: Vehicle; place: number } | undefined {
  const [cols, text] = [rows[0].length, rows.join("")];
  const [first, length] = [text.indexOf(letter), text.split(letter).length - 1];
  const isUpright = first % cols === cols - 1 || text[first + 1] !== letter;
  const [step, place, room] = isUpright
    ? [cols, Math.floor(first / cols), rows.length]
    : [1, first % cols, cols];
  for (let at = 1; at < length; at++) if (text[first + at * step] !== letter) return undefined;
  if (length < 2 || place + length > room) return undefined;
  return {
    vehicle: { letter, length, origin: first - place * step, step, isUpright, last: room - length },
    place,
  };
}

/** `lineOf` gives a row's line in its file, for errors. */
export function lotOf(text: LotText, lineOf?: (row: number) => number): Lot {
  const { rows, primary } = text;
  const size = { rows: rows.length, cols: rows[0].length };
  const fault = (row: number, cause: string): InputError =>
    lineOf ? new LineError(lineOf(row), cause) : new InputError(cause);
  checkLotSize(size);
  rows.forEach((row, at) => {
    const stray = /[^A-Z.x]/u.exec(row)?.[0];
    if (stray) {
      throw fault(at, `${quoted(stray)} is neither a vehicle's letter nor "." for a free cell`);
    }
    if (row.length !== size.cols) {
      throw fault(at, `row ${at + 1} has ${row.length} cells, not ${size.cols}`);
    }
  });
  const cells = [...rows.join("")];
  const letters = [...new Set(cells.filter((mark) => mark !== FREE && mark !== WALL))].sort();
  if (!letters.includes(primary)) throw fault(0, `there is no primary vehicle ${primary}`);
  const found = letters.map((letter) => {
    const own = vehicleOn(letter, rows);
    if (own) return own;
    throw fault(
      rows.findLastIndex((row) => row.includes(letter)),
      `${letter} is not one straight vehicle of two or more cells`,
    );
  });
  const { row, col } = exitCell(text);
  if (row < 0 || col < 0 || row >= size.rows || col >= size.cols) {
    throw fault(0, "the exit is not beside the board");
  }
  const { isUpright, origin } = found[letters.indexOf(primary)].vehicle;
  const isEndOn = isUpright === (text.side === "top" || text.side === "bottom");
  const isInLine = isEndOn && origin === (isUpright ? col : row * size.cols);
  return {
    ...size,
    text,
    vehicles: found.map(({ vehicle }) => vehicle),
    start: found.map(({ place }) => place),
    walls: cells.flatMap((mark, cell) => mark === WALL ? cell : []),
    primary: letters.indexOf(primary),
    exitPlace: !isInLine ? -1 : isUpright ? row : col,
  };
}

/** Such as `..B/AAB/... A right 2`: the rows, the primary vehicle, and the exit's side and its row or column. */
export function formatLot({ rows, primary, side, lane }: LotText): string {
  return `${rows.join("/")} ${primary} ${side} ${lane + 1}`;
}

export const LOT_LINE = /^([a-z./]+)\s+([a-z])\s+(top|left|right|bottom)\s+(\d+)$/i;

export function parseLotText(board: string): LotText {
  const [, rows, primary, side, lane] = LOT_LINE.exec(board) ?? [];
  if (!rows) {
    throw new InputError(
      `${quoted(board)} is no Rush Hour board; write it like ..B/AAB/... A right 2`,
    );
  }
  return { rows: rows.split("/"), primary, side: side.toLowerCase() as Side, lane: +lane - 1 };
}

export function parseLot(board: string): Lot {
  return lotOf(parseLotText(board));
}

/** The lot with its vehicles at these places. */
export function lotAt(lot: Lot, places: ArrayLike<number>): LotText {
  const cells = Array<string>(lot.rows * lot.cols).fill(FREE);
  for (const cell of lot.walls) cells[cell] = WALL;
  lot.vehicles.forEach(({ letter, length, origin, step }, at) => {
    for (let part = 0; part < length; part++) cells[origin + (places[at] + part) * step] = letter;
  });
  return {
    ...lot.text,
    rows: lot.text.rows.map((_, row) => cells.slice(row * lot.cols, (row + 1) * lot.cols).join("")),
  };
}

/** A slide is a letter, a direction and a number of cells: `BU2`. */
export function slidesOf(solution: string): string[] {
  return solution.split(" ").filter(Boolean);
}

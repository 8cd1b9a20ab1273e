// The 36 cells of a 6x6 board with its exit on the right, as the game's cards and Fogleman's
// collection have them. Nothing marks the primary vehicle but its letter.
import { InputError, LineError } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { listed } from "../../input/words.ts";
import { FREE, type Lot, lotOf, vehicleOn, WALL } from "./lot.ts";

export const SIDE = 6;
/** The row of the game's exit, from 0. */
const EXIT_ROW = 2;

function liesInExitRow(letter: string, rows: readonly string[]): boolean {
  return !!rows[EXIT_ROW]?.includes(letter.repeat(2)) && vehicleOn(letter, rows) !== undefined;
}

/**
 * In cells that have both letter cases, `o` is free and `x` a wall. In any others, O and X might be
 * vehicles too. Without a dot they are not, since letters are given out in order: O would come only
 * after N. But X is also the game's red car.
 */
export function plainCells(rows: readonly string[], isCard: boolean): string[] {
  const text = rows.join("");
  const upper = rows.map((row) => row.toUpperCase());
  const [isMixed, hasDots] = [/[a-z]/.test(text) && /[A-Z]/.test(text), text.includes(FREE)];
  if (!isMixed && isCard && /n/i.test(text) && /o/i.test(text) && !hasDots) {
    throw new InputError('O may be a vehicle or a free cell here; write free cells as "."');
  }
  const isRedCar = isCard && liesInExitRow("X", upper) && (hasDots || !liesInExitRow("A", upper));
  const isVehicle = (mark: string): boolean => {
    if (isMixed) return /[A-Z]/.test(mark);
    if (/x/i.test(mark)) return isRedCar || (mark === "X" && hasDots && !!vehicleOn(mark, upper));
    return hasDots && (mark === "O" || !!vehicleOn("O", upper));
  };
  const cell = (mark: string): string => {
    if (isVehicle(mark)) return mark.toUpperCase();
    return /x/i.test(mark) ? WALL : isCard ? FREE : "O";
  };
  return rows.map((row) =>
    row.replace(/[ox]/gi, cell).replace(/[^x]/g, (mark) => mark.toUpperCase())
  );
}

/** Where a reader books its lines, and tells of a reading that may well be the wrong one. */
export interface CardNotes {
  ledger: Ledger;
  warn(message: string): void;
}

/** Where A is taken from another row, a vehicle along the third is as likely to be the red car. */
function warningOn({ text: { rows, lane }, vehicles }: Lot): string | undefined {
  if (lane === EXIT_ROW) return undefined;
  const rivals = vehicles.map(({ letter }) => letter).filter((one) => liesInExitRow(one, rows));
  if (rivals.length === 0) return undefined;
  const [lie, it] = rivals.length > 1 ? ["lie", "one of those"] : ["lies", rivals[0]];
  const clash = rows.join("").includes("X") ? ", and give the present X another letter" : "";
  return "A is read as the primary vehicle, though it is not in the third row, where " +
    `${listed(rivals)} ${lie}; to solve for ${it}, write it as X${clash}`;
}

/** Which vehicle was taken for the primary one, where the reader might expect another. */
function remarkOn({ text: { primary, lane }, vehicles }: Lot): string | undefined {
  const has = (letter: string): boolean => vehicles.some((one) => one.letter === letter);
  if (primary === "X") {
    return has("A")
      ? "X is read as the primary vehicle, since it lies in the third row; A is an ordinary one"
      : undefined;
  }
  if (lane !== EXIT_ROW) {
    return `A is read as the primary vehicle, with the exit on its right, though it is not in the third row`;
  }
  return has("X")
    ? "A is read as the primary vehicle, since X does not lie in the third row"
    : undefined;
}

/** `lineOf` gives a row's line in its file, for errors. */
export function readCard(
  typed: readonly string[],
  { ledger, warn }: CardNotes,
  lineOf?: (row: number) => number,
): Lot {
  const rows = plainCells(typed, true);
  // A damaged X must be blamed, and not passed over for A.
  const primary = rows[EXIT_ROW].includes("XX") || /^[^A]*X[^A]*$/.test(rows.join("")) ? "X" : "A";
  const lane = primary === "X" ? EXIT_ROW : Math.max(0, rows.findIndex((row) => row.includes("A")));
  const fault = (cause: string): InputError =>
    lineOf ? new LineError(lineOf(lane), cause) : new InputError(cause);
  const rule = "the primary vehicle must be X in the third row, or else A along any row";
  if (!/[AX]/.test(rows.join(""))) throw fault(`there is neither X nor A; ${rule}`);
  const lot = lotOf({ rows, primary, side: "right", lane }, lineOf);
  if (lot.exitPlace < 0) {
    throw fault(
      primary === "A"
        ? "A must lie along a row, with the exit on its right, unless X lies in the third row"
        : rule,
    );
  }
  const [warning, remark] = [warningOn(lot), remarkOn(lot)];
  if (warning) warn(warning);
  else if (remark) ledger.remark(remark);
  return lot;
}

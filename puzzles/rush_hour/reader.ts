import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, quoted } from "../../input/errors.ts";
import { Ledger } from "../../input/ledger.ts";
import { cleanLine } from "../../input/lines.ts";
import { splitLines } from "../../input/text.ts";
import { formatSize } from "../size.ts";
import { type FoundPuzzle, lineReader, refuseGoal, type TextForms } from "../text_forms.ts";
import { formatCourseFile, isCourseFile, readCourseFile } from "./course_file.ts";
import {
  formatLot,
  FREE,
  type Lot,
  LOT_LINE,
  lotOf,
  parseLotText,
  vehicleOn,
  WALL,
} from "./lot.ts";

/** The optimal length, the 36 cells and the number of states; or the cells alone. */
const FOGLEMAN = /^(?:(\d+)[\s,;]+)?([a-z.]+)(?:[\s,;]+\d+)?[\s,;]*$/i;
const SIDE = 6;

/**
 * In a line that has both letter cases, `o` is free and `x` a wall. In any other, O and X might be
 * vehicles too, but letters are given out in order, so only on a board that has N or W.
 */
function plainCells(rows: readonly string[], isFogleman: boolean): string[] {
  const text = rows.join("");
  const isMixed = /[a-z]/.test(text) && /[A-Z]/.test(text);
  const upper = rows.map((row) => row.toUpperCase());
  const isVehicle = (mark: string): boolean =>
    text.includes(FREE) && text.includes(mark) && !!vehicleOn(mark, upper);
  if (!isMixed && isFogleman && /n/i.test(text) && /o/i.test(text) && !text.includes(FREE)) {
    throw new InputError('O may be a vehicle or a free cell here; write free cells as "."');
  }
  return rows.map((row) =>
    [...row].map((mark) => {
      const own = isMixed || isVehicle(mark) ? mark : mark.toLowerCase();
      return own === WALL ? WALL : own === "o" && isFogleman ? FREE : mark.toUpperCase();
    }).join("")
  );
}

function lotFields(lot: Lot): Pick<FoundPuzzle, "size" | "board"> {
  return { size: formatSize(lot), board: formatLot(lot.text) };
}

function readLine(text: string): Pick<FoundPuzzle, "size" | "board" | "optimalLength"> {
  const [, length, cells] = FOGLEMAN.exec(text) ?? [];
  if (!cells && /^\d/.test(text)) {
    throw new InputError(
      `${quoted(text)} is not a length, 36 letters or dots, and a number of states`,
    );
  }
  if (!cells) {
    const own = parseLotText(text);
    return lotFields(
      lotOf({ ...own, rows: plainCells(own.rows, false), primary: own.primary.toUpperCase() }),
    );
  }
  if (cells.length !== SIDE * SIDE) {
    throw new InputError(`this board has ${cells.length} cells, not ${SIDE * SIDE}`);
  }
  const rows = plainCells(cells.match(/.{6}/g)!, true);
  const lane = Math.max(0, rows.findIndex((row) => row.includes("A")));
  const lot = lotOf({ rows, primary: "A", side: "right", lane });
  if (lot.vehicles[lot.primary].isUpright) {
    throw new InputError("A must lie along a row, with the exit on its right");
  }
  return { ...lotFields(lot), optimalLength: length === undefined ? undefined : +length };
}

function isLotLine(raw: string): boolean {
  const text = cleanLine(raw).trim();
  const cells = FOGLEMAN.exec(text)?.[2] ?? "";
  return LOT_LINE.test(text) && text.includes("/") ||
    Math.abs(cells.length - SIDE * SIDE) <= SIDE && /aa/i.test(cells) && /[o.]/i.test(cells);
}

export const RUSH_HOUR_TEXT: TextForms = {
  recognises: (top) => isCourseFile(top) || top.some(isLotLine),
  nearMiss: (top) =>
    top.some((text) => /^\s*[a-z._]*k[a-z._]*\s*$/i.test(text)) &&
      top.some((text) => /^\s*[a-z._]*([._]p|p[._])[a-z._]*\s*$|^\s*k?pp/i.test(text))
      ? "a Rush Hour file has the rows and columns on line 1, the number of vehicles besides P " +
        'on line 2, and then one grid with "." for a free cell'
      : undefined,
  isBoard: isLotLine,
  reader(ledger) {
    const byLine = lineReader(ledger, readLine);
    function* text(lines: readonly string[], own = ledger): Generator<FoundPuzzle> {
      if (!isCourseFile(lines.slice(0, 4 * HEADER_LINES))) return yield* byLine.text(lines);
      const { lot, line } = readCourseFile(lines, own);
      yield { ...lotFields(lot), goal: "", line };
    }
    return {
      text,
      record(record) {
        const lines = splitLines(record.board);
        if (!isCourseFile(lines)) return byLine.record(record);
        refuseGoal(record);
        return { ...[...text(lines, new Ledger(lines))][0], line: record.line, id: record.id };
      },
    };
  },
  wholeFile: ({ board }) => `${formatCourseFile(parseLotText(board)) ?? board}\n`,
};

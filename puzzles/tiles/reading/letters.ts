// Boards that write the tiles from 10 on as letters, as in hexadecimal.
import { cleanLine, commentOf } from "../../../input/lines.ts";

const WORD = /[\da-z_*.-]+/gi;
/** One cell, or the 4 or 16 that make a row or a board. */
const FITS = /^([\da-x_*.-]|[\da-fx_*.-]{4}|[\da-fx_*.-]{16})$/i;

function cellsIn(text: string): string[] | undefined {
  const words = text.match(WORD) ?? [];
  return words.every((word) => FITS.test(word)) ? [...words.join("")] : undefined;
}

function afterLabel(text: string): number {
  return Math.max(text.lastIndexOf(":"), text.lastIndexOf("=")) + 1;
}

function hasLetter(text: string): boolean {
  return /[a-w]/i.test(text);
}

/** One letter may be the blank or a typo, and letters that lead their lines are ids. */
export function hasLetterTiles(top: readonly string[]): boolean {
  if (!top.some(hasLetter)) return false;
  const bodies = top.map((raw) => cleanLine(raw.slice(0, 200))).map((text) =>
    text.slice(afterLabel(text))
  );
  const rows = bodies.map((text) => cellsIn(text) ?? []);
  const letters = new Set(rows.flat().filter(hasLetter).map((cell) => cell.toUpperCase()));
  return letters.size > 1 && rows.flat().includes("9") &&
    rows.some((cells) => cells.slice(1).some(hasLetter)) &&
    // A row that has the tile 10 as a number.
    !bodies.some((text) =>
      /\b10\b/.test(text) && /\d\W+\d+\W+\d/.test(text) && !/[a-w]{2}/i.test(text)
    );
}

/** The line with each such letter as its number. */
export function withNumbers(raw: string): string {
  const text = cleanLine(raw);
  const from = afterLabel(text);
  if (!cellsIn(text.slice(from))) return raw;
  const number = (cell: string): string => hasLetter(cell) ? String(parseInt(cell, 36)) : cell;
  const body = text.slice(from).replace(WORD, (word) => [...word].map(number).join(" "));
  return text.slice(0, from) + body + commentOf(raw);
}

// What looks like tile boards: runs of numbers that are nearly 0 to n, each once.
import { tryReading } from "../../../input/errors.ts";
import { Ledger } from "../../../input/ledger.ts";
import { cleanLine } from "../../../input/lines.ts";
import type { ReadFlags } from "../../text_forms.ts";
import { isBurns } from "./burns.ts";
import { isRule, looksLikeCells } from "./cells.ts";
import { hasLetterTiles, withNumbers } from "./letters.ts";
import { readTileText, statedBy } from "./tile_text.ts";

/** Enough for the largest board, with a number on each line. */
const TOP_LINES = 1100;
const MAX_CELLS = 32 * 32;
/** Only a line that names another family counts for more. */
const SOUND = 0.99;

/** Nothing for a line that has more words than cells. */
function numbersOf(text: string): number[] {
  const body = text.slice(0, 8 * MAX_CELLS);
  const words = body.slice(body.lastIndexOf(":") + 1).split(/[^\p{L}\d_.*-]+/u).filter(Boolean);
  const cells = words.filter((word) => looksLikeCells(word) && !/\D{3}/.test(word));
  if (2 * cells.length < words.length) return [];
  return cells.flatMap((word) => {
    const isCompact = word.length >= 8 || (word.length > 2 && cells.length === 1);
    return (word.match(isCompact ? /\d/g : /^\d+/g) ?? []).map(Number);
  });
}

/** How many of the rows from `first` on make nearly a board; 0 if none do. */
function boardAt(rows: readonly number[][], first: number): number {
  const seen = new Set<number>();
  let [count, most] = [0, 0];
  for (let at = first; at < rows.length && count < MAX_CELLS; at++) {
    count += rows[at].length;
    for (const value of rows[at]) seen.add(value);
    // A board has few numbers twice, unless its goal stands beside it.
    if (count > 2 * seen.size + 4) break;
    const tiles = seen.values().reduce((sum, value) => sum + +(value <= count), 0);
    // A line may hold more than its board, such as a goal or results.
    const needed = count < 6 ? 1 : at > first ? 0.75 : count >= 16 ? 0.4 : 0.66;
    if (count >= (count > at - first + 1 ? 4 : 8) && tiles >= needed * count) most = at - first + 1;
  }
  return most;
}

function roughLikeness(top: readonly string[]): number {
  const lines = (hasLetterTiles(top.slice(0, 100)) ? top.map(withNumbers) : top).map(cleanLine)
    .filter((text) => /[\p{L}\d.]/u.test(text) && !isRule(text));
  const rows = lines.map(numbersOf).filter(({ length }) => length > 0);
  const numbers = rows.flat();
  let onBoards = 0;
  for (let at = 0; at < rows.length; at++) {
    const height = boardAt(rows, at);
    onBoards += rows.slice(at, at + height).flat().length;
    at += Math.max(0, height - 1);
  }
  const isMostlyNumbers = 2 * rows.length >= lines.length;
  if (onBoards > 0 && 2 * onBoards >= numbers.length) return isMostlyNumbers ? 0.7 : 0.3;
  // So few numbers show no pattern, but they are no other kind of puzzle either.
  return numbers.length > 1 && numbers.length <= 18 && rows.length <= 6 && isMostlyNumbers
    ? 0.5
    : 0;
}

export function tileLikeness(lines: readonly string[], { size }: ReadFlags): number {
  const top = lines.slice(0, TOP_LINES);
  if (isBurns(top)) return SOUND;
  // Sound boards settle it, whatever stands around them. A long list of them is not read twice.
  if (lines.length > TOP_LINES && roughLikeness(top) >= 0.7) return SOUND;
  const found = tryReading(() => readTileText(lines, new Ledger(lines), statedBy("--size", size)));
  return found?.boards.length ? SOUND : roughLikeness(top);
}

import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, onLine, quoted } from "../../input/errors.ts";
import { Ledger } from "../../input/ledger.ts";
import { cleanLine, commentOf } from "../../input/lines.ts";
import { splitLines } from "../../input/text.ts";
import { formatSize } from "../size.ts";
import type { FoundPuzzle, TextForms } from "../text_forms.ts";
import type { PackingPuzzle } from "./puzzle.ts";
import { formatPacking, isMode, type Line, parsePacking, readPacking } from "./text.ts";

const ONE_LINE = /^[\d\s]+\/\s*(default|custom|pyramid)\s*\//i;

/** Numbered without the comment lines, so that one inside a piece does not cut it in two. */
function contentLines(lines: readonly string[]): Line[] {
  let place = 0;
  return lines.flatMap((raw, index) => {
    const text = cleanLine(raw).trimEnd();
    if (text || !raw.trim()) place++;
    return text ? [{ number: index + 1, place, text }] : [];
  });
}

/** Where the header is: above a mode; or, if the mode is wrong, above a word and a drawing. */
function headerAt(lines: readonly Line[]): number {
  const mode = lines.slice(0, HEADER_LINES).findIndex(({ text }) => isMode(text));
  if (mode >= 0) return Math.max(0, mode - 1);
  return lines.slice(0, HEADER_LINES).findIndex(({ text }, at) =>
    /^\s*\d+([\s,;]+\d+){2}$/.test(text) && lines.length > at + 2 &&
    lines.slice(at + 1, at + 4).every(({ text }) => /^[\sa-z.]+$/i.test(text))
  );
}

function isPacking(top: readonly string[]): boolean {
  if (!top.some((text) => /[a-z]/i.test(text))) return false;
  const lines = contentLines(top);
  return lines.some(({ text }) => ONE_LINE.test(text)) ||
    lines.slice(0, HEADER_LINES).some(({ text }) => isMode(text));
}

/** A header or a mode, and then mostly lines that are drawn in one letter each. */
function packingLikeness(all: readonly string[]): number {
  const top = all.slice(0, 4 * HEADER_LINES).flatMap((text) => text.slice(0, 4096).split("/"));
  const lines = contentLines(top).map(({ text }) => text);
  const drawn = lines.filter((text) => /^ *([a-z])( |\1)*$|^[X.]+$/i.test(text)).length;
  if (drawn === 0 || 2 * drawn < lines.length - 3) return 0;
  if (lines.slice(0, 3).some((text) => /def.?ult|cus.?om|pyr.?mid/i.test(text))) return 0.95;
  return lines.slice(0, 3).some((text) => /^\s*\d+([\s,;]+\d+){2}/.test(text)) ? 0.85 : 0;
}

/** One puzzle as a file, or any number of them, each on a line. */
function readPackingText(all: readonly string[], ledger: Ledger = new Ledger(all)): FoundPuzzle[] {
  const found = (puzzle: PackingPuzzle, line: number): FoundPuzzle => ({
    line,
    size: formatSize(puzzle),
    board: formatPacking(puzzle),
    goal: "",
  });
  const lines = contentLines(all);
  const first = lines.findIndex(({ text }) => ONE_LINE.test(text));
  const body = lines.slice(first >= 0 ? first : Math.max(0, headerAt(lines)));
  if (body.length === 0) return [];
  for (const { number } of body) {
    ledger.use(number);
    ledger.leave(number, commentOf(all[number - 1]));
  }
  if (first >= 0) {
    return body.map(({ number, text }) => found(onLine(number, () => parsePacking(text)), number));
  }
  // An empty line after every line parts nothing.
  const isSpaced = body.every(({ place }, at) => place === body[0].place + 2 * at);
  const puzzle = readPacking(isSpaced ? body.map((line, place) => ({ ...line, place })) : body);
  return [found(puzzle, body[0].number)];
}

export const PACKING_TEXT: TextForms = {
  noun: "a packing puzzle",
  recognises: isPacking,
  likeness: packingLikeness,
  isBoard: (field) => isPacking([field]),
  reader: (ledger) => ({
    text: (lines) => readPackingText(lines, ledger),
    record({ line, id, board }) {
      const [found] = readPackingText(splitLines(board));
      if (!found) throw new InputError(`${quoted(board)} is no packing puzzle`);
      return { ...found, line, id };
    },
  }),
  wholeFile: ({ board }) => `${board.replaceAll("/", "\n")}\n`,
};

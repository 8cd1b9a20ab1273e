import { LineError, quoted } from "../../input/errors.ts";
import {
  MAX_PIECES,
  MAX_SIDE,
  type PackingPuzzle,
  type Piece,
  type Square,
  trim,
} from "./puzzle.ts";

const MODES = ["DEFAULT", "CUSTOM", "PYRAMID"] as const;

export interface Line {
  /** For messages. */
  number: number;
  /** Rises by 1 from a line to the one drawn directly below it. */
  place: number;
  text: string;
}

export function isMode(text: string): boolean {
  return MODES.some((mode) => mode === text.trim().toUpperCase());
}

function readHeader({ number, text }: Line): number[] {
  const fields = text.trim().split(/[\s,;]+/);
  if (fields.length !== 3 || !fields.every((field) => /^\d+$/.test(field) && +field > 0)) {
    throw new LineError(
      number,
      `the header must be three positive numbers (rows, columns, pieces), not ${quoted(text)}`,
    );
  }
  const [rows, cols, count] = fields.map(Number);
  if (rows > MAX_SIDE || cols > MAX_SIDE) {
    const limit = `${MAX_SIDE}x${MAX_SIDE}`;
    throw new LineError(number, `a ${rows}x${cols} board is past the limit of ${limit}`);
  }
  if (count > MAX_PIECES) {
    throw new LineError(number, `${count} pieces are past the limit of ${MAX_PIECES}, A to Z`);
  }
  return [rows, cols, count];
}

function readMask(lines: readonly Line[], rows: number, cols: number, modeLine: number): string[] {
  const rule = `the mask must be ${rows} rows of ${cols} characters, each X or .`;
  const mask = lines.map(({ number, text }, index) => {
    const row = text.replace(/\s/g, "").toUpperCase();
    if (row.length === cols && /^[X.]+$/.test(row)) return row;
    throw new LineError(number, `${rule}, but row ${index + 1} is ${quoted(text)}`);
  });
  if (mask.length < rows) throw new LineError(modeLine, `${rule}, but has ${mask.length} rows`);
  if (!mask.join("").includes("X")) throw new LineError(modeLine, "the mask has no X, so no cell");
  return mask;
}

/** The one letter that a row of a piece is drawn in. */
function letterOf({ number, text }: Line): string {
  const marks = [...new Set(text.replaceAll(" ", ""))];
  const stray = marks.find((mark) => !/[A-Za-z]/.test(mark));
  if (stray !== undefined) {
    throw new LineError(number, `${quoted(stray)} in a piece; draw it with one letter and spaces`);
  }
  if (marks.length > 1) {
    throw new LineError(number, `${marks.join(" and ")} share a line; give each piece its own`);
  }
  return marks[0];
}

function readPieces(lines: readonly Line[]): (Piece & { line: number })[] {
  const pieces: { letter: string; squares: Square[]; line: number }[] = [];
  let previous = { mark: "", place: 0, row: 0 };
  for (const line of lines) {
    const mark = letterOf(line);
    const letter = mark.toUpperCase();
    if (mark !== previous.mark || line.place !== previous.place + 1) {
      const earlier = pieces.find((piece) => piece.letter === letter);
      if (earlier) {
        throw new LineError(
          line.number,
          `the letter ${letter} is used for two pieces (first on line ${earlier.line}); ` +
            "give each piece its own letter, and no empty line inside it",
        );
      }
      pieces.push({ letter, squares: [], line: line.number });
    }
    const piece = pieces[pieces.length - 1];
    const row = piece.line === line.number ? 0 : previous.row + 1;
    previous = { mark, place: line.place, row };
    if (row >= MAX_SIDE || line.text.length > 2 * MAX_SIDE) {
      throw new LineError(line.number, `piece ${letter} is past the limit of ${MAX_SIDE} a side`);
    }
    [...line.text].forEach((char, col) => char !== " " && piece.squares.push([row, col]));
  }
  return pieces;
}

/** Reads a puzzle from its non-empty lines, which have no trailing spaces. */
export function readPacking(lines: readonly Line[]): PackingPuzzle {
  const [header, modeLine = { ...header, text: "" }] = lines;
  const [rows, cols, count] = readHeader(header);
  const mode = MODES.find((name) => name === modeLine.text.trim().toUpperCase());
  if (!mode) {
    const cause = `unknown mode ${quoted(modeLine.text)}; use ${MODES.join(", ")}`;
    throw new LineError(modeLine.number, cause);
  }
  if (mode === "PYRAMID" && rows !== cols) {
    throw new LineError(header.number, `a pyramid needs a square base, not ${rows}x${cols}`);
  }
  const full = (n: number, m: number): string[] => new Array(n).fill("X".repeat(m));
  const piecesFrom = mode === "CUSTOM" ? 2 + rows : 2;
  const layers = mode === "CUSTOM"
    ? [readMask(lines.slice(2, piecesFrom), rows, cols, modeLine.number)]
    : mode === "DEFAULT"
    ? [full(rows, cols)]
    : Array.from({ length: rows }, (_, layer) => full(layer + 1, layer + 1));
  const drawn = readPieces(lines.slice(piecesFrom));
  if (drawn.length !== count) {
    throw new LineError(
      drawn[count]?.line ?? header.number,
      `the header says ${count} pieces, but ${drawn.length} are drawn`,
    );
  }
  const pieces = drawn.map(({ letter, squares }) => ({ letter, squares: trim(squares) }));
  return { rows, cols, mode, layers, pieces };
}

/** Reads the canonical form: the file with `/` for each line end. */
export function parsePacking(text: string): PackingPuzzle {
  const lines = text.split("/").map((line, place) => ({
    number: place + 1,
    place,
    text: line.trimEnd(),
  }));
  return readPacking(lines.filter((line) => line.text || line.number === 1));
}

export function formatPacking({ rows, cols, mode, layers, pieces }: PackingPuzzle): string {
  const drawings = pieces.flatMap(({ letter, squares }) => {
    const lines: string[] = [];
    for (const [row, col] of squares) lines[row] = (lines[row] ?? "").padEnd(col) + letter;
    return lines;
  });
  const mask = mode === "CUSTOM" ? layers[0] : [];
  return [`${rows} ${cols} ${pieces.length}`, mode, ...mask, ...drawings].join("/");
}

// What looks like Rush Hour, be it damaged or in a form that is not read.
import { HEADER_LINES } from "../../input/csv.ts";

/** A little above the like figures for mazes, since vehicles are the rarer pattern. */
const [BY_SHAPE, CLEAR] = [0.68, 0.92];

const DIRECTION = /^(h|v|horizontal|vertical|horiz|vert)$/i;

/** The end of a board on one line. */
const EXIT_WORDS = /[A-Z.x] ?[A-Z] ?(top|left|right|bottom) ?\d+\s*$/;

function wordsOf(text: string): string[] {
  return text.slice(0, 200).split(/[\s,;:|"'()[\]{}]+/).filter(Boolean);
}

/** A name with a direction and numbers, or with the two ends of a row or a column of cells. */
function isVehicleLine(text: string): boolean {
  const words = wordsOf(text);
  const numbers = words.filter((word) => /^\d\d?$/.test(word)).map(Number);
  if (words.some((word) => DIRECTION.test(word))) return numbers.length >= 2 && words.length <= 12;
  if (/^[a-z]?\d\d[hv]\d?$|^[a-z][hv]\d{2,3}$/i.test(text.trim())) return true;
  const [down, across] = [numbers[2] - numbers[0], numbers[3] - numbers[1]];
  return words.length === 5 && /^[a-z]$/i.test(words[0]) && down * across === 0 &&
    [1, 2].includes(down + across);
}

/** The index of the line where a list of vehicles shows; -1 if there is none. */
export function vehicleListAt(top: readonly string[]): number {
  const named = top.findIndex((text) =>
    /\b(orientation|is_?horizontal|is_?vertical)\b/i.test(text)
  );
  if (named >= 0 && top.some((text) => /\b(length|len|size)\b/i.test(text))) return named;
  const listed = top.filter(isVehicleLine).length;
  const numbered = top.filter((text) => /\d\D+\d/.test(text)).length;
  return listed > 1 && 2 * listed > numbered ? top.findIndex(isVehicleLine) : -1;
}

/** A line's cells: its words if they are short, or else its characters. */
function cellsOf(text: string): string[] {
  const words = wordsOf(text);
  return words.length > 2 && words.every(({ length }) => length <= 3) ? words : [...words.join("")];
}

/** By how many of the grid's marks make a straight line of two to four cells. */
function gridLikeness(grid: readonly string[][]): number {
  const widths = Map.groupBy(grid, ({ length }) => length).values().map(({ length }) => length);
  if (grid.length < 2 || 2 * Math.max(...widths) < grid.length) return 0;
  const cells = grid.flatMap((marks, row) => marks.map((mark, col) => ({ mark, row, col })));
  const marks = [...Map.groupBy(cells, ({ mark }) => mark)];
  const isFree = ([mark, { length }]: typeof marks[number]): boolean =>
    /^[._-]$/.test(mark) || (/^[o0]$/i.test(mark) && length > 4);
  const others = marks.filter((one) => !isFree(one) && one[0] !== "x");
  const straight = others.flatMap(([mark, own]) => {
    const [down, across] = [own.at(-1)!.row - own[0].row, own.at(-1)!.col - own[0].col];
    const isLine = down * across === 0 && down + across === own.length - 1;
    return /^\w/.test(mark) && isLine && own.length > 1 && own.length <= 4 ? { mark, down } : [];
  });
  const hasRoom = marks.some((one) => isFree(one) && one[1].length > 1);
  const liesBothWays = straight.some(({ down }) => down) && straight.some(({ down }) => !down);
  if (liesBothWays && straight.length > 2 && 2 * straight.length > others.length) {
    return hasRoom ? CLEAR : BY_SHAPE;
  }
  const lettered = straight.filter(({ mark }) => /^[a-z]$/i.test(mark)).length;
  return hasRoom && lettered > 0 && 3 * lettered >= others.length ? BY_SHAPE : 0;
}

/** The grids that the lines may hold: 36 cells on a line, rows between slashes, or a row a line. */
function* gridsIn(top: readonly string[]): Generator<string[][]> {
  let block: string[][] = [];
  for (const text of [...top, "."]) {
    // Some files have an empty line after every row.
    if (!text.trim() && block.length < 6) continue;
    const body = text.slice(0, 400).replace(/^\s*\d+[\s,;]+(?=\S{20})/, "");
    const joined = body.replace(/\s/g, "");
    if (joined.length >= 30 && /\S{15}/.test(body) && !body.includes("/")) {
      yield joined.slice(0, 36).match(/.{1,6}/gs)!.map((row) => [...row]);
    }
    if (body.includes("/")) yield body.trim().split(/\s/)[0].split("/").map((row) => [...row]);
    // The exit of a course file stands outside its grid.
    const cells = cellsOf(body.replace(/^\s*K(?=\S{3})/, ""));
    if (cells.length >= 3 && !/^\s*\d+\s+\d+\s*$|[A-Z][a-np-wyz]{2}/.test(body)) block.push(cells);
    else if (block.length > 0) {
      if (block.length > 1) yield block;
      block = [];
    }
  }
}

export function rushHourLikeness(lines: readonly string[]): number {
  const top = lines.slice(0, 2 * HEADER_LINES);
  if (vehicleListAt(top) >= 0) return CLEAR;
  if (top.some((text) => text.includes("/") && EXIT_WORDS.test(text.slice(0, 400)))) return CLEAR;
  // The 36 cells of a card, whatever has come between them.
  const cells = top.join("").slice(0, 100).replace(/[\s\d/]/g, "");
  const isCard = /^[a-z.]{35,37}$/i.test(cells) && /[.o]/.test(cells) &&
    new Set(cells.match(/([A-Z])\1/g)).size > 1;
  // Free cells may be spaces, perhaps inside a frame. But so are the gaps in a packing's pieces.
  const spaced = top.filter((text) => /[A-Z]/.test(text) && !/[a-z]{2}|[#%*]/.test(text)).map((
    text,
  ) => [...text.slice(0, 20).replaceAll("|", "").replaceAll(" ", ".").padEnd(6, ".")]);
  return Math.max(
    isCard || gridLikeness(spaced) > 0 ? BY_SHAPE : 0,
    ...gridsIn(top).map(gridLikeness),
  );
}

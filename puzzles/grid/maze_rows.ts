// Which lines of a text are the rows of a maze, and what its walls are drawn with. Here # is a wall,
// and starts no comment.
import { LineError } from "../../input/errors.ts";
import { MAX_MAP_SIDE } from "./map.ts";

export interface MazeLine {
  line: number;
  /** With # for each wall, and without the spaces at its end. */
  text: string;
  /** With those spaces. */
  width: number;
}

/** With a space after every cell. */
const LONGEST_ROW = 2 * MAX_MAP_SIDE;

const CELLS = /^[#%. SGEP]+$/i;

/** It may stand above a maze, whose rows show the size anyway. */
const SIZE = /^\s*\d+[\s,x]+\d+\s*$/i;

/** A row of a Pac-Man layout, where ghosts and capsules may stand side by side. */
const LAYOUT_ROW = /^\s*%[% .GoP]*%\s*$/;

/** A title or a comment. */
function isProse(text: string): boolean {
  return /\p{L}{3}/u.test(text.replace(/^[SGEP]+$/i, "")) && !LAYOUT_ROW.test(text);
}

/** Several rows, or rows on one line with `/` between them, in the usual characters. */
export function isMaze(top: readonly string[]): boolean {
  const rows = top.filter((text) => text.trim() && !isProse(text)).flatMap((text) =>
    text.split("/")
  );
  if (SIZE.test(rows[0] ?? "") && rows.some((text) => /S/i.test(text))) rows.shift();
  const plain = rows.filter((text) => /^[#%.\sSGEP]+$/i.test(text));
  const marks = plain.join("");
  return rows.length > 0 && 2 * plain.length > rows.length &&
    !rows.some((text) => /\d/.test(text)) &&
    (/[#%]/.test(marks)
      ? /[SGEP]/i.test(marks) || plain.length > 2
      : /S/i.test(marks) && /[GE]/i.test(marks) && marks.includes("."));
}

/** A line that is neither words nor a size. A run of one letter, as in a wall of X, is no word. */
function isDrawn(line: string): boolean {
  const text = line.slice(0, LONGEST_ROW);
  const isWords = isProse(text.replace(/(\p{L})\1+|x/giu, "#")) && !/(\S)\1{3}/u.test(text);
  return text.trim() !== "" && !isWords && (!SIZE.test(text) || /^\W*[01]\W+[01]\W*$/.test(text));
}

/** How often each character stands in the drawn lines, the commonest first. */
function tally(lines: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const mark of lines.filter(isDrawn).join("").toUpperCase().replace(/[\s,;/[\]]/g, "")) {
    counts.set(mark, (counts.get(mark) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** A maze is a picture that consists nearly all of two or three characters. */
export function mazeLikeness(top: readonly string[], wall?: string): number {
  const rows = top.filter(isDrawn).flatMap((text) => text.slice(0, LONGEST_ROW).split("/"));
  const counts = tally(rows);
  const sum = (some: readonly [string, number][]): number =>
    some.reduce((total, [, count]) => total + count, 0);
  const count = (marks: RegExp): number => sum(counts.filter(([mark]) => marks.test(mark)));
  const isMarked = (count(/[SP]/) > 0 && count(/[GE]/) > 0) ||
    (count(/A/) === 1 && count(/B/) === 1);
  const ground = counts.filter(([mark, count]) => count > 2 || !/[SGEPAB]/.test(mark));
  // Walls that are drawn as lines take three characters.
  const main = ground.slice(0, count(/[-+|_]/) > sum(counts) / 2 ? 3 : 2);
  if (rows.length === 0 || sum(main) < 0.75 * sum(ground)) return 0;
  const hasWalls = count(/[#%]/) > 2 ||
    main.some(([mark]) => ["X", "*", wall?.toUpperCase()].includes(mark));
  if (isMarked && (rows.length > 1 || hasWalls || count(/\./) > 0)) return 0.9;
  const isPicture = rows.length > 1 && 2 * rows.length > top.filter((text) => text.trim()).length;
  const isBinary = count(/[01]/) === sum(counts);
  return isPicture && sum(main) >= (hasWalls ? 3 : isBinary ? 4 : 12) ? 0.6 : 0;
}

/** A wall in upper case, with # standing for both # and %. */
export function usualForm(wall: string): string {
  return wall.toUpperCase().replace("%", "#");
}

/** What the walls are drawn with. The flag holds for a maze that has its character. */
export function wallIn(top: readonly string[], flag?: string): string {
  const marks = tally(top).map(([mark]) => mark);
  if (flag && marks.includes(flag.toUpperCase())) return usualForm(flag);
  const wall = marks.find((mark) => /[#%X*01]/.test(mark)) ?? "#";
  if (!/\d/.test(wall)) return usualForm(wall);
  // A maze of digits may have no wall at all.
  if (flag === "0" || flag === "1") return flag;
  const hasEnds = marks.some((mark) => /[SGEPAB]/.test(mark));
  throw new LineError(
    1 + top.findIndex((text) => isDrawn(text) && text.includes(wall)),
    "in a maze of digits, either 0 or 1 may be the wall; say which with --wall 0 or --wall 1" +
      (hasEnds ? "" : ", and mark the start with S and the goal with G"),
  );
}

/** The lines with # for each wall, and in a maze of digits with a dot for each free cell. */
function withUsualWalls(all: readonly string[], wall: string): readonly string[] {
  if (wall === "#") return all;
  const redrawn = (text: string): string => text.toUpperCase().replaceAll(wall, "#");
  if (!/[01]/.test(wall)) {
    // "Max" is a title, and "XSGX" a row.
    const isRow = (text: string): boolean =>
      !SIZE.test(text) && (!isProse(text) || /^[#.\s/SGEPAB]+$|##/.test(redrawn(text)));
    return all.map((text) => isRow(text) ? redrawn(text) : text);
  }
  const free = wall === "0" ? "1" : "0";
  const first = all.findIndex((text) => text.trim() && !isProse(text));
  // "11 11" may be a size above the maze, but "111 1" is a row.
  const isRow = (text: string, at: number): boolean =>
    SIZE.test(text)
      ? !/[2-9x]/i.test(text) &&
        (at > first || text.trim().length >= (all[at + 1]?.trim().length || Infinity))
      : isDrawn(text);
  const hasFree = all.some((text, at) => isRow(text, at) && text.includes(free));
  return all.map((text, at) => {
    if (!isRow(text, at)) return text;
    const row = redrawn(text).replaceAll(free, ".");
    return hasFree ? row.replace(/[\s,;"'[\]]/g, "") : row;
  });
}

/** The lines that are rows. Whether a line of spaces or with words is one, its neighbours show. */
export function rowsIn(all: readonly string[], wall: string): MazeLine[] {
  const raws = withUsualWalls(
    all.map((raw) => raw.replace(/[\u00a0\u2007\u202f]/g, " ").replaceAll("\x1a", "")),
    wall,
  );
  const isRow = (raw = ""): boolean =>
    !!raw.trim() && !isProse(raw) && !SIZE.test(raw) && !raw.startsWith("```");
  // Of the rows that may have spaces for their free cells.
  const openWidths = new Set(
    raws.flatMap((raw) => isRow(raw) && raw.includes(" ") && !/[./]/.test(raw) ? raw.length : []),
  );
  const widest = raws.reduce(
    (most, raw) => isRow(raw) ? Math.max(most, raw.trim().length) : most,
    0,
  );
  const isWall = (raw: string): boolean =>
    raw.trim().length === widest && /^[#%]+$/.test(raw.trim());
  return raws.flatMap((raw, at) => {
    const place = { line: at + 1, width: raw.length };
    if (isRow(raw)) return { ...place, text: raw.trimEnd() };
    const beside = [raws[at - 1], raws[at + 1]].filter((one) => isRow(one));
    if (/^ +$/.test(raw)) {
      return openWidths.has(raw.length) && !beside.some(isWall) ? { ...place, text: "" } : [];
    }
    const startsAsRow = ({ length }: string): boolean =>
      CELLS.test(raw.slice(0, length)) && !/^[#\s]*$/.test(raw.slice(0, length)) &&
      /\s/.test(raw[length] ?? "");
    if (!beside.some((row) => startsAsRow(row.trimEnd()))) return [];
    throw new LineError(at + 1, "this looks like a row with words after it; delete the words");
  });
}

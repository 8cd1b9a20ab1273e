// Text mazes. Here # is a wall, and starts no comment.
import { LineError, onLine, quoted } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { plural } from "../../input/words.ts";
import type { FoundPuzzle } from "../text_forms.ts";
import { cellAt, checkMapSize, mapRows, type Route, routeOn } from "./map.ts";
import { keepMap, routeFields } from "./moving_ai.ts";

interface MazeLine {
  line: number;
  text: string;
}

const CELLS = /^[#%. SGEP]+$/i;

/** It may stand above a maze, whose rows show the size anyway. */
const SIZE = /^\s*\d+[\s,x]+\d+\s*$/i;

/** A title or a comment. */
function isProse(text: string): boolean {
  return /\p{L}{3}/u.test(text.replace(/^[SGEP]+$/i, ""));
}

/** Several rows, or rows on one line with `/` between them. */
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

function onlyMark(
  rows: readonly MazeLine[],
  marks: RegExp,
  role: string,
  advice: string,
): number[] {
  const found = rows.values().flatMap(({ text }, y) =>
    text.matchAll(marks).map(({ index }) => [index, y])
  ).take(2).toArray();
  if (found.length === 1) return found[0];
  throw new LineError(
    rows[found[1]?.[1] ?? 0].line,
    `this maze has ${found.length ? "more than one" : "no"} ${role}; ${advice}`,
  );
}

/** Takes out the spaces, where one stands after every cell. */
function closedUp(rows: MazeLine[]): MazeLine[] {
  const all = rows.map(({ text }) => text).join("");
  const isSpaced = rows.every(({ text }) => /^(. )*.?$/.test(text));
  if (!isSpaced || rows.length < 2 || !/[#%]/.test(all) || !/\S \S/.test(all)) return rows;
  if (!all.includes(".")) {
    throw new LineError(
      rows[0].line,
      'every second column is empty, so the spaces may only part the cells; write free cells as "."',
    );
  }
  return rows.map(({ line, text }) => ({ line, text: text.replace(/(.) /g, "$1") }));
}

function readMaze(lines: readonly MazeLine[]): Route {
  const indent = lines.reduce(
    (least, { text }) => Math.min(least, text.search(/\S/) >>> 0),
    Infinity,
  );
  const rows = closedUp(
    lines.map(({ line, text }) => ({ line, text: text.slice(indent).toUpperCase() })),
  );
  const cols = rows.reduce((most, { text }) => Math.max(most, text.length), 0);
  onLine(lines[0].line, () => checkMapSize({ rows: rows.length, cols }));
  const has = (marks: RegExp): boolean => rows.some(({ text }) => marks.test(text));
  // Editors drop spaces from the end of a line, but nothing else.
  const mayBeShort = has(/ /) || !has(/\./);
  for (const { line, text } of rows) {
    const stray = /[^#%. SGEP]/u.exec(text)?.[0];
    if (stray) {
      throw new LineError(
        line,
        `${quoted(stray)} has no meaning in a maze; use # for a wall, a space, S and G`,
      );
    }
    if (text.length < cols && !mayBeShort) {
      throw new LineError(
        line,
        `this row has ${plural(text.length, "cell")}, but another has ${cols}`,
      );
    }
  }
  const start = onlyMark(rows, /[SP]/g, "start", "mark one cell with S");
  const goal = has(/P/)
    ? onlyMark(rows, /[.GE]/g, "goal", 'with P as the start, mark just one cell with "."')
    : onlyMark(rows, /[GE]/g, "goal", "mark one cell with G");
  const cells = rows.map(({ text }) =>
    text.padEnd(cols).replace(/[^#%]/g, ".").replace(/[#%]/g, "@")
  );
  return routeOn(keepMap("maze", cells), [...start, ...goal]);
}

/** The lines that are rows. Whether a line of spaces or with words is one, its neighbours show. */
function rowsIn(all: readonly string[]): MazeLine[] {
  const raws = all.map((raw) => raw.replace(/[\u00a0\u2007\u202f]/g, " ").replaceAll("\x1a", ""));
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
    const line = at + 1;
    if (isRow(raw)) return { line, text: raw.trimEnd() };
    const beside = [raws[at - 1], raws[at + 1]].filter((one) => isRow(one));
    if (/^ +$/.test(raw)) {
      return openWidths.has(raw.length) && !beside.some(isWall) ? { line, text: "" } : [];
    }
    const startsAsRow = ({ length }: string): boolean =>
      CELLS.test(raw.slice(0, length)) && !/^[#\s]*$/.test(raw.slice(0, length)) &&
      /\s/.test(raw[length] ?? "");
    if (!beside.some((row) => startsAsRow(row.trimEnd()))) return [];
    throw new LineError(line, "this looks like a row with words after it; delete the words");
  });
}

/** Empty lines part one maze from the next, unless every row has one after it. */
export function* readMazes(all: readonly string[], ledger: Ledger): Generator<FoundPuzzle> {
  const lines = rowsIn(all);
  const isSpaced = lines.every(({ line }, at) => line === lines[0].line + 2 * at);
  const blocks: MazeLine[][] = [];
  lines.forEach(({ line, text }, at) => {
    ledger.use(line);
    if (!text) ledger.remark("a line of only spaces is read as a row of free cells");
    const isWhole = text.includes("/");
    const goesOn = at > 0 && !isWhole && !lines[at - 1].text.includes("/") &&
      (isSpaced || line === lines[at - 1].line + 1);
    if (goesOn) blocks.at(-1)!.push({ line, text });
    else blocks.push(text.split("/").map((row) => ({ line, text: row })));
  });
  for (const block of blocks) yield { ...routeFields(readMaze(block)), line: block[0].line };
}

/** Nothing where the start is the goal, which one cell cannot show. */
export function mazeRows({ map, start, goal }: Route): string[] | undefined {
  if (start === goal) return undefined;
  return mapRows(map.name).map((row, y) =>
    [...row].map((mark, x) =>
      cellAt(map, x, y) === start
        ? "S"
        : cellAt(map, x, y) === goal
        ? "G"
        : mark === "@"
        ? "#"
        : mark
    ).join("")
  );
}

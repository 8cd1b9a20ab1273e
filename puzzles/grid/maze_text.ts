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

/** A title or a comment. */
function isProse(text: string): boolean {
  return /\p{L}{3}/u.test(text.replace(/^[SGEP]+$/i, ""));
}

/** Several rows, or rows on one line with `/` between them. */
export function isMaze(top: readonly string[]): boolean {
  const rows = top.filter((text) => text.trim() && !isProse(text)).flatMap((text) =>
    text.split("/")
  );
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

function readMaze(lines: readonly MazeLine[]): Route {
  const indent = lines.reduce(
    (least, { text }) => Math.min(least, text.search(/\S/) >>> 0),
    Infinity,
  );
  const cols = lines.reduce((most, { text }) => Math.max(most, text.length - indent), 0);
  onLine(lines[0].line, () => checkMapSize({ rows: lines.length, cols }));
  const rows = lines.map(({ line, text }) => ({ line, text: text.slice(indent).toUpperCase() }));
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

/** Empty lines part one maze from the next, unless every row has one after it. */
export function* readMazes(all: readonly string[], ledger: Ledger): Generator<FoundPuzzle> {
  const lines = all.flatMap((raw, at) => {
    const text = raw.replace(/[\u00a0\u2007\u202f]/g, " ").replaceAll("\x1a", "").trimEnd();
    return text && !isProse(text) && !text.startsWith("```") ? { line: at + 1, text } : [];
  });
  const isSpaced = lines.every(({ line }, at) => line === lines[0].line + 2 * at);
  const blocks: MazeLine[][] = [];
  lines.forEach(({ line, text }, at) => {
    ledger.use(line);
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

// Text mazes, from their rows to a route.
import { HEADER_LINES } from "../../input/csv.ts";
import { LineError, onLine, quoted } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { listed, plural } from "../../input/words.ts";
import type { FoundPuzzle } from "../text_forms.ts";
import { cellAt, checkMapSize, mapRows, type Route, routeOn, WATER } from "./map.ts";
import { type MazeLine, rowsIn, usualForm, wallIn } from "./maze_rows.ts";
import { keepMap, routeFields } from "./moving_ai.ts";

/**
 * The maps that this process knows as mazes, and not from a .map file; and for each, the characters
 * that its walls were drawn with.
 */
const MAZES = new Map<string, string>();

export function keepMaze(rows: readonly string[], wall = ""): string {
  const name = keepMap("maze", rows);
  const walls = MAZES.get(name) ?? "";
  MAZES.set(name, walls.includes(wall) ? walls : walls + wall);
  return name;
}

export function isMazeMap(name: string): boolean {
  return MAZES.has(name);
}

export function isDrawnWith(name: string, wall: string): boolean {
  return MAZES.get(name)?.includes(usualForm(wall)) ?? false;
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
  return rows.map((row) => ({ ...row, text: row.text.replace(/(.) /g, "$1") }));
}

function hasMark(rows: readonly MazeLine[], marks: RegExp): boolean {
  return rows.some(({ text }) => marks.test(text));
}

/** The start's x and y, then the goal's. */
function endsOf(rows: readonly MazeLine[], ledger: Ledger): number[] {
  const has = (marks: RegExp): boolean => hasMark(rows, marks);
  if (!has(/[SP]/) && has(/[AB]/)) {
    return [
      ...onlyMark(rows, /A/g, "start", "mark one cell with A"),
      ...onlyMark(rows, /B/g, "goal", "with A as the start, mark one cell with B"),
    ];
  }
  const start = onlyMark(rows, /[SP]/g, "start", "mark one cell with S");
  if (!has(/P/)) return [...start, ...onlyMark(rows, /[GE]/g, "goal", "mark one cell with G")];
  const advice = 'with P as the start, mark just one cell with "."';
  const goal = onlyMark(rows, has(/\./) ? /[.E]/g : /[GE]/g, "goal", advice);
  const others = [
    ...has(/\./) && has(/G/) ? ["ghosts (G)"] : [],
    ...has(/O/) ? ["capsules (o)"] : [],
  ];
  if (others.length > 0) ledger.remark(`${listed(others)} are read as free cells`);
  return [...start, ...goal];
}

function checkRows(rows: readonly MazeLine[], cols: number, wall: string): void {
  const has = (marks: RegExp): boolean => hasMark(rows, marks);
  onLine(rows[0].line, () => checkMapSize({ rows: rows.length, cols }));
  // Editors drop spaces from the end of a line, but nothing else.
  const mayBeShort = has(/ /) || !has(/\./);
  const marks = has(/P/) ? "SGEPO" : !has(/S/) && has(/[AB]/) ? "AB" : "SGE";
  const strays = new RegExp(`[^#%. ${marks}]`, "u");
  for (const { line, text } of rows) {
    const stray = strays.exec(text)?.[0];
    if (stray) {
      const flag = wall !== "#" || !has(/[#%]/) ? "; --wall names another wall" : "";
      throw new LineError(
        line,
        `${quoted(stray)} has no meaning in a maze; use ${wall} for a wall, "." or a space for ` +
          `a free cell, S for the start and G for the goal${flag}`,
      );
    }
  }
  const short = mayBeShort ? undefined : rows.find(({ text }) => text.length < cols);
  if (short) {
    const cause = `this row has ${plural(short.text.length, "cell")}, but another has ${cols}`;
    throw new LineError(short.line, cause);
  }
}

/** Its rows in `.` and `@`; and the start's x and y, then the goal's. */
interface Maze {
  cells: string[];
  ends: number[];
}

function isSolvable({ cells, ends }: Maze): boolean {
  const { map: { regions }, start, goal } = routeOn(keepMaze(cells), ends);
  return regions[start] === regions[goal];
}

/**
 * Spaces beside every row may be an indent or padding, or they may be free cells. They are taken
 * for cells only where the maze cannot be solved without them. `sides` has their widths.
 */
function withMargins(maze: Maze, sides: number[], ledger: Ledger): Maze {
  const { cells, ends } = maze;
  // Free cells beside the maze matter only if they join two openings in its edge.
  const isWayRound = (edge: number): boolean =>
    cells.map((row) => row.at(edge)).join("").split(/@+/).filter(Boolean).length > 1;
  const [left, right] = [0, -1].map((edge, side) => isWayRound(edge) ? sides[side] : 0);
  if (left + right === 0) return maze;
  const where = listed([...left ? ["before"] : [], ...right ? ["after"] : []]);
  if (!isSolvable(maze)) {
    const wider = cells.map((row) => ".".repeat(left) + row + ".".repeat(right));
    checkMapSize({ rows: wider.length, cols: wider[0].length });
    const whole = { cells: wider, ends: ends.map((n, at) => at % 2 ? n : n + left) };
    if (isSolvable(whole)) {
      ledger.remark(
        `the spaces ${where} every row are read as free cells, since the only way leads ` +
          "through them; delete them if they are not",
      );
      return whole;
    }
  }
  ledger.remark(
    `the spaces ${where} every row are dropped as an indent or padding; if they are free cells, ` +
      "write them as dots",
  );
  return maze;
}

/** Whether the start leads to a cell that a row lacks. `lengths` has the cells that each row has. */
function reachesFilling(
  { cells, ends }: Maze,
  lengths: number[],
  left: number,
  cols: number,
): boolean {
  if (lengths.every((length) => length >= cols)) return false;
  const { map, start } = routeOn(keepMaze(cells), ends);
  // What a row lacks is one run of free cells.
  return lengths.some((length, y) =>
    length < cols && map.regions[cellAt(map, left + length, y)] === map.regions[start]
  );
}

function readMaze(lines: readonly MazeLine[], wall: string, ledger: Ledger): Maze {
  const indent = lines.reduce(
    (least, { text }) => Math.min(least, text.search(/\S/) >>> 0),
    Infinity,
  );
  const typed = lines.map((row) => ({ ...row, text: row.text.slice(indent).toUpperCase() }));
  const rows = closedUp(typed);
  const cols = rows.reduce((most, { text }) => Math.max(most, text.length), 0);
  checkRows(rows, cols, wall);
  const ends = endsOf(rows, ledger);
  const cells = rows.map(({ text }) =>
    text.padEnd(cols).replace(/[^#%]/g, ".").replace(/[#%]/g, "@")
  );
  const hasDots = hasMark(rows, /\./) && !hasMark(rows, /P/) && !hasMark(rows, / /);
  const padding = rows.reduce((least, { width }) => Math.min(least, width), Infinity) - indent -
    cols;
  const sides = hasDots ? [0, 0] : [indent, Math.max(0, padding)];
  const maze = onLine(rows[0].line, () => withMargins({ cells, ends }, sides, ledger));
  const lengths = rows.map(({ text, width }) =>
    rows === typed ? Math.max(0, width - indent) : text.length
  );
  if (reachesFilling(maze, lengths, maze.ends[0] - ends[0], cols)) {
    ledger.remark(
      "rows that are shorter than the longest are filled up with free cells, and a route can " +
        "enter those; if they are walls, write the rows out in full",
    );
  }
  return maze;
}

/** Empty lines part one maze from the next, unless every row has one after it. */
export function* readMazes(
  all: readonly string[],
  ledger: Ledger,
  wallFlag?: string,
): Generator<FoundPuzzle> {
  const wall = wallIn(all.slice(0, 4 * HEADER_LINES), wallFlag);
  const lines = rowsIn(all, wall);
  const isSpaced = lines.every(({ line }, at) => line === lines[0].line + 2 * at);
  const blocks: MazeLine[][] = [];
  lines.forEach(({ line, text }, at) => {
    ledger.use(line);
    if (!text) ledger.remark("a line of only spaces is read as a row of free cells");
    const isWhole = text.includes("/");
    const goesOn = at > 0 && !isWhole && !lines[at - 1].text.includes("/") &&
      (isSpaced || line === lines[at - 1].line + 1);
    if (goesOn) blocks.at(-1)!.push(lines[at]);
    else if (!isWhole) blocks.push([lines[at]]);
    else blocks.push(text.split("/").map((row) => ({ line, text: row, width: row.length })));
  });
  for (const block of blocks) {
    const { cells, ends } = readMaze(block, wall, ledger);
    yield { ...routeFields(keepMaze(cells, wall), ends), line: block[0].line };
  }
}

/** Nothing where the start is the goal, which one cell cannot show, or where there is water. */
export function mazeRows({ map, start, goal }: Route): string[] | undefined {
  const rows = mapRows(map.file);
  if (start === goal || rows.some((row) => row.includes(WATER))) return undefined;
  return rows.map((row, y) =>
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

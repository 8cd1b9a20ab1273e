import { InputError, LineError, onLine, quoted, tryReading } from "../../../input/errors.ts";
import { Ledger } from "../../../input/ledger.ts";
import { cleanLine } from "../../../input/lines.ts";
import { unknownName } from "../../../input/spec.ts";
import { splitLines } from "../../../input/text.ts";
import { formatSize, type Size, SWAPPED } from "../../size.ts";
import { type Board, checkTileSize, formatBoard, tileFault } from "../board.ts";
import { formatGoal, frameOf, GOAL_NAMES, goalNamed } from "../goals.ts";
import { type Block, readBlocks } from "./blocks.ts";
import { type CellRow, cellValue, filled } from "./cells.ts";
import { type FoundBoard, type Goal, sizeFlags, type Stated } from "./grids.ts";
import { isWholeBoard, isWholeGrid, readBoards } from "./layouts.ts";
import { hasLetterTiles, withNumbers } from "./letters.ts";
import { giveGoals, goalOf } from "./pairs.ts";

export interface TileText {
  boards: FoundBoard[];
  /** Whether the text says that each of its boards is a puzzle: by a count, or by its goals. */
  isExplicit: boolean;
}

export function statedBy(what: string, size?: Size): Stated | undefined {
  return size && { rows: size.rows, cols: size.cols, by: `${what} says ${formatSize(size)}` };
}

/** `4`, `3 4` or `3x4` above a board. */
function sizeLine(rows: readonly CellRow[]): Stated | undefined {
  const [first, ...rest] = rows;
  const text = first.groups.length === 1 && !first.id ? first.groups[0].join(" ").trim() : "";
  const [, high, wide = high] = /^([1-9]\d{0,2})(?:(?: ?x ?| )([1-9]\d*))?$/i.exec(text) ?? [];
  if (!high || isWholeBoard(rows)) return undefined;
  const size = { rows: +high, cols: +wide };
  // Where it is as wide as the rows below, it is a size only if they bear it out.
  const width = (row: CellRow): number => filled(row.groups.flat()).length;
  const blendsIn = rest.length > 0 && !/\dx\d/i.test(text) &&
    rest.every((row) => width(row) === width(first)) &&
    (width(first) > 1 ||
      rest.every(({ groups }) => groups.flat().join("").length <= Math.max(2, text.length)));
  const borneOut = rest.length === size.rows * size.cols / width(first) ||
    (rest.length === size.rows && (size.cols === width(first) || width(first) === 1));
  if (blendsIn && !(borneOut && rest.length > 1)) return undefined;
  onLine(first.line, () => checkTileSize(size));
  return statedBy(`the size on line ${first.line}`, size);
}

/** Empty lines part nothing where the rows around them make one grid. */
function closeGaps(blocks: Block[]): Block[] {
  const isBoard = (block: Block): boolean => "rows" in block && !block.isGoal;
  const rows = blocks.flatMap((block) => "rows" in block && isBoard(block) ? block.rows : []);
  const isOneGrid = blocks.every(isBoard) &&
    (isWholeGrid(rows) || isWholeGrid(rows.slice(1)) && filled(rows[0].groups.flat()).length <= 3);
  return isOneGrid ? [{ rows, isGoal: false }] : blocks;
}

function book(ledger: Ledger, rows: readonly CellRow[]): void {
  for (const { line, lastLine } of rows) ledger.use(line, lastLine);
}

function entriesOf(blocks: Block[], ledger: Ledger, flagged?: Stated): (FoundBoard | Goal)[] {
  const entries: (FoundBoard | Goal)[] = [];
  let stated = flagged;
  /** The last size line. It is used only if a board follows. */
  let sizeRows: CellRow[] = [];
  for (const block of closeGaps(blocks)) {
    if ("goalName" in block) {
      if (!GOAL_NAMES.includes(block.goalName)) {
        throw new LineError(block.line, unknownName("goal", block.goalName, GOAL_NAMES).message);
      }
      entries.push({ text: block.goalName, line: block.line });
      ledger.use(block.line);
      continue;
    }
    const own = sizeLine(block.rows);
    if (own && flagged && formatSize(own) !== formatSize(flagged)) {
      throw new LineError(
        block.rows[0].line,
        `${flagged.by}, but this line says ${formatSize(own)}`,
      );
    }
    if (own) [stated, sizeRows] = [own, block.rows.slice(0, 1)];
    const rows = own ? block.rows.slice(1) : block.rows;
    if (rows.length === 0) continue;
    for (const board of readBoards(rows, stated)) {
      entries.push(block.isGoal ? { text: goalOf(board), line: board.line } : board);
    }
    book(ledger, sizeRows);
    book(ledger, rows);
  }
  return entries;
}

/** A first line of the count of boards, alone or after their rows and columns. */
function countedBoards(
  blocks: Block[],
  ledger: Ledger,
  flagged?: Stated,
): FoundBoard[] | undefined {
  const [first, ...others] = blocks;
  if (!first || !("rows" in first)) return undefined;
  const [{ line, groups }, ...rest] = first.rows;
  const [, rows, cols, count] = /^(?:(\d+) (\d+) )?(\d+)$/.exec(filled(groups.flat()).join(" ")) ??
    [];
  if (!count) return undefined;
  const own = rows ? statedBy(`line ${line}`, { rows: +rows, cols: +cols }) : undefined;
  if (own && flagged && formatSize(own) !== formatSize(flagged)) return undefined;
  const body = rest.length > 0 ? [{ ...first, rows: rest }, ...others] : others;
  const boardsOf = (size?: Stated): FoundBoard[] | undefined =>
    tryReading(() => giveGoals(entriesOf(body, ledger, size)));
  const boards = boardsOf(own ?? flagged);
  if (own && !boards && boardsOf({ ...own, rows: own.cols, cols: own.rows })?.length === +count) {
    throw new LineError(line, `${own.by}, but the boards are ${cols}x${rows}; ${SWAPPED}`);
  }
  ledger.use(line);
  if (boards?.length === +count && (own || +count > 1)) return boards;
  if (!own || !boards?.length || rest.length > 0) return undefined;
  throw new LineError(
    line,
    `this line says that ${count} boards follow, but there are ${boards.length}`,
  );
}

function refuseDoubtful(boards: readonly FoundBoard[]): void {
  const [first] = boards;
  if (!first || !boards.every(({ doubtful }) => doubtful)) return;
  const cells = first.tiles.length + 1;
  throw new LineError(
    first.line,
    `this is either the id ${first.id} and a ${formatSize(first)} board (--size ` +
      `${formatSize(first)}), or a board of ${cells} cells (${sizeFlags(cells)}); say which`,
  );
}

/** Says each inference that one slip of the hand could have led to. */
function remarkOn(boards: readonly FoundBoard[], ledger: Ledger): void {
  const say = (
    isMeant: (board: FoundBoard) => unknown,
    words: (board: FoundBoard) => string,
  ): void => {
    const board = boards.find(isMeant);
    if (board) ledger.remark(words(board));
  };
  const [first] = boards;
  const haveIds = boards.length > 1 && boards.every(({ id }) => id !== undefined);
  say(
    ({ goal, line }) => goal?.line === line,
    ({ line }) => `line ${line} is read as a start and its goal`,
  );
  say(({ unmarked }) => unmarked, ({ tiles }) => `${tiles.length} is read as the blank`);
  say(
    ({ bareId }) => bareId && !haveIds,
    ({ id, line }) => `on line ${line}, ${quoted(id!)} is read as an id`,
  );
  say(
    ({ rows, cols }) => rows !== first.rows || cols !== first.cols,
    (board) =>
      `the board on line ${board.line} is ${formatSize(board)}, ` +
      `and the first is ${formatSize(first)}`,
  );
}

/** Boards as people type them, with titles, sizes and goals between them. */
export function readTileText(lines: readonly string[], ledger: Ledger, flagged?: Stated): TileText {
  const hasLetters = hasLetterTiles(lines.slice(0, 100));
  // Then a row may have no digit at all.
  if (hasLetters) ledger.significant = /\d|\b[a-w]\b|\b[a-f]{3}/i;
  const blocks = [...readBlocks(hasLetters ? lines.map(withNumbers) : lines, ledger)];
  let text: TileText;
  try {
    const boards = giveGoals(entriesOf(blocks, ledger, flagged));
    refuseDoubtful(boards);
    text = { boards, isExplicit: boards.some(({ goal }) => goal) };
  } catch (error) {
    const boards = error instanceof InputError && countedBoards(blocks, ledger, flagged);
    if (!boards) throw error;
    text = { boards, isExplicit: true };
  }
  remarkOn(text.boards, ledger);
  return text;
}

/**
 * The one board in a CSV cell or a flag, in any of the forms that a file may have. `leftOver` is
 * called if it does not use all of the text.
 */
export function readOneBoard(text: string, stated?: Stated, leftOver?: () => void): Board {
  const lines = splitLines(text);
  const ledger = new Ledger(lines);
  const { boards } = readTileText(lines, ledger, stated);
  const [board] = boards;
  if (boards.length === 1 && board.id === undefined && !board.goal) {
    if (ledger.hasLeftovers) leftOver?.();
    return board;
  }
  const cause = boards.length === 0 ? "there is no board" : "there is more than a board";
  throw new InputError(`${cause} here; write one like 1 2 3/4 5 6/7 8 0`);
}

/** A goal's name or board, as typed, in canonical form for a board of this size. */
export function readGoal(text: string, size: Size): string {
  const name = goalNamed(text);
  if (name) return formatGoal(frameOf(size, name));
  if (!/\d/.test(text)) throw unknownName("goal", text, GOAL_NAMES);
  try {
    return goalOf(readOneBoard(text, statedBy("the puzzle's size", size)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`the goal: ${error.message}`) : error;
  }
}

/** A file that holds one goal, by name or as a board, with or without a label. */
export function readGoalFile(lines: readonly string[]): string {
  const blocks = [
    ...readBlocks(hasLetterTiles(lines) ? lines.map(withNumbers) : lines, new Ledger(lines)),
  ];
  const name = goalNamed(lines.map(cleanLine).join(" "));
  if (name) return name;
  // A line of numbers takes its shape from the puzzle.
  const [row, more] = blocks.flatMap((block) => "rows" in block ? block.rows : []);
  const cells = row && !more && row.groups.length === 1 ? filled(row.groups[0]) : [];
  if (cells.length > 2 && !tileFault(cells.map((cell) => cellValue(cell) % cells.length))) {
    return cells.join(" ");
  }
  const [goal, second] = entriesOf(blocks, new Ledger(lines));
  if (!goal) throw new LineError(1, "there is no goal in this; write one like 1 2 3/4 5 6/7 8 0");
  if (second || ("tiles" in goal && goal.goal)) {
    throw new LineError((second ?? goal).line, "a second board; a goal's file must hold just one");
  }
  return "text" in goal ? goal.text : formatBoard(goal.tiles, goal.cols);
}

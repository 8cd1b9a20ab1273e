import { formatSize, type Size } from "../../puzzles/family.ts";
import { InputError, LineError, onLine } from "../../puzzles/input_error.ts";
import { type Board, checkTileSize } from "../../puzzles/tiles/board.ts";
import { formatGoal, frameOf, GOAL_NAMES } from "../../puzzles/tiles/goals.ts";
import { splitLines } from "../../formats/text.ts";
import { unknownName } from "../../formats/spec.ts";
import { type Block, readBlocks } from "./blocks.ts";
import { type CellRow, filled } from "./cells.ts";
import {
  type FoundBoard,
  isWholeBoard,
  isWholeGrid,
  readBoards,
  sizeFlags,
  type Stated,
} from "./grids.ts";

export interface TileText {
  boards: FoundBoard[];
  /** The file's own goal, in canonical form. */
  goal?: { text: string; line: number };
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

function goalOf(board: Board): string {
  return formatGoal({ rows: board.rows, cols: board.cols, goal: board.tiles });
}

export function readTileText(lines: readonly string[], flagged?: Stated): TileText {
  const found: TileText = { boards: [] };
  const setGoal = (text: string, line: number): void => {
    if (found.goal && found.goal.text !== text) {
      throw new LineError(
        line,
        "a second goal; a CSV with a goal column can give each board its own",
      );
    }
    found.goal = { text, line };
  };
  let stated = flagged;
  for (const block of closeGaps([...readBlocks(lines)])) {
    if ("goalName" in block) {
      if (!GOAL_NAMES.includes(block.goalName)) {
        throw new LineError(block.line, unknownName("goal", block.goalName, GOAL_NAMES).message);
      }
      setGoal(block.goalName, block.line);
      continue;
    }
    const own = sizeLine(block.rows);
    if (own && flagged && formatSize(own) !== formatSize(flagged)) {
      throw new LineError(
        block.rows[0].line,
        `${flagged.by}, but this line says ${formatSize(own)}`,
      );
    }
    stated = own ?? stated;
    if (own && block.rows.length === 1) continue;
    for (const board of readBoards(own ? block.rows.slice(1) : block.rows, stated)) {
      if (block.isGoal) setGoal(goalOf(board), board.line);
      else found.boards.push(board);
    }
  }
  const [first] = found.boards;
  if (first && found.boards.every(({ doubtful }) => doubtful)) {
    throw new LineError(
      first.line,
      `this is either the id ${first.id} and a ${formatSize(first)} board (--size ` +
        `${formatSize(first)}), ` +
        `or a board of ${first.tiles.length + 1} cells (` +
        `${sizeFlags(first.tiles.length + 1)}); say which`,
    );
  }
  return found;
}

/** The one board in a CSV cell or a flag, in any of the forms that a file may have. */
export function readOneBoard(text: string, stated?: Stated): Board {
  const { boards } = readTileText(splitLines(text), stated);
  if (boards.length === 1 && boards[0].id === undefined) return boards[0];
  const cause = boards.length === 0 ? "there is no board" : "there is more than a board";
  throw new InputError(`${cause} here; write one like 1 2 3/4 5 6/7 8 0`);
}

/** A goal's name or board, as typed, in canonical form for a board of this size. */
export function readGoal(text: string, size: Size): string {
  const name = text.trim().toLowerCase().replace(/[\s_]+/g, "-");
  if (GOAL_NAMES.includes(name)) return formatGoal(frameOf(size, name));
  if (!/\d/.test(text)) throw unknownName("goal", text, GOAL_NAMES);
  try {
    return goalOf(readOneBoard(text, statedBy("the puzzle's size", size)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`the goal: ${error.message}`) : error;
  }
}

import { InputError, quoted } from "../../input/errors.ts";
import { formatSize, type Size } from "../size.ts";
import { formatBoard, type Frame, parseBoard, type TilePuzzle, tilePuzzle } from "./board.ts";

export const DEFAULT_GOAL = "blank-last";

function snail({ rows, cols }: Size): number[] {
  const cells = rows * cols;
  const goal: number[] = new Array(cells).fill(0);
  let [row, col, down, right] = [0, 0, 0, 1];
  for (let tile = 1; tile < cells; tile++) {
    goal[row * cols + col] = tile;
    const ahead = col + right < 0 || col + right >= cols ? -1 : (row + down) * cols + col + right;
    if (goal[ahead] !== 0) [down, right] = [right, -down];
    row += down;
    col += right;
  }
  return goal;
}

function counting({ rows, cols }: Size, first: number): number[] {
  const goal: number[] = [];
  for (let cell = 0; cell < rows * cols; cell++) goal.push((cell + first) % (rows * cols));
  return goal;
}

const NAMED = new Map<string, (size: Size) => number[]>([
  [DEFAULT_GOAL, (size) => counting(size, 1)],
  ["blank-first", (size) => counting(size, 0)],
  ["snail", snail],
]);

export const GOAL_NAMES: readonly string[] = [...NAMED.keys()];

/** The goal that the text names, in any case, and with spaces or `_` for `-`. */
export function goalNamed(text: string): string | undefined {
  const name = text.trim().toLowerCase().replace(/[\s_]+/g, "-");
  return NAMED.has(name) ? name : undefined;
}

/** The frame of a goal given by name or as a board in canonical form. */
export function frameOf(size: Size, goal: string): Frame {
  const { rows, cols } = size;
  const named = NAMED.get(goal);
  if (named) return { rows, cols, goal: named(size) };
  if (!/\d/.test(goal)) {
    throw new InputError(`unknown goal ${quoted(goal)}; use ${GOAL_NAMES.join(", ")} or a board`);
  }
  const board = parseBoard(goal);
  if (board.rows !== rows || board.cols !== cols) {
    throw new InputError(`the goal is ${formatSize(board)} but the board is ${formatSize(size)}`);
  }
  return { rows, cols, goal: board.tiles };
}

/** A goal's one spelling: its name where it has one, else the board. */
export function formatGoal(frame: Frame): string {
  for (const [name, make] of NAMED) {
    if (make(frame).every((tile, cell) => tile === frame.goal[cell])) return name;
  }
  return formatBoard(frame.goal, frame.cols);
}

/** Reads the `board` and `goal` columns. */
export function parseTilePuzzle(text: string, goal: string): TilePuzzle {
  const board = parseBoard(text);
  return tilePuzzle(frameOf(board, goal), board.tiles);
}

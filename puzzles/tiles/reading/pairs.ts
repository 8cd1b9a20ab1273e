// Which boards of a text are puzzles, and which are their goals.
import { LineError } from "../../../input/errors.ts";
import type { Ledger } from "../../../input/ledger.ts";
import { formatSize } from "../../size.ts";
import type { Board } from "../board.ts";
import { formatGoal, GOAL_NAMES } from "../goals.ts";
import type { FoundBoard, Goal } from "./grids.ts";

export function goalOf(board: Board): string {
  return formatGoal({ rows: board.rows, cols: board.cols, goal: board.tiles });
}

/** One goal is every board's. Different ones must take turns with their boards. */
export function giveGoals(entries: readonly (FoundBoard | Goal)[]): FoundBoard[] {
  const isGoal = (entry: FoundBoard | Goal): entry is Goal => "text" in entry;
  const goals = entries.filter(isGoal);
  const boards = entries.filter((entry): entry is FoundBoard => !isGoal(entry));
  const other = goals.find(({ text }) => text !== goals[0].text);
  const takeTurns = goals.length === boards.length &&
    entries.every((entry, at) => at === 0 || isGoal(entry) !== isGoal(entries[at - 1]));
  if (other && !takeTurns) {
    throw new LineError(
      other.line,
      "a second goal; write one goal for all boards, or one after each",
    );
  }
  if (goals.length > 0) boards.forEach((board, at) => board.goal ??= goals[other ? at : 0]);
  return boards;
}

function paired(start: FoundBoard, goal: FoundBoard): FoundBoard {
  if (formatSize(start) === formatSize(goal)) {
    return { ...start, goal: { text: goalOf(goal), line: goal.line } };
  }
  throw new LineError(
    goal.line,
    `this goal is ${formatSize(goal)}, but its start on line ${start.line} is ${formatSize(start)}`,
  );
}

/** For `--pairs`. */
export function twoByTwo(boards: readonly FoundBoard[]): FoundBoard[] {
  if (boards.length % 2 === 1) {
    throw new LineError(
      boards.at(-1)!.line,
      "--pairs reads boards two by two, and this one has no goal after it",
    );
  }
  return boards.flatMap((board, at) => at % 2 === 0 ? paired(board, boards[at + 1]) : []);
}

/** Whether the boards could be one start and its goal. */
export function mayBePair(boards: readonly FoundBoard[]): boolean {
  return boards.length === 2 && formatSize(boards[0]) === formatSize(boards[1]);
}

/** Nobody means a solved board as the second of just two puzzles. */
export function withNamedGoal(boards: FoundBoard[], ledger: Ledger): FoundBoard[] {
  const [start, second] = boards;
  if (!mayBePair(boards) || second.id || !GOAL_NAMES.includes(goalOf(second))) return boards;
  ledger.remark(
    `the second board, on line ${second.line}, is the goal ${goalOf(second)}, so it is read as ` +
      "the goal of the first",
  );
  return [paired(start, second)];
}

import type { PackingPuzzle } from "../../puzzles/packing/puzzle.ts";
import type { Meter, TraceNode } from "../meter.ts";
import type { Answer, Strategy } from "../strategy.ts";
import { Layout, type Placement } from "../../puzzles/packing/layout.ts";
import { PACKER, Tally } from "./tally.ts";

function describe(layout: Layout, laid: readonly Placement[]): TraceNode {
  const path = laid.map(({ piece }) => layout.puzzle.pieces[piece].letter).join("");
  return { path, board: layout.format(laid), g: laid.length };
}

/**
 * The published program pushes whole boards on a stack. This one pushes the placements, and lays
 * and lifts them on a single board; the states and their order are the same.
 */
function backtrackSearch(puzzle: PackingPuzzle, count: boolean, meter: Meter): Answer {
  const layout = new Layout(puzzle);
  const tally = new Tally(layout, count);
  const filled = new Uint8Array(layout.points.length);
  const used = new Uint8Array(puzzle.pieces.length);
  const stack: Placement[] = [];
  const laid: Placement[] = [];
  // The published counter: for each orientation tried, 1 plus the blanks before its first cell.
  const casesOf = layout.poses.map((poses) =>
    poses.reduce((sum, pose) => sum + 1 + pose.indent, 0)
  );
  let cases = 0;
  let taken = 0;

  function fits({ piece, cells }: Placement): boolean {
    if (used[piece]) return false;
    for (const cell of cells) if (filled[cell]) return false;
    return true;
  }

  function mark({ piece, cells }: Placement, value: number): void {
    used[piece] = value;
    for (const cell of cells) filled[cell] = value;
  }

  function take(cell: number): boolean {
    taken++;
    meter.trace?.({ event: "take", ...describe(layout, laid) });
    if (laid.length === used.length) return tally.add(laid);
    while (filled[cell]) cell++;
    meter.expand();
    for (let piece = 0; piece < used.length; piece++) if (!used[piece]) cases += casesOf[piece];
    const below = stack.length;
    for (const placement of layout.startingAt(cell)) {
      if (!fits(placement)) continue;
      meter.generate();
      meter.reached(laid.length + 1);
      meter.waiting(stack.push(placement));
      meter.trace?.({
        event: "child",
        move: puzzle.pieces[placement.piece].letter,
        ...describe(layout, [...laid, placement]),
        fate: "opened",
      });
    }
    meter.stored(stack.length + 1);
    while (stack.length > below) {
      const placement = stack.pop()!;
      laid.push(placement);
      mark(placement, 1);
      if (take(cell)) return true;
      mark(placement, 0);
      laid.pop();
    }
    return false;
  }

  meter.waiting(1);
  take(0);
  const { answer } = tally;
  return { ...answer, detail: { cases, taken, ...answer.detail } };
}

export const backtrack: Strategy<PackingPuzzle, { count: boolean }> = {
  name: "backtrack",
  summary: "The IQ Puzzler backtracker: fills the first empty cell, trying the last fit first",
  ...PACKER,
  search: ({ puzzle, meter }, { count }) => backtrackSearch(puzzle, count, meter),
};

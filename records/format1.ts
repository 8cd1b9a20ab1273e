// Rows of format 1 have no `cost`, `optimal_cost`, `max_depth` or `engine`. All but the depth follow
// from the other columns. These are the kernels of that format's time, so they never change.
import { traitsOf } from "../puzzles/families.ts";
import { familyName } from "../puzzles/move_costs.ts";
import { cellCount } from "../puzzles/size.ts";
import type { Engine, Row } from "./rows.ts";

const ASTAR_KERNEL = /^astar:(misplaced|manhattan)$/;
const IDA_KERNEL = /^idastar:(misplaced|manhattan|pdb(-(555|663|78|6666))?)(,|$)/;

function engineOf({ strategy, size, board }: Row, solvers: readonly string[]): Engine {
  if (solvers.includes(strategy)) return "external";
  if (/^bitboard(,|$)/.test(strategy)) return board.includes("PYRAMID") ? "plain" : "compiled";
  const cells = /^[1-9]\d*x[1-9]\d*$/.test(size) ? cellCount(size) : 1;
  return cells <= (ASTAR_KERNEL.test(strategy) ? 16 : IDA_KERNEL.test(strategy) ? 64 : 0)
    ? "compiled"
    : "plain";
}

/** Fills in what the row's other columns imply. */
export function completed(row: Row, isFormat1: boolean, solvers: readonly string[]): Row {
  row.engine ||= engineOf(row, solvers);
  if (!isFormat1 && !traitsOf(familyName(row)).unitCosts) return row;
  row.cost ??= row.length;
  row.optimal_cost ??= row.optimal_length;
  return row;
}

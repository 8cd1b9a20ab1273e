// What a report must know of a strategy, and the rows do not say.
import { parseSize } from "../puzzles/size.ts";

/**
 * What ran the search: code made for one heuristic and board shape, the general code that every
 * heuristic and plugin gets, or another program.
 */
export type Engine = "compiled" | "plain" | "external";

const ASTAR_KERNEL = /^astar:(misplaced|manhattan)$/;
const IDA_KERNEL = /^idastar:(misplaced|manhattan|pdb(-(555|663|78|6666))?)(,|$)/;

/** `size` is the row's, and `solvers` are the names of the run's external solvers. */
export function engineOf(spec: string, size: string, solvers: readonly string[]): Engine {
  if (solvers.includes(spec)) return "external";
  const { rows, cols } = /^[1-9]\d*x[1-9]\d*$/.test(size) ? parseSize(size) : { rows: 1, cols: 1 };
  const mostCells = ASTAR_KERNEL.test(spec) ? 16 : IDA_KERNEL.test(spec) ? 64 : 0;
  return rows * cols <= mostCells ? "compiled" : "plain";
}

/** `reduce` counts the boards on its path, and not the searches that found the path. */
export function countsSearchNodes(spec: string): boolean {
  return spec !== "reduce";
}

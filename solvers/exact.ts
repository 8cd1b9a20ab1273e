// The harness's own solver, which says what the optimum is. Its budget is in nodes, not seconds,
// so that the same instances get an optimum on every machine.
import type { Puzzle } from "../puzzles/families.ts";
import { choose, prepare } from "./choice.ts";
import { Halt, Meter } from "./meter.ts";
import { builtIn } from "./registry.ts";
import { gaveUp, type Solver, type Strategy } from "./strategy.ts";

/** Enough for all but the few hardest 15-puzzles. */
export const DEFAULT_OPTIMUM_NODES = 500_000_000;
/** Larger boards and packings are often hopeless, so they get this fraction of the budget. */
const HOPELESS_SHARE = 1 / 50;
/** What plain IDA* may try before tables are worth loading. */
const QUICK_NODES = 2_000_000;

/** The strategies to try in turn, each with its node budget. */
export function exactAttempts(puzzle: Puzzle, nodes: number): [string, number][] {
  const cells = puzzle.rows * puzzle.cols;
  const share = Math.ceil(nodes * HOPELESS_SHARE);
  if (puzzle.family === "packing") return [["bitboard", share]];
  if (cells > 25) return [["idastar:linear-conflict", share]];
  return [
    ["idastar:manhattan", Math.min(nodes, QUICK_NODES)],
    ["idastar:pdb,prune=true", cells <= 16 ? nodes : share],
  ];
}

/** `detail.method` names the strategy that found the answer. It is not in the registry. */
export function exactStrategy(nodes: number): Strategy {
  return {
    name: "exact",
    summary: "The harness's exact solver",
    puzzles: ["tiles", "packing"],
    options: {},
    optimal: () => true,
    complete: false,
    prepare({ example, tables }) {
      const solvers: Record<string, Solver> = {};
      const meter = new Meter();
      return (puzzle) => {
        for (const [method, budget] of exactAttempts(puzzle, nodes)) {
          solvers[method] ??= prepare(choose(method, builtIn), example, tables).solve;
          meter.reset(budget);
          try {
            return { ...solvers[method](puzzle, meter), detail: { method } };
          } catch (error) {
            if (!(error instanceof Halt)) throw error;
          }
        }
        return gaveUp("budget");
      };
    },
  };
}

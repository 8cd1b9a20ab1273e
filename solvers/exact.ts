// The harness's own solver, which says what the optimum is. Its budget is in nodes, not seconds,
// so that the same instances get an optimum on every machine.
import type { Family } from "../puzzles/family.ts";
import { RecentCache } from "../puzzles/recent_cache.ts";
import { choose } from "./choice.ts";
import { Halt, Meter } from "./meter.ts";
import { prepare, type Prepared } from "./prepare.ts";
import { builtIn, type Registry, solversOf } from "./registry.ts";
import { type Answer, gaveUp } from "./strategy.ts";
import type { TableStore } from "./tables.ts";

export { SMALL_SHARE } from "./strategy.ts";

/** Enough for all but the few hardest 15-puzzles. */
export const DEFAULT_OPTIMUM_NODES = 500_000_000;

/** `detail.method` names the strategy that found the answer. No user's heuristic has a say in it. */
export function exactSolver(
  { families }: Registry,
  nodes: number,
  tables: TableStore,
): (family: Family, puzzle: unknown) => Answer {
  const registry = { ...builtIn, families };
  const meter = new Meter();
  const prepared = new RecentCache<Map<string, Prepared>>();
  return (family, puzzle) => {
    const methods = prepared.get(`${family.name} ${family.setupKey(puzzle)}`, () => new Map());
    for (const [method, budget] of solversOf(registry, family.name).exact(puzzle, nodes)) {
      const { solve } = methods.getOrInsertComputed(
        method,
        () => prepare(choose(method, registry, family.name), puzzle, registry, tables),
      );
      meter.reset(Math.ceil(budget));
      try {
        return { ...solve(puzzle, meter), detail: { method } };
      } catch (error) {
        if (!(error instanceof Halt)) throw error;
      }
    }
    return gaveUp("budget");
  };
}

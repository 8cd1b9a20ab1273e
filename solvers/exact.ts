// The harness's own solver, which says what the optimum is. Its budget is in nodes, not seconds,
// so that the same instances get an optimum on every machine.
import type { Family } from "../puzzles/family.ts";
import { type Choice, choose } from "./choice.ts";
import { MeteredSearches } from "./metered.ts";
import { builtIn, type Registry, solversOf } from "./registry.ts";
import { type Answer, gaveUp } from "./strategy.ts";
import type { TableStore } from "./tables.ts";

/** Enough for all but the few hardest 15-puzzles. */
export const DEFAULT_OPTIMUM_NODES = 500_000_000;

/** `detail.method` names the strategy that found the answer. No user's heuristic has a say in it. */
export function exactSolver(
  { families }: Registry,
  nodes: number,
  tables: TableStore,
): (family: Family, puzzle: unknown) => Answer {
  const registry = { ...builtIn, families };
  const searches = new MeteredSearches(registry, tables);
  const choices = new Map<string, Choice>();
  return (family, puzzle) => {
    for (const [method, budget] of solversOf(registry, family.name).exact(puzzle, nodes)) {
      const choice = choices.getOrInsertComputed(
        `${family.name} ${method}`,
        () => choose(method, registry, family.name),
      );
      const { answer } = searches.runWithin(
        Math.ceil(budget),
        searches.prepared(choice, puzzle),
        puzzle,
      );
      if (answer) return { ...answer, detail: { method } };
    }
    return gaveUp("budget");
  };
}

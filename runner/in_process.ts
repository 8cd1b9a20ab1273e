// Starting a solver process takes longer than an easy puzzle does. So built-in code may first try a
// puzzle in the harness's own process, within a number of nodes that no limit would notice.
import type { Choice } from "../solvers/choice.ts";
import { MeteredSearches } from "../solvers/metered.ts";
import { builtIn } from "../solvers/registry.ts";
import type { TableStore } from "../solvers/tables.ts";
import type { Outcome } from "./process/protocol.ts";

/** For all the tries of one command, and for each. */
const ALL_NODES = 400_000;
const EACH_NODES = 50_000;

class NeedsTables extends Error {}

const NO_TABLES: TableStore = {
  load() {
    throw new NeedsTables();
  },
};

export class InProcess {
  readonly #searches = new MeteredSearches(builtIn, NO_TABLES);
  #nodesLeft = ALL_NODES;

  /** Nothing where the search needs tables, a user's code or more nodes. */
  search(choice: Choice, puzzle: unknown, maxNodes = Infinity, watch = false): Outcome | undefined {
    const { strategy, heuristic, solvers: { family } } = choice;
    if (family.runsUserCode || strategy.origin || heuristic?.origin || this.#nodesLeft <= 0) {
      return undefined;
    }
    // A set-up costs as much as some nodes do.
    this.#nodesLeft -= 1000;
    try {
      return this.#search(choice, puzzle, Math.min(maxNodes, EACH_NODES), watch);
    } catch (error) {
      if (error instanceof NeedsTables) return undefined;
      throw error;
    }
  }

  #search(choice: Choice, puzzle: unknown, nodes: number, watch: boolean): Outcome | undefined {
    const searches = this.#searches;
    const began = performance.now();
    const prepared = searches.prepared(choice, puzzle);
    const watched = watch ? choice.solvers.family.watched?.(puzzle) : undefined;
    const setup_ms = performance.now() - began;
    const { answer, milliseconds } = searches.runWithin(nodes, prepared, watched?.puzzle ?? puzzle);
    const { counts } = searches.meter;
    this.#nodesLeft -= counts.generated;
    if (!answer || answer.detail) return undefined;
    return {
      status: answer.status,
      solution: answer.solution,
      ...counts,
      time_ms: milliseconds,
      setup_ms,
      initial_h: prepared.startValue(puzzle),
      expandedStates: watched?.expandedStates(),
      engine: prepared.hasKernel ? "compiled" : "plain",
    };
  }
}

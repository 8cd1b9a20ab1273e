// Starting a solver process takes longer than an easy puzzle does. So built-in code may first try a
// puzzle in the harness's own process, within a number of nodes that no limit would notice.
import { RecentCache } from "../puzzles/recent_cache.ts";
import type { Choice } from "../solvers/choice.ts";
import { Halt, Meter } from "../solvers/meter.ts";
import { prepare, type Prepared } from "../solvers/prepare.ts";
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
  readonly #meter = new Meter();
  readonly #prepared = new RecentCache<Prepared>();
  #nodesLeft = ALL_NODES;

  /** Nothing where the search needs tables, a user's code or more nodes. */
  search(choice: Choice, puzzle: unknown, maxNodes = Infinity, watch = false): Outcome | undefined {
    const { spec, strategy, heuristic, solvers: { family } } = choice;
    if (family.source || strategy.origin || heuristic?.origin || this.#nodesLeft <= 0) {
      return undefined;
    }
    const meter = this.#meter;
    meter.reset(Math.min(maxNodes, EACH_NODES));
    try {
      const began = performance.now();
      const { solve, hasKernel, startValue } = this.#prepared.get(
        `${spec} ${family.name} ${family.setupKey(puzzle)}`,
        () => prepare(choice, puzzle, builtIn, NO_TABLES),
      );
      const watched = watch ? family.watched?.(puzzle) : undefined;
      const ready = performance.now();
      const { status, solution, detail } = solve(watched?.puzzle ?? puzzle, meter);
      if (detail) return undefined;
      return {
        status,
        solution,
        ...meter.counts,
        time_ms: performance.now() - ready,
        setup_ms: ready - began,
        initial_h: startValue(puzzle),
        expandedStates: watched?.expandedStates(),
        engine: hasKernel ? "compiled" : "plain",
      };
    } catch (error) {
      if (error instanceof Halt || error instanceof NeedsTables) return undefined;
      throw error;
    } finally {
      // A set-up costs as much as some nodes do.
      this.#nodesLeft -= meter.counts.generated + 1000;
    }
  }
}

// Prepares a search, runs it against a meter, and catches its end.
import { RecentCache } from "../puzzles/recent_cache.ts";
import type { Choice } from "./choice.ts";
import { Meter } from "./meter.ts";
import { prepare, type Prepared } from "./prepare.ts";
import type { Registry } from "./registry.ts";
import type { Answer } from "./strategy.ts";
import type { TableStore } from "./tables.ts";

/** How a search ended. The meter has its counts. */
export interface Ending {
  /** Absent if the search threw, as it does when the meter stops it. */
  answer?: Answer;
  error?: unknown;
  /** By `performance.now()`. */
  began: number;
  milliseconds: number;
}

export class MeteredSearches {
  /** By set-up, and then by spec. */
  readonly #prepared = new RecentCache<Map<string, Prepared>>();

  constructor(
    readonly registry: Registry,
    readonly tables: TableStore,
    readonly meter: Meter = new Meter(),
  ) {}

  /** The last few are kept. `around` runs the work of making a new one. */
  prepared(
    choice: Choice,
    puzzle: unknown,
    around = (make: () => Prepared): Prepared => make(),
  ): Prepared {
    const { family } = choice.solvers;
    return this.#prepared.get(`${family.name} ${family.setupKey(puzzle)}`, () => new Map())
      .getOrInsertComputed(
        choice.spec,
        () => around(() => prepare(choice, puzzle, this.registry, this.tables)),
      );
  }

  /** Searches with the allowance that the meter has. Only the search itself is timed. */
  run({ solve }: Prepared, puzzle: unknown, seed?: string): Ending {
    const { meter } = this;
    let answer: Answer | undefined, error: unknown;
    const began = performance.now();
    try {
      answer = solve(puzzle, meter, seed);
    } catch (thrown) {
      error = thrown;
    }
    const milliseconds = performance.now() - began;
    return { answer, error, began, milliseconds };
  }

  /** There is no answer if these nodes are too few. Any other failure is thrown. */
  runWithin(nodes: number, prepared: Prepared, puzzle: unknown, seed?: string): Ending {
    this.meter.reset(nodes);
    const ending = this.run(prepared, puzzle, seed);
    if (!ending.answer && !this.meter.halted) throw ending.error;
    return ending;
  }
}

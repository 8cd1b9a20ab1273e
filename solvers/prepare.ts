// From a choice to code that is ready to run.
import { shown } from "../input/errors.ts";
import { type Choice, chooseHeuristic, whyUnsuitable } from "./choice.ts";
import { withSpares } from "./engine/growth.ts";
import { DEAD_END } from "./engine/priority.ts";
import { Search, type SearchRules } from "./engine/search.ts";
import type { Meter } from "./meter.ts";
import type { Registry } from "./registry.ts";
import { zero } from "./search/zero.ts";
import { type Answer, type Estimator, gaveUp, type Setup, UNSOLVABLE } from "./strategy.ts";
import type { TableStore } from "./tables.ts";

export interface Prepared {
  /** Runs with the same `seed` get the same random numbers. */
  solve(puzzle: unknown, meter: Meter, seed?: string): Answer;
  /** The heuristic's value at the puzzle's start, if there is a heuristic. */
  startValue(puzzle: unknown): number | undefined;
  /** Whether a kernel runs, unless the search is traced. */
  hasKernel: boolean;
  /** Whether each puzzle needs its heuristic aimed at its start, with `rules.toStart`. */
  aimsAtStart: boolean;
  rules: SearchRules<unknown>;
  /** What the entries counted in the last run, even if a limit stopped it. */
  counters: Map<string, number>;
}

/** Whether the search asks a Python process for its heuristic's values, or for a part of them. */
export function callsPython(
  { heuristic, parts, solvers }: Pick<Choice, "heuristic" | "parts" | "solvers">,
): boolean {
  return solvers.family.hasPaths && (heuristic?.engine === "python" || parts.some(callsPython));
}

/** Only a user's heuristic knows of dead ends. */
function mayFindDeadEnds({ heuristic, parts }: Pick<Choice, "heuristic" | "parts">): boolean {
  return heuristic?.origin !== undefined || parts.some(mayFindDeadEnds);
}

/** For a search that found nothing, and left out dead ends. Only an admissible h is trusted on them. */
function withoutDeadEnds({ heuristic }: Choice, answer: Answer): Answer {
  return heuristic!.admissible
    ? { ...answer, detail: { ...answer.detail, cause: "dead-ends" } }
    : gaveUp("unproved-dead-ends");
}

/** For a heuristic. */
export function setupOf(
  { solvers, heuristicOptions: options }: Pick<Choice, "solvers" | "heuristicOptions">,
  example: unknown,
  registry: Registry,
  tables: TableStore,
  counters = new Map<string, number>(),
): Setup {
  return {
    example,
    options,
    solvers,
    tables,
    estimatorOf(spec, fromStart) {
      const other = chooseHeuristic(spec, registry, solvers.family.name);
      const cause = whyUnsuitable(other, solvers.family.sizeOf(example));
      if (cause) throw new Error(cause);
      const setup = setupOf(other, example, registry, tables, counters);
      return fromStart
        ? other.heuristic.prepareFromStart?.(setup) ?? zero.prepare(setup)
        : other.heuristic.prepare(setup);
    },
    count(name, amount = 1) {
      if (!counters.has(name) && !/^[a-z][\w.-]*$/i.test(name)) {
        throw new Error(`${shown(name)} cannot name a counter; use letters, digits and _`);
      }
      if (!Number.isFinite(amount)) throw new Error(`${shown(amount)} cannot be added to ${name}`);
      counters.set(name, (counters.get(name) ?? 0) + amount);
    },
  };
}

/** The answer of any strategy where the heuristic calls the start a dead end. */
function fromDeadEnd(choice: Choice, search: Search): Answer {
  const walker = search.walker();
  search.meter.waiting(0);
  walker.traceTake(DEAD_END, DEAD_END);
  if (walker.atGoal) return { status: "solved", solution: walker.solution() };
  const solutions = choice.options.count === true ? 0n : undefined;
  return withoutDeadEnds(choice, { ...UNSOLVABLE, solutions });
}

/** Builds or loads what the choice needs for all puzzles that share the example's `setupKey`. */
export function prepare(
  choice: Choice,
  example: unknown,
  registry: Registry,
  tables: TableStore,
): Prepared {
  const { strategy, options, kernel, solvers: { family, defaults } } = choice;
  const counters = new Map<string, number>();
  const setup = setupOf(choice, example, registry, tables, counters);
  const heuristic = family.hasPaths ? choice.heuristic : undefined;
  const order = choice.order ?? (strategy.origin ? undefined : defaults?.[strategy.name]?.order);
  const spaceOf = family.spaces(example, order);
  let back: { puzzle: unknown; estimator?: Estimator } | undefined;
  const rules: SearchRules<unknown> = {
    family,
    spaceOf,
    heuristic: heuristic?.prepare(setup),
    toStart(puzzle) {
      if (!heuristic || back?.puzzle === puzzle) return back?.estimator;
      const estimator = family.cannotSwapEnds
        ? heuristic.prepareFromStart?.({ ...setup, example: puzzle })
        : heuristic.prepare(
          setupOf(choice, spaceOf(puzzle).backward!().puzzle, registry, tables, counters),
        );
      back = { puzzle, estimator };
      return estimator;
    },
    count: setup.count,
  };
  const prepared = strategy.prepare?.({ ...setup, options, order });
  const fast = !callsPython(choice) && kernel?.applies(example, options)
    ? kernel.prepare({ ...setup, options, order }, rules.heuristic)
    : undefined;
  // It is remembered, so that a search need not spend its own time on it.
  let start: { puzzle: unknown; h: number | undefined } | undefined;
  function startValue(puzzle: unknown): number | undefined {
    if (!start || start.puzzle !== puzzle) {
      start = { puzzle, h: rules.heuristic?.estimate(spaceOf(puzzle).state) };
    }
    return start.h;
  }
  const checksStart = mayFindDeadEnds(choice);
  return {
    solve(puzzle, meter, seed = "") {
      const isDead = checksStart && startValue(puzzle) === DEAD_END;
      if (counters.size > 0) counters.clear();
      const search = new Search(puzzle, meter, rules, seed);
      if (isDead) return fromDeadEnd(choice, search);
      const found = withSpares(() =>
        fast && !meter.trace ? fast(search) : strategy.search(search, options, prepared)
      );
      if (typeof found === "string") return { status: "solved", solution: found };
      const restsOnDeadEnds = found.status === "unsolvable" && meter.metDeadEnd;
      return restsOnDeadEnds ? withoutDeadEnds(choice, found) : found;
    },
    startValue,
    hasKernel: fast !== undefined,
    aimsAtStart: !!strategy.backward && !!heuristic,
    rules,
    counters,
  };
}

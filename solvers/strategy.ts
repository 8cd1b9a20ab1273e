// What the registry holds. A plugin's entries become the same as the built-in ones.
import type { Options, OptionValues } from "../input/spec.ts";
import type { Family } from "../puzzles/family.ts";
import { plainName } from "../puzzles/move_costs.ts";
import type { Move, StateSpace } from "../puzzles/state_space.ts";
import type { Estimator } from "./engine/estimator.ts";
import type { Search } from "./engine/search.ts";
import type { TableStore } from "./tables.ts";

export type { Estimator };

/** What strategies and heuristics both declare. `list`, option checks and tests read it. */
export interface Entry<O = OptionValues> {
  name: string;
  summary: string;
  options: Options<O>;
  /** The families that it is for, with any move cost. "all" are those whose solutions are paths. */
  puzzles: readonly string[] | "all";
  /** Absent where every size will do. */
  sizes?: { summary: string; accepts(size: string, options: O): boolean };
  /** Set on a user's code, whose set-up is bounded and whose output is not trusted. */
  origin?: "plugin" | "external";
  /** Where a user's entry comes from. */
  source?: string;
  /** Set on a user's entry that takes the name of a built-in one. */
  hidesBuiltIn?: boolean;
}

export function isFor({ puzzles }: Pick<Entry, "puzzles">, family: Family): boolean {
  return puzzles === "all"
    ? family.hasPaths
    : puzzles.includes(family.name) || puzzles.includes(plainName(family.name));
}

/** Work that is done once for all the puzzles that share the example's `setupKey`. It is not timed. */
export interface Setup<P = unknown, O = OptionValues> {
  example: P;
  options: O;
  /** Of the moves, where it is not the family's usual one. */
  order?: string;
  solvers: FamilySolvers;
  tables: TableStore;
  /** Any other heuristic of the family, by its spec. */
  estimatorOf(spec: string, fromStart?: boolean): Estimator;
  /** Adds to a counter in the `detail` of the run in progress. */
  count(name: string, amount?: number): void;
}

export interface Claims {
  /** Never above the cost of the cheapest way to a goal. */
  admissible: boolean;
  /** No move lowers it by more than the move's cost. */
  consistent: boolean;
}

export interface Heuristic<P = unknown, O = OptionValues> extends Entry<O>, Claims {
  /** The strategies whose kernels can run it. */
  kernels?: readonly string[];
  /** Set where each value comes from a Python process. No kernel runs such a heuristic. */
  engine?: "python";
  /** Whether its tables take many seconds to build, so that only an explicit request should. */
  heavy?(size: string): boolean;
  /** For one that is made of others: their names. It claims what all of them claim. */
  partNames?(options: Partial<O>): string[];
  prepare(setup: Setup<P, O>): Estimator;
  /** For a user's puzzle, which cannot be reversed: estimates the way from the example's start. */
  prepareFromStart?(setup: Setup<P, O>): Estimator | undefined;
}

export interface Answer {
  status: "solved" | "unsolvable" | "gave_up";
  solution?: string;
  solutions?: bigint;
  detail?: Record<string, number | bigint | string>;
}

export interface Strategy<P = unknown, O = OptionValues, T = unknown> extends Entry<O> {
  /** Its default heuristic, or true for the family's. Absent where the strategy takes none. */
  heuristic?: string | true;
  /** Whether every solution is a cheapest one. */
  optimal(options: O, heuristic: Claims, family: Family): boolean;
  /** Whether, given time and memory, it solves whatever has a solution. */
  complete: boolean;
  /** Whether it also searches from the goal. */
  backward?: boolean;
  /** Set where its counts of nodes leave out part of its work. Reports do not rank them. */
  partialCounts?: boolean;
  /** Set where it does not take the moves in the state space's order. */
  hasOwnOrder?: boolean;
  /** Why these options have no meaning for the family, if they have none. */
  refuses?(options: O, solvers: FamilySolvers, heuristic: Claims): string | undefined;
  prepare?(setup: Setup<P, O>): T;
  /**
   * Gives an answer, or just the solution. It sees no puzzle that has a disproof, but for a grid
   * that the solver page traces.
   */
  search(search: Search<P>, options: O, prepared: T): Answer | string;
}

/** Tuned code that gives a strategy's answers and counts in less time. */
export interface Kernel<P = unknown, O = OptionValues> {
  applies(puzzle: P, options: O): boolean;
  /** Gives nothing if the heuristic's values turn out not to suit it. */
  prepare(
    setup: Setup<P, O>,
    heuristic?: Estimator,
  ): ((search: Search<P>) => Answer | string) | undefined;
}

/** The fraction of the exact solver's budget for puzzles that are often hopeless, or slow. */
export const SMALL_SHARE = 1 / 50;

/** What a family adds to the general algorithms. */
export interface FamilySolvers<P = unknown> {
  family: Family<P>;
  strategies?: readonly Strategy<P>[];
  /** Of two with one name, a family gets the first that is for it. */
  heuristics?: readonly Heuristic<P>[];
  /** Default: the first that is for the family. */
  defaultHeuristic?: string;
  /** By strategy, where it differs from the family's default heuristic or order of moves. */
  defaults?: Record<string, { heuristic?: string; order?: string }>;
  /** By strategy. */
  kernels?: Record<string, Kernel<P>>;
  /** The `Automaton` of `idastar,prune=true`. */
  pruning?(example: P, tables: TableStore): Int32Array;
  /** What the exact solver tries in turn, each with its share of a budget of nodes. */
  exact(puzzle: P, nodes: number): [spec: string, nodes: number][];
  /**
   * What `solve` tries in turn when it is given no strategy. `method` is the spec that the exact
   * solver succeeded with.
   */
  prompt(puzzle: P, known: { method?: string; hasOptimum: boolean }): string[];
  /** Default: a plugin's heuristic gets a copy of the state, which `restore` must accept. */
  pluginView?(example: P): PluginView;
}

/** A family's states, as plugins' heuristics see them. */
export interface PluginView {
  /** A value that the plugin may change or keep. */
  of(state: unknown): unknown;
  /** For speed: the same of the state after a move, without making it. */
  ofChild?(space: StateSpace, move: Move): unknown;
  /** What `prepare` is given. */
  example: unknown;
  /** The way back from a view to what `restore` takes. */
  snapshot?(view: unknown): unknown;
  /** What `update` is told of a move besides its name. */
  describe?(space: StateSpace, move: Move): object;
  /** Makes the heuristic of a `tileCost`. */
  sum?(cost: (part: object) => number): Estimator;
}

export type NoOptions = Record<never, never>;

export const UNSOLVABLE: Answer = { status: "unsolvable" };

export function gaveUp(cause: string): Answer {
  return { status: "gave_up", detail: { cause } };
}

/** The option shared by the strategies whose published programs generate the move back. */
export const UNDO: Options<{ undo: boolean }> = {
  undo: { default: false, summary: "also generate the move back to the parent" },
};

export const WEIGHT: Options<{ weight: number }> = {
  weight: { default: 1, min: 0, max: 1e6, summary: "f = g + weight * h; above 1, not optimal" },
};

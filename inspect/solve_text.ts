// The library's `solve`.
import { flagWarnings } from "../datasets/reading_flags.ts";
import type { RunLimits } from "../experiments/experiment.ts";
import { resolveSettings } from "../experiments/experiment_schema.ts";
import { within } from "../input/errors.ts";
import { parseMoveCost } from "../puzzles/families.ts";
import { parseSize } from "../puzzles/size.ts";
import type { Row } from "../records/rows.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import type { Listener } from "../runner/listener.ts";
import { Runner } from "../runner/runner.ts";
import { withUserCode } from "../runner/user_code.ts";
import { onlyInstance, PROMPT_OPTIMUM_NODES, readTyped, solveInstance } from "./solve.ts";

/** How to solve one puzzle. */
export interface SolveOptions {
  /** A spec. Default: one that answers promptly. */
  strategy?: string;
  /** The kind of puzzle, where the text does not say. Default: what it looks like. */
  puzzle?: string;
  /** For a puzzle that states none: `unit`, `heavy` for tiles, or `octile` for grids. */
  moveCost?: string;
  /** For a board that states no goal: a name, a board or a file. Default: `blank-last`. */
  goal?: string;
  /** The character that a maze's walls are drawn with, such as `1`. */
  wall?: string;
  /** For a board that has no shape of its own, such as `2x3`. */
  size?: string;
  /** Read two boards that have no labels as a start and its goal. */
  pairs?: boolean;
  /** The limits of the run. */
  limits?: RunLimits;
  /** Files that export heuristics, strategies and puzzles. */
  plugins?: string[];
  /** Stops the search, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Hears of notes, warnings and tables being built. */
  listener?: Listener;
}

/**
 * Solves a puzzle given as text, in any form that a file may have. A puzzle that is unsolvable or
 * too hard gives a row that says so; bad input rejects with an `InputError`.
 */
export async function solve(puzzle: string, options: SolveOptions = {}): Promise<Row> {
  const { strategy, size, signal, listener = {} } = options;
  const { limits, plugins, goal, wall } = resolveSettings({
    limits: options.limits,
    plugins: options.plugins,
    goal: options.goal,
    wall: options.wall,
  });
  const context = {
    file: "puzzle",
    puzzle: options.puzzle,
    moveCost: options.moveCost && parseMoveCost(options.moveCost),
    goal,
    wall,
    pairs: options.pairs,
    size: size === undefined ? undefined : parseSize(size),
    note: (text: string) => listener.note?.(text),
  };
  await using runner = new Runner(
    await loadCatalogue(plugins, [], listener),
    limits,
    listener,
    signal,
  );
  const instance = withUserCode(runner, (own) =>
    within(
      "puzzle",
      () => onlyInstance(readTyped(puzzle, { ...context, ...own }), "use runExperiment"),
    ));
  for (const warning of flagWarnings(context, [instance])) listener.warning?.(warning);
  const attempt = { strategy, optimumNodes: PROMPT_OPTIMUM_NODES, mayRunAtOnce: true };
  return (await solveInstance("puzzle", instance, attempt, runner)).row;
}

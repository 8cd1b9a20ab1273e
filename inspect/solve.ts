// One puzzle, through the same limited processes and the same checks as an experiment's.
import { readPuzzles } from "../datasets/read.ts";
import { resolveSettings, type RunLimits } from "../experiments/experiment.ts";
import { InputError, within } from "../input/errors.ts";
import { splitLines } from "../input/text.ts";
import { families, type Instance } from "../puzzles/families.ts";
import { parseSize } from "../puzzles/size.ts";
import type { Row } from "../records/rows.ts";
import {
  assignmentOf,
  type Catalogue,
  exactAssignment,
  loadCatalogue,
} from "../runner/catalogue.ts";
import { hostName } from "../runner/installation.ts";
import {
  type Case,
  disproved,
  judge,
  needsExactSolver,
  openCase,
  taskOf,
} from "../runner/judge.ts";
import type { Listener } from "../runner/listener.ts";
import { Optima } from "../runner/optima.ts";
import type { Assignment, Limits, Outcome, Task } from "../runner/process/protocol.ts";
import { type ProcessListener, SolverProcess } from "../runner/process/solver_process.ts";
import { type Choice, choose, whyUnsuitable } from "../solvers/choice.ts";
import type { TraceEvent } from "../solvers/meter.ts";

/** A smaller budget than an experiment's, since someone is waiting: a few seconds. */
export const PROMPT_OPTIMUM_NODES = 100_000_000;

export interface Attempt {
  catalogue: Catalogue;
  /** Absent: one that answers promptly. */
  strategy?: string;
  limits: Limits;
  optimumNodes: number;
  precise?: boolean;
  /** How many trace events to record. */
  trace?: number;
  listener: ProcessListener;
  /** Hears of the strategy's answer, if the exact solver has yet to judge it. */
  unjudged?(solved: Solved): void;
  signal?: AbortSignal;
}

export interface Solved {
  row: Row;
  choice: Choice;
  trace: TraceEvent[];
}

export async function runOnce(
  assignment: Assignment,
  task: Task,
  listener: ProcessListener,
  signal?: AbortSignal,
): Promise<Outcome> {
  await using process = new SolverProcess(assignment, listener);
  return await process.runOne(task, signal);
}

/** Strategies to try in turn, given which of its methods the exact solver succeeded with. */
function promptStrategies({ puzzle, optimalLength }: Case, method?: string): string[] {
  const cells = puzzle.rows * puzzle.cols;
  if (puzzle.family === "packing") return ["bitboard"];
  if (method === "idastar:manhattan" || cells <= 9) return ["astar:manhattan"];
  if (method) return [method];
  if (optimalLength !== undefined && cells <= 16) return ["idastar:pdb,prune=true"];
  return cells <= 49 ? ["beam:linear-conflict,width=1000", "reduce"] : ["reduce"];
}

export function chooseFor(spec: string, catalogue: Catalogue, instance: Instance): Choice {
  const choice = choose(spec, catalogue.registry);
  const cause = whyUnsuitable(choice, instance.puzzle, parseSize(instance.size));
  if (cause) {
    throw new InputError(
      `${choice.spec} does not apply to this ${instance.size} ${instance.puzzle} puzzle: ${cause}`,
    );
  }
  return choice;
}

/** Asks the exact solver, for at most the time of a run. Gives the method that succeeded. */
async function consult(known: Case, attempt: Attempt): Promise<string | undefined> {
  const { optimumNodes, limits: { timeout }, listener, signal } = attempt;
  if (!needsExactSolver(known) || optimumNodes === 0) return undefined;
  const overdue = AbortSignal.timeout(Math.min(2 ** 31 - 1, Math.ceil(1000 * timeout)));
  const stopped = AbortSignal.any([overdue, ...signal ? [signal] : []]);
  await using exact = new SolverProcess(exactAssignment(optimumNodes), {
    ...listener,
    counts: undefined,
  });
  const optima = new Optima(
    (tasks, take) => exact.run(tasks, take, stopped),
    listener,
    `it stops after ${timeout} s, and --optimum-nodes 0 turns it off`,
  );
  let method: string | undefined;
  try {
    await optima.find([known], ({ detail }) => method = detail?.match(/^method=(.*)/)?.[1]);
  } catch (error) {
    if (signal?.aborted || !overdue.aborted) throw error;
    listener.note?.(
      `the exact solver was stopped after ${timeout} s; a higher --timeout lets it go on`,
    );
  }
  return method;
}

export async function solveInstance(
  dataset: string,
  instance: Instance,
  attempt: Attempt,
): Promise<Solved> {
  const { catalogue, strategy, precise, trace, listener, signal } = attempt;
  const known = openCase(dataset, instance);
  const consultFirst = strategy === undefined && instance.puzzle === "tiles";
  const specs = strategy === undefined
    ? promptStrategies(known, consultFirst ? await consult(known, attempt) : undefined)
    : [strategy];
  for (let at = 0;; at++) {
    const choice = chooseFor(specs[at], catalogue, instance);
    const isLast = at === specs.length - 1;
    const maxNodes = isLast
      ? attempt.limits.maxNodes
      : Math.min(attempt.limits.maxNodes ?? Infinity, 3e6);
    const assignment = assignmentOf(catalogue, choice, { ...attempt.limits, maxNodes });
    const outcome = known.disproof
      ? disproved(known, choice)
      : await runOnce(assignment, { ...taskOf(known, precise), trace }, listener, signal);
    if (!isLast && outcome.status !== "solved" && !known.disproof) continue;
    // Without optima, the exact solver can only refute a claim that there is no solution.
    const isInDoubt = families[instance.puzzle].hasOptimum || outcome.status === "unsolvable";
    const judged = (): Solved => ({
      row: judge(known, choice.spec, 1, outcome, hostName()),
      choice,
      trace: outcome.trace ?? [],
    });
    if (!consultFirst && isInDoubt) {
      attempt.unjudged?.(judged());
      await consult(known, attempt);
    }
    return judged();
  }
}

/** The only puzzle in a text, or an error that says how many there are. */
export function onlyInstance(instances: readonly Instance[], mend: string): Instance {
  if (instances.length === 1) return instances[0];
  throw new InputError(`there are ${instances.length} puzzles here, not one; ${mend}`);
}

/** How to solve one puzzle. */
export interface SolveOptions {
  /** A spec. Default: one that answers promptly. */
  strategy?: string;
  /** For a board that states no goal. Default: `blank-last`. */
  goal?: string;
  /** For a board that has no shape of its own, such as `2x3`. */
  size?: string;
  /** Read two boards that have no labels as a start and its goal. */
  pairs?: boolean;
  /** The limits of the run. */
  limits?: RunLimits;
  /** Files that export heuristics and strategies. */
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
  const { strategy, goal, size, signal, listener = {} } = options;
  const { limits, plugins } = resolveSettings({ limits: options.limits, plugins: options.plugins });
  const context = {
    goal,
    pairs: options.pairs,
    size: size === undefined ? undefined : parseSize(size),
    note: (text: string) => listener.note?.(text),
  };
  const instance = within(
    "puzzle",
    () => onlyInstance(readPuzzles(splitLines(puzzle), context), "use runExperiment"),
  );
  const catalogue = await loadCatalogue(plugins);
  const attempt = {
    catalogue,
    strategy,
    limits,
    optimumNodes: PROMPT_OPTIMUM_NODES,
    listener,
    signal,
  };
  return (await solveInstance("puzzle", instance, attempt)).row;
}

// One puzzle, through the same limited processes and the same checks as an experiment's.
import type { ReadContext } from "../datasets/dataset.ts";
import { readBoard, readPuzzles } from "../datasets/read.ts";
import { InputError } from "../input/errors.ts";
import { splitLines } from "../input/text.ts";
import type { DrawnAnswer } from "../puzzles/drawings.ts";
import { familyNamed } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/instance.ts";
import type { Row } from "../records/rows.ts";
import type { Catalogue } from "../runner/catalogue.ts";
import { hostName } from "../runner/installation.ts";
import { Judge } from "../runner/judge.ts";
import { type Case, type Checked, rowOf, statesOf } from "../runner/row.ts";
import type { Runner } from "../runner/runner.ts";
import { type Choice, choose, whyUnsuitable } from "../solvers/choice.ts";
import type { TraceEvent } from "../solvers/meter.ts";

/** A smaller budget than an experiment's, since someone is waiting: a few seconds. */
export const PROMPT_OPTIMUM_NODES = 100_000_000;
/** For an automatic choice that has another to fall back on. */
const TRIAL_NODES = 3_000_000;

export interface Attempt {
  /** Absent: one that answers promptly. */
  strategy?: string;
  optimumNodes: number;
  precise?: boolean;
  /** Whether a short search by the automatic strategy may do without a process, and so a warm-up. */
  mayRunAtOnce?: boolean;
  /** How many trace events to record. */
  trace?: number;
  /** Hears of the strategy's answer, if the exact solver has yet to judge it. */
  unjudged?(solved: Solved): void;
}

export interface Solved {
  row: Row;
  choice: Choice;
  /** Whether the optimum is the file's word, and not the exact solver's. */
  isStated: boolean;
  trace: TraceEvent[];
  answer: DrawnAnswer;
}

export function chooseFor(
  spec: string,
  { registry }: Catalogue,
  { puzzle, size }: Instance,
): Choice {
  const choice = choose(spec, registry, puzzle);
  const cause = whyUnsuitable(choice, size);
  if (!cause) return choice;
  const kind = [size, puzzle].filter(Boolean).join(" ");
  throw new InputError(`${spec} does not apply to this ${kind} puzzle: ${cause}`);
}

/** Asks the exact solver, for at most the time of a run. Gives the method that succeeded. */
async function consult(known: Case, judge: Judge): Promise<string | undefined> {
  const { limits: { timeout }, listener, signal } = judge.runner;
  const overdue = AbortSignal.timeout(Math.min(2 ** 31 - 1, Math.ceil(1000 * timeout)));
  let method: string | undefined;
  try {
    await judge.findOptima(
      [known],
      (used) => method = used,
      AbortSignal.any([overdue, ...signal ? [signal] : []]),
    );
  } catch (error) {
    if (signal?.aborted || !overdue.aborted) throw error;
    listener.note?.(
      `the exact solver was stopped after ${timeout} s; a higher --timeout lets it go on`,
    );
  }
  return method;
}

/** A strategy's answer, after the checker has had its say. */
interface Run {
  choice: Choice;
  checked: Checked;
}

/** Tries the strategies in turn until one solves the puzzle. All but the last get few nodes. */
async function firstToSolve(
  specs: readonly string[],
  known: Case,
  { strategy, precise, trace, mayRunAtOnce }: Attempt,
  judge: Judge,
): Promise<Run> {
  const { catalogue, limits } = judge.runner;
  const isCasual = mayRunAtOnce && strategy === undefined && !precise && !trace;
  for (let at = 0;; at++) {
    const choice = chooseFor(specs[at], catalogue, known.instance);
    const isLast = at === specs.length - 1;
    const maxNodes = isLast ? undefined : Math.min(limits.maxNodes ?? Infinity, TRIAL_NODES);
    let checked = (isCasual && judge.runAtOnce(choice, known, maxNodes)) as Checked;
    const how = { precise, trace, maxNodes, watch: true };
    if (!checked) await judge.run(choice, [known], how, (one) => checked = one);
    if (isLast || checked.status === "solved" || known.disproof) return { choice, checked };
  }
}

/** The run, judged by what is known of the puzzle by now. */
function judged(known: Case, { choice, checked }: Run, isStated: boolean): Solved {
  const { expandedStates, trace = [] } = checked;
  const { puzzle, board } = known.instance;
  const row = rowOf(known, choice, 1, checked, hostName());
  const states = statesOf(checked);
  const answer = { puzzle, board, solution: row.solution, states, expandedStates };
  return { row, choice, isStated, trace, answer };
}

export async function solveInstance(
  dataset: string,
  instance: Instance,
  attempt: Attempt,
  runner: Runner,
): Promise<Solved> {
  const { strategy, optimumNodes } = attempt;
  const advice = `it stops after ${runner.limits.timeout} s, and --optimum-nodes 0 turns it off`;
  const judge = new Judge(runner, optimumNodes, advice);
  const known = judge.open(dataset, instance);
  const { family, prompt } = known.solvers;
  const isStated = known.optimalCost !== undefined;
  const consultFirst = strategy === undefined && family.hasPaths;
  const method = consultFirst ? await consult(known, judge) : undefined;
  const specs = strategy === undefined
    ? prompt(known.puzzle, { method, hasOptimum: known.optimalCost !== undefined })
    : [strategy];
  const run = await firstToSolve(specs, known, attempt, judge);
  // Without optima, the exact solver can only refute a claim that there is no solution.
  if (!consultFirst && (family.hasPaths || run.checked.status === "unsolvable")) {
    attempt.unjudged?.(judged(known, run, isStated));
    await consult(known, judge);
  }
  return judged(known, run, isStated);
}

/** The puzzles in a text that was typed. A user's own is taken whole, whatever it looks like. */
export function readTyped(text: string, context: ReadContext): Instance[] {
  const { puzzle, families } = context;
  const isOwn = puzzle !== undefined && familyNamed(puzzle, families).text.isFreeForm &&
    !text.trim().includes("\n");
  return isOwn
    ? [readBoard({ board: text.trim(), puzzle }, context)]
    : readPuzzles(splitLines(text), context);
}

/** The only puzzle in a text, or an error that says how many there are. */
export function onlyInstance(instances: readonly Instance[], mend: string): Instance {
  if (instances.length === 1) return instances[0];
  throw new InputError(`there are ${instances.length} puzzles here, not one; ${mend}`);
}

// From what a solver says to what the row says.
import { families, type Instance, type Puzzle, puzzleOf } from "../puzzles/families.ts";
import { exactCount, type Row } from "../records/rows.ts";
import type { Choice } from "../solvers/choice.ts";
import type { Outcome, Task } from "./process/protocol.ts";

const MAX_DETAIL = 300;

/** An instance with what the harness knows of it, from no strategy under test. */
export interface Case {
  dataset: string;
  instance: Instance;
  puzzle: Puzzle;
  disproof?: string;
  optimalLength?: number;
  solvable: boolean;
}

export function openCase(dataset: string, instance: Instance): Case {
  const puzzle = puzzleOf(instance);
  const family = families[instance.puzzle];
  const disproof = family.disproof(puzzle);
  const optimalLength = disproof ? undefined : instance.optimalLength;
  return {
    dataset,
    instance,
    puzzle,
    disproof,
    optimalLength,
    solvable: !disproof && family.decidesSolvability,
  };
}

export function taskOf({ instance: { puzzle, board, goal } }: Case, precise?: boolean): Task {
  return { puzzle, board, goal, precise: precise || undefined };
}

export function needsExactSolver({ disproof, optimalLength }: Case): boolean {
  return disproof === undefined && optimalLength === undefined;
}

/** The exact solver's answers are replayed like any other. */
export function learn(known: Case, { solution }: Outcome): void {
  const family = families[known.instance.puzzle];
  const replay = solution === undefined ? undefined : family.replay(known.puzzle, solution);
  if (!replay || "fault" in replay) return;
  known.solvable = true;
  if (family.hasOptimum) known.optimalLength = replay.length;
}

/** What stands for the outcome of a search that a disproof makes needless. */
export function disproved({ disproof }: Case, choice: Choice): Outcome {
  const counts = {
    generated: 0,
    expanded: 0,
    duplicates: 0,
    peak_stored: 0,
    time_ms: 0,
    setup_ms: 0,
  };
  return {
    status: "unsolvable",
    detail: disproof,
    solutions: choice.options.count === true ? "0" : undefined,
    ...counts,
  };
}

function rounded(milliseconds: number | undefined): number | undefined {
  return milliseconds === undefined ? undefined : Math.round(milliseconds * 1e4) / 1e4;
}

export function judge(
  known: Case,
  strategy: string,
  repeat: number,
  outcome: Outcome,
  host: string,
): Row {
  const { instance, puzzle } = known;
  let { status, detail = "", solution = "" } = outcome;
  let length: number | undefined;
  let optimum = known.optimalLength;
  if (status === "solved") {
    const replay = families[instance.puzzle].replay(puzzle, solution);
    if ("fault" in replay) {
      [status, detail] = ["invalid", `${replay.fault}; the answer was ${solution || "empty"}`];
    } else length = replay.length;
  } else if (status === "unsolvable" && known.solvable) {
    [status, detail] = ["invalid", "it claims that there is no solution, but there is one"];
  }
  if (length === undefined) solution = "";
  else if (optimum !== undefined && length < optimum) {
    detail = `${detail} wrong_optimal_length=${optimum}`.trim();
    optimum = undefined;
  }
  return {
    dataset: known.dataset,
    instance: instance.id,
    puzzle: instance.puzzle,
    size: instance.size,
    board: instance.board,
    goal: instance.goal,
    strategy,
    repeat,
    status,
    solution,
    length,
    optimal_length: optimum,
    optimal: length === undefined || optimum === undefined ? undefined : length === optimum,
    // A counter that nobody keeps is NaN, which arrives as null.
    generated: outcome.generated ?? undefined,
    expanded: outcome.expanded ?? undefined,
    duplicates: outcome.duplicates ?? undefined,
    peak_stored: outcome.peak_stored ?? undefined,
    time_ms: rounded(outcome.time_ms),
    setup_ms: rounded(outcome.setup_ms),
    solutions: outcome.solutions === undefined || status === "invalid"
      ? undefined
      : exactCount(outcome.solutions),
    // One line, so that a row is one line.
    detail: detail.slice(0, MAX_DETAIL).replace(/[\s\p{Cc}]+/gu, " ").trim().toWellFormed(),
    initial_h: outcome.initial_h,
    host,
  };
}

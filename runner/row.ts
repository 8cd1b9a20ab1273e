// From what a solver said, and what the checker made of it, to a row.
import { isExact, judgingMargin, withoutNoise } from "../puzzles/cost_sums.ts";
import type { Replay } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { familyColumns, STATED_ROUNDING } from "../puzzles/move_costs.ts";
import { type Engine, exactCount, restsOnDeadEnds, type Row } from "../records/rows.ts";
import type { Choice } from "../solvers/choice.ts";
import { callsPython } from "../solvers/prepare.ts";
import { type Registry, solversOf } from "../solvers/registry.ts";
import type { FamilySolvers } from "../solvers/strategy.ts";
import type { Outcome } from "./process/protocol.ts";

const MAX_DETAIL = 300;
const OVERFLOW = "the cost of the solution overflows, as its moves add up to more than 1.8e308";

/** An instance with what the harness knows of it, from no strategy under test. */
export interface Case {
  dataset: string;
  instance: Instance;
  solvers: FamilySolvers;
  puzzle: unknown;
  disproof?: string;
  optimalLength?: number;
  optimalCost?: number;
  solvable: boolean;
}

export function openCase(dataset: string, instance: Instance, registry: Registry): Case {
  const solvers = solversOf(registry, instance.puzzle);
  const { family } = solvers;
  const puzzle = family.parse(instance.board, instance.goal);
  const disproof = family.disproof?.(puzzle);
  const optimalLength = disproof ? undefined : instance.optimalLength;
  const optimalCost = disproof
    ? undefined
    : instance.optimalCost ?? (family.unitCosts ? optimalLength : undefined);
  const solvable = !disproof && family.decidesSolvability;
  return { dataset, instance, solvers, puzzle, disproof, optimalLength, optimalCost, solvable };
}

/** What a solver said. A solution comes with the checker's word on it. */
export interface Checked extends Outcome {
  replay?: Replay;
}

/** The pictures along a solution, where only a plugin can draw them. */
export function statesOf({ replay }: Checked): string[] | undefined {
  return replay && "states" in replay ? replay.states : undefined;
}

/** What stands for the outcome of a search that a disproof makes needless. */
export function disproved({ disproof }: Case, choice: Choice): Checked {
  const counts = {
    generated: 0,
    expanded: 0,
    duplicates: 0,
    peak_stored: 0,
    peak_open: 0,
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

/** How far a cost may be from the optimum, and still be taken for it. */
function marginOf(cost: number, optimum: number, isStated: boolean): number {
  const areWhole = Number.isInteger(cost) && Number.isInteger(optimum);
  return isStated && !areWhole ? optimum * STATED_ROUNDING : judgingMargin(optimum);
}

/** `said` is the process's word on whether a kernel ran. Without it, the one planned counts. */
function engineOf(choice: Choice, puzzle: unknown, said?: Engine): Engine {
  if (choice.strategy.origin === "external") return "external";
  if (callsPython(choice)) return "python";
  return said ?? (choice.kernel?.applies(puzzle, choice.options) ? "compiled" : "plain");
}

/** A counter that nobody keeps is NaN, which arrives from another process as null. */
function counted(count: number | undefined): number | undefined {
  return Number.isFinite(count) ? count : undefined;
}

export function rowOf(
  known: Case,
  choice: Choice,
  repeat: number,
  outcome: Checked,
  host: string,
): Row {
  const { instance } = known;
  const { puzzle, move_cost } = familyColumns(instance.puzzle);
  let { status, detail = "", solution = "", replay } = outcome;
  let { optimalLength, optimalCost } = known;
  if (replay && "fault" in replay) {
    [status, detail] = ["invalid", `${replay.fault}; the answer was ${solution || "empty"}`];
    replay = undefined;
  } else if (replay?.cost === Infinity) {
    [status, detail, replay] = ["error", OVERFLOW, undefined];
  } else if (status === "unsolvable" && known.solvable) {
    const why = restsOnDeadEnds({ detail })
      ? "; its heuristic calls a solvable state a dead end"
      : "";
    [status, detail] = ["invalid", `it claims that there is no solution, but there is one${why}`];
  }
  const cost = replay && withoutNoise(replay.cost);
  const slack = marginOf(cost!, optimalCost!, instance.optimalCost !== undefined);
  if (cost! < optimalCost! - slack) {
    detail += ` wrong_optimal_${optimalCost === optimalLength ? "length" : "cost"}=${optimalCost}`;
    optimalLength = optimalCost = undefined;
  }
  // Paths that differ in cost may have the same rounded sum.
  if (!isExact(optimalCost ?? 0)) optimalLength = optimalCost = undefined;
  return {
    dataset: known.dataset,
    instance: instance.id,
    puzzle,
    size: instance.size,
    board: instance.board,
    goal: instance.goal,
    strategy: choice.spec,
    repeat,
    status,
    solution: replay ? solution : "",
    length: replay?.length,
    optimal_length: optimalLength,
    optimal: cost === undefined || optimalCost === undefined
      ? undefined
      : cost <= optimalCost + slack,
    generated: counted(outcome.generated),
    expanded: counted(outcome.expanded),
    duplicates: counted(outcome.duplicates),
    peak_stored: counted(outcome.peak_stored),
    time_ms: rounded(outcome.time_ms),
    setup_ms: rounded(outcome.setup_ms),
    solutions: outcome.solutions === undefined || status === "invalid"
      ? undefined
      : exactCount(outcome.solutions),
    // One line, so that a row is one line.
    detail: detail.slice(0, MAX_DETAIL).replace(/[\s\p{Cc}]+/gu, " ").trim().toWellFormed(),
    initial_h: outcome.initial_h,
    host,
    cost,
    optimal_cost: optimalCost,
    max_depth: counted(outcome.max_depth),
    engine: engineOf(choice, known.puzzle, outcome.engine),
    move_cost,
    peak_open: counted(outcome.peak_open),
  };
}

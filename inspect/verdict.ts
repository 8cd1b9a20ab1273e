// One run in words, for the terminal and the solver page alike.
import { costText, figure, grouped, plural } from "../input/words.ts";
import { isExact } from "../puzzles/cost_sums.ts";
import { traitsOf } from "../puzzles/families.ts";
import { countsMoves, restsOnDeadEnds, type Row } from "../records/rows.ts";
import type { Solved } from "./solve.ts";

type Judged = Pick<Solved, "row" | "choice" | "isStated">;

function quality({ row, choice, isStated }: Judged): string {
  const { optimal, optimal_cost } = row;
  if (optimal) return isStated ? ", which is the optimum that the file states" : ", proved optimal";
  if (optimal === false) {
    const claim = countsMoves(row)
      ? `${optimal_cost} suffice`
      : `a cost of ${costText(optimal_cost!)} suffices`;
    if (isStated && choice.optimal) {
      return `, optimal by the strategy's guarantee; but the file states that ${claim}, ` +
        "so one of them is wrong";
    }
    return `, not optimal: ${isStated ? "the file states that " : ""}${claim}` +
      (choice.optimal ? ", though the strategy is declared optimal" : "");
  }
  if (!isExact(row.cost!)) return ", not proved optimal, since sums of 2^53 or more are rounded";
  if (isStated) return ", which beats the optimum that the file states, so the file is wrong";
  return choice.optimal
    ? ", optimal by the strategy's guarantee, but not confirmed by the exact solver"
    : ", not proved optimal";
}

/** Whether a proof that there is no solution took the place of the search. */
export function isDisproved({ status, generated }: Row): boolean {
  return status === "unsolvable" && generated === 0;
}

function proofOf(row: Row): string {
  if (isDisproved(row)) return row.detail;
  if (row.initial_h === Infinity) return "the heuristic calls the start a dead end";
  const but = restsOnDeadEnds(row) ? " but those that the heuristic calls dead ends" : "";
  return `the search tried every possibility${but}`;
}

export function verdictOf(judged: Judged): string {
  const { row } = judged;
  const { status, puzzle, length = 0, cost, detail } = row;
  const { words, hasPaths } = traitsOf(puzzle);
  const steps = plural(length, words.step);
  const price = cost === undefined || countsMoves(row) ? "" : ` at a cost of ${costText(cost)}`;
  const verdicts = {
    solved: hasPaths ? `Solved in ${steps}${price}${quality(judged)}` : `Solved with ${steps}`,
    unsolvable: `Unsolvable: ${proofOf(row)}`,
    gave_up: restsOnDeadEnds(row)
      ? "Gave up: only dead ends were left, but the heuristic is not declared admissible, " +
        "so there may be a solution"
      : "Gave up, which does not mean that there is no solution",
    timeout: "Stopped at the time limit",
    memory_limit: "Stopped at the memory limit",
    node_limit: "Stopped at the node limit",
    invalid: `Invalid answer: ${detail}`,
    error: `Failed: ${detail}`,
  };
  return `${verdicts[status]}.`;
}

/** Labelled figures, without those that are unknown. */
export function figuresOf(row: Row): [string, string][] {
  const count = (label: string, value?: number | bigint): [string, string][] =>
    value === undefined ? [] : [[label, grouped(value)]];
  const time = (label: string, value?: number): [string, string][] =>
    value === undefined ? [] : [[label, `${figure(value)} ms`]];
  const isSaid = row.status === "invalid" || row.status === "error" || row.generated === 0;
  return [
    ...count("Solutions", row.solutions),
    ...count("Generated", row.generated),
    ...count("Expanded", row.expanded),
    ...count("Peak open", row.peak_open),
    ...count("Max depth", row.max_depth),
    ...time("Time", row.time_ms),
    ...time("Set-up", row.setup_ms! >= 100 ? row.setup_ms : undefined),
    ...(row.detail && !isSaid ? [["Detail", row.detail] as [string, string]] : []),
  ];
}

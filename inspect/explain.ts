// Why a board is solvable or not, and what each heuristic makes of it.
import { type Instance, puzzleOf } from "../puzzles/families.ts";
import { boardArea, piecesArea } from "../puzzles/packing/puzzle.ts";
import type { TilePuzzle } from "../puzzles/tiles/board.ts";
import { DEFAULT_GOAL } from "../puzzles/tiles/goals.ts";
import { boardKey } from "../puzzles/tiles/layers.ts";
import { isCorridor, kurang } from "../puzzles/tiles/solvability.ts";
import { assignmentOf } from "../runner/catalogue.ts";
import { choose, whyUnsuitable } from "../solvers/choice.ts";
import { type Attempt, runOnce } from "./solve.ts";

export interface Explanation {
  /** Kurang(1), Kurang(2), ... and last the blank's. Empty where parity is not the argument. */
  kurang: number[];
  x?: number;
  sum?: number;
  /** The argument, in sentences. */
  argument: string[];
  /** A value, or why there is none. */
  heuristics: Record<string, number | string>;
}

function parityArgument(puzzle: TilePuzzle, goal: string): Omit<Explanation, "heuristics"> {
  if (isCorridor(puzzle)) {
    const order = (tiles: readonly number[]): string => tiles.filter(Boolean).join(" ");
    const argument = [
      `Tiles in one line cannot pass each other. They stand as ` +
      `${order(puzzle.start)}, and the goal has ${order(puzzle.goal)}.`,
    ];
    return { kurang: [], argument };
  }
  const { counts, x, sum } = kurang(puzzle);
  const cells = counts.length;
  const isTaught = goal === DEFAULT_GOAL && (puzzle.rows + puzzle.cols) % 2 === 0;
  const argument = [
    goal === DEFAULT_GOAL
      ? `Kurang(i) is the number of smaller tiles after tile i, with the blank as ${cells}.`
      : `Kurang(i) is the number of tiles after tile i that the goal has before it, ` +
        `with the blank as ${cells}.`,
    isTaught
      ? `X = ${x}, since the blank's row plus column is ${x ? "odd" : "even"}.`
      : `X = ${x}, since the blank is an ` +
        `${x ? "odd" : "even"} number of moves from its place in the goal.`,
    `Sum of Kurang(i) + X = ${sum - x} + ${x} = ${sum}, which is ` +
    `${sum % 2 ? "odd: unsolvable" : "even: solvable"}. ` +
    "No move changes its parity, and it is 0 at the goal.",
  ];
  return { kurang: counts, x, sum, argument };
}

/** Heuristics with slow tables are left out. */
export async function explain(instance: Instance, attempt: Attempt): Promise<Explanation> {
  const { catalogue, limits, listener, signal } = attempt;
  const puzzle = puzzleOf(instance);
  if (puzzle.family === "packing") {
    const area = piecesArea(puzzle);
    const outcome = area === boardArea(puzzle)
      ? "so only a search can tell"
      : "so it is unsolvable";
    return {
      kurang: [],
      argument: [
        `The pieces cover ${area} cells and the board has ${boardArea(puzzle)}, ${outcome}.`,
      ],
      heuristics: {},
    };
  }
  const parity = parityArgument(puzzle, instance.goal);
  const task = { ...instance, estimate: [boardKey(puzzle.start)] };
  const values: [string, number | string][] = [];
  for (const { name, heavy } of catalogue.registry.heuristics) {
    const choice = choose(`best-first:${name}`, catalogue.registry);
    if (whyUnsuitable(choice, puzzle.family, puzzle) || heavy?.(puzzle)) continue;
    const outcome = await runOnce(assignmentOf(catalogue, choice, limits), task, listener, signal);
    values.push([name, outcome.values?.[0] ?? outcome.detail ?? outcome.status]);
  }
  return { ...parity, heuristics: Object.fromEntries(values) };
}

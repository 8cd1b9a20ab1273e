// All that the rest of puzzlebench may ask of a kind of puzzle.
import type { DatasetMaker } from "./dataset_maker.ts";
import type { Instance } from "./instance.ts";
import type { StateSpace } from "./state_space.ts";
import type { TextForms } from "./text_forms.ts";

/** What replaying an answer found, or why it is no solution. */
export type Replay =
  | {
    length: number;
    cost: number; /** Along the way, where no drawing can work them out. */
    states?: string[];
  }
  | { fault: string };

export interface Words {
  /** One step of a solution, such as "move". */
  step: string;
  /** One instance, such as "board". */
  instance: string;
  /** Names a dataset that has these sizes, such as "8-puzzle". */
  title(sizes: readonly string[]): string;
  /** Stands above the start, in `solve`. */
  heading(instance: Instance): string;
}

/** Why a puzzle is solvable or not. A family may add figures of its own, for `--json`. */
export interface Argument {
  /** In sentences. */
  argument: string[];
  /** Rows of figures that the sentences refer to. */
  table?: { title: string; values: number[] }[];
}

/** How `audit` finds states to check, when it is given no dataset. */
export interface Survey<P> {
  /** Tried in turn, until the heuristic takes one. */
  sizes: readonly string[];
  /** The goal itself, from the flags as they were typed. */
  solved(size: string, goal?: string): Omit<Instance, "id">;
  countStates(puzzle: P): number;
  /** The length of a random walk whose end the exact solver can still solve. */
  walkSteps(puzzle: P): number;
}

/** Written as a method, so that a family of any `P` fits in a list of families. */
export type SpaceMaker<P> = { make(puzzle: P): StateSpace<P> }["make"];

export interface Family<P = unknown> {
  /** As the `puzzle` column has it, with any move cost after a colon; see move_costs.ts. */
  readonly name: string;
  readonly summary: string;
  readonly words: Words;
  /** Set where `spaces`, `replay` and `practice` run a user's code, and so need a limited process. */
  readonly runsUserCode?: boolean;
  /** Whether a solution is a path, which may be better than another. General search needs that. */
  readonly hasPaths: boolean;
  /** Whether every move is known to cost 1. */
  readonly unitCosts: boolean;
  /** Whether the lengths of a puzzle's solutions are all even or all odd. */
  readonly fixedParity?: boolean;
  /** The letters of its four moves in their usual order, where `order=` can change that. */
  readonly moveOrder?: string;
  /** Set where a move's name may be any text, so that `U` or `up` need not be a direction. */
  readonly hasFreeMoveNames?: boolean;
  /** Whether its state spaces have `backward`. */
  readonly searchesBackward: boolean;
  /** What its author must add for that. Absent where a puzzle has several goals. */
  readonly backwardNeeds?: string;
  /** Set where no puzzle has another's start as its goal, so a heuristic needs `prepareFromStart`. */
  readonly cannotSwapEnds?: boolean;
  /** Whether a puzzle without a disproof is always solvable. */
  readonly decidesSolvability: boolean;

  /** Reads the `board` and `goal` columns. */
  parse(board: string, goal: string): P;
  /** As the `size` column has it. */
  sizeOf(puzzle: P): string;
  /** Equal for puzzles that can share a heuristic's tables and a strategy's set-up. */
  setupKey(puzzle: P): string;
  /** Set where nearly every puzzle has a set-up of its own. */
  readonly setupsDiffer?: boolean;
  /** Makes the state spaces of puzzles like the example. `order` is that of the moves. */
  spaces(example: P, order?: string): SpaceMaker<P>;
  /** Moves, by name, as the `solution` column has them. */
  joinMoves(names: readonly string[]): string;
  /** The checker. It must share no code with the state space. */
  replay(puzzle: P, solution: string): Replay;
  /** A proof, found without search, that the puzzle has no solution. */
  disproof?(puzzle: P): string | undefined;
  explain(puzzle: P, instance: Instance): Argument;
  /** Easy puzzles like this one, to warm a solver up without showing it the real one. */
  practice(puzzle: P): P[];
  /** Set where those cannot share the real one's set-up. */
  readonly practiceNeedsSetups?: boolean;
  /** More of them for a kernel, each with a set-up of its own, to take it down its rarer branches. */
  widerPractice?(puzzle: P): P[];
  survey?: Survey<P>;
  /** A copy of the puzzle that notes which states a search expands, for the family's drawing. */
  watched?(puzzle: P): { puzzle: P; expandedStates(): string };

  /** What an external solver is given. */
  solverInput(puzzle: P): string;
  /** An external solver's answer in canonical form, if it is written as one, right or wrong. */
  solverAnswer(puzzle: P, text: string): string | undefined;
  readonly text: TextForms;
  readonly generators: readonly DatasetMaker[];
}

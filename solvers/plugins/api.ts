// What a plugin file sees.
import type { Options } from "../../input/spec.ts";
import type { FamilyName } from "../../puzzles/families.ts";

/** A sliding-tile board. Cells are numbered from 0 in reading order, and tile 0 is the blank. */
export interface BoardView {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** The tile in each cell. */
  readonly tiles: readonly number[];
  /** The tile that belongs in each cell. */
  readonly goal: readonly number[];
  /** The cell in which each tile belongs. */
  readonly home: readonly number[];
}

/** What a plugin's heuristics and strategies both declare. */
export interface Declaration<O> {
  /** The name in specs: any text without `,`, `:` or spaces at its ends. */
  name: string;
  /** One line for `list`. */
  summary?: string;
  /** Its `key=value` options. */
  options?: Options<O>;
  /** The board sizes it is meant for, such as `["4x4"]`. All, if absent. */
  sizes?: string[];
}

/** A heuristic for sliding tiles. */
export interface HeuristicDefinition<O = Record<never, never>, T = undefined>
  extends Declaration<O> {
  /** Whether it is never above the true distance. `audit` checks this. Default: false. */
  admissible?: boolean;
  /** Whether it changes by at most 1 with each move. `audit` checks this. Default: false. */
  consistent?: boolean;
  /** Builds tables, once for each size and goal. It is given the goal, and timed as set-up. */
  prepare?(goal: BoardView, options: O): T;
  /** The estimated number of moves to the goal: finite, and not negative. */
  estimate(board: BoardView, options: O, prepared: T): number;
}

/** A state, with the path that reached it. */
export interface SearchNode {
  /** Equal for equal states, so fit for a `Set` or `Map`. */
  readonly key: string;
  /** Moves made, or pieces laid. */
  readonly depth: number;
  /** The node that this is a successor of. */
  readonly parent: SearchNode | undefined;
  /** The last move (U, D, L or R), or the letter of the last piece; empty at the start. */
  readonly move: string;
  /** The tile in each cell; in packing, the number of the piece on each cell, from 1, or 0. */
  readonly tiles: readonly number[];
}

/** A puzzle as a graph. It does the counting, and ends the search at a limit. */
export interface SearchSpace {
  /** The number of rows. */
  readonly rows: number;
  /** The number of columns. */
  readonly cols: number;
  /** The root. */
  readonly start: SearchNode;
  /** The node's children, without the move back to its parent. */
  successors(node: SearchNode): SearchNode[];
  /** Whether the node is solved. */
  isGoal(node: SearchNode): boolean;
  /** The chosen heuristic's value; 0 where the strategy declares none. */
  heuristic(node: SearchNode): number;
  /** Call this for each node dropped as known, to fill the `duplicates` column. */
  duplicate(): void;
  /** Call this with the number of nodes held, to fill the `peak_stored` column. */
  stored(nodes: number): void;
}

/** A search strategy. */
export interface StrategyDefinition<O = Record<never, never>> extends Declaration<O> {
  /** The kinds of puzzle it solves. Default: tiles. */
  puzzles?: FamilyName[];
  /** Its default heuristic, such as `"manhattan"`. Declaring one lets a spec choose another. */
  heuristic?: string;
  /** Whether its solutions are shortest, given an admissible heuristic. Default: false. */
  optimal?: boolean;
  /** Whether finding nothing proves that there is nothing. Default: false. */
  complete?: boolean;
  /** Gives a goal node, or a solution as the `solution` column writes it, or nothing. */
  search(space: SearchSpace, options: O): SearchNode | string | null | undefined;
}

/**
 * Declares a heuristic. Export the result from a file, and load that with `--plugin`.
 *
 * ```ts
 * import { defineHeuristic } from "puzzlebench";
 *
 * export default defineHeuristic({
 *   name: "out-of-place",
 *   admissible: true,
 *   estimate: ({ tiles, goal }) =>
 *     tiles.filter((tile, cell) => tile && tile !== goal[cell]).length,
 * });
 * ```
 */
export function defineHeuristic<O = Record<never, never>, T = undefined>(
  definition: HeuristicDefinition<O, T>,
): HeuristicDefinition<O, T> {
  return definition;
}

/**
 * Declares a strategy. Export the result from a file, and load that with `--plugin`.
 *
 * ```ts
 * import { defineStrategy } from "puzzlebench";
 *
 * export default defineStrategy({
 *   name: "tree-bfs",
 *   optimal: true,
 *   search(space) {
 *     const queue = [space.start];
 *     for (const node of queue) {
 *       if (space.isGoal(node)) return node;
 *       queue.push(...space.successors(node));
 *     }
 *   },
 * });
 * ```
 */
export function defineStrategy<O = Record<never, never>>(
  definition: StrategyDefinition<O>,
): StrategyDefinition<O> {
  return definition;
}

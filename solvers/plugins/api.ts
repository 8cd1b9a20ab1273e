// What a plugin file sees.
import type { Options } from "../../input/spec.ts";
import type { PuzzleDefinition } from "../../puzzles/user/definition.ts";
import type { SearchTools } from "../engine/contracts.ts";
import type { BoardView, TilePlace, TileSlide } from "../tiles/plugin_view.ts";

/** A kind of puzzle, as the `puzzle` column names it. */
export type FamilyName = string;

/** What a plugin's heuristics and strategies both declare. */
export interface Declaration<O> {
  /** The name in specs: any text without `,`, `:` or spaces at its ends. */
  name: string;
  /** One line for `list`. */
  summary?: string;
  /** Its `key=value` options. */
  options?: Options<O>;
  /** The kinds of puzzle it is for, or `"all"` that are solved by moves. Default: tiles. */
  puzzles?: FamilyName[] | "all";
  /** The board sizes it is meant for, such as `["4x4"]`. All, if absent. */
  sizes?: string[];
}

/** What `prepare` may use. `S` is a state, as a heuristic sees it. */
export interface PrepareTools<S = BoardView> {
  /** A built-in heuristic, or another of the same file, by a spec such as `"pdb"`. */
  heuristic(spec: string): (state: S) => number;
  /**
   * Bytes that are built once and then kept on disk, for this name, size, goal and options, until
   * the plugin's code changes. `build` may report its progress, from 0 to 1.
   */
  table(name: string, build: (progress: (share: number) => void) => Uint8Array): Uint8Array;
  /** Adds to a counter of the run in progress, which goes into `detail`. Default: 1. */
  count(name: string, amount?: number): void;
}

/** What every heuristic declares, however its value is worked out. */
export interface HeuristicDeclaration<O, T, S = BoardView> extends Declaration<O> {
  /** Whether it is never above the true cost. `audit` checks this. Default: false. */
  admissible?: boolean;
  /** Whether no move lowers it by more than the move's cost. `audit` checks this. Default: false. */
  consistent?: boolean;
  /**
   * Builds tables, once for each size and goal, and is timed as set-up. It is given the goal; or
   * the start, for a puzzle of your own.
   */
  prepare?(goal: S, options: O, tools: PrepareTools<S>): T;
}

/** A move that is about to be made. On a sliding-tile board it is a `TileSlide` too. */
export interface Change<S = BoardView> {
  /** Its name. */
  readonly move: string;
  /** The state after it. This makes a copy, and works only until `update` returns. */
  after(): S;
}

/** A heuristic that looks at a whole state. */
export interface HeuristicDefinition<O = Record<never, never>, T = undefined, S = BoardView>
  extends HeuristicDeclaration<O, T, S> {
  /** The estimated cost of the way to the goal: not negative, and `Infinity` for a dead end. */
  estimate(state: S, options: O, prepared: T): number;
  /** For speed: what `estimate` would give after a move, from its value `h` before. */
  update?(
    h: number,
    change: S extends BoardView ? Change<S> & TileSlide : Change<S>,
    options: O,
    prepared: T,
  ): number;
  /** For a puzzle of your own: the estimated cost from the start to the state. Default: 0. */
  fromStart?(state: S, options: O, prepared: T): number;
}

/** A sliding-tile heuristic that is a sum over the tiles. */
export interface TileCostDefinition<O = Record<never, never>, T = undefined>
  extends HeuristicDeclaration<O, T> {
  /** One tile's share. It is asked once for each tile and cell, and never for the blank. */
  tileCost(place: TilePlace, options: O, prepared: T): number;
}

/** A state, with the path that reached it. */
export interface SearchNode<S = readonly number[]> {
  /** Equal for equal states, so fit for a `Set` or `Map`. */
  readonly key: string;
  /** Moves made, or pieces laid. */
  readonly depth: number;
  /** The cost of those moves. */
  readonly cost: number;
  /** The node that this was generated from. */
  readonly parent: SearchNode<S> | undefined;
  /** The name of the move between it and its parent, or the last piece's letter; empty at a root. */
  readonly move: string;
  /** A puzzle of your own has its own states. The built-in ones have lists of numbers. */
  readonly state: S;
  /** The same as `state`: the tile in each cell; in packing, the piece on each cell, from 1, or 0. */
  readonly tiles: S;
}

/** A puzzle as a graph. It does the counting, and ends the search at a limit. */
export interface SearchSpace<S = readonly number[]> extends SearchTools {
  /** The number of rows; 0 where the puzzle has none. */
  readonly rows: number;
  /** The number of columns; 0 where the puzzle has none. */
  readonly cols: number;
  /** The root. */
  readonly start: SearchNode<S>;
  /**
   * The node's children, without the move back to its parent unless `undo` is set. A node has none
   * once `heuristic` has called it a dead end.
   */
  successors(node: SearchNode<S>, options?: { undo?: boolean }): SearchNode<S>[];
  /** Whether the node is solved. */
  isGoal(node: SearchNode<S>): boolean;
  /** The chosen heuristic's value: `Infinity` for a dead end, and 0 where the strategy declares none. */
  heuristic(node: SearchNode<S>): number;
  /** The goal, as the root of a search backward. The first call counts it as generated. */
  goal(): SearchNode<S>;
  /** The nodes from which one move leads to this one, without its own parent unless `undo` is set. */
  predecessors(node: SearchNode<S>, options?: { undo?: boolean }): SearchNode<S>[];
  /** The chosen heuristic's value for the way between the start and the node. */
  heuristicToStart(node: SearchNode<S>): number;
  /** The solution through two nodes of one state: one reached from the start, one from the goal. */
  join(forward: SearchNode<S>, backward: SearchNode<S>): string;
  /** Call this for each node dropped as known, to fill the `duplicates` column. */
  duplicate(): void;
  /** Call this with the number of nodes held and the newest one's depth, for `peak_stored` and `max_depth`. */
  stored(nodes: number, depth?: number): void;
  /** Call this with the number of states that wait to be taken, for `peak_open`. */
  waiting(states: number): void;
  /** A number from 0 up to 1. The sequence depends only on the puzzle and the repeat. */
  random(): number;
  /** Adds to a counter of your own, which goes into `detail`. Default: 1. */
  count(name: string, amount?: number): void;
}

/** A search strategy. */
export interface StrategyDefinition<O = Record<never, never>, T = undefined, S = readonly number[]>
  extends Declaration<O> {
  /** Its default heuristic, or true for each puzzle's own. Declaring one lets a spec choose another. */
  heuristic?: string | true;
  /**
   * Whether its solutions are cheapest, given an admissible heuristic; or `"unit-costs"` if only
   * where every move costs 1. With another move cost, `true` holds only if `puzzles` is `"all"` or
   * names that form, as in `"tiles:heavy"`. Default: false.
   */
  optimal?: boolean | "unit-costs";
  /** Whether finding nothing proves that there is nothing. Default: false. */
  complete?: boolean;
  /** Whether it searches from the goal too. Aiming the heuristic at the start is then not timed. */
  backward?: boolean;
  /** Whether its counts of nodes leave out part of its work. Reports then do not rank them. */
  partialCounts?: boolean;
  /** As a heuristic's `prepare`. */
  prepare?(goal: BoardView, options: O, tools: PrepareTools<Pick<BoardView, "tiles">>): T;
  /** Gives a goal node, or a solution as the `solution` column writes it, or nothing. */
  search(space: SearchSpace<S>, options: O, prepared: T): SearchNode<S> | string | null | undefined;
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
export function defineHeuristic<O = Record<never, never>, T = undefined, S = BoardView>(
  definition: HeuristicDefinition<O, T, S>,
): HeuristicDefinition<O, T, S>;
/**
 * Declares a heuristic that is a sum over the tiles. With whole costs, IDA* runs it compiled. A*
 * does too if they are 0 only at home, and no move changes one by more than 1.
 */
export function defineHeuristic<O = Record<never, never>, T = undefined>(
  definition: TileCostDefinition<O, T>,
): TileCostDefinition<O, T>;
export function defineHeuristic(definition: object): object {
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
export function defineStrategy<O = Record<never, never>, T = undefined, S = readonly number[]>(
  definition: StrategyDefinition<O, T, S>,
): StrategyDefinition<O, T, S> {
  return definition;
}

/**
 * Declares a kind of puzzle. Export the result from a file, and load that with `--plugin`.
 *
 * ```ts
 * import { definePuzzle } from "puzzlebench";
 *
 * export default definePuzzle({
 *   name: "down-to-one",
 *   parse: (board) => Number(board),
 *   *successors(n) {
 *     if (n > 1) yield { move: "subtract", state: n - 1 };
 *     if (n % 2 === 0) yield { move: "halve", state: n / 2, cost: 3 };
 *   },
 *   isGoal: (n) => n === 1,
 *   key: (n) => n,
 * });
 * ```
 */
export function definePuzzle<S, O = Record<never, never>>(
  definition: PuzzleDefinition<S, O>,
): PuzzleDefinition<S, O> {
  return definition;
}

// Solves the top row, then the next, until two are left; then their columns from the left. Each
// tile is walked home by routing the blank around it, so the time is polynomial.
import type { Move } from "../../puzzles/state_space.ts";
import type { TilePuzzle } from "../../puzzles/tiles/board.ts";
import { neighbour, neighbours, reverse, reversePath, slide } from "../../puzzles/tiles/moves.ts";
import { isCorridor } from "../../puzzles/tiles/solvability.ts";
import type { TileSpace } from "../../puzzles/tiles/space.ts";
import type { Walker } from "../engine/walker.ts";
import type { NoOptions, Strategy } from "../strategy.ts";

/** The steps of a shortest path through any graph of numbered states, without the first state. */
function shortestPath(
  start: number,
  next: (state: number) => number[],
  isEnd: (state: number) => boolean,
): number[] {
  const parents = new Map([[start, start]]);
  for (const state of parents.keys()) {
    if (isEnd(state)) {
      const path: number[] = [];
      for (let at = state; at !== start; at = parents.get(at)!) path.push(at);
      return path.reverse();
    }
    for (const child of next(state)) if (!parents.has(child)) parents.set(child, state);
  }
  throw new Error("reduce found no route");
}

class Reduction {
  readonly #around: number[][];
  readonly #locked: Uint8Array;

  /** `goal` has its blank in the last cell. */
  constructor(
    readonly puzzle: TilePuzzle,
    readonly goal: readonly number[],
    readonly walker: Walker<TileSpace>,
  ) {
    this.#around = goal.map((_, cell) => neighbours(puzzle, cell));
    this.#locked = new Uint8Array(goal.length);
  }

  /** Takes the blank to the next cell. A move that undoes the last one cancels it. */
  stepTo(cell: number): void {
    const { walker, puzzle } = this;
    const move = [0, 1, 2, 3].find((move) => neighbour(puzzle, walker.space.blank, move) === cell)!;
    if (move === reverse(walker.lastMove)) return walker.back();
    walker.traceTake();
    walker.expand();
    walker.generate(move);
    walker.traceChild(move, "followed", false);
    walker.step(move);
  }

  #route(from: number, targets: readonly number[], avoid = -1): number[] {
    const open = (cell: number): number[] =>
      this.#around[cell].filter((next) => !this.#locked[next] && next !== avoid);
    return shortestPath(from, open, (cell) => targets.includes(cell));
  }

  moveBlank(targets: readonly number[], avoid?: number): void {
    for (const cell of this.#route(this.walker.space.blank, targets, avoid)) this.stepTo(cell);
  }

  /** Brings a tile to the nearest of the targets, and says which. */
  #moveTile(tile: number, targets: readonly number[]): number {
    let at = this.walker.space.state.indexOf(tile);
    for (const next of this.#route(at, targets)) {
      this.moveBlank([next], at);
      this.stepTo(at);
      at = next;
    }
    return at;
  }

  place(home: number): void {
    this.#locked[this.#moveTile(this.goal[home], [home])] = 1;
  }

  /** A line's last two tiles must go in together: gather them in a 2x3 window and search it. */
  placePair(first: number, corner: number, inward: number): void {
    const homes = [first, corner];
    if (homes.some((home) => this.walker.space.state[home] !== this.goal[home])) {
      const window = [0, 1, 2].flatMap((depth) => homes.map((home) => home + depth * inward));
      this.#locked[this.#moveTile(this.goal[first], [corner])] = 1;
      this.moveBlank(window, this.#moveTile(this.goal[corner], window));
      this.arrange(window, homes);
    }
    this.#locked[first] = this.#locked[corner] = 1;
  }

  /**
   * Brings the tiles of `homes` home without leaving the window. A state is octal: blank, tiles.
   */
  arrange(window: readonly number[], homes: readonly number[]): void {
    const encode = (cells: number[]): number =>
      cells.reduceRight((code, cell) => 8 * code + window.indexOf(cell), 0);
    const next = (state: number): number[] => {
      const [blank, ...tiles] = [0, ...homes].map((_, i) => window[(state >> (3 * i)) & 7]);
      return this.#around[blank].filter((cell) => window.includes(cell))
        .map((cell) => encode([cell, ...tiles.map((at) => at === cell ? blank : at)]));
    };
    const { state: tiles, blank } = this.walker.space;
    const start = encode([blank, ...homes.map((home) => tiles.indexOf(this.goal[home]))]);
    const end = encode([...homes]);
    for (const state of shortestPath(start, next, (state) => state >> 3 === end)) {
      this.stepTo(window[state & 7]);
    }
  }
}

function solveByReduction(puzzle: TilePuzzle, walker: Walker<TileSpace>): string {
  if (walker.atGoal) return "";
  const { rows, cols } = puzzle;
  const last = rows * cols - 1;
  // Solve for the goal with its blank taken to the last cell, then take the blank back.
  let goal = puzzle.goal;
  const detour: Move[] = [];
  for (const move of [2, 3]) {
    for (let cell; (cell = neighbour(puzzle, goal.indexOf(0), move)) >= 0; detour.push(move)) {
      goal = slide(goal, cell);
    }
  }
  const reduction = new Reduction(puzzle, goal, walker);
  if (isCorridor(puzzle)) {
    reduction.moveBlank([last]);
  } else {
    for (let row = 0; row < rows - 2; row++) {
      const corner = row * cols + cols - 1;
      for (let home = row * cols; home < corner - 1; home++) reduction.place(home);
      reduction.placePair(corner - 1, corner, cols);
    }
    for (let top = (rows - 2) * cols; top < last - cols - 1; top++) {
      reduction.placePair(top, top + cols, 1);
    }
    const homes = [last - cols - 1, last - cols, last - 1];
    reduction.arrange([...homes, last], homes);
  }
  for (const move of reversePath(detour)) {
    reduction.stepTo(neighbour(puzzle, walker.space.blank, move));
  }
  return walker.solution();
}

export const reduce: Strategy<TilePuzzle, NoOptions> = {
  name: "reduce",
  summary: "Row by row, as a person would: any size at once, but far from shortest",
  puzzles: ["tiles"],
  hasOwnOrder: true,
  // It counts the boards on its path, and not the searches that found the path.
  partialCounts: true,
  options: {},
  optimal: () => false,
  complete: true,
  search: (search) => solveByReduction(search.puzzle, search.walker() as Walker<TileSpace>),
};

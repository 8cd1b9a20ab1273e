// A* on a grid. A cell is its own index, so arrays by cell take the place of the hash table.
import { isCheaper } from "../../puzzles/cost_sums.ts";
import { type Route, shiftOf, xOf, yOf } from "../../puzzles/grid/map.ts";
import { type GridSpace, STEP_NAMES } from "../../puzzles/grid/space.ts";
import { RecentCache } from "../../puzzles/recent_cache.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { grownToKeep } from "../engine/growth.ts";
import { NONE } from "../engine/hash_index.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import type { Distance, GridEstimator } from "./distances.ts";
import { Frontier } from "./frontier.ts";

/** A node is three words: its cell, its parent and its last move. */
const [PARENT, MOVE, STRIDE] = [1, 2, 3];
const SHIFTS = STEP_NAMES.map(shiftOf);
const ACROSS = Int8Array.from(SHIFTS, ([right]) => right);
const DOWN = Int8Array.from(SHIFTS, ([, down]) => down);

/** It is used for one search after another, so that none pays for the arrays of the whole map. */
class MapSearch {
  /** By cell: the cost of the cheapest known way, and its node until that is expanded. */
  readonly #costs: Float64Array;
  readonly #nodeOf: Int32Array;
  #nodes: Int32Array = new Int32Array(1024 * STRIDE);
  #count = 0;
  #waiting = 0;
  readonly #open = new Frontier((node) => this.#isStale(node));

  constructor(cells: number) {
    this.#costs = new Float64Array(cells).fill(Infinity);
    this.#nodeOf = new Int32Array(cells).fill(NONE);
  }

  #isStale(node: number): boolean {
    return this.#nodeOf[this.#nodes[STRIDE * node]] !== node;
  }

  #keep(cell: number, parent: number, move: Move, cost: number): number {
    if (this.#costs[cell] === Infinity || this.#nodeOf[cell] === NONE) this.#waiting++;
    const node = this.#nodeOf[cell] = this.#count++;
    if (STRIDE * this.#count > this.#nodes.length) this.#nodes = grownToKeep(this.#nodes);
    this.#nodes[STRIDE * node] = cell;
    this.#nodes[STRIDE * node + PARENT] = parent;
    this.#nodes[STRIDE * node + MOVE] = move;
    this.#costs[cell] = cost;
    return node;
  }

  run(space: GridSpace, { distance, estimate }: GridEstimator, meter: Meter): Answer | string {
    const { start, goal } = space.puzzle, open = this.#open;
    try {
      open.clear(estimate(start));
      this.#waiting = 0;
      open.push(this.#keep(start, NONE, NO_MOVE, 0), 0, 0);
      meter.waiting(1);
      for (let node = open.pop(); node !== NONE; node = open.pop()) {
        if (this.#isStale(node)) continue;
        if (this.#nodes[STRIDE * node] === goal) return this.#path(node);
        this.#expand(node, space, distance, meter);
      }
      return UNSOLVABLE;
    } finally {
      while (this.#count > 0) this.#costs[this.#nodes[STRIDE * --this.#count]] = Infinity;
    }
  }

  #expand(node: number, space: GridSpace, distance: Distance, meter: Meter): void {
    const { puzzle: { map, goal }, rules: { offsets } } = space, costs = this.#costs;
    const cell = space.state = this.#nodes[STRIDE * node];
    const moves = space.moves(this.#nodes[STRIDE * node + MOVE]);
    const across = xOf(map, cell) - xOf(map, goal), down = yOf(map, cell) - yOf(map, goal);
    const g = costs[cell], depth = this.#open.depthOf(node) + 1, before = this.#count;
    const allowed = Math.min(moves.length, meter.allowance);
    this.#nodeOf[cell] = NONE;
    this.#waiting--;
    for (let at = 0; at < allowed; at++) {
      const move = moves[at], next = cell + offsets[move], cost = g + space.cost(move);
      if (!isCheaper(cost, costs[next])) continue;
      const h = distance(Math.abs(across + ACROSS[move]), Math.abs(down + DOWN[move]));
      this.#open.push(this.#keep(next, node, move, cost), cost + h, depth);
    }
    meter.add(allowed, 1);
    meter.duplicate(allowed - (this.#count - before));
    if (this.#count > before) {
      meter.stored(this.#count);
      meter.waiting(this.#waiting);
      meter.reached(depth);
    }
    if (allowed < moves.length) meter.refuse();
  }

  #path(goal: number): string {
    const names: string[] = [];
    for (let node = goal; node !== 0; node = this.#nodes[STRIDE * node + PARENT]) {
      names.push(STEP_NAMES[this.#nodes[STRIDE * node + MOVE]]);
    }
    return names.reverse().join(" ");
  }
}

const recent = new RecentCache<MapSearch>();

export const gridKernel: Kernel<Route> = {
  applies: (_, { weight, undo }) => weight === 1 && !undo,
  prepare({ example: { map: { regions: { length } } } }, heuristic: GridEstimator) {
    if (!heuristic.distance) return undefined;
    const own = recent.get(String(length), () => new MapSearch(length));
    return (search) => own.run(search.space() as GridSpace, heuristic, search.meter);
  },
};

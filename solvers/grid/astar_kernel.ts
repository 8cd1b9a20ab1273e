// A* on a grid, at any weight.
import { EXPANDED, type Route } from "../../puzzles/grid/map.ts";
import {
  ACROSS,
  DIAGONAL,
  DOWN,
  type GridRules,
  type GridSpace,
} from "../../puzzles/grid/space.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import { type CellTree, cellTreeFor } from "./cell_tree.ts";
import type { Distance, GridEstimator } from "./distances.ts";
import { Spelling } from "./spelling.ts";

/** Of a bucket of the open list, without a weight. */
const WIDTH = 1 / 64;
// V8 builds a file's own constants into the code, but reads imported ones anew at each use.
const [STEP_X, STEP_Y, DIAGONAL_EXTRA] = [ACROSS, DOWN, DIAGONAL - 1];

const packedLists = new WeakMap<GridRules, Int32Array>();

/** Each of the rules' lists as one word: `8 + move` in each four bits, from the lowest on. */
function packedListsOf(rules: GridRules): Int32Array {
  return packedLists.getOrInsertComputed(
    rules,
    ({ lists }) =>
      Int32Array.from(lists, (moves) => moves.reduceRight((word, move) => word << 4 | 8 + move, 0)),
  );
}

/** A bit for each move that may give a cheaper way. It spares branches that are hard to predict. */
function promising(costs: Float64Array, cell: number, stride: number): number {
  const above = cell - stride, below = cell + stride;
  const straight = costs[cell] + 1, diagonal = straight + DIAGONAL_EXTRA;
  return +(straight < costs[above]) | +(straight < costs[cell - 1]) << 1 |
    +(straight < costs[cell + 1]) << 2 | +(straight < costs[below]) << 3 |
    +(diagonal < costs[above - 1]) << 4 | +(diagonal < costs[above + 1]) << 5 |
    +(diagonal < costs[below - 1]) << 6 | +(diagonal < costs[below + 1]) << 7;
}

class StepSearch {
  /** Of the goal, with the map's border counted. */
  #goalColumn = 0;
  #goalRow = 0;

  constructor(
    readonly tree: CellTree,
    readonly exits: Uint8Array,
    readonly lists: Int32Array,
    readonly distance: Distance,
    readonly weight: number,
  ) {}

  run(route: Route, h: number, meter: Meter): Answer | string {
    const { tree, weight } = this, { map, start, goal } = route;
    this.#goalColumn = goal % map.stride;
    this.#goalRow = goal / map.stride | 0;
    // A move adds at most 2 to g and to h, and f can fall no further than weight * h.
    tree.nodes.clear(2 + weight * (2 + map.rows + map.cols), WIDTH * Math.max(1, weight));
    try {
      tree.begin(start, weight * h);
      const end = this.#findGoal(route, meter);
      return end < 0 ? UNSOLVABLE : this.#solution(end);
    } finally {
      tree.end(meter);
    }
  }

  /** The goal's node, or -1. */
  #findGoal({ map: { stride }, goal, expanded }: Route, meter: Meter): number {
    const { tree } = this;
    for (;;) {
      const node = tree.take(), cell = node < 0 ? goal : tree.nodes.cellOf(node);
      if (cell === goal) return node;
      if (expanded) expanded[cell] = EXPANDED;
      this.#expand(node, cell, stride, meter);
    }
  }

  #expand(node: number, cell: number, stride: number, meter: Meter): void {
    const { tree, tree: { nodes, costs }, lists, distance, weight } = this;
    // The reverse of NO_MOVE is no move's bit.
    const legal = this.exits[cell] & ~(1 << (nodes.moveOf(node) ^ 3));
    const count = 8 - (Math.clz32(lists[legal]) >> 2), allowed = tree.expand(count, meter);
    const row = cell / stride | 0, down = row - this.#goalRow | 0;
    const across = cell - Math.imul(row, stride) - this.#goalColumn | 0;
    const g = costs[cell], depth = nodes.depthOf(node) + 1;
    let moves = allowed < count
      ? lists[legal] & (1 << 4 * allowed) - 1
      : lists[legal & promising(costs, cell, stride)];
    for (; moves !== 0; moves = moves >>> 4 | 0) {
      const move = moves & 7, dx = STEP_X[move], dy = STEP_Y[move];
      const next = cell + Math.imul(dy, stride) + dx | 0;
      const cost = g + (1 + DIAGONAL_EXTRA * (move >> 2));
      if (!tree.improves(next, cost)) continue;
      const h = distance(Math.abs(across + dx | 0), Math.abs(down + dy | 0));
      tree.keep(next, node, move, cost, cost + weight * h, depth);
    }
    if (allowed < count) meter.refuse();
  }

  #solution(end: number): string {
    const { nodes } = this.tree, spelling = new Spelling(nodes.depthOf(end));
    for (let node = end; nodes.depthOf(node) > 0; node = nodes.parentOf(node)) {
      spelling.prepend(nodes.moveOf(node), 1);
    }
    return spelling.text;
  }
}

export const astarKernel: Kernel<Route> = {
  applies: (_, { undo }) => !undo,
  prepare({ example, options, order, solvers }, { distance, estimate }: GridEstimator) {
    if (!distance) return undefined;
    const { rules } = solvers.family.spaces(example, order)(example) as GridSpace;
    const [tree, weight] = [cellTreeFor(rules.exits.length), Number(options.weight)];
    const own = new StepSearch(tree, rules.exits, packedListsOf(rules), distance, weight);
    return ({ puzzle, meter }) => own.run(puzzle, estimate(puzzle.start), meter);
  },
};

// A* on a grid, at any weight.
import { type Route, xOf, yOf } from "../../puzzles/grid/map.ts";
import { ACROSS, DIAGONAL, DOWN, type GridSpace, STEP_NAMES } from "../../puzzles/grid/space.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import { type CellTree, cellTreeFor } from "./cell_tree.ts";
import type { Distance, GridEstimator } from "./distances.ts";
import { NO_NODE } from "./frontier.ts";

/** Of a bucket of the open list, without a weight. */
const WIDTH = 1 / 64;

/** A bit for each move that may give a cheaper way. It spares eight branches that are hard to predict. */
function promising(costs: Float64Array, cell: number, stride: number): number {
  const above = cell - stride, below = cell + stride;
  const straight = costs[cell] + 1, diagonal = costs[cell] + DIAGONAL;
  return +(straight < costs[above]) | +(straight < costs[cell - 1]) << 1 |
    +(straight < costs[cell + 1]) << 2 | +(straight < costs[below]) << 3 |
    +(diagonal < costs[above - 1]) << 4 | +(diagonal < costs[above + 1]) << 5 |
    +(diagonal < costs[below - 1]) << 6 | +(diagonal < costs[below + 1]) << 7;
}

class StepSearch {
  #goalX = 0;
  #goalY = 0;

  constructor(readonly tree: CellTree, readonly distance: Distance, readonly weight: number) {}

  run(space: GridSpace, h: number, meter: Meter): Answer | string {
    const { tree, weight } = this, { map, start, goal } = space.puzzle;
    this.#goalX = xOf(map, goal);
    this.#goalY = yOf(map, goal);
    // A move adds at most 2 to g and to h, and f can fall no further than weight * h.
    tree.nodes.clear(2 + weight * (2 + map.rows + map.cols), WIDTH * Math.max(1, weight));
    try {
      tree.begin(start, weight * h);
      for (let node = tree.take(); node !== NO_NODE; node = tree.take()) {
        if (tree.nodes.cellOf(node) === goal) return this.#solution(node);
        this.#expand(node, space, meter);
      }
      return UNSOLVABLE;
    } finally {
      tree.end(meter);
    }
  }

  #expand(node: number, space: GridSpace, meter: Meter): void {
    const { tree, tree: { nodes, costs }, distance, weight } = this;
    const { puzzle: { map }, rules: { offsets, exits, lists } } = space;
    const cell = space.state = nodes.cellOf(node), moves = space.moves(nodes.moveOf(node));
    const across = xOf(map, cell) - this.#goalX, down = yOf(map, cell) - this.#goalY;
    const g = costs[cell], depth = nodes.depthOf(node) + 1;
    const allowed = tree.expand(moves.length, meter), isCut = allowed < moves.length;
    const tried = isCut
      ? moves.slice(0, allowed)
      : lists[exits[cell] & promising(costs, cell, map.stride)];
    for (let at = 0; at < tried.length; at++) {
      const move = tried[at], next = cell + offsets[move], cost = g + space.cost(move);
      if (!tree.improves(next, cost)) continue;
      const h = distance(Math.abs(across + ACROSS[move]), Math.abs(down + DOWN[move]));
      tree.keep(next, node, move, cost, cost + weight * h, depth);
    }
    if (isCut) meter.refuse();
  }

  #solution(goal: number): string {
    const { tree } = this;
    return tree.pathTo(goal).slice(1).map((node) => STEP_NAMES[tree.nodes.moveOf(node)]).join(" ");
  }
}

export const astarKernel: Kernel<Route> = {
  applies: (_, { undo }) => !undo,
  prepare({ example: { map }, options: { weight } }, { distance, estimate }: GridEstimator) {
    if (!distance) return undefined;
    const own = new StepSearch(cellTreeFor(map.regions.length), distance, Number(weight));
    return (search) =>
      own.run(search.space() as GridSpace, estimate(search.puzzle.start), search.meter);
  },
};

// Jump point search on a map's JumpGraph. Its tree has the graph's points for cells.
import { JUMP_POINT, type Route } from "../../puzzles/grid/map.ts";
import { DIAGONAL } from "../../puzzles/grid/space.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import { type CellTree, cellTreeFor } from "./cell_tree.ts";
import type { Distance, GridEstimator } from "./distances.ts";
import { type JumpGraph, jumpGraphOf } from "./jump_graph.ts";
import { stepTowards } from "./jumps.ts";
import { Spelling } from "./spelling.ts";

/** Of a bucket of the open list. */
const WIDTH = 1 / 8;
const DIAGONAL_EXTRA = DIAGONAL - 1;

class JumpSearch {
  #goalX = 0;
  #goalY = 0;
  #sight = 0;

  constructor(readonly tree: CellTree, readonly graph: JumpGraph, readonly distance: Distance) {}

  run({ map, start, goal, expanded }: Route, h: number, meter: Meter): Answer | string {
    const { tree, graph, graph: { xs, ys } } = this, goalPoint = graph.pointOf(goal);
    this.#goalX = xs[goalPoint];
    this.#goalY = ys[goalPoint];
    this.#sight = graph.sightOf(goal);
    // A jump's cost, its rise in h and the furthest that f can fall are each at most the two sides.
    tree.nodes.clear(3 * (map.rows + map.cols), WIDTH);
    try {
      tree.begin(graph.pointOf(start), h);
      const end = this.#findGoal(goalPoint, expanded, meter);
      return end < 0 ? UNSOLVABLE : this.#solution(end);
    } finally {
      tree.end(meter);
    }
  }

  /** The goal's node, or -1. */
  #findGoal(goal: number, expanded: Uint8Array | undefined, meter: Meter): number {
    const { tree, graph } = this;
    for (;;) {
      const node = tree.take(), point = node < 0 ? goal : tree.nodes.cellOf(node);
      if (point === goal) return node;
      if (expanded) expanded[graph.cellOf(point)] = JUMP_POINT;
      this.#expand(node, point, meter);
    }
  }

  #expand(node: number, point: number, meter: Meter): void {
    const { tree, tree: { nodes }, graph, graph: { xs, ys, lists }, distance } = this;
    const x = xs[point], y = ys[point], goalX = this.#goalX, goalY = this.#goalY;
    const first = graph.jumpsFrom(point, nodes.moveOf(node), goalX - x, goalY - y, this.#sight);
    const count = lists[first - 1], allowed = tree.expand(count, meter);
    const g = tree.costs[point], depth = nodes.depthOf(node);
    for (let at = first; at < first + allowed; at++) {
      const next = lists[at] >> 3, nextX = xs[next], nextY = ys[next];
      const across = Math.abs(nextX - x), down = Math.abs(nextY - y);
      const length = Math.max(across, down);
      const cost = g + (length + DIAGONAL_EXTRA * (across + down - length));
      if (!tree.improves(next, cost)) continue;
      const h = distance(Math.abs(goalX - nextX), Math.abs(goalY - nextY));
      tree.keep(next, node, lists[at] & 7, cost, cost + h, depth + length);
    }
    if (allowed < count) meter.refuse();
  }

  #solution(end: number): string {
    const { tree: { nodes }, graph: { xs, ys } } = this;
    const spelling = new Spelling(nodes.depthOf(end));
    for (let node = end; nodes.depthOf(node) > 0; node = nodes.parentOf(node)) {
      const from = nodes.cellOf(nodes.parentOf(node)), to = nodes.cellOf(node);
      const right = xs[to] - xs[from], down = ys[to] - ys[from];
      spelling.prepend(nodes.moveOf(node), Math.abs(Math.abs(right) - Math.abs(down)));
      spelling.prepend(stepTowards(right, down), Math.min(Math.abs(right), Math.abs(down)));
    }
    return spelling.text;
  }
}

export const jpsKernel: Kernel<Route> = {
  applies: () => true,
  prepare({ example: { map }, options: { prune } }, { distance, estimate }: GridEstimator) {
    if (!distance) return undefined;
    const graph = jumpGraphOf(map, prune === true);
    const own = new JumpSearch(cellTreeFor(graph.xs.length), graph, distance);
    return ({ puzzle, meter }) => own.run(puzzle, estimate(puzzle.start), meter);
  },
};

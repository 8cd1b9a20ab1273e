// Jump point search is A* in a state space whose moves are jumps.
import { JUMP_POINT, type Route } from "../../puzzles/grid/map.ts";
import { type GridRules, GridSpace } from "../../puzzles/grid/space.ts";
import type { Move } from "../../puzzles/state_space.ts";
import type { Search } from "../engine/search.ts";
import { SearchTree } from "../engine/search_tree.ts";
import type { Meter } from "../meter.ts";
import { bestFirstSearch } from "../search/astar.ts";
import type { Strategy } from "../strategy.ts";
import { jumpsFrom } from "./jump_rules.ts";
import { acrossOf, costOf, downOf, lengthOf, nameOf } from "./jumps.ts";

class JumpSpace extends GridSpace {
  constructor(route: Route, rules: GridRules, readonly prune: boolean) {
    super(route, rules);
  }

  override moves(last: Move): readonly Move[] {
    if (this.puzzle.expanded) this.puzzle.expanded[this.state] = JUMP_POINT;
    return jumpsFrom(this.puzzle, this.state, last, this.prune);
  }

  override offset(jump: Move): number {
    return downOf(jump) * this.puzzle.map.stride + acrossOf(jump);
  }

  override cost(jump: Move): number {
    return costOf(jump);
  }

  override moveName(jump: Move): string {
    return nameOf(jump);
  }
}

/** A node's depth is in steps, as that of any other strategy is, and not in jumps. */
class JumpTree extends SearchTree {
  readonly #depths: number[] = [];
  readonly #meter: Meter;
  #parent = 0;

  constructor(search: Search<Route>, prune: boolean) {
    const { puzzle, meter, rules: { family, heuristic } } = search;
    const space = new JumpSpace(puzzle, (search.space() as GridSpace).rules, prune);
    // A heuristic's shortcuts are for single steps.
    const estimate = (cell: unknown): number => heuristic!.estimate(cell);
    super(space, { family, heuristic: { estimate } }, meter, {});
    this.#meter = meter;
    this.#depths[this.root] = 0;
  }

  override depth(node: number): number {
    return this.#depths[node];
  }

  override expand(node: number): readonly Move[] {
    return super.expand(this.#parent = node);
  }

  override generate(jump: Move): number {
    const child = super.generate(jump);
    this.#depths[child] = this.#depths[this.#parent] + lengthOf(jump);
    return child;
  }

  override keep(child: number, fate?: "opened" | "improved" | "goal"): void {
    super.keep(child, fate);
    this.#meter.reached(this.depth(child));
  }
}

export const jps: Strategy<Route, { prune: boolean }> = {
  name: "jps",
  summary: "Jump point search: A* on an eight-way grid, which scans ahead to where paths must turn",
  puzzles: ["grid:octile"],
  heuristic: true,
  options: {
    prune: { default: true, summary: "make no node where a diagonal scan only branches" },
  },
  optimal: (_, { admissible }) => admissible,
  complete: true,
  partialCounts: true,
  hasOwnOrder: true,
  search: (search, { prune }) =>
    bestFirstSearch(new JumpTree(search, prune), search.openList("deepest"), true),
};

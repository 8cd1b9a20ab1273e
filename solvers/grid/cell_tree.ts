// What the grid's kernels have in place of a SearchTree. A cell is its own index, so arrays by cell
// take the place of the hash table.
import { isCheaper } from "../../puzzles/cost_sums.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import type { Meter } from "../meter.ts";
import { Frontier } from "./frontier.ts";

/** The meter hears of the counts, and can stop the search, after about this many nodes. */
const BATCH = 4096;
const NO_NODE = -1;

/** It is used for one search after another, so that none pays for the arrays of the whole map. */
export class CellTree {
  /** By cell: the cost of the cheapest known way, and its node while that is open. */
  readonly costs: Float64Array;
  readonly #nodeOf: Int32Array;
  readonly nodes = new Frontier();
  /** How many nodes this batch may generate, and how many of those are left. */
  #granted = 0;
  #left = 0;
  /** Nodes kept before this batch, and expanded in it. */
  #keptBefore = 0;
  #expanded = 0;
  /** Of the whole search. */
  #mostWaiting = 0;
  #deepest = 0;

  constructor(cells: number) {
    this.costs = new Float64Array(cells).fill(Infinity);
    this.#nodeOf = new Int32Array(cells).fill(NO_NODE);
  }

  /** Opens the root, once `nodes` has been cleared. */
  begin(start: number, priority: number): void {
    this.#mostWaiting = this.#deepest = 0;
    this.#keptBefore = 1;
    this.keep(start, NO_NODE, NO_MOVE, 0, priority, 0);
  }

  /** Gives the meter the last counts and forgets the cells, however the search ended. */
  end(meter: Meter): void {
    const { costs } = this, nodeOf = this.#nodeOf;
    this.#report(meter);
    this.nodes.forEachCell((cell) => {
      costs[cell] = Infinity;
      nodeOf[cell] = NO_NODE;
    });
  }

  /** The first open node, or -1. */
  take(): number {
    const node = this.nodes.pop();
    if (node !== NO_NODE) this.#nodeOf[this.nodes.cellOf(node)] = NO_NODE;
    return node;
  }

  /** Counts an expansion and its children. Gives how many of those the limit of nodes allows. */
  expand(children: number, meter: Meter): number {
    if (children > this.#left) {
      this.#report(meter);
      this.#granted = this.#left = Math.min(meter.allowance, children + BATCH) | 0;
      children = Math.min(children, this.#left);
    }
    this.#expanded++;
    this.#left -= children;
    return children;
  }

  improves(cell: number, cost: number): boolean {
    return isCheaper(cost, this.costs[cell]);
  }

  /** Opens a node, in place of any other for its cell. */
  keep(cell: number, parent: number, move: Move, cost: number, f: number, depth: number): void {
    const { nodes } = this, old = this.#nodeOf[cell];
    this.#nodeOf[cell] = nodes.push(cell, parent, move, f, depth);
    this.costs[cell] = cost;
    if (old !== NO_NODE) nodes.remove(old);
    this.#mostWaiting = Math.max(this.#mostWaiting, nodes.waiting);
    this.#deepest = Math.max(this.#deepest, depth);
  }

  #report(meter: Meter): void {
    const generated = this.#granted - this.#left, kept = this.nodes.size;
    meter.add(generated, this.#expanded);
    meter.duplicate(generated - (kept - this.#keptBefore));
    meter.stored(kept);
    meter.waiting(this.#mostWaiting);
    meter.reached(this.#deepest);
    this.#keptBefore = kept;
    this.#granted = this.#left = this.#expanded = 0;
  }
}

let largest: CellTree | undefined;

/** One tree serves every map that it is large enough for. */
export function cellTreeFor(cells: number): CellTree {
  return largest && largest.costs.length >= cells ? largest : largest = new CellTree(cells);
}

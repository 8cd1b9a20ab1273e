import { formatBoard, type TilePuzzle } from "../../puzzles/tiles/board.ts";
import type { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { formatMoves, type Move, MOVE_NAMES, NO_MOVE } from "../../puzzles/tiles/moves.ts";
import type { Fate, Meter, TraceNode } from "../meter.ts";
import type { Estimator } from "../strategy.ts";
import { NONE } from "./hash_index.ts";
import { DEPTH, INDEXED, NodeStore, NOTES, PARENT } from "./node_store.ts";

export { NONE };

// NOTES holds the last move, the blank's cell and, for heuristics that update, h.
const MOVE_SHIFT = 1;
const BLANK_SHIFT = 4;
const H_SHIFT = 14;

/** The goal is stored first, and never indexed, to be compared with. */
const GOAL = 0;
/** Up to here the table fits in the processor's cache, and prefetching gains nothing. */
const CACHED_NODES = 1 << 15;

export interface TreeRules {
  moves: MoveTable;
  heuristic?: Estimator;
  /** A node costs `gWeight * g + hWeight * h`. Both are 1 unless given. */
  gWeight?: number;
  hWeight?: number;
  backward?: boolean;
}

/**
 * The nodes of a search that remembers states. It counts and traces; the algorithm decides.
 * A generated child lasts until the next one, unless it is kept.
 */
export class SearchTree {
  readonly root: number;
  readonly #store: NodeStore;
  readonly #meter: Meter;
  readonly #moves: MoveTable;
  readonly #heuristic: Estimator | undefined;
  readonly #gWeight: number;
  readonly #hWeight: number;
  readonly #backward: boolean | undefined;
  readonly #cols: number;
  /** The board of the node last expanded. */
  readonly #tiles: Uint16Array;
  #parent = NONE;
  #parentBlank = 0;
  #parentH = 0;
  #childBlank = 0;

  constructor(puzzle: TilePuzzle, rules: TreeRules, meter: Meter) {
    this.#meter = meter;
    this.#moves = rules.moves;
    this.#heuristic = rules.heuristic;
    this.#gWeight = rules.gWeight ?? 1;
    this.#hWeight = rules.hWeight ?? 1;
    this.#backward = rules.backward;
    this.#cols = puzzle.cols;
    this.#tiles = new Uint16Array(puzzle.start);
    const store = this.#store = new NodeStore(puzzle.start.length);
    store.draft(puzzle.goal);
    store.commit();
    meter.generate();
    store.draft(puzzle.start);
    this.root = store.commit();
    const h = rules.heuristic?.update ? rules.heuristic.estimate(this.#tiles) : 0;
    const blank = puzzle.start.indexOf(0);
    store.set(this.root, PARENT, NONE);
    store.set(this.root, NOTES, (h << H_SHIFT) | (blank << BLANK_SHIFT) | (NO_MOVE << MOVE_SHIFT));
    meter.stored(1);
  }

  /** How many nodes are held. They are numbered from `root` in the order they were kept. */
  get size(): number {
    return this.#store.count - 1;
  }

  depth(node: number): number {
    return this.#store.get(node, DEPTH);
  }

  isGoal(node: number): boolean {
    return this.#store.sameState(node, this.#store, GOAL);
  }

  /** False once a better node for the same state has been remembered. */
  isRemembered(node: number): boolean {
    return (this.#store.get(node, NOTES) & INDEXED) !== 0;
  }

  /** Makes this the node that `recall` finds for its state. */
  remember(node: number): void {
    this.#store.index(node);
  }

  /** The remembered node with the same state as a node of `owner`, or NONE. */
  recall(node: number, owner: SearchTree = this): number {
    return this.#store.find(owner.#store, node);
  }

  /** Says that the algorithm has chosen this node. */
  take(node: number): void {
    if (this.#meter.trace) this.#meter.trace({ event: "take", ...this.#describe(node) });
  }

  /** The moves that give the node's children. */
  expand(node: number): readonly Move[] {
    const store = this.#store;
    const tiles = this.#tiles;
    const blank = this.#blank(node);
    const last = this.#move(node);
    this.#meter.expand();
    if (last !== NO_MOVE && store.get(node, PARENT) === this.#parent) {
      tiles[this.#parentBlank] = tiles[blank];
      tiles[blank] = 0;
    } else store.unpack(node, tiles);
    this.#parent = node;
    this.#parentBlank = blank;
    this.#parentH = store.get(node, NOTES) >> H_SHIFT;
    const moves = this.#moves.after(blank, last);
    for (let i = 0; store.count > CACHED_NODES && i < moves.length; i++) {
      const cell = this.#moves.target(blank, moves[i]);
      store.prefetch(node, tiles[cell], cell, blank);
    }
    return moves;
  }

  /** A child of the node last expanded. */
  generate(move: Move): number {
    const blank = this.#parentBlank;
    const cell = this.#childBlank = this.#moves.target(blank, move);
    const notes = (cell << BLANK_SHIFT) | (move << MOVE_SHIFT);
    this.#meter.generate();
    return this.#store.draftChild(this.#parent, this.#tiles[cell], cell, blank, notes);
  }

  /** The cost of the child just generated. Ask before keeping it: its own children build on it. */
  cost(child: number): number {
    const heuristic = this.#heuristic!;
    const store = this.#store;
    const tiles = this.#tiles;
    const from = this.#childBlank;
    const to = this.#parentBlank;
    const tile = tiles[to] = tiles[from];
    tiles[from] = 0;
    let h: number;
    if (heuristic.update) {
      h = heuristic.update(this.#parentH, tiles, tile, from, to);
      store.set(child, NOTES, store.get(child, NOTES) | (h << H_SHIFT));
    } else h = heuristic.estimate(tiles);
    tiles[from] = tile;
    tiles[to] = 0;
    return this.#gWeight * this.depth(child) + this.#hWeight * h;
  }

  keep(child: number, fate: Fate = "opened"): void {
    if (this.#meter.trace) this.#traceChild(child, fate);
    this.#meter.stored(this.#store.commit());
  }

  drop(child: number, fate: "duplicate" | "cut" = "duplicate"): void {
    if (this.#meter.trace) this.#traceChild(child, fate);
    if (fate === "duplicate") this.#meter.duplicate();
  }

  path(node: number): Move[] {
    const moves: Move[] = [];
    for (; node !== this.root; node = this.#store.get(node, PARENT)) moves.push(this.#move(node));
    return moves.reverse();
  }

  #blank(node: number): number {
    return (this.#store.get(node, NOTES) >> BLANK_SHIFT) & 1023;
  }

  #move(node: number): Move {
    return (this.#store.get(node, NOTES) >> MOVE_SHIFT) & 7;
  }

  #traceChild(child: number, fate: Fate): void {
    const move = MOVE_NAMES[this.#move(child)];
    this.#meter.trace!({ event: "child", move, ...this.#describe(child), fate });
  }

  #describe(node: number): TraceNode {
    const tiles = new Uint16Array(this.#tiles.length);
    this.#store.unpack(node, tiles);
    const g = this.depth(node);
    const h = this.#heuristic?.estimate(tiles);
    return {
      path: formatMoves(this.path(node)),
      board: formatBoard(tiles, this.#cols),
      g,
      h,
      f: h === undefined ? undefined : this.#gWeight * g + this.#hWeight * h,
      backward: this.#backward,
    };
  }
}

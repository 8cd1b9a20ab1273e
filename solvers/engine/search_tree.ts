import { addCosts, isCheaper } from "../../puzzles/cost_sums.ts";
import type { Family } from "../../puzzles/family.ts";
import { type Move, NO_MOVE, type StateSpace } from "../../puzzles/state_space.ts";
import type { Fate, Meter, TraceNode } from "../meter.ts";
import type { NodeTree, TreeOptions } from "./contracts.ts";
import { NONE } from "./hash_index.ts";
import { DEPTH, INDEXED, NodeStore, NOTES, PARENT } from "./node_store.ts";
import { DEAD_END, priorityOf } from "./priority.ts";
import { estimateAfter, type Estimator } from "./estimator.ts";

// Above INDEXED, NOTES holds these two bits and the last move. Where the move and h are small enough,
// HAS_H is set and h stands above the move, so that the node's children can build on it.
const HAS_H = 2;
/** Set on a node that no longer waits to be taken. */
const CLOSED = 4;
const MOVE_SHIFT = 3;
const SMALL_MOVES = 1 << 10;
const H_SHIFT = 13;
const SMALL_H = 1 << 18;

/** The first node is never indexed. It is the goal, to be compared with, if the space can pack one. */
const GOAL = 0;
/** Up to here the table fits in the processor's cache, and prefetching gains nothing. */
const CACHED_NODES = 1 << 15;
/** With longer states, making each child twice costs more than prefetching saves. */
const PREFETCHED_WORDS = 8;

/** The nodes of a search that remembers states. It counts and traces; the algorithm decides. */
export class SearchTree implements NodeTree {
  readonly root = GOAL + 1;
  readonly #store: NodeStore;
  readonly #meter: Meter;
  readonly #family: Family;
  readonly #heuristic: Estimator | undefined;
  readonly #gWeight: number = 1;
  readonly #hWeight: number = 1;
  readonly #undo: boolean;
  readonly #isBackward: boolean;
  readonly #prefetchFrom: number = 0;
  /** By node, kept only where that is not its depth. */
  readonly #costs: number[] | undefined;
  /** The tree that searches from the other end, whose nodes are held too. */
  #other: SearchTree | undefined;
  /** The node that the space is at. */
  #current = this.root;
  /** The node last expanded, and its heuristic value, or -1 until that is needed. */
  #parent = NONE;
  #parentH = -1;
  #childDepth = 0;
  #deepest = 0;
  /** How many nodes wait to be taken, now and at most. A tree shares this with the other one. */
  readonly #open: { now: number; most: number };
  /** The nodes that the heuristic has called dead ends, once there is one. */
  #deadEnds: Set<number> | undefined;

  constructor(
    readonly space: StateSpace,
    { family, heuristic }: { family: Family; heuristic?: Estimator },
    meter: Meter,
    { gWeight = 1, hWeight = 1, undo = false }: TreeOptions,
    forward?: SearchTree,
  ) {
    this.#meter = meter;
    this.#family = family;
    this.#heuristic = heuristic;
    this.#gWeight = gWeight;
    this.#hWeight = hWeight;
    this.#undo = undo;
    this.#isBackward = forward !== undefined;
    this.#prefetchFrom = space.repack && space.words <= PREFETCHED_WORDS
      ? CACHED_NODES
      : 2 ** 30 - 1;
    this.#costs = family.unitCosts ? undefined : [0, 0];
    this.#other = forward;
    if (forward) forward.#other = this;
    const store = this.#store = new NodeStore(space.words);
    space.packGoal?.(store.words, store.draftRoot(0));
    store.commit();
    space.pack(store.words, store.draftRoot(NO_MOVE << MOVE_SHIFT));
    store.commit();
    this.#open = forward ? forward.#open : { now: 0, most: 0 };
    this.#open.now++;
    this.#countOpen();
    meter.onlooker?.holds("states");
  }

  get size(): number {
    return this.#store.count - 1;
  }

  depth(node: number): number {
    return this.#store.get(node, DEPTH);
  }

  cost(node: number): number {
    return this.#costs ? this.#costs[node] : this.depth(node);
  }

  isCheaper(node: number, than: number): boolean {
    const costs = this.#costs;
    return costs ? isCheaper(costs[node], costs[than]) : this.depth(node) < this.depth(than);
  }

  isGoal(node: number): boolean {
    return this.space.packGoal
      ? this.#store.sameState(node, this.#store, GOAL)
      : this.#at(node, isAtGoal);
  }

  isRemembered(node: number): boolean {
    return (this.#store.get(node, NOTES) & INDEXED) !== 0;
  }

  remember(node: number): void {
    const replaced = this.#store.index(node);
    if (replaced !== NONE && replaced !== node) this.#close(replaced);
    this.#countOpen();
  }

  recall(node: number, owner: SearchTree = this): number {
    return this.#store.find(owner.#store, node);
  }

  take(node: number): void {
    if (this.#meter.trace) this.#meter.trace({ event: "take", ...this.#describe(node) });
    this.#countOpen();
    this.#close(node);
  }

  abandon(node: number): void {
    this.#meter.onlooker?.abandoned(this.#describe(node));
    this.#countOpen();
    this.#close(node);
  }

  /** A plugin need not say that it takes a node, but a replay must know whose children follow. */
  #takeUnannounced(node: number): void {
    if (this.#meter.onlooker) this.take(node);
    else this.abandon(node);
  }

  #close(node: number): void {
    const notes = this.#store.get(node, NOTES);
    if (notes & CLOSED) return;
    this.#store.set(node, NOTES, notes | CLOSED);
    this.#open.now--;
  }

  /** Not called by `keep`, whose node may yet replace an open one, or end the search. */
  #countOpen(): void {
    const open = this.#open;
    if (open.now > open.most) this.#meter.waiting(open.most = open.now);
  }

  expand(node: number): readonly Move[] {
    const store = this.#store;
    const notes = store.get(node, NOTES);
    if (!(notes & CLOSED)) this.#takeUnannounced(node);
    if (this.#deadEnds?.has(node)) return [];
    this.#meter.expand();
    this.#load(node);
    this.#parent = node;
    this.#childDepth = this.depth(node) + 1;
    this.#parentH = notes & HAS_H ? notes >> H_SHIFT : -1;
    const moves = this.space.moves(this.#undo ? NO_MOVE : this.#move(node));
    for (let i = 0; store.count > this.#prefetchFrom && i < moves.length; i++) {
      this.space.repack!(moves[i], store.words, store.draftChild(node, 0));
      store.prefetch();
    }
    return moves;
  }

  generate(move: Move): number {
    const { space } = this;
    const store = this.#store;
    const parent = this.#parent;
    this.#countOpen();
    this.#meter.generate();
    this.#deadEnds?.delete(store.count);
    this.#returnToParent();
    const at = store.draftChild(parent, move << MOVE_SHIFT);
    if (this.#costs) this.#costs[store.count] = addCosts(this.#costs[parent], space.cost(move));
    if (space.repack) space.repack(move, store.words, at);
    else {
      space.apply(move);
      space.pack(store.words, at);
      space.undo(move);
    }
    return store.count;
  }

  estimate(node: number): number {
    const heuristic = this.#heuristic;
    if (!heuristic) return 0;
    const isDraft = node === this.#store.count;
    const h = isDraft ? this.#estimateDraft(node, heuristic) : this.#estimateKept(node);
    if (h === DEAD_END) this.#markDead(node);
    return h;
  }

  #markDead(node: number): void {
    this.#meter.deadEnd();
    (this.#deadEnds ??= new Set()).add(node);
  }

  #estimateDraft(node: number, heuristic: Estimator): number {
    this.#returnToParent();
    const notes = this.#store.get(node, NOTES), move = this.#move(node);
    if (!heuristic.after) return estimateAfter(heuristic, 0, this.space, move);
    if (this.#parentH < 0) this.#parentH = heuristic.estimate(this.space.state);
    const h = heuristic.after(this.#parentH, this.space, move);
    if ((h & (SMALL_H - 1)) === h && move < SMALL_MOVES) {
      this.#store.set(node, NOTES, notes | HAS_H | h << H_SHIFT);
    }
    return h;
  }

  #estimateKept(node: number): number {
    return this.#at(node, ({ state }) => this.#heuristic!.estimate(state));
  }

  estimateToRoot(node: number): number {
    const opposite = this.#other && this.#other.#heuristic;
    const h = opposite ? this.#at(node, ({ state }) => opposite.estimate(state)) : 0;
    if (h === DEAD_END) this.#markDead(node);
    return h;
  }

  priority(node: number): number {
    return priorityOf(this.#gWeight * this.cost(node), this.estimate(node), this.#hWeight);
  }

  keep(child: number, fate: "opened" | "improved" | "goal" = "opened"): void {
    if (this.#meter.trace) this.#traceChild(child, fate);
    if (this.#childDepth > this.#deepest) this.#meter.reached(this.#deepest = this.#childDepth);
    this.#open.now++;
    this.#meter.stored(this.#store.commit() + (this.#other ? this.#other.size : 0));
  }

  drop(child: number, fate: "duplicate" | "cut" | "dead end" = "duplicate"): void {
    if (this.#meter.trace) this.#traceChild(child, fate);
    if (fate === "duplicate") this.#meter.duplicate();
  }

  solution(node: number, met?: number): string {
    if (met === undefined) return this.#family.joinMoves(this.#names(node));
    const other = this.#other!;
    if (this.#isBackward) return other.solution(met, node);
    return this.#family.joinMoves([...this.#names(node), ...other.#names(met, true).reverse()]);
  }

  /** Of the moves from the root. `reversed` gives those that undo them. */
  #names(node: number, reversed = false): string[] {
    const { space } = this;
    const names: string[] = [];
    for (; node !== this.root; node = this.#store.get(node, PARENT)) {
      const move = this.#move(node);
      names.push(space.moveName(reversed && space.reverse ? space.reverse(move) : move));
    }
    return names.reverse();
  }

  #move(node: number): Move {
    const notes = this.#store.get(node, NOTES);
    return notes & HAS_H ? (notes >> MOVE_SHIFT) & (SMALL_MOVES - 1) : notes >> MOVE_SHIFT;
  }

  /** Takes the space to a node that is kept. From its parent, one move does that. */
  #load(node: number): void {
    if (node === this.#current) return;
    const store = this.#store;
    const parent = store.get(node, PARENT);
    const parentAt = parent === NONE ? -1 : store.stateAt(parent);
    if (parent === this.#current && parent === this.#parent) this.space.apply(this.#move(node));
    else this.space.unpack(store.words, store.stateAt(node), parentAt);
    this.#current = node;
  }

  /** The algorithm may have looked at another node in the middle of an expansion. */
  #returnToParent(): void {
    if (this.#current === this.#parent) return;
    this.#load(this.#parent);
    this.space.moves(NO_MOVE);
  }

  /** Reads the space at any node, the child just generated too. */
  #at<T>(node: number, read: (space: StateSpace) => T): T {
    const isChild = this.#store.get(node, PARENT) === this.#parent && node !== this.root;
    if (isChild || node === this.#parent) this.#returnToParent();
    else this.#load(node);
    if (!isChild) return read(this.space);
    this.space.apply(this.#move(node));
    const value = read(this.space);
    this.space.undo(this.#move(node));
    return value;
  }

  #traceChild(child: number, fate: Fate): void {
    const move = this.space.moveName(this.#move(child));
    this.#meter.trace!({ event: "child", move, ...this.#describe(child), fate });
  }

  #describe(node: number): TraceNode {
    const [board, h] = this.#at(
      node,
      (space) => [space.format(), this.#heuristic?.estimate(space.state)] as const,
    );
    const g = this.cost(node);
    const f = h === undefined ? undefined : priorityOf(this.#gWeight * g, h, this.#hWeight);
    const path = this.#meter.onlooker ? "" : this.solution(node);
    return { path, board, g, h, f, backward: this.#isBackward || undefined };
  }
}

function isAtGoal(space: StateSpace): boolean {
  return space.isGoal();
}

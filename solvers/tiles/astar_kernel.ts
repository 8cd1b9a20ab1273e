// A* for boards of up to 16 cells under a consistent heuristic: a state is two words, and f never
// falls.
//
// Within one f, the deepest node comes first, so the search is a series of dives: take a waiting
// node, and follow its descendants of the same f depth first. A large search spends its time
// waiting for memory, so a scout runs ahead of the next few dives and reads their table slots all
// at once.
import type { Move } from "../../puzzles/state_space.ts";
import type { Frame, TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { formatMoves, MOVE_NAMES, NO_SLIDE } from "../../puzzles/tiles/moves.ts";
import { borrowed, grown } from "../engine/growth.ts";
import { HashIndex, NONE } from "../engine/hash_index.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import type { TileEstimator } from "./estimator.ts";

// A node is four words: cells 0 to 7, cells 8 to 15, the parent, and notes.
const PARENT = 2;
const NOTES = 3;
// The notes are the last move and the blank's cell (together a "stance"), this bit, and the depth.
const STANCE = 127;
const SUPERSEDED = 128;
const DEPTH_SHIFT = 8;

/** Up to here the table fits in the processor's cache, and scouting gains nothing. */
const CACHED_NODES = 1 << 15;
const SCOUTED_DIVES = 24;
const NO_NODES = new Int32Array(0);
const scouted = new Int32Array(1024);

/** The bits of the low word that change when `tile` slides between two cells. */
function flipsLow(tile: number, a: number, b: number): number {
  return ((tile << (4 * a)) & ((a >> 3) - 1)) ^ ((tile << (4 * b)) & ((b >> 3) - 1));
}

function hashOf(low: number, high: number): number {
  const hash = Math.imul(low ^ (low >>> 15), 0x9e3779b1) + high;
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** How many values `slideIndex` has. */
export const SLIDES = 16 * 128;

/** Numbers a tile's slide from a cell. `move` is the blank's. */
export function slideIndex(from: number, move: Move, tile: number): number {
  return 16 * (8 * from + move) + tile;
}

/** A consistent heuristic that is 0 only at the goal. It may keep a memo of 30 bits in each node. */
export interface PackedEstimator {
  memoOf?(tiles: Uint16Array): number;
  /** How much f rises with a slide on this board, which is at most 2; plus 4 times the child's memo. */
  step(slide: number, low: number, high: number, memo: number): number;
}

/** Nodes of one f and depth that wait for their turn, newest last. */
interface Stack {
  nodes: Int32Array;
  size: number;
}

interface PackedRules {
  /** Five entries for each stance: its children's stances, then -1. */
  children: Int8Array;
  heuristic: PackedEstimator;
}

class PackedSearch {
  #nodes: Int32Array = new Int32Array(1024);
  #count = 0;
  readonly #index = new HashIndex();
  /** By f, then by depth. */
  readonly #waiting: Stack[][] = [];
  readonly #dive: number[] = [];
  readonly #children: Int8Array;
  readonly #heuristic: PackedEstimator;
  /** By node, if the heuristic keeps them. */
  #memos: Int32Array | undefined;
  readonly #meter: Meter;
  #scoutedCount = 0;

  constructor({ children, heuristic }: PackedRules, meter: Meter) {
    this.#children = children;
    this.#heuristic = heuristic;
    this.#memos = heuristic.memoOf && new Int32Array(this.#nodes.length / 4);
    this.#meter = meter;
  }

  run(start: readonly number[], h: number): Answer | string {
    start.forEach((tile, cell) => this.#nodes[cell >> 3] |= tile << (4 * cell));
    this.#nodes[NOTES] = 8 * start.indexOf(0) + NO_SLIDE;
    this.#memos?.set([this.#heuristic.memoOf!(new Uint16Array(start))]);
    const hash = hashOf(this.#nodes[0], this.#nodes[1]);
    this.#index.put(this.#index.seek(hash, hash), hash, this.#count++);
    this.#wait(0, h, 0);
    for (let f = h; f < this.#waiting.length; f++) {
      for (const stack of this.#waiting[f].reverse()) {
        while (stack.size > 0) {
          const goal = this.#diveFrom(stack, f);
          if (goal !== NONE) return formatMoves(this.#path(goal));
        }
      }
      this.#waiting[f] = [];
    }
    return UNSOLVABLE;
  }

  #wait(node: number, f: number, depth: number): void {
    while (f >= this.#waiting.length) this.#waiting.push([]);
    const stacks = this.#waiting[f];
    while (depth >= stacks.length) stacks.push({ nodes: NO_NODES, size: 0 });
    const stack = stacks[depth];
    if (stack.size === stack.nodes.length) {
      const longer = new Int32Array(Math.max(16, 4 * stack.size));
      longer.set(stack.nodes);
      stack.nodes = longer;
    }
    stack.nodes[stack.size++] = node;
  }

  /** Makes the stack's next few dives. Gives the goal if one of them takes it. */
  #diveFrom(stack: Stack, f: number): number {
    const rest = Math.max(0, stack.size - SCOUTED_DIVES);
    const dive = this.#dive;
    for (let at = rest; at < stack.size; at++) dive.push(stack.nodes[at]);
    stack.size = rest;
    if (this.#count > CACHED_NODES) this.#scoutAll(dive);
    while (dive.length > 0) {
      const node = dive.pop()!;
      const notes = this.#nodes[4 * node + NOTES];
      if (notes & SUPERSEDED) continue;
      if (notes >> DEPTH_SHIFT === f) return node;
      this.#expand(node, notes, f);
    }
    return NONE;
  }

  #expand(node: number, notes: number, f: number): void {
    if (this.#count + 4 > Math.min(this.#nodes.length >> 2, this.#index.capacity)) this.#makeRoom();
    const nodes = this.#nodes, index = this.#index, meter = this.#meter, children = this.#children;
    const low = nodes[4 * node], high = nodes[4 * node + 1];
    const blank = (notes & STANCE) >> 3;
    const depth = (notes >> DEPTH_SHIFT) + 1;
    const memos = this.#memos, memo = memos ? memos[node] : 0;
    meter.expand();
    for (let at = 5 * (notes & STANCE), stance; (stance = children[at]) >= 0; at++) {
      meter.generate();
      const cell = stance >> 3;
      const tile = ((cell < 8 ? low : high) >> (4 * cell)) & 15;
      const childLow = low ^ flipsLow(tile, cell, blank);
      const childHigh = high ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      const hash = hashOf(childLow, childHigh);
      let slot = hash - 1;
      let known: number;
      do known = index.nodeIn(slot = index.seek(hash, slot + 1)); while (
        known !== NONE && (nodes[4 * known] !== childLow || nodes[4 * known + 1] !== childHigh)
      );
      if (known !== NONE) {
        if (nodes[4 * known + NOTES] >> DEPTH_SHIFT <= depth) {
          meter.duplicate();
          continue;
        }
        nodes[4 * known + NOTES] |= SUPERSEDED;
      }
      const child = this.#count++;
      nodes[4 * child] = childLow;
      nodes[4 * child + 1] = childHigh;
      nodes[4 * child + PARENT] = node;
      nodes[4 * child + NOTES] = (depth << DEPTH_SHIFT) | stance;
      index.put(slot, hash, child);
      meter.stored(child + 1);
      meter.reached(depth);
      const step = this.#heuristic.step(16 * stance + tile, low, high, memo);
      if (memos) memos[child] = step >>> 2;
      const rise = step & 3;
      if (rise === 0) this.#dive.push(child);
      else this.#wait(child, f + rise, depth);
    }
  }

  #scoutAll(starts: readonly number[]): void {
    const nodes = this.#nodes;
    for (let i = 0; i < starts.length; i++) {
      this.#index.touched ^= nodes[4 * starts[i]] ^ (this.#memos ? this.#memos[starts[i]] : 0);
    }
    this.#scoutedCount = 0;
    for (let i = starts.length - 1; i >= 0; i--) {
      const at = 4 * starts[i];
      const notes = nodes[at + NOTES];
      if (notes & SUPERSEDED) continue;
      this.#scout(
        nodes[at],
        nodes[at + 1],
        notes & STANCE,
        this.#memos ? this.#memos[starts[i]] : 0,
      );
    }
    this.#index.touchAll(scouted, this.#scoutedCount);
  }

  /** Lists the hashes that a dive will look up. It creates no node and changes no result. */
  #scout(low: number, high: number, from: number, memo: number): void {
    const children = this.#children;
    const blank = from >> 3;
    for (let at = 5 * from, stance; (stance = children[at]) >= 0; at++) {
      if (this.#scoutedCount === scouted.length) return;
      const cell = stance >> 3;
      const tile = ((cell < 8 ? low : high) >> (4 * cell)) & 15;
      const childLow = low ^ flipsLow(tile, cell, blank);
      const childHigh = high ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      scouted[this.#scoutedCount++] = hashOf(childLow, childHigh);
      const step = this.#heuristic.step(16 * stance + tile, low, high, memo);
      if ((step & 3) === 0) this.#scout(childLow, childHigh, stance, step >>> 2);
    }
  }

  #makeRoom(): void {
    if (4 * (this.#count + 4) > this.#nodes.length) this.#nodes = grown(this.#nodes);
    if (this.#memos && this.#memos.length < this.#nodes.length / 4) {
      this.#memos = grown(this.#memos, () => borrowed(this.#nodes.length / 4));
    }
    const nodes = this.#nodes;
    if (this.#count + 4 <= this.#index.capacity) return;
    this.#index.grow(
      this.#count,
      (node) => hashOf(nodes[4 * node], nodes[4 * node + 1]),
      (node) => (nodes[4 * node + NOTES] & SUPERSEDED) === 0,
    );
  }

  #path(goal: number): Move[] {
    const moves: Move[] = [];
    for (let node = goal; node !== 0; node = this.#nodes[4 * node + PARENT]) {
      moves.push(this.#nodes[4 * node + NOTES] & 7);
    }
    return moves.reverse();
  }
}

function childStances(frame: Frame, order: string): Int8Array {
  const moves = new MoveTable(frame, order);
  const children = new Int8Array(5 * 128).fill(-1);
  for (let blank = 0; blank < frame.goal.length; blank++) {
    for (let last = 0; last <= NO_SLIDE; last++) {
      children.set(
        moves.after(blank, last).map((move) => 8 * moves.target(blank, move) + move),
        5 * (8 * blank + last),
      );
    }
  }
  return children;
}

export const astarKernel: Kernel<TilePuzzle> = {
  applies: ({ goal }, { weight, undo }) => goal.length <= 16 && weight === 1 && !undo,
  prepare({ example, order = MOVE_NAMES }, { packed, estimate }: TileEstimator) {
    const rules = packed && { children: childStances(example, order), heuristic: packed() };
    return rules &&
      (({ puzzle: { start }, meter }) =>
        new PackedSearch(rules, meter).run(start, estimate(new Uint16Array(start))));
  },
};

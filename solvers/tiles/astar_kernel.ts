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

// A node is three words: cells 0 to 7, cells 8 to 15, and notes. Its parent is found by undoing its move.
const NOTES = 2;
const WORDS = 3;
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
  /** By move: what it adds to the blank's cell. */
  offsets: readonly number[];
  heuristic: PackedEstimator;
}

class PackedSearch {
  #nodes: Int32Array = new Int32Array(1024);
  #count = 0;
  /** The nodes that were expanded or superseded. None is both. */
  #closed = 0;
  #roomUntil = 0;
  readonly #index = new HashIndex();
  /** By f, then by depth. */
  readonly #waiting: Stack[][] = [];
  readonly #dive: number[] = [];
  readonly #children: Int8Array;
  readonly #offsets: readonly number[];
  readonly #heuristic: PackedEstimator;
  /** By node, if the heuristic keeps them. */
  #memos: Int32Array | undefined;
  readonly #meter: Meter;
  #scoutedCount = 0;

  constructor({ children, offsets, heuristic }: PackedRules, meter: Meter) {
    this.#children = children;
    this.#offsets = offsets;
    this.#heuristic = heuristic;
    this.#memos = heuristic.memoOf && new Int32Array(this.#nodes.length / WORDS | 0);
    this.#meter = meter;
  }

  run(start: readonly number[], h: number): Answer | string {
    start.forEach((tile, cell) => this.#nodes[cell >> 3] |= tile << (4 * cell));
    this.#nodes[NOTES] = 8 * start.indexOf(0) + NO_SLIDE;
    this.#memos?.set([this.#heuristic.memoOf!(new Uint16Array(start))]);
    const hash = hashOf(this.#nodes[0], this.#nodes[1]);
    this.#index.put(this.#index.seek(hash, hash), hash, this.#count++);
    this.#wait(0, h, 0);
    this.#meter.waiting(1);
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
      stack.nodes = grown(stack.nodes, () => new Int32Array(Math.max(16, 4 * stack.size)));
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
      const notes = this.#nodes[WORDS * node + NOTES];
      if (notes & SUPERSEDED) continue;
      if (notes >> DEPTH_SHIFT === f) return node;
      this.#expand(node, notes, f);
    }
    return NONE;
  }

  #expand(node: number, notes: number, f: number): void {
    if (this.#count >= this.#roomUntil) this.#makeRoom();
    const nodes = this.#nodes, index = this.#index, meter = this.#meter, children = this.#children;
    const low = nodes[WORDS * node], high = nodes[WORDS * node + 1];
    const blank = (notes & STANCE) >> 3;
    const depth = (notes >> DEPTH_SHIFT) + 1;
    const memos = this.#memos, memo = memos ? memos[node] : 0;
    const first = 5 * (notes & STANCE),
      end = first + Math.min(4, meter.allowance),
      before = this.#count;
    let at = first;
    for (let stance; at < end && (stance = children[at]) >= 0; at++) {
      const cell = stance >> 3;
      const tile = ((cell < 8 ? low : high) >> (4 * cell)) & 15;
      const childLow = low ^ flipsLow(tile, cell, blank);
      const childHigh = high ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      const hash = hashOf(childLow, childHigh);
      const slot = this.#slotOf(hash, childLow, childHigh), known = index.nodeIn(slot);

      if (known !== NONE) {
        if (nodes[WORDS * known + NOTES] >> DEPTH_SHIFT <= depth) continue;
        nodes[WORDS * known + NOTES] |= SUPERSEDED;
        this.#closed++;
      }
      const child = this.#count++;
      nodes[WORDS * child] = childLow;
      nodes[WORDS * child + 1] = childHigh;
      nodes[WORDS * child + NOTES] = (depth << DEPTH_SHIFT) | stance;
      index.put(slot, hash, child);
      const step = this.#heuristic.step(16 * stance + tile, low, high, memo);
      if (memos) memos[child] = step >>> 2;
      const rise = step & 3;
      if (rise === 0) this.#dive.push(child);
      else this.#wait(child, f + rise, depth);
    }
    meter.add(at - first, 1);
    meter.duplicate(at - first - (this.#count - before));
    meter.stored(this.#count);
    meter.waiting(this.#count - ++this.#closed);
    if (this.#count > before) meter.reached(depth);
    if (children[at] >= 0) meter.refuse();
  }

  /** The slot of the node with this board, or else an empty one. */
  #slotOf(hash: number, low: number, high: number): number {
    const nodes = this.#nodes, index = this.#index;
    for (let slot = index.seek(hash, hash);; slot = index.seek(hash, slot + 1)) {
      const known = index.nodeIn(slot);
      if (known === NONE || (nodes[WORDS * known] === low && nodes[WORDS * known + 1] === high)) {
        return slot;
      }
    }
  }

  #scoutAll(starts: readonly number[]): void {
    const nodes = this.#nodes;
    for (let i = 0; i < starts.length; i++) {
      this.#index.touched ^= nodes[WORDS * starts[i]] ^ (this.#memos ? this.#memos[starts[i]] : 0);
    }
    this.#scoutedCount = 0;
    for (let i = starts.length - 1; i >= 0; i--) {
      const at = WORDS * starts[i];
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
    if (WORDS * (this.#count + 4) > this.#nodes.length) this.#nodes = grown(this.#nodes);
    if (this.#memos && WORDS * (this.#memos.length + 1) <= this.#nodes.length) {
      this.#memos = grown(this.#memos, () => borrowed(this.#nodes.length / WORDS | 0));
    }
    const nodes = this.#nodes;
    if (this.#count + 4 > this.#index.capacity) {
      this.#index.grow(
        this.#count,
        (node) => hashOf(nodes[WORDS * node], nodes[WORDS * node + 1]),
        (node) => (nodes[WORDS * node + NOTES] & SUPERSEDED) === 0,
      );
    }
    this.#roomUntil = Math.min(nodes.length / WORDS | 0, this.#index.capacity) - 3;
  }

  /** Under a consistent heuristic no expanded node is superseded, so the table has every parent. */
  #path(goal: number): Move[] {
    const nodes = this.#nodes, moves: Move[] = [];
    for (let node = goal; node !== 0;) {
      const stance = nodes[WORDS * node + NOTES] & STANCE;
      const blank = stance >> 3, cell = blank - this.#offsets[stance & 7];
      moves.push(stance & 7);
      const tile = (nodes[WORDS * node + (cell >> 3)] >> (4 * cell)) & 15;
      const low = nodes[WORDS * node] ^ flipsLow(tile, cell, blank);
      const high = nodes[WORDS * node + 1] ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      node = this.#index.nodeIn(this.#slotOf(hashOf(low, high), low, high));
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
    const rules = packed &&
      {
        children: childStances(example, order),
        offsets: [-example.cols, -1, 1, example.cols],
        heuristic: packed(),
      };
    return rules &&
      (({ puzzle: { start }, meter }) =>
        new PackedSearch(rules, meter).run(start, estimate(new Uint16Array(start))));
  },
};

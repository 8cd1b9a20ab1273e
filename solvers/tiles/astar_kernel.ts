// A* for boards of up to 16 cells under a consistent heuristic, with any weight: a state is two words.
//
// Within one f, the deepest node comes first, so the search is a series of dives: take a waiting
// node, and follow those of its descendants whose f is no greater. A large search spends its time
// waiting for memory, so a scout runs ahead of the next few dives and reads their table slots all
// at once.
//
// The warm-up's searches are short, and V8 throws its code away on a branch that they never took.
// So even the shortest search grows its arrays and sends out the scout, and rare cases share their
// code with common ones.
import type { Move } from "../../puzzles/state_space.ts";
import type { Frame, TilePuzzle } from "../../puzzles/tiles/board.ts";
import { MoveTable } from "../../puzzles/tiles/move_table.ts";
import { formatMoves, MOVE_NAMES, NO_SLIDE } from "../../puzzles/tiles/moves.ts";
import { borrowed, grown } from "../engine/growth.ts";
import { HashIndex, NONE } from "../engine/hash_index.ts";
import { priorityOf } from "../engine/priority.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, UNSOLVABLE } from "../strategy.ts";
import type { PackedEstimator, TileEstimator } from "./estimator.ts";
import { H_BITS, H_MASK, PackedOpenList } from "./packed_open_list.ts";

// A node is three words: cells 0 to 7, cells 8 to 15, and notes. Its parent is found by undoing its move.
const NOTES = 2;
const WORDS = 3;
// The notes are the last move and the blank's cell (together a "stance"), these bits, and the rank.
const STANCE = 127;
const SUPERSEDED = 128;
const EXPANDED = 256;
const RANK_SHIFT = 9;
const DEPTH_SHIFT = RANK_SHIFT + H_BITS;
const MAX_DEPTH = -1 >>> DEPTH_SHIFT;
/** What a move adds to the rank, besides its rise. */
const ONE_MOVE = (1 << H_BITS) - 1;

const FIRST_NODES = 16;
/** Up to here the table fits in the processor's cache, and scouting gains nothing. */
const CACHED_NODES = 1 << 15;
/** The scout sees no duplicates. Under a high weight it would go far beyond where a dive ends. */
const HASHES_A_DIVE = 16;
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

interface PackedRules {
  /** Five entries for each stance: its children's stances, then -1. */
  children: Int8Array;
  /** By move: what it adds to the blank's cell. */
  offsets: readonly number[];
  heuristic: PackedEstimator;
  weight: number;
  open: PackedOpenList;
}

class PackedSearch {
  #nodes: Int32Array = borrowed(WORDS * FIRST_NODES);
  #count = 0;
  /** The nodes that were expanded or superseded. */
  #closed = 0;
  #roomUntil = 0;
  readonly #index = new HashIndex();
  readonly #open: PackedOpenList;
  readonly #children: Int8Array;
  readonly #offsets: readonly number[];
  readonly #heuristic: PackedEstimator;
  readonly #weight: number;
  /** By node, if the heuristic keeps them. */
  #memos: Int32Array | undefined;
  readonly #meter: Meter;
  /** The stack that the scout last set out from, and how many of its nodes it took along. */
  #scoutedStack = 0;
  #scoutedDives = 0;
  #scoutedNodes = 0;
  #scoutedCount = 0;
  #scoutLimit = 0;

  constructor({ children, offsets, heuristic, weight, open }: PackedRules, meter: Meter) {
    this.#children = children;
    this.#offsets = offsets;
    this.#heuristic = heuristic;
    this.#weight = weight;
    this.#open = open;
    this.#memos = heuristic.memoOf && borrowed(FIRST_NODES);
    this.#meter = meter;
  }

  run(start: Uint16Array, h: number): Answer | string {
    const open = this.#open, root = this.#nodes.fill(0, 0, WORDS);
    for (let cell = 0; cell < start.length; cell++) root[cell >> 3] |= start[cell] << (4 * cell);
    root[NOTES] = h << RANK_SHIFT | 8 * start.indexOf(0) + NO_SLIDE;
    if (this.#memos) this.#memos[0] = this.#heuristic.memoOf!(start);
    const hash = hashOf(root[0], root[1]);
    this.#index.put(this.#index.seek(hash, hash), hash, this.#count++);
    open.push(0, h);
    this.#meter.waiting(1);
    while (!open.isEmpty) {
      const goal = this.#takeSome();
      if (goal !== NONE) return formatMoves(this.#path(goal));
    }
    return UNSOLVABLE;
  }

  /** Gives the goal, if that is taken. A loop that ends now and then is compiled better. */
  #takeSome(): number {
    const open = this.#open;
    for (let turn = 0; turn < 64 && !open.isEmpty; turn++) {
      const mayScout = this.#count > CACHED_NODES || this.#count < FIRST_NODES;
      if (mayScout && !this.#isScouted(open.first)) this.#scoutAll();
      const node = open.pop();
      const notes = this.#nodes[WORDS * node + NOTES];
      if (notes & SUPERSEDED) continue;
      if ((notes >> RANK_SHIFT & H_MASK) === 0) return node;
      this.#expand(node, notes);
    }
    return NONE;
  }

  #expand(node: number, notes: number): void {
    if (this.#count >= this.#roomUntil) this.#makeRoom();
    const nodes = this.#nodes, index = this.#index, meter = this.#meter, children = this.#children;
    const low = nodes[WORDS * node], high = nodes[WORDS * node + 1];
    const blank = (notes & STANCE) >> 3;
    const depth = (notes >>> DEPTH_SHIFT) + 1;
    if (depth > MAX_DEPTH) throw new Error("the path is too long to pack; add engine=plain");
    nodes[WORDS * node + NOTES] = notes | EXPANDED;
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
        const old = nodes[WORDS * known + NOTES];
        const isShorter = +(depth < old >>> DEPTH_SHIFT);
        nodes[WORDS * known + NOTES] = old | isShorter * SUPERSEDED;
        this.#closed += isShorter & +!(old & EXPANDED);
        if (!isShorter) continue;
      }
      const step = this.#heuristic.step(16 * stance + tile, low, high, memo);
      const rank = (notes >>> RANK_SHIFT) + ONE_MOVE + (step & 3);
      const child = this.#count++;
      nodes[WORDS * child] = childLow;
      nodes[WORDS * child + 1] = childHigh;
      nodes[WORDS * child + NOTES] = rank << RANK_SHIFT | stance;
      if (memos) memos[child] = step >>> 2;
      index.put(slot, hash, child);
      this.#open.push(child, rank);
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
    for (let slot = (hash - 1) | 0;;) {
      slot = index.seek(hash, (slot + 1) | 0);
      const known = index.nodeIn(slot);
      if (known === NONE || (nodes[WORDS * known] === low && nodes[WORDS * known + 1] === high)) {
        return slot;
      }
    }
  }

  /** Whether the scout has been to the next node of this stack. A guess will do. */
  #isScouted(stack: number): boolean {
    if (this.#scoutedNodes-- <= 0) return false;
    const isSame = stack === this.#scoutedStack, hasDives = this.#scoutedDives > 0;
    this.#scoutedDives -= +isSame;
    return this.#open.precedes(stack, this.#scoutedStack) || (isSame && hasDives);
  }

  #scoutAll(): void {
    const nodes = this.#nodes, memos = this.#memos, starts = this.#open.upcoming();
    let touched = 0;
    for (let i = 0; i < starts.length; i++) {
      touched ^= nodes[WORDS * starts[i]] ^ nodes[WORDS * starts[i] + NOTES];
      if (memos) touched ^= memos[starts[i]];
    }
    this.#index.touched = touched;
    this.#scoutedStack = this.#open.first;
    this.#scoutedDives = this.#scoutedNodes = starts.length - 1;
    this.#scoutedCount = 0;
    this.#scoutLimit = Math.min(scouted.length, HASHES_A_DIVE * starts.length);
    for (let i = starts.length - 1; i >= 0; i--) {
      const at = WORDS * starts[i];
      const notes = nodes[at + NOTES];
      if (notes & SUPERSEDED) continue;
      this.#scout(nodes[at], nodes[at + 1], notes & STANCE, memos ? memos[starts[i]] : 0, 0, 0);
    }
    this.#index.touchAll(scouted, this.#scoutedCount);
  }

  /**
   * Lists the hashes that a dive will look up. It creates no node and changes no result. `g` and `h`
   * count from the dive's start.
   */
  #scout(low: number, high: number, from: number, memo: number, g: number, h: number): void {
    const children = this.#children;
    const blank = from >> 3;
    for (let at = 5 * from, stance; (stance = children[at]) >= 0; at++) {
      if (this.#scoutedCount === this.#scoutLimit) return;
      const cell = stance >> 3;
      const tile = ((cell < 8 ? low : high) >> (4 * cell)) & 15;
      const childLow = low ^ flipsLow(tile, cell, blank);
      const childHigh = high ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      scouted[this.#scoutedCount++] = hashOf(childLow, childHigh);
      const step = this.#heuristic.step(16 * stance + tile, low, high, memo);
      const childH = h + (step & 3) - 1;
      if (priorityOf(g + 1, childH, this.#weight) > 0) continue;
      this.#scoutedNodes++;
      this.#scout(childLow, childHigh, stance, step >>> 2, g + 1, childH);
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

  #path(goal: number): Move[] {
    const nodes = this.#nodes, moves: Move[] = [];
    for (let node = goal; node !== 0;) {
      const stance = nodes[WORDS * node + NOTES] & STANCE;
      const blank = stance >> 3, cell = blank - this.#offsets[stance & 7];
      moves.push(stance & 7);
      const tile = (nodes[WORDS * node + (cell >> 3)] >> (4 * cell)) & 15;
      const low = nodes[WORDS * node] ^ flipsLow(tile, cell, blank);
      const high = nodes[WORDS * node + 1] ^ flipsLow(tile, cell ^ 8, blank ^ 8);
      node = this.#parentOf(node, low, high);
    }
    return moves.reverse();
  }

  /** Given its board. Under a weight above 1, a shorter path may have taken its place in the table. */
  #parentOf(child: number, low: number, high: number): number {
    const nodes = this.#nodes, depth = (nodes[WORDS * child + NOTES] >>> DEPTH_SHIFT) - 1;
    const latest = this.#index.nodeIn(this.#slotOf(hashOf(low, high), low, high));
    for (let node = Math.min(latest, child);; node--) {
      const isSame = nodes[WORDS * node] === low && nodes[WORDS * node + 1] === high;
      if (isSame && nodes[WORDS * node + NOTES] >>> DEPTH_SHIFT === depth) return node;
    }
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
  applies: ({ goal }, { undo }) => goal.length <= 16 && !undo,
  prepare({ example, options, order = MOVE_NAMES }, { packed, estimate }: TileEstimator) {
    if (!packed) return undefined;
    const weight = options.weight as number;
    const rules = {
      children: childStances(example, order),
      offsets: [-example.cols, -1, 1, example.cols],
      heuristic: packed(),
      weight,
      open: new PackedOpenList(weight),
    };
    return ({ puzzle, meter }) => {
      const start = new Uint16Array(puzzle.start);
      try {
        return new PackedSearch(rules, meter).run(start, estimate(start));
      } finally {
        rules.open.clear();
      }
    };
  },
};

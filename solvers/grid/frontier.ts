import type { Move } from "../../puzzles/state_space.ts";
import { grownToKeep } from "../engine/growth.ts";

/** No node. V8 reads an exported constant anew at each use, so this one stays in its file. */
const NO_NODE = -1;
/** The number of buckets. They form a ring, so priorities may rise without end. */
const RING = 1 << 16;
/** A node is the place of its first word. Its priority takes two, and these follow. */
const [DEPTH, CHILD, SIBLING, CELL, PARENT, MOVE, WORDS] = [2, 3, 4, 5, 6, 7, 8];
/** In place of the cell of a node that was removed. */
const REMOVED = -1;

/**
 * The nodes of a search on a grid, with the open ones in order: the least priority first, then the
 * deepest, then the newest. Narrow buckets do most of the sorting. Each is a list of pairing heaps,
 * which are joined when its turn comes, so it is quick with many nodes too.
 */
export class Frontier {
  /** Two views of the nodes. */
  #words: Int32Array = new Int32Array(16 * WORDS);
  #priorities: Float64Array = new Float64Array(this.#words.buffer);
  #end = 0;
  #waiting = 0;
  /** By bucket: the first node of its list, and whether it has one, from the highest bit down. */
  readonly #heads = new Int32Array(RING);
  readonly #filled = new Int32Array(RING / 32);
  /** Buckets for each unit of priority. */
  #fineness = 0.5;
  /** No bucket below this holds a node. */
  #lowest = 0;

  /** It grows now, or V8 would throw the compiled search away when it first did, in a timed run. */
  constructor() {
    for (let node = 0; node < 2000; node++) this.push(0, NO_NODE, 0, 0.5, 0);
  }

  /**
   * No node that waits may differ in priority by more than `spread` from another, or from the one
   * last taken. Buckets are `width` wide, or as much wider as that needs.
   */
  clear(spread: number, width: number): void {
    this.#filled.fill(0);
    this.#fineness = Math.min(1 / width, (RING - 2) / spread);
    this.#end = this.#waiting = 0;
  }

  /** How many nodes there are, open or not. */
  get size(): number {
    return this.#end >> 3;
  }

  get waiting(): number {
    return this.#waiting;
  }

  cellOf(node: number): number {
    return this.#words[node | CELL];
  }

  parentOf(node: number): number {
    return this.#words[node | PARENT];
  }

  moveOf(node: number): Move {
    return this.#words[node | MOVE];
  }

  depthOf(node: number): number {
    return this.#words[node | DEPTH];
  }

  /** Of every node that was not removed. */
  forEachCell(visit: (cell: number) => void): void {
    for (let node = 0; node < this.#end; node += WORDS) {
      if (this.cellOf(node) !== REMOVED) visit(this.cellOf(node));
    }
  }

  /** Gives the new node. */
  push(cell: number, parent: number, move: Move, priority: number, depth: number): number {
    const node = this.#end;
    if ((node | MOVE) >= this.#words.length) this.#grow();
    const bucket = priority * this.#fineness | 0, slot = bucket & (RING - 1);
    const words = this.#words, bits = this.#filled[slot >> 5];
    this.#priorities[node >> 1] = priority;
    words[node | DEPTH] = depth;
    words[node | CHILD] = NO_NODE;
    // In an empty bucket, this comes to NO_NODE.
    words[node | SIBLING] = this.#heads[slot] | ~(bits << slot >> 31);
    words[node | CELL] = cell;
    words[node | PARENT] = parent;
    words[node | MOVE] = move;
    this.#heads[slot] = node;
    this.#filled[slot >> 5] = bits | 1 << ~slot;
    if (node === 0 || bucket < this.#lowest) this.#lowest = bucket;
    this.#end = node + WORDS;
    this.#waiting++;
    return node;
  }

  /** An open node will never be taken. It stays in its bucket until that has its turn. */
  remove(node: number): void {
    this.#words[node | CELL] = REMOVED;
    this.#waiting--;
  }

  /** -1, when none is open. */
  pop(): number {
    if (this.#waiting === 0) return NO_NODE;
    this.#waiting--;
    for (;;) {
      const slot = this.#lowestSlot(), node = this.#joinAll(this.#heads[slot]);
      const rest = this.#heads[slot] = node === NO_NODE ? NO_NODE : this.#words[node | CHILD];
      this.#filled[slot >> 5] &= ~(rest >>> 31 << ~slot);
      if (node !== NO_NODE && this.cellOf(node) !== REMOVED) return node;
    }
  }

  #lowestSlot(): number {
    const filled = this.#filled;
    let bucket = this.#lowest, bits = filled[(bucket & (RING - 1)) >> 5] << bucket;
    while (bits === 0) {
      bucket = (bucket | 31) + 1;
      bits = filled[(bucket & (RING - 1)) >> 5];
    }
    this.#lowest = bucket += Math.clz32(bits);
    return bucket & (RING - 1);
  }

  /** Makes one heap of two, and gives its root. */
  #join(a: number, b: number): number {
    const words = this.#words, ofA = this.#priorities[a >> 1], ofB = this.#priorities[b >> 1];
    const isFirst = ofA === ofB ? (words[a | DEPTH] - words[b | DEPTH] || a - b) > 0 : ofA < ofB;
    const root = isFirst ? a : b, child = isFirst ? b : a;
    words[child | SIBLING] = words[root | CHILD];
    words[root | CHILD] = child;
    return root;
  }

  /** The first heap of a list that is more than one removed node. */
  #firstFrom(node: number): number {
    const words = this.#words;
    // Both are -1.
    while (node !== NO_NODE && (words[node | CELL] & words[node | CHILD]) < 0) {
      node = words[node | SIBLING];
    }
    return node;
  }

  /** Joins a list of heaps in pairs, and then the pairs from the last to the first. */
  #joinAll(first: number): number {
    const words = this.#words;
    let pairs = NO_NODE, root = this.#firstFrom(first);
    if (root === NO_NODE) return NO_NODE;
    for (let second; (second = this.#firstFrom(words[root | SIBLING])) !== NO_NODE;) {
      const next = this.#firstFrom(words[second | SIBLING]);
      root = this.#join(root, second);
      if (next === NO_NODE) break;
      words[root | SIBLING] = pairs;
      pairs = root;
      root = next;
    }
    while (pairs !== NO_NODE) {
      const next = words[pairs | SIBLING];
      root = this.#join(root, pairs);
      pairs = next;
    }
    return root;
  }

  #grow(): void {
    this.#words = grownToKeep(this.#words);
    this.#priorities = new Float64Array(this.#words.buffer, 0, this.#words.length >> 1);
  }
}

// The open list of the packed A*. Whatever the weight, a node's f follows from two small whole
// numbers, its depth and its h. So nodes wait in one stack for each such pair, and only the few
// stacks are kept in order.
import { grown } from "../engine/growth.ts";
import { priorityOf } from "../engine/priority.ts";

/** A "rank" is a depth above these bits, and an h in them. */
export const H_BITS = 8;
export const H_MASK = (1 << H_BITS) - 1;

/** The ranks grow to these in long strides, so that the warm-up makes them, and no timed run does. */
const USUAL_RANKS = 256 << H_BITS;

/** A stack is a chain of chunks of this many words. The first word is the end of the chunk below. */
const CHUNK = 32;
const EMPTY = 0;
/** It has only the chunk that stands for EMPTY, so it is never written to. */
const NO_POOL = new Int32Array(CHUNK);

/** Least f first, then the deepest, then the newest. One list serves all searches of a weight. */
export class PackedOpenList {
  readonly #weight: number;
  /** By rank. */
  #f = new Float64Array(0);
  /** By rank: the least one with the same depth and f. It differs only under a tiny weight. */
  #stackOf = new Int32Array(0);
  /** By stack: where its newest node ends in the pool. */
  #ends: Int32Array = new Int32Array(0);
  /** The stacks that hold nodes, the first to be served last. */
  #order: Int32Array = new Int32Array(0);
  #stacks = 0;
  #pool: Int32Array = NO_POOL;
  #used = CHUNK;
  /** The first of a chain of chunks that were emptied. */
  #free = EMPTY;

  constructor(weight: number) {
    this.#weight = weight;
    this.#makeMoreRanks();
  }

  /** Must end every search, since the pool is borrowed for just that long. */
  clear(): void {
    while (this.#stacks > 0) this.#ends[this.#order[--this.#stacks]] = EMPTY;
    this.#pool = NO_POOL;
    this.#used = CHUNK;
    this.#free = EMPTY;
  }

  get isEmpty(): boolean {
    return this.#stacks === 0;
  }

  /** The stack that is served next. */
  get first(): number {
    return this.#order[this.#stacks - 1];
  }

  precedes(stack: number, other: number): boolean {
    const f = this.#f;
    return f[stack] < f[other] || (f[stack] === f[other] && stack > other);
  }

  /** The next few nodes of the first stack, the newest last. */
  upcoming(): Int32Array {
    const end = this.#ends[this.first];
    return this.#pool.subarray(((end - 1) & -CHUNK) + 1, end);
  }

  push(node: number, rank: number): void {
    if (rank >= this.#stackOf.length) this.#makeMoreRanks();
    const stack = this.#stackOf[rank];
    let end = this.#ends[stack];
    if (end === EMPTY) this.#insert(stack);
    if ((end & (CHUNK - 1)) === 0) end = this.#chunkOver(end);
    this.#pool[end] = node;
    this.#ends[stack] = end + 1;
  }

  pop(): number {
    const pool = this.#pool, stack = this.first;
    let end = this.#ends[stack] - 1;
    const node = pool[end];
    if ((end & (CHUNK - 1)) === 1) {
      const chunk = end - 1;
      end = pool[chunk];
      pool[chunk] = this.#free;
      this.#free = chunk;
      if (end === EMPTY) this.#stacks--;
    }
    this.#ends[stack] = end;
    return node;
  }

  /** A child's f is near its parent's, so its place is near the end. */
  #insert(stack: number): void {
    const order = this.#order;
    let at = this.#stacks++;
    for (; at > 0 && this.precedes(order[at - 1], stack); at--) order[at] = order[at - 1];
    order[at] = stack;
  }

  /** Gives the place for the new chunk's first node. */
  #chunkOver(end: number): number {
    let chunk = this.#free;
    if (chunk !== EMPTY) this.#free = this.#pool[chunk];
    else {
      if (this.#used + CHUNK > this.#pool.length) this.#pool = grown(this.#pool);
      chunk = this.#used;
      this.#used += CHUNK;
    }
    this.#pool[chunk] = end;
    return chunk + 1;
  }

  #makeMoreRanks(): void {
    const had = this.#stackOf.length;
    const ranks = had < USUAL_RANKS ? Math.max(1 << H_BITS, 16 * had) : 2 * had;
    const f = this.#f = new Float64Array(ranks), stackOf = this.#stackOf = new Int32Array(ranks);
    for (let rank = 0; rank < ranks; rank++) {
      f[rank] = priorityOf(rank >> H_BITS, rank & H_MASK, this.#weight);
      stackOf[rank] = (rank & H_MASK) > 0 && f[rank] === f[rank - 1] ? stackOf[rank - 1] : rank;
    }
    this.#ends = grown(this.#ends, () => new Int32Array(ranks));
    this.#order = grown(this.#order, () => new Int32Array(ranks));
  }
}

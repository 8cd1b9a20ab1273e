import type { NodeQueue, Tie } from "./contracts.ts";
import { grown } from "./growth.ts";
import { NONE } from "./hash_index.ts";

const BUCKETS = 1 << 16;
/** A bucket has a list for each rank up to its highest, so higher ones go to the heap. */
const RANKS = 256;

/** The nodes of one whole cost: linked lists by rank, of which the highest is served first. */
interface Bucket {
  heads: number[];
  top: number;
  tail: number;
}

/**
 * Nodes, cheapest first. Costs are nearly always small whole numbers, so buckets replace a heap;
 * a heap remains for the others, such as those of a fractional weight.
 */
export class OpenList implements NodeQueue {
  readonly #tie: Tie;
  readonly #buckets: (Bucket | undefined)[] = [];
  /** No bucket below this holds a node. */
  #lowest = 0;
  #inBuckets = 0;
  #next: Int32Array = new Int32Array(256);
  /** A binary heap of (cost, order, node) triples, laid end to end. */
  readonly #heap: number[] = [];

  constructor(tie: Tie) {
    this.#tie = tie;
  }

  get isEmpty(): boolean {
    return this.#inBuckets === 0 && this.#heap.length === 0;
  }

  get least(): number {
    const inHeap = this.#heap.length > 0 ? this.#heap[0] : Infinity;
    if (this.#inBuckets === 0) return inHeap;
    this.#lowestBucket();
    return Math.min(inHeap, this.#lowest);
  }

  #lowestBucket(): Bucket {
    let bucket = this.#buckets[this.#lowest];
    while (bucket === undefined || bucket.top === NONE) bucket = this.#buckets[++this.#lowest];
    return bucket;
  }

  push(node: number, cost: number, depth: number): void {
    const rank = this.#tie === "deepest" ? depth : 0;
    const whole = cost & (BUCKETS - 1);
    if (whole !== cost || rank >= RANKS) {
      return this.#pushHeap(cost, this.#tie === "oldest" ? node : -(rank * 2 ** 31 + node), node);
    }
    while (node >= this.#next.length) this.#next = grown(this.#next);
    while (whole >= this.#buckets.length) this.#buckets.push(undefined);
    const bucket = this.#buckets[whole] ??= { heads: [], top: NONE, tail: NONE };
    const { heads } = bucket;
    while (rank >= heads.length) heads.push(NONE);
    if (this.#tie === "oldest" && heads[0] !== NONE) {
      this.#next[bucket.tail] = node;
      this.#next[node] = NONE;
    } else {
      this.#next[node] = heads[rank];
      heads[rank] = node;
    }
    bucket.tail = node;
    if (rank > bucket.top) bucket.top = rank;
    if (this.#inBuckets++ === 0 || whole < this.#lowest) this.#lowest = whole;
  }

  pop(): number {
    if (this.#inBuckets === 0) return this.#popHeap();
    const bucket = this.#lowestBucket();
    const { heads } = bucket;
    // On a tie, the node in the heap is the deeper one, or it would be in a bucket too.
    if (this.#heap.length > 0 && this.#heap[0] <= this.#lowest) return this.#popHeap();
    const node = heads[bucket.top];
    heads[bucket.top] = this.#next[node];
    while (bucket.top !== NONE && heads[bucket.top] === NONE) bucket.top--;
    this.#inBuckets--;
    return node;
  }

  #precedes(cost: number, order: number, at: number): boolean {
    const heap = this.#heap;
    return cost < heap[at] || (cost === heap[at] && order < heap[at + 1]);
  }

  #put(at: number, cost: number, order: number, node: number): void {
    this.#heap[at] = cost;
    this.#heap[at + 1] = order;
    this.#heap[at + 2] = node;
  }

  #pushHeap(cost: number, order: number, node: number): void {
    const heap = this.#heap;
    let at = heap.length;
    while (at > 0) {
      const parent = ((at / 3 - 1) >> 1) * 3;
      if (!this.#precedes(cost, order, parent)) break;
      this.#put(at, heap[parent], heap[parent + 1], heap[parent + 2]);
      at = parent;
    }
    this.#put(at, cost, order, node);
  }

  #popHeap(): number {
    const heap = this.#heap;
    const first = heap[2];
    const node = heap.pop()!;
    const order = heap.pop()!;
    const cost = heap.pop()!;
    let at = 0;
    for (let child = 3; child < heap.length; child = 2 * at + 3) {
      if (child + 3 < heap.length && this.#precedes(heap[child + 3], heap[child + 4], child)) {
        child += 3;
      }
      if (this.#precedes(cost, order, child)) break;
      this.#put(at, heap[child], heap[child + 1], heap[child + 2]);
      at = child;
    }
    if (heap.length > 0) this.#put(at, cost, order, node);
    return first | 0;
  }
}

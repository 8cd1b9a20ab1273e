import { grownToKeep } from "../engine/growth.ts";
import { NONE } from "../engine/hash_index.ts";

/** Buckets for each unit of f. */
const FINENESS = 32;
/** No move raises f by 4 or more, so a ring of buckets this long holds all that wait. */
const RING = 4 * FINENESS;
/** Up to this many nodes are sorted fastest by insertion. */
const FEW = 96;

/**
 * An open list for real priorities that rise a little at a time: the least first, then the deepest,
 * then the newest. Nodes wait unsorted in buckets, and only the nearest bucket is kept in order.
 */
export class Frontier {
  /** By node. */
  #priorities: Float64Array = new Float64Array(1024);
  #depths: Int32Array = new Int32Array(1024);
  #next: Int32Array = new Int32Array(1024);
  readonly #heads = new Int32Array(RING);
  #bucket = 0;
  #waiting = 0;
  /** The nodes up to the current bucket, with the first one last. */
  #sorted: Int32Array = new Int32Array(1024);
  #size = 0;

  /** `isStale` nodes are dropped when their bucket's turn comes. */
  constructor(readonly isStale: (node: number) => boolean) {}

  clear(priority: number): void {
    this.#heads.fill(NONE);
    this.#bucket = priority * FINENESS | 0;
    this.#waiting = this.#size = 0;
  }

  depthOf(node: number): number {
    return this.#depths[node];
  }

  push(node: number, priority: number, depth: number): void {
    if (node === this.#next.length) this.#grow();
    this.#priorities[node] = priority;
    this.#depths[node] = depth;
    const bucket = priority * FINENESS | 0;
    if (bucket <= this.#bucket) return this.#insert(node);
    this.#next[node] = this.#heads[bucket & (RING - 1)];
    this.#heads[bucket & (RING - 1)] = node;
    this.#waiting++;
  }

  /** NONE, when it is empty. */
  pop(): number {
    while (this.#size === 0) {
      if (this.#waiting === 0) return NONE;
      this.#sortBucket(++this.#bucket & (RING - 1));
    }
    return this.#sorted[--this.#size];
  }

  #sortBucket(slot: number): void {
    const priorities = this.#priorities, depths = this.#depths;
    for (let node = this.#heads[slot]; node !== NONE; node = this.#next[node]) {
      this.#waiting--;
      if (this.isStale(node)) continue;
      if (this.#size < FEW) this.#insert(node);
      else this.#sorted[this.#size++] = node;
    }
    this.#heads[slot] = NONE;
    if (this.#size <= FEW) return;
    this.#sorted.subarray(0, this.#size).sort((a, b) =>
      priorities[b] - priorities[a] || depths[a] - depths[b] || a - b
    );
  }

  #insert(node: number): void {
    const sorted = this.#sorted, priorities = this.#priorities, depths = this.#depths;
    const priority = priorities[node], depth = depths[node];
    let at = this.#size++;
    for (; at > 0; at--) {
      const other = sorted[at - 1];
      if (priorities[other] > priority) break;
      if (
        priorities[other] === priority &&
        (depths[other] < depth || depths[other] === depth && other < node)
      ) break;
      sorted[at] = other;
    }
    sorted[at] = node;
  }

  #grow(): void {
    this.#next = grownToKeep(this.#next);
    this.#depths = grownToKeep(this.#depths);
    this.#sorted = grownToKeep(this.#sorted);
    const priorities = new Float64Array(this.#next.length);
    priorities.set(this.#priorities);
    this.#priorities = priorities;
  }
}

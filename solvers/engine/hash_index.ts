import { borrowed } from "./growth.ts";

export const NONE = -1;

/** High, since a probe compares hash bits in the slot and seldom leaves its cache line. */
const MAX_LOAD = 0.8;
const BATCH = 128;
const batch = new Int32Array(BATCH);

/**
 * An open-addressed table from hashes to node numbers. A slot is 0, or the hash's high bits over
 * the node's number plus 1, so that few probes need to read a node.
 */
export class HashIndex {
  #slots: Int32Array = new Int32Array(512);
  #mask = 511;
  /** Nodes must be numbered below this. */
  capacity: number = (MAX_LOAD * 512) | 0;
  /** Keeps the compiler from dropping the reads that only warm the cache. */
  touched = 0;

  /** The first slot, from `slot` on, that is empty or may hold a node with this hash. */
  seek(hash: number, slot: number): number {
    const slots = this.#slots;
    const mask = this.#mask;
    for (slot &= mask;; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entry === 0 || ((entry ^ hash) & ~mask) === 0) return slot;
    }
  }

  nodeIn(slot: number): number {
    return (this.#slots[slot] & this.#mask) - 1;
  }

  put(slot: number, hash: number, node: number): void {
    this.#slots[slot] = (hash & ~this.#mask) | (node + 1);
  }

  touch(hash: number): void {
    this.touched ^= this.#slots[hash & this.#mask];
  }

  /** Ten cache misses at once take hardly longer than one. A probe may run into the next line. */
  touchAll(hashes: Int32Array, count: number): void {
    const slots = this.#slots;
    const mask = this.#mask;
    let touched = 0;
    for (let i = 0; i < count; i++) {
      touched ^= slots[hashes[i] & mask] ^ slots[(hashes[i] + 6) & mask];
    }
    this.touched = touched;
  }

  /** Starts again with more slots, and enters those of the first `count` nodes that belong. */
  grow(count: number, hashOf: (node: number) => number, belongs: (node: number) => boolean): void {
    const size = this.#slots.length * (this.#slots.length < 2 ** 25 ? 4 : 2);
    const slots = this.#slots = borrowed(size, true);
    const mask = this.#mask = size - 1;
    this.capacity = (MAX_LOAD * size) | 0;
    for (let first = 0; first < count; first += BATCH) {
      const length = Math.min(BATCH, count - first);
      for (let i = 0; i < length; i++) batch[i] = hashOf(first + i);
      this.touchAll(batch, length);
      for (let i = 0; i < length; i++) {
        if (!belongs(first + i)) continue;
        let slot = batch[i] & mask;
        while (slots[slot] !== 0) slot = (slot + 1) & mask;
        this.put(slot, batch[i], first + i);
      }
    }
  }
}

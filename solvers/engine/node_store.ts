import { grown } from "./growth.ts";
import { HashIndex, NONE } from "./hash_index.ts";

// A node is these four words, then its tiles packed into as few words as hold them.
const HASH = 0;
export const PARENT = 1;
export const DEPTH = 2;
export const NOTES = 3;
const STATE = 4;

/** In NOTES: whether the table finds this node by its state. The other bits are the caller's. */
export const INDEXED = 1;

/** A board's hash is the exclusive or of these, so a move updates it in two steps. */
function tileHash(tile: number, cell: number): number {
  let hash = Math.imul((tile << 10) | cell, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/**
 * Nodes in one typed array, and an open-addressed table that finds them by state. The node after
 * the last is a draft: it becomes real with `commit`.
 */
export class NodeStore {
  words: Int32Array = new Int32Array(2048);
  count = 0;
  readonly stride: number;
  readonly #wordOf: Int32Array;
  readonly #shiftOf: Int32Array;
  readonly #bits: number;
  readonly #index = new HashIndex();
  #roomUntil = 0;
  /** The own node last looked up, and its slot, which `index` would otherwise seek again. */
  #probed = NONE;
  #probedSlot = 0;

  constructor(cells: number) {
    const bits = this.#bits = 32 - Math.clz32(cells - 1);
    const perWord = Math.floor(32 / bits);
    this.stride = STATE + Math.ceil(cells / perWord);
    this.#wordOf = new Int32Array(cells);
    this.#shiftOf = new Int32Array(cells);
    for (let cell = 0; cell < cells; cell++) {
      this.#wordOf[cell] = STATE + Math.floor(cell / perWord);
      this.#shiftOf[cell] = (cell % perWord) * bits;
    }
  }

  get(node: number, field: number): number {
    return this.words[(Math.imul(node, this.stride) + field) | 0];
  }

  set(node: number, field: number, value: number): void {
    this.words[(Math.imul(node, this.stride) + field) | 0] = value;
  }

  unpack(node: number, tiles: Uint16Array): void {
    const bits = this.#bits;
    for (let cell = 0, field = STATE; cell < tiles.length; field++) {
      let word = this.get(node, field);
      for (let room = 32; room >= bits && cell < tiles.length; room -= bits, word >>= bits) {
        tiles[cell++] = word & ((1 << bits) - 1);
      }
    }
  }

  draft(tiles: readonly number[]): void {
    const at = this.count * this.stride;
    this.words.fill(0, at, at + this.stride);
    tiles.forEach((tile, cell) => {
      this.words[at + this.#wordOf[cell]] |= tile << this.#shiftOf[cell];
      if (tile) this.words[at + HASH] ^= tileHash(tile, cell);
    });
  }

  /** Drafts the child of `parent` in which `tile` has slid `from` one cell `to` the blank. */
  draftChild(parent: number, tile: number, from: number, to: number, notes: number): number {
    const { words, stride, count } = this;
    const at = Math.imul(count, stride);
    const source = Math.imul(parent, stride);
    words[at + HASH] = words[source + HASH] ^ tileHash(tile, from) ^ tileHash(tile, to);
    words[at + PARENT] = parent;
    words[at + DEPTH] = words[source + DEPTH] + 1;
    words[at + NOTES] = notes;
    for (let word = STATE; word < stride; word++) words[at + word] = words[source + word];
    words[at + this.#wordOf[from]] ^= tile << this.#shiftOf[from];
    words[at + this.#wordOf[to]] ^= tile << this.#shiftOf[to];
    this.#probed = NONE;
    return count;
  }

  /** Reads the slot of a child to come, so that its siblings' cache misses overlap with its own. */
  prefetch(parent: number, tile: number, from: number, to: number): void {
    this.#index.touch(this.get(parent, HASH) ^ tileHash(tile, from) ^ tileHash(tile, to));
  }

  commit(): number {
    const node = this.count++;
    if (node >= this.#roomUntil) this.#makeRoom();
    return node;
  }

  #makeRoom(): void {
    if ((this.count + 1) * this.stride > this.words.length) this.words = grown(this.words);
    if (this.count >= this.#index.capacity) {
      this.#probed = NONE;
      this.#index.grow(
        this.count,
        (node) => this.get(node, HASH),
        (node) => (this.get(node, NOTES) & INDEXED) !== 0,
      );
    }
    this.#roomUntil = Math.min(this.words.length / this.stride - 1, this.#index.capacity - 1) | 0;
  }

  sameState(node: number, other: NodeStore, otherNode: number): boolean {
    for (let word = STATE; word < this.stride; word++) {
      if (this.get(node, word) !== other.get(otherNode, word)) return false;
    }
    return true;
  }

  #slotOf(owner: NodeStore, node: number): number {
    const index = this.#index;
    const hash = owner.get(node, HASH);
    for (let slot = index.seek(hash, hash);; slot = index.seek(hash, slot + 1)) {
      const known = index.nodeIn(slot);
      if (known === NONE || this.sameState(known, owner, node)) return slot;
    }
  }

  /** The indexed node with the state of `owner`'s node, or NONE. */
  find(owner: NodeStore, node: number): number {
    const slot = this.#probedSlot = this.#slotOf(owner, node);
    this.#probed = owner === this ? node : NONE;
    return this.#index.nodeIn(slot);
  }

  /** Makes `node` the one that its state finds, in place of any other. */
  index(node: number): void {
    const slot = node === this.#probed ? this.#probedSlot : this.#slotOf(this, node);
    const old = this.#index.nodeIn(slot);
    if (old !== NONE) this.set(old, NOTES, this.get(old, NOTES) & ~INDEXED);
    this.set(node, NOTES, this.get(node, NOTES) | INDEXED);
    this.#index.put(slot, this.get(node, HASH), node);
    this.#probed = NONE;
  }
}

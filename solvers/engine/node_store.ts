import { grown } from "./growth.ts";
import { HashIndex, NONE } from "./hash_index.ts";

// A node is these three words, then its packed state.
export const PARENT = 0;
export const DEPTH = 1;
export const NOTES = 2;
const STATE = 3;
/** In NOTES: whether the table finds this node by its state. The other bits are the caller's. */
export const INDEXED = 1;

/**
 * Nodes in one typed array, and an open-addressed table that finds them by state. The node after
 * the last is a draft: it becomes real with `commit`.
 */
export class NodeStore {
  words: Int32Array = new Int32Array(2048);
  count = 0;
  readonly #stride: number = 0;
  readonly #index = new HashIndex();
  #roomUntil = 0;
  /** The own node last looked up, with its hash and slot, which `index` would otherwise seek again. */
  #probed = NONE;
  #probedHash = 0;
  #probedSlot = 0;

  constructor(stateWords: number) {
    this.#stride = STATE + stateWords;
    while (this.words.length < 2 * this.#stride) this.words = grown(this.words);
  }

  get(node: number, field: number): number {
    return this.words[(Math.imul(node, this.#stride) + field) | 0];
  }

  set(node: number, field: number, value: number): void {
    this.words[(Math.imul(node, this.#stride) + field) | 0] = value;
  }

  /** Where the node's state is in `words`. */
  stateAt(node: number): number {
    return (Math.imul(node, this.#stride) + STATE) | 0;
  }

  /** Begins the draft as a root. Gives the place where its state must be packed. */
  draftRoot(notes: number): number {
    this.words.set([NONE, 0, notes], this.count * this.#stride);
    this.#probed = NONE;
    return this.stateAt(this.count);
  }

  /** Begins the draft as a child, which still has its parent's state. Gives the place of that. */
  draftChild(parent: number, notes: number): number {
    const { words } = this;
    const stride = this.#stride;
    const at = Math.imul(this.count, stride), from = Math.imul(parent, stride);
    words[at] = parent;
    words[(at + DEPTH) | 0] = (words[(from + DEPTH) | 0] + 1) | 0;
    words[(at + NOTES) | 0] = notes;
    words[(at + STATE) | 0] = words[(from + STATE) | 0];
    for (let word = STATE + 1; word < stride; word++) {
      words[(at + word) | 0] = words[(from + word) | 0];
    }
    this.#probed = NONE;
    return (at + STATE) | 0;
  }

  #hash(node: number): number {
    const { words } = this;
    const stride = this.#stride;
    const at = Math.imul(node, stride);
    let hash = words[(at + STATE) | 0];
    for (let word = STATE + 1; word < stride; word++) {
      hash = (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + words[(at + word) | 0]) | 0;
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return hash ^ (hash >>> 15);
  }

  /** Reads the draft's slot, so that its siblings' cache misses overlap with its own. */
  prefetch(): void {
    this.#index.touch(this.#hash(this.count));
  }

  commit(): number {
    const node = this.count++;
    if (node >= this.#roomUntil) this.#makeRoom();
    return node;
  }

  #makeRoom(): void {
    if ((this.count + 1) * this.#stride > this.words.length) this.words = grown(this.words);
    if (this.count >= this.#index.capacity) {
      this.#probed = NONE;
      this.#index.grow(
        this.count,
        (node) => this.#hash(node),
        (node) => (this.get(node, NOTES) & INDEXED) !== 0,
      );
    }
    this.#roomUntil = Math.min(this.words.length / this.#stride - 1, this.#index.capacity - 1) | 0;
  }

  sameState(node: number, other: NodeStore, otherNode: number): boolean {
    const { words } = this, otherWords = other.words, stride = this.#stride;
    const at = Math.imul(node, stride), otherAt = Math.imul(otherNode, stride);
    for (let word = STATE; word < stride; word++) {
      if (words[(at + word) | 0] !== otherWords[(otherAt + word) | 0]) return false;
    }
    return true;
  }

  /** The indexed node with the state of `owner`'s node, or NONE. */
  find(owner: NodeStore, node: number): number {
    const index = this.#index;
    const hash = this.#probedHash = owner.#hash(node);
    this.#probed = owner === this ? node : NONE;
    for (let slot = index.seek(hash, hash);; slot = index.seek(hash, slot + 1)) {
      const known = index.nodeIn(slot);
      if (known !== NONE && !this.sameState(known, owner, node)) continue;
      this.#probedSlot = slot;
      return known;
    }
  }

  /** Makes `node` the one that its state finds, in place of any other. Gives that, or NONE. */
  index(node: number): number {
    const old = node === this.#probed
      ? this.#index.nodeIn(this.#probedSlot)
      : this.find(this, node);
    if (old !== NONE) this.set(old, NOTES, this.get(old, NOTES) & ~INDEXED);
    this.set(node, NOTES, this.get(node, NOTES) | INDEXED);
    this.#index.put(this.#probedSlot, this.#probedHash, node);
    this.#probed = NONE;
    return old;
  }
}

const MAX_BYTES = 1 << 27;

export const UNKNOWN = -1;

/**
 * How many ways there are to finish from a board and a set of unused pieces. It grows with use, up
 * to a bound, and a new entry replaces the one in its slot: to forget is only to count again.
 */
export class CountCache {
  readonly #board: Int32Array;
  /** A slot is the count, the unused pieces (never 0) and the board's words; an even number. */
  readonly #stride: number;
  #keys = new Int32Array(0);
  #counts = new Float64Array(0);
  #shift = 32;
  /** The slots in use. */
  size = 0;

  constructor(board: Int32Array) {
    this.#board = board;
    this.#stride = (board.length + 4) & ~1;
    this.#resize(8);
  }

  #slot(words: Int32Array, from: number, unused: number): number {
    let hash = Math.imul(unused, 0x9e3779b1);
    for (let word = 0; word < this.#board.length; word++) {
      hash = Math.imul((hash ^ (hash >>> 15)) + words[from + word], 0x85ebca6b);
    }
    return (hash >>> this.#shift) * this.#stride;
  }

  get(unused: number): number {
    const board = this.#board;
    const keys = this.#keys;
    const at = this.#slot(board, 0, unused);
    if (keys[at + 2] !== unused) return UNKNOWN;
    for (let word = 0; word < board.length; word++) {
      if (keys[at + 3 + word] !== board[word]) return UNKNOWN;
    }
    return this.#counts[at >> 1];
  }

  set(unused: number, count: number): void {
    const { length } = this.#keys;
    if (2 * this.size * this.#stride > length && 16 * length <= MAX_BYTES) {
      this.#resize(34 - this.#shift);
    }
    this.#put(this.#board, 0, unused, count);
  }

  #put(words: Int32Array, from: number, unused: number, count: number): void {
    const keys = this.#keys;
    const at = this.#slot(words, from, unused);
    if (keys[at + 2] === 0) this.size++;
    this.#counts[at >> 1] = count;
    keys[at + 2] = unused;
    for (let word = 0; word < this.#board.length; word++) keys[at + 3 + word] = words[from + word];
  }

  #resize(bits: number): void {
    const [keys, counts] = [this.#keys, this.#counts];
    this.#keys = new Int32Array(this.#stride << bits);
    this.#counts = new Float64Array(this.#keys.buffer);
    this.#shift = 32 - bits;
    this.size = 0;
    for (let at = 0; at < keys.length; at += this.#stride) {
      if (keys[at + 2] !== 0) this.#put(keys, at + 3, keys[at + 2], counts[at >> 1]);
    }
  }
}

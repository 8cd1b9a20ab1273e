// What the state spaces have in common whose state is a row of small numbers.
import type { Move } from "./state_space.ts";

/** Packs a row of numbers into as few words as hold them. */
export class CellPacker {
  readonly words: number;
  readonly #bits: number = 0;
  /** A word with 1 in each cell. */
  readonly #ones: number = 0;
  readonly #perWord: number = 0;
  /** By cell: the number of its first bit. A shift takes no more than the bit within the word. */
  readonly #placeOf: Int32Array;

  constructor(cells: number, greatest: number) {
    const bits = this.#bits = 32 - Math.clz32(greatest);
    const perWord = this.#perWord = Math.floor(32 / bits);
    for (let cell = 0; cell < perWord; cell++) this.#ones |= 1 << (cell * bits);
    this.words = Math.ceil(cells / perWord);
    this.#placeOf = Int32Array.from(
      { length: cells },
      (_, cell) => 32 * Math.floor(cell / perWord) + (cell % perWord) * bits,
    );
  }

  /** Puts a value in a packed cell that holds 0, or takes it out again. */
  toggle(words: Int32Array, at: number, cell: number, value: number): void {
    const place = this.#placeOf[cell];
    words[(at + (place >> 5)) | 0] ^= value << place;
  }

  pack(cells: ArrayLike<number>, into: Int32Array, at: number): void {
    for (let word = 0; word < this.words; word++) into[at + word] = 0;
    for (let cell = 0; cell < cells.length; cell++) this.toggle(into, at, cell, cells[cell]);
  }

  unpack(cells: Uint16Array, from: Int32Array, at: number): void {
    const bits = this.#bits, mask = (1 << bits) - 1, length = cells.length | 0;
    for (let cell = 0; cell < length; at++) {
      let word = from[at];
      for (const end = Math.min(length, cell + this.#perWord); cell < end; cell++, word >>= bits) {
        cells[cell] = word & mask;
      }
    }
  }

  /** The first packed cell that holds 0. Taking 1 from every cell at once borrows just there. */
  firstZero(words: Int32Array, at: number): number {
    for (let first = 0;; first += this.#perWord, at++) {
      const borrowed = (words[at] - this.#ones) & ~words[at] & (this.#ones << (this.#bits - 1));
      if (borrowed !== 0) return first + ((31 - Math.clz32(borrowed & -borrowed)) / this.#bits | 0);
    }
  }
}

export class CellSpace<P> {
  // Declared only, since a field that begins as undefined is checked at every use.
  declare readonly state: Uint16Array;
  declare readonly words: number;
  declare protected readonly packer: CellPacker;

  constructor(readonly puzzle: P, start: readonly number[], packer: CellPacker) {
    this.packer = packer;
    // A loop is several times faster than making a typed array from a list.
    const state = this.state = new Uint16Array(start.length);
    for (let cell = 0; cell < start.length; cell++) state[cell] = start[cell];
    this.words = packer.words;
  }

  cost(_move: Move): number {
    return 1;
  }

  pack(into: Int32Array, at: number): void {
    this.packer.pack(this.state, into, at);
  }

  unpack(from: Int32Array, at: number): void {
    this.packer.unpack(this.state, from, at);
  }

  snapshot(): number[] {
    return copyOf(this.state);
  }

  restore(snapshot: readonly number[]): void {
    for (let cell = 0; cell < snapshot.length; cell++) this.state[cell] = snapshot[cell];
  }

  key(): string {
    return String.fromCharCode(...this.snapshot());
  }

  protected holds(cells: readonly number[]): boolean {
    for (let cell = 0; cell < cells.length; cell++) {
      if (this.state[cell] !== cells[cell]) return false;
    }
    return true;
  }
}

/** Several times faster than `Array.from`. */
export function copyOf(cells: Uint16Array): number[] {
  const copy: number[] = [];
  for (let cell = 0; cell < cells.length; cell++) copy.push(cells[cell]);
  return copy;
}

/** As `copyOf`, for rows of one length. A list that is written out is made several times faster again. */
export function copierOf(length: number): (cells: Uint16Array) => number[] {
  const items = Array.from({ length }, (_, cell) => `cells[${cell}]`);
  return copiers.getOrInsertComputed(
    length,
    () => new Function("cells", `return [${items}];`) as typeof copyOf,
  );
}

const copiers = new Map<number, typeof copyOf>();

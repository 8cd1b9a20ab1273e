import type { Layout, Placement } from "../../puzzles/packing/layout.ts";
import type { FillRules } from "./filler.ts";

/** Placements wider than this many bytes are tested one by one: their tables would be too large. */
const MAX_TABLE_BYTES = 32;
/** A spot gets its table on this visit, so that easy puzzles never pay for tables. */
const TABLE_VISIT = 24;

/** The placements that start on one cell, as bit masks. */
export class Spot {
  /** The placements come 32 to a group, each a bit. */
  readonly groups: number;
  readonly firstWord: number;
  readonly span: number;
  /** `span` words for each placement, from `firstWord` on. */
  readonly masks: Int32Array;
  /** For each placement, a bit for every piece of its shape. */
  readonly kinds: Int32Array;
  readonly #firstByte: number;
  readonly #bytes: number;
  readonly #pieceBytes: number;
  /**
   * For each byte of the board and of the unused pieces, by its value: the placements it allows.
   */
  #table: Int32Array | null = null;
  #visitsLeft: number;

  constructor(
    readonly placements: readonly Placement[],
    first: number,
    bitOf: Int32Array,
    { kindOf, tabulates }: FillRules,
  ) {
    const last = placements.reduce(
      (most, { cells }) => Math.max(most, bitOf[cells.at(-1)!]),
      first,
    );
    this.groups = Math.ceil(placements.length / 32);
    this.firstWord = first >> 5;
    this.span = (last >> 5) - this.firstWord + 1;
    this.#firstByte = first >> 3;
    this.#bytes = (last >> 3) - this.#firstByte + 1;
    this.#visitsLeft = tabulates && this.#bytes <= MAX_TABLE_BYTES ? TABLE_VISIT : 0;
    this.#pieceBytes = Math.ceil(kindOf.length / 8);
    this.kinds = new Int32Array(placements.length);
    this.masks = new Int32Array(placements.length * this.span);
    placements.forEach(({ piece, cells }, index) => {
      this.kinds[index] = kindOf[piece];
      for (const cell of cells) {
        this.masks[index * this.span + (bitOf[cell] >> 5) - this.firstWord] |= 1 << bitOf[cell];
      }
    });
  }

  /** The placements of a group that overlap nothing and have a piece left, as bits. */
  fitting(group: number, board: BitBoard, unused: number): number {
    const table = this.#table;
    if (table === null) return this.#testEach(group, board.words, unused);
    const { bytes } = board;
    let at = group * (this.#bytes + this.#pieceBytes) << 8;
    let fits = -1;
    for (let byte = this.#firstByte, end = byte + this.#bytes; byte < end; byte++, at += 256) {
      fits &= table[at + bytes[byte]];
    }
    for (let shift = 0, end = 8 * this.#pieceBytes; shift < end; shift += 8, at += 256) {
      fits &= table[at + (~unused >> shift & 255)];
    }
    return fits;
  }

  #testEach(group: number, words: Int32Array, unused: number): number {
    const { masks, span, firstWord, kinds } = this;
    if (this.#visitsLeft > 0 && --this.#visitsLeft === 0) this.#buildTable();
    let fits = 0;
    for (let index = 32 * group; index < Math.min(kinds.length, 32 * group + 32); index++) {
      let clash = +((kinds[index] & unused) === 0);
      for (let word = 0; word < span && clash === 0; word++) {
        clash = masks[index * span + word] & words[firstWord + word];
      }
      if (clash === 0) fits |= 1 << index;
    }
    return fits;
  }

  #buildTable(): void {
    const rows = this.#bytes + this.#pieceBytes;
    const table = this.#table = new Int32Array(this.groups * rows << 8);
    // First what each single bit rules out. A shape's highest piece is the last to be used.
    this.kinds.forEach((kind, index) => {
      const rule = (bit: number): number =>
        table[((index >> 5) * rows + (bit >> 3) << 8) + (1 << (bit & 7))] |= 1 << index;
      rule(8 * this.#bytes + 31 - Math.clz32(kind));
      for (let word = 0; word < this.span; word++) {
        for (let bits = this.masks[index * this.span + word]; bits !== 0; bits &= bits - 1) {
          rule(32 * (this.firstWord + word) + 31 - Math.clz32(bits & -bits) - 8 * this.#firstByte);
        }
      }
    });
    for (let row = 0; row < this.groups * rows; row++) {
      const at = row << 8;
      const all = -1 >>> Math.max(0, 32 * (Math.floor(row / rows) + 1) - this.kinds.length);
      for (let value = 1; value < 256; value++) {
        table[at + value] = table[at + (value & -value)] | table[at + (value & (value - 1))];
      }
      for (let value = 0; value < 256; value++) table[at + value] ^= all;
    }
  }
}

/**
 * The filled cells as bits, in the order of the sweep. A flat board keeps its grid, with a filled
 * cell between lines, so that a shift finds every cell's neighbour at once.
 */
export class BitBoard {
  /** All but the last word are the board; the last is full, so that a window may overhang. */
  readonly words: Int32Array;
  /** The same memory, which takes a little-endian machine, as all of Deno's are. */
  readonly bytes: Uint8Array;
  readonly bitOf: Int32Array;
  /** Bits from one line to the next; 0 where there is no grid, or it is too wide for a window. */
  readonly #pitch: number = 0;

  constructor(layout: Layout, byColumn: boolean) {
    const { points, puzzle } = layout;
    const pitch = (byColumn ? puzzle.rows : puzzle.cols) + 1;
    if (puzzle.mode !== "PYRAMID" && pitch < 16) this.#pitch = pitch;
    this.bitOf = Int32Array.from(
      points,
      ([x, y], cell) => this.#pitch === 0 ? cell : (byColumn ? x * pitch + y : y * pitch + x) / 2,
    );
    this.words = new Int32Array((this.bitOf.at(-1)! >> 5) + 2).fill(-1);
    this.bytes = new Uint8Array(this.words.buffer);
    this.toggle([...points.keys()]);
  }

  toggle(cells: readonly number[]): void {
    for (const cell of cells) this.words[this.bitOf[cell] >> 5] ^= 1 << this.bitOf[cell];
  }

  /** The first empty cell's bit. There must be one, in `word` or later. */
  firstEmpty(word: number): number {
    while (this.words[word] === -1) word++;
    const empty = ~this.words[word];
    return 32 * word + 31 - Math.clz32(empty & -empty);
  }

  /**
   * Whether, just past the first empty cell, one empty cell (or two, with `pairs`) is sealed off.
   */
  hasPocket(first: number, pairs: boolean): boolean {
    const pitch = this.#pitch;
    if (pitch === 0) return false;
    const word = first >> 5;
    const empty = ~((this.words[word] >>> first) | (this.words[word + 1] << 1 << ~first));
    const known = -1 >>> pitch; // The cells whose next line lies in the window.
    const a = empty << 1, b = empty >>> 1, c = empty << pitch, d = empty >>> pitch;
    if ((empty & known & ~(a | b | c | d)) !== 0) return true;
    if (!pairs) return false;
    const ends = empty & known & ~((a & b) | (c & d) | ((a | b) & (c | d)));
    return (ends & (ends >>> 1 | ends >>> pitch)) !== 0;
  }
}

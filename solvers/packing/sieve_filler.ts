import type { Meter } from "../meter.ts";
import { Filler, type FillRules } from "./filler.ts";
import type { Placement } from "../../puzzles/packing/layout.ts";

/**
 * Keeps the list of placements that still fit, sieves it after each piece, and fills the cell that
 * the fewest of them cover. A node costs ten times a sweep's, but in three dimensions, where a
 * sweep's frontier is a whole layer, there are fifty times fewer.
 */
export class SieveFiller extends Filler {
  readonly #placements: Placement[];
  readonly #cells: number;
  readonly #words: number;
  /** For each placement, its shape's piece bits and then `words` words of cells. */
  readonly #masks: Int32Array;
  /** The lists of all the levels, end to end, as indices into `masks`. */
  readonly #lists: Int32Array;
  readonly #filled: Int32Array;

  constructor(rules: FillRules, meter: Meter) {
    super(rules, meter);
    const { points } = rules.layout;
    const placements = this.#placements = points.flatMap((_, cell) => this.placementsAt(cell));
    const stride = (this.#words = Math.ceil(points.length / 32)) + 1;
    this.#masks = new Int32Array(placements.length * stride);
    this.#lists = new Int32Array(placements.length * (rules.kindOf.length + 1));
    this.#filled = new Int32Array(this.#words);
    this.#cells = points.length;
    placements.forEach(({ piece, cells }, index) => {
      this.#masks[this.#lists[index] = index * stride] = rules.kindOf[piece];
      for (const cell of cells) this.#masks[index * stride + 1 + (cell >> 5)] |= 1 << cell;
    });
  }

  protected search(filled: readonly number[], unused: number, left: number): number {
    this.#filled.fill(0);
    if (this.#cells % 32 > 0) this.#filled[this.#words - 1] = -1 << this.#cells;
    for (const cell of filled) this.#filled[cell >> 5] |= 1 << cell;
    return this.#fill(0, this.#placements.length, unused, left);
  }

  /** Appends those of the list that fit to it, or none if a piece fits nowhere. Gives the end. */
  #sieve(from: number, to: number, unused: number): number {
    const masks = this.#masks, lists = this.#lists, filled = this.#filled, words = this.#words;
    let end = to;
    let placeable = 0;
    for (let index = from; index < to; index++) {
      const at = lists[end] = lists[index];
      // Without branches, which would be mispredicted half the time.
      let clash = ((masks[at] & unused) - 1) >> 31;
      for (let word = 0; word < words; word++) clash |= masks[at + 1 + word] & filled[word];
      const fits = Math.clz32(clash) >> 5;
      placeable |= masks[at] & -fits;
      end += fits;
    }
    return (unused & ~placeable) === 0 ? end : to;
  }

  /**
   * The first empty cell that the fewest of the list cover. It counts for 32 cells at once, with a
   * word for each binary digit; past 63 the counts are only known to be large.
   */
  #scarcestCell(from: number, to: number): number {
    const masks = this.#masks, lists = this.#lists;
    let best = 0;
    for (let word = 0, least = 2 ** 30; word < this.#words && least > 0; word++) {
      let d1 = 0, d2 = 0, d4 = 0, d8 = 0, d16 = 0, d32 = 0, d64 = 0;
      for (let index = from; index < to; index++) {
        let carry = masks[lists[index] + 1 + word];
        carry &= ~(d1 ^= carry);
        carry &= ~(d2 ^= carry);
        carry &= ~(d4 ^= carry);
        carry &= ~(d8 ^= carry);
        carry &= ~(d16 ^= carry);
        d64 |= carry & ~(d32 ^= carry);
      }
      let cells = ~this.#filled[word];
      let count = 0;
      for (const digit of [d64, d32, d16, d8, d4, d2, d1]) {
        count *= 2;
        if ((cells & ~digit) === 0) count++;
        else cells &= ~digit;
      }
      if (cells === 0 || count >= least) continue;
      least = count;
      best = 32 * word + 31 - Math.clz32(cells & -cells);
    }
    return best;
  }

  #toggle(at: number): void {
    for (let word = 0; word < this.#words; word++) this.#filled[word] ^= this.#masks[at + 1 + word];
  }

  #fill(from: number, to: number, unused: number, left: number): number {
    const { meter } = this;
    meter.expand();
    meter.stored(this.rules.kindOf.length - left + 1);
    meter.reached(this.rules.kindOf.length - left);
    const end = this.#sieve(from, to, unused);
    const cell = this.#scarcestCell(to, end);
    let ways = 0;
    for (let index = to; index < end; index++) {
      const at = this.#lists[index];
      if ((this.#masks[at + 1 + (cell >> 5)] >> cell & 1) === 0) continue;
      const spare = unused & this.#masks[at];
      meter.generate();
      this.#toggle(at);
      const found = left === 1 ? 1 : this.#fill(to, end, unused ^ (spare & -spare), left - 1);
      this.#toggle(at);
      if (found === 0) continue;
      this.succeeded(spare & -spare, this.#placements[at / (this.#words + 1)], left);
      if (!this.rules.exhaustive) return 1;
      ways += found;
    }
    return ways;
  }
}

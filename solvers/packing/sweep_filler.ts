import type { Square } from "../../puzzles/packing/puzzle.ts";
import type { Meter } from "../meter.ts";
import { BitBoard, Spot } from "./bit_board.ts";
import { CountCache, UNKNOWN } from "./count_cache.ts";
import { Filler, type FillRules } from "./filler.ts";

/** With fewer pieces left, searching again is quicker than a cache miss. */
const CACHED_FROM = 5;

/** The size of the smallest edge-connected part of a piece, or 3 if that is more. */
function smallestPart(squares: readonly Square[]): number {
  const keys = new Set(squares.map(([row, col]) => 1024 * row + col));
  const around = (key: number): number[] =>
    [key - 1, key + 1, key - 1024, key + 1024].filter((other) => keys.has(other));
  return [...keys].reduce((least, key) => {
    const others = around(key);
    const isPair = others.length === 1 && around(others[0]).length === 1;
    return Math.min(least, others.length === 0 ? 1 : isPair ? 2 : 3);
  }, 3);
}

/** Fills the first empty cell, prunes sealed pockets, and remembers the counts of states. */
export class SweepFiller extends Filler {
  readonly #board: BitBoard;
  readonly #cache: CountCache;
  readonly #spots: (Spot | undefined)[];
  /** The pieces that can fill a lone cell, and those that can fill two. */
  readonly #fillsOne: number = 0;
  readonly #fillsTwo: number = 0;
  #leastLeft = 32;

  constructor(rules: FillRules, meter: Meter) {
    super(rules, meter);
    this.#board = new BitBoard(rules.layout, rules.byColumn);
    this.#cache = new CountCache(this.#board.words.subarray(0, -1));
    this.#spots = new Array(32 * this.#board.words.length).fill(undefined);
    for (const [piece, { squares }] of rules.layout.puzzle.pieces.entries()) {
      const part = smallestPart(squares);
      if (part <= 1) this.#fillsOne |= 1 << piece;
      if (part <= 2) this.#fillsTwo |= 1 << piece;
    }
  }

  protected search(filled: readonly number[], unused: number, left: number): number {
    this.#board.toggle(filled);
    const ways = this.#fill(this.#board.firstEmpty(0), unused, left);
    this.#board.toggle(filled);
    return ways;
  }

  #newSpot(bit: number): Spot {
    const { bitOf } = this.#board;
    return this.#spots[bit] = new Spot(
      this.placementsAt(bitOf.indexOf(bit)),
      bit,
      bitOf,
      this.rules,
    );
  }

  #fill(first: number, unused: number, left: number): number {
    const board = this.#board;
    const { meter } = this;
    const { words } = board;
    const spot = this.#spots[first] ?? this.#newSpot(first);
    const { masks, span, firstWord } = spot;
    let ways = 0;
    let cached = false;
    meter.expand();
    if (left < this.#leastLeft) this.#noteStored(this.#leastLeft = left);
    for (let group = 0; group < spot.groups; group++) {
      let fits = spot.fitting(group, board, unused);
      if (fits !== 0 && left >= CACHED_FROM && !cached) {
        const known = this.#cache.get(unused);
        if (known !== UNKNOWN) {
          meter.duplicate();
          return known;
        }
        cached = true;
      }
      for (; fits !== 0; fits &= fits - 1) {
        const index = 32 * group + 31 - Math.clz32(fits & -fits);
        const spare = unused & spot.kinds[index];
        const rest = unused ^ (spare & -spare);
        let found = 1;
        meter.generate();
        if (rest !== 0) {
          for (let word = 0; word < span; word++) {
            words[firstWord + word] ^= masks[index * span + word];
          }
          const next = board.firstEmpty(firstWord);
          const doomed = (rest & this.#fillsOne) === 0 &&
            board.hasPocket(next, (rest & this.#fillsTwo) === 0);
          found = doomed ? 0 : this.#fill(next, rest, left - 1);
          for (let word = 0; word < span; word++) {
            words[firstWord + word] ^= masks[index * span + word];
          }
        }
        if (found === 0) continue;
        this.succeeded(rest ^ unused, spot.placements[index], left);
        if (!this.rules.exhaustive) return 1;
        ways += found;
      }
    }
    if (!cached) return ways;
    this.#cache.set(unused, ways);
    this.#noteStored(left);
    return ways;
  }

  #noteStored(left: number): void {
    this.meter.stored(this.#cache.size + this.rules.kindOf.length - left + 1);
    this.meter.reached(this.rules.kindOf.length - left);
  }
}

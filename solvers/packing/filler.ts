import type { Square } from "../../puzzles/packing/puzzle.ts";
import type { Meter } from "../meter.ts";
import { BitBoard, Spot } from "./bit_board.ts";
import { CountCache, UNKNOWN } from "./count_cache.ts";
import type { Layout, Placement } from "./layout.ts";

/** With fewer pieces left, searching again is quicker than a cache miss. */
const CACHED_FROM = 4;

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

export interface FillRules {
  layout: Layout;
  byColumn: boolean;
  /** For each piece, a bit for every piece of its shape. Those are laid in order, lowest first. */
  kindOf: readonly number[];
  /** Whether to go on after the first solution. */
  exhaustive: boolean;
  allows?(placement: Placement): boolean;
}

/** Depth-first filling of the first empty cell, on bit masks. */
export class Filler {
  /** The first solution found. */
  solution: Pick<Placement, "piece" | "cells">[] | undefined = undefined;
  readonly #rules: FillRules;
  readonly #meter: Meter;
  readonly #board: BitBoard;
  readonly #cache: CountCache;
  readonly #spots: (Spot | undefined)[];
  /** The pieces that can fill a lone cell, and those that can fill two. */
  readonly #fillsOne: number = 0;
  readonly #fillsTwo: number = 0;
  /** Collects the first solution's placements as the search returns from it. */
  #trail: Pick<Placement, "piece" | "cells">[] = [];

  constructor(rules: FillRules, meter: Meter) {
    this.#rules = rules;
    this.#meter = meter;
    this.#board = new BitBoard(rules.layout, rules.byColumn);
    this.#cache = new CountCache(this.#board.words.subarray(0, -1));
    this.#spots = new Array(32 * this.#board.words.length).fill(undefined);
    for (const [piece, { squares }] of rules.layout.puzzle.pieces.entries()) {
      const part = smallestPart(squares);
      if (part <= 1) this.#fillsOne |= 1 << piece;
      if (part <= 2) this.#fillsTwo |= 1 << piece;
    }
  }

  /** The ways to fill the board, around `pinned` if given; at most 1 unless exhaustive. */
  count(pinned?: Placement): bigint {
    const pieces = this.#rules.kindOf.length;
    const laid = pinned ? [pinned] : [];
    const unused = ((1 << pieces) - 1) ^ (pinned ? 1 << pinned.piece : 0);
    if (pinned) this.#meter.generate();
    this.#board.toggle(pinned?.cells ?? []);
    const ways = unused === 0
      ? 1
      : this.#fill(this.#board.firstEmpty(0), unused, pieces - laid.length);
    this.#board.toggle(pinned?.cells ?? []);
    if (ways > Number.MAX_SAFE_INTEGER) throw new RangeError("too many solutions to count exactly");
    if (ways > 0) this.#meter.stored(this.#cache.size + pieces + 1);
    if (ways > 0) this.solution ??= [...laid, ...this.#trail];
    return BigInt(ways);
  }

  #newSpot(bit: number): Spot {
    const { layout, kindOf, allows } = this.#rules;
    const cell = this.#board.bitOf.indexOf(bit);
    const placements = kindOf.flatMap((kind, piece) =>
      (kind & -kind) === 1 << piece ? layout.place(piece, cell) : []
    );
    const allowed = allows ? placements.filter(allows) : placements;
    return this.#spots[bit] = new Spot(allowed, bit, this.#board.bitOf, kindOf);
  }

  #fill(first: number, unused: number, left: number): number {
    const board = this.#board;
    const meter = this.#meter;
    const { words } = board;
    const spot = this.#spots[first] ?? this.#newSpot(first);
    const { masks, span, firstWord } = spot;
    let ways = 0;
    let cached = false;
    meter.expand();
    meter.stored(this.#cache.size + this.#rules.kindOf.length - left + 1);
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
        if (this.#trail.length < left) {
          this.#trail.push({
            piece: 31 - Math.clz32(rest ^ unused),
            cells: spot.placements[index].cells,
          });
        }
        if (!this.#rules.exhaustive) return 1;
        ways += found;
      }
    }
    if (cached) this.#cache.set(unused, ways);
    return ways;
  }
}

import type { Meter } from "../meter.ts";
import type { Layout, Placement } from "../../puzzles/packing/layout.ts";

export interface FillRules {
  layout: Layout;
  byColumn: boolean;
  /** For each piece, a bit for every piece of its shape. Those are laid in order, lowest first. */
  kindOf: readonly number[];
  /** Whether to go on after the first solution. */
  exhaustive: boolean;
  /** Whether to build tables of the placements that fit. */
  tabulates: boolean;
  allows?(placement: Placement): boolean;
}

type Laid = Pick<Placement, "piece" | "cells">;

/** A depth-first search that counts the ways to fill a board. Subclasses choose where to branch. */
export abstract class Filler {
  /** The first solution found. */
  solution: Laid[] | undefined = undefined;
  protected readonly rules: FillRules;
  protected readonly meter: Meter;
  /** Collects the first solution's placements as the search returns from it. */
  readonly #trail: Laid[] = [];

  constructor(rules: FillRules, meter: Meter) {
    this.rules = rules;
    this.meter = meter;
  }

  /** The ways to fill the board, around `pinned` if given; at most 1 unless exhaustive. */
  count(pinned?: Placement): bigint {
    const pieces = this.rules.kindOf.length;
    const laid = pinned ? [pinned] : [];
    const unused = ((1 << pieces) - 1) ^ (pinned ? 1 << pinned.piece : 0);
    if (pinned) this.meter.generate();
    const ways = unused === 0 ? 1 : this.search(pinned?.cells ?? [], unused, pieces - laid.length);
    if (ways > Number.MAX_SAFE_INTEGER) throw new RangeError("too many solutions to count exactly");
    if (ways > 0) {
      this.meter.stored(pieces + 1);
      this.meter.reached(pieces);
      this.solution ??= [...laid, ...this.#trail];
    }
    return BigInt(ways);
  }

  /** `unused` has a bit for each of the `left` pieces still to lay. */
  protected abstract search(filled: readonly number[], unused: number, left: number): number;

  /** The placements that start on a cell, for the first piece of each shape. */
  protected placementsAt(cell: number): Placement[] {
    const { layout, kindOf, allows } = this.rules;
    const placements = kindOf.flatMap((kind, piece) =>
      (kind & -kind) === 1 << piece ? layout.place(piece, cell) : []
    );
    return allows ? placements.filter(allows) : placements;
  }

  /** Says that laying the piece with this bit, `left` from the end, led to a solution. */
  protected succeeded(pieceBit: number, { cells }: Placement, left: number): void {
    if (this.#trail.length < left) this.#trail.push({ piece: 31 - Math.clz32(pieceBit), cells });
  }
}

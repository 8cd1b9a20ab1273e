import type { Answer } from "../strategy.ts";
import type { Layout, Placement } from "../../puzzles/packing/layout.ts";
import { Symmetry } from "./symmetry.ts";

/** What the packing strategies all declare. */
export const PACKER = {
  puzzles: ["packing"],
  options: { count: { default: false, summary: "count all solutions, and those up to symmetry" } },
  optimal: (): boolean => false,
  complete: true,
};

/**
 * The answer of a count. By Burnside's lemma, the classes number the mean over the symmetries of
 * the solutions that each leaves unchanged; `fixed` is the sum.
 */
export function counted(
  solution: string | undefined,
  solutions: bigint,
  fixed: bigint,
  symmetry: Symmetry,
): Answer {
  const detail = { up_to_symmetry: fixed / BigInt(symmetry.maps.length) };
  return { status: solution ? "solved" : "unsolvable", solution, solutions, detail };
}

/** Collects the solutions of a strategy that meets each one. */
export class Tally {
  readonly #layout: Layout;
  readonly #symmetry: Symmetry | undefined;
  #first: string | undefined;
  #solutions = 0;
  #fixed = 0;

  constructor(layout: Layout, count: boolean) {
    this.#layout = layout;
    this.#symmetry = count ? new Symmetry(layout) : undefined;
  }

  /** Takes a solution, and says whether the search is over. */
  add(placements: readonly Placement[]): boolean {
    this.#first ??= this.#layout.format(placements);
    if (!this.#symmetry) return true;
    let fixing = -1;
    for (const placement of placements) fixing &= this.#symmetry.fixing(placement);
    for (; fixing !== 0; fixing &= fixing - 1) this.#fixed++;
    this.#solutions++;
    return false;
  }

  get answer(): Answer {
    const solution = this.#first;
    return this.#symmetry
      ? counted(solution, BigInt(this.#solutions), BigInt(this.#fixed), this.#symmetry)
      : { status: solution ? "solved" : "unsolvable", solution };
  }
}

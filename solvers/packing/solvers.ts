import { packing } from "../../puzzles/packing/family.ts";
import type { PackingPuzzle } from "../../puzzles/packing/puzzle.ts";
import { type FamilySolvers, SMALL_SHARE, type Strategy } from "../strategy.ts";
import { backtrack } from "./backtrack.ts";
import { bitboard, bitboardKernel } from "./bitboard.ts";
import { dlx } from "./dlx.ts";

export const packingSolvers: FamilySolvers<PackingPuzzle> = {
  family: packing,
  strategies: [backtrack, bitboard, dlx] as Strategy<PackingPuzzle>[],
  kernels: { bitboard: bitboardKernel },
  exact: (_, nodes) => [["bitboard", nodes * SMALL_SHARE]],
  prompt: () => ["bitboard"],
};

import {
  COLUMN_ORDER,
  Layout,
  type Placement,
  READING_ORDER,
} from "../../puzzles/packing/layout.ts";
import type { PackingPuzzle } from "../../puzzles/packing/puzzle.ts";
import type { Meter } from "../meter.ts";
import { type Answer, type Kernel, type Strategy, UNSOLVABLE } from "../strategy.ts";
import type { Filler, FillRules } from "./filler.ts";
import { SieveFiller } from "./sieve_filler.ts";
import { SweepFiller } from "./sweep_filler.ts";
import { Symmetry } from "./symmetry.ts";
import { counted, PACKER } from "./tally.ts";

/** On a larger board, listing all placements costs more than pinning or sieving saves. */
const MAX_LISTED_CELLS = 1024;

interface Pin {
  placement: Placement;
  /** How many placements the board's symmetries turn it into. */
  weight: number;
}

/** For each piece, a bit for every piece of the same shape. */
function kinds({ poses }: Layout): number[] {
  const shapes = poses.map((ways) => ways.map(({ offsets }) => offsets.join()).sort()[0]);
  return shapes.map((shape) =>
    shapes.reduce((bits, other, at) => bits | +(other === shape) << at, 0)
  );
}

/** In how many ways the pieces of equal shape can be exchanged. */
function relabellings(kindOf: readonly number[]): bigint {
  const rank = (piece: number): number =>
    kindOf.slice(0, piece + 1).filter((kind) => kind === kindOf[piece]).length;
  return kindOf.reduce((product, _, piece) => product * BigInt(rank(piece)), 1n);
}

/**
 * Of each set of the piece's placements that symmetry joins, the one that the sweep meets first.
 */
function pinsOf(layout: Layout, symmetry: Symmetry, piece: number): Pin[] {
  const seen = new Set<string>();
  return layout.points.flatMap((_, cell) => layout.place(piece, cell)).flatMap((placement) => {
    if (seen.has(placement.cells.join())) return [];
    const before = seen.size;
    for (const image of symmetry.images(placement)) seen.add(image.join());
    return [{ placement, weight: seen.size - before }];
  });
}

/** Pins the piece with the fewest poses, of those whose shape no other has. */
function choosePins({ layout, kindOf }: FillRules, symmetry: Symmetry): Pin[] | undefined {
  if (symmetry.maps.length === 1 || layout.points.length > MAX_LISTED_CELLS) return undefined;
  const { poses, puzzle: { pieces } } = layout;
  const [piece] = [...kindOf.keys()].filter((piece) => kindOf[piece] === 1 << piece).sort((a, b) =>
    poses[a].length - poses[b].length || pieces[b].squares.length - pieces[a].squares.length
  );
  return piece === undefined ? undefined : pinsOf(layout, symmetry, piece);
}

function fillerFor(rules: FillRules, meter: Meter): Filler {
  const { puzzle, points } = rules.layout;
  const sieves = puzzle.mode === "PYRAMID" && points.length <= MAX_LISTED_CELLS;
  return sieves ? new SieveFiller(rules, meter) : new SweepFiller(rules, meter);
}

function countAll(rules: FillRules, meter: Meter): Answer {
  const symmetry = new Symmetry(rules.layout);
  const filler = fillerFor(rules, meter);
  const pins = choosePins(rules, symmetry);
  const all = pins
    ? pins.reduce((sum, pin) => sum + BigInt(pin.weight) * filler.count(pin.placement), 0n)
    : filler.count();
  // A symmetry leaves a solution unchanged if it leaves each of its placements so.
  let fixed = all;
  for (let index = 1; all > 0n && index < symmetry.maps.length; index++) {
    const allows = (placement: Placement): boolean =>
      (symmetry.fixing(placement) >> index & 1) === 1;
    fixed += fillerFor({ ...rules, allows }, meter).count();
  }
  const factor = relabellings(rules.kindOf);
  const solution = filler.solution && rules.layout.format(filler.solution);
  return counted(solution, all * factor, fixed * factor, symmetry);
}

function solve(
  puzzle: PackingPuzzle,
  exhaustive: boolean,
  tabulates: boolean,
  meter: Meter,
): Answer {
  // Filling along the short side keeps the frontier short: dead ends show early, and states repeat.
  const byColumn = puzzle.cols > puzzle.rows;
  const layout = new Layout(puzzle, byColumn ? COLUMN_ORDER : READING_ORDER);
  const rules = { layout, byColumn, kindOf: kinds(layout), exhaustive, tabulates };
  if (exhaustive) return countAll(rules, meter);
  const filler = fillerFor(rules, meter);
  filler.count();
  return filler.solution
    ? { status: "solved", solution: layout.format(filler.solution) }
    : UNSOLVABLE;
}

export const bitboard: Strategy<PackingPuzzle, { count: boolean }> = {
  name: "bitboard",
  summary: "The tuned packer: bit masks, pocket pruning, symmetry and remembered counts",
  ...PACKER,
  search: ({ puzzle, meter }, { count }) => solve(puzzle, count, false, meter),
};

/** Looks up which placements fit, 32 at a time, where the plain code tests each. */
export const bitboardKernel: Kernel<PackingPuzzle> = {
  applies: ({ mode }) => mode !== "PYRAMID",
  prepare: ({ options }) => ({ puzzle, meter }) =>
    solve(puzzle, options.count === true, true, meter),
};

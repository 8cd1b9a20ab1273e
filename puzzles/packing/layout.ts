import { formatLayers, orientations, type PackingPuzzle } from "./puzzle.ts";

/** The ball in column x, row y of layer z (0 is the bottom) is at (2x + z, 2y + z, z). */
type Point = readonly [number, number, number];

/** The axes of the planes that a piece can lie in: along its rows, then down its columns. */
const PLANES: readonly (readonly [Point, Point])[] = [
  [[2, 0, 0], [0, 2, 0]],
  [[1, 1, 1], [-1, -1, 1]],
  [[1, -1, 1], [-1, 1, 1]],
];

/** Points are compared and added as single numbers; no coordinate difference reaches RADIX / 2. */
const RADIX = 2048;

/** A sweep of the board, as the weights of x, y and z in a point's key. */
export type Sweep = Point;
export const READING_ORDER: Sweep = [1, RADIX, -RADIX * RADIX];
export const COLUMN_ORDER: Sweep = [RADIX, 1, -RADIX * RADIX];

/** One way to hold a piece. */
export interface Pose {
  /** Keys relative to the first cell in the sweep. */
  offsets: number[];
  /** Empty squares before the first filled one in the top row of the turned drawing. */
  indent: number;
}

export interface Placement {
  piece: number;
  cells: number[];
  /** Filled in by `Symmetry`, when first asked. */
  fixedBy: number;
}

/** A board's cells numbered along a sweep, and the ways its pieces fit, found as needed. */
export class Layout {
  readonly points: Point[];
  readonly poses: Pose[][];
  readonly #sweep: Sweep;
  readonly #cellOf = new Map<number, number>();
  readonly #starting: (Placement[] | undefined)[];

  constructor(readonly puzzle: PackingPuzzle, sweep: Sweep = READING_ORDER) {
    this.#sweep = sweep;
    this.points = puzzle.layers.toReversed().flatMap((rows, z) =>
      rows.flatMap((row, y) =>
        [...row].flatMap((mark, x): Point[] => mark === "X" ? [[2 * x + z, 2 * y + z, z]] : [])
      )
    ).sort((a, b) => this.#key(a) - this.#key(b));
    this.points.forEach((point, cell) => this.#cellOf.set(this.#key(point), cell));
    this.#starting = this.points.map(() => undefined);
    const planes = puzzle.mode === "PYRAMID" ? PLANES : PLANES.slice(0, 1);
    this.poses = puzzle.pieces.map(({ squares }) => {
      const poses = new Map<string, Pose>();
      const shapes = orientations(squares);
      for (const [across, down] of planes.map((axes) => axes.map((axis) => this.#key(axis)))) {
        for (const shape of shapes) {
          const keys = shape.map(([row, col]) => col * across + row * down).sort((a, b) => a - b);
          const offsets = keys.map((key) => key - keys[0]);
          if (!poses.has(offsets.join())) {
            poses.set(offsets.join(), { offsets, indent: shape[0][1] });
          }
        }
      }
      return [...poses.values()];
    });
  }

  #key([x, y, z]: Point): number {
    return x * this.#sweep[0] + y * this.#sweep[1] + z * this.#sweep[2];
  }

  cellAt(point: Point): number | undefined {
    return this.#cellOf.get(this.#key(point));
  }

  /** The piece's placements whose first cell is `cell`, in the order of its poses. */
  place(piece: number, cell: number): Placement[] {
    const origin = this.#key(this.points[cell]);
    return this.poses[piece]
      .filter(({ offsets }) => offsets.every((offset) => this.#cellOf.has(origin + offset)))
      .map(({ offsets }) => ({
        piece,
        cells: offsets.map((offset) => this.#cellOf.get(origin + offset)!),
        fixedBy: 0,
      }));
  }

  /** All placements whose first cell is `cell`, by piece and then by pose. */
  startingAt(cell: number): Placement[] {
    return this.#starting[cell] ??= this.poses.flatMap((_, piece) => this.place(piece, cell));
  }

  /** The board with the placements lettered and the other cells as `_`. */
  format(placements: readonly Pick<Placement, "piece" | "cells">[]): string {
    const { layers, pieces } = this.puzzle;
    const marks = layers.map((rows) => rows.map((row) => [...row.replaceAll("X", "_")]));
    for (const { piece, cells } of placements) {
      for (const cell of cells) {
        const [x, y, z] = this.points[cell];
        marks[layers.length - 1 - z][(y - z) / 2][(x - z) / 2] = pieces[piece].letter;
      }
    }
    return formatLayers(marks.map((rows) => rows.map((row) => row.join(""))));
  }
}

import type { Layout, Placement } from "../../puzzles/packing/layout.ts";

/** The turns and mirrors that take a board to itself. */
export class Symmetry {
  /** Each as the image of every cell. The first is the identity. */
  readonly maps: number[][] = [];

  constructor(layout: Layout) {
    const { points } = layout;
    const [sumX, sumY] = [0, 1].map((axis) =>
      points.reduce((least, point) => Math.min(least, point[axis]), Infinity) +
      points.reduce((most, point) => Math.max(most, point[axis]), -Infinity)
    );
    for (let way = 0; way < 8; way++) {
      const map = points.map(([x, y, z]) => {
        const u = (x - sumX / 2) * (way & 1 ? -1 : 1);
        const v = (y - sumY / 2) * (way & 2 ? -1 : 1);
        return layout.cellAt([(way & 4 ? v : u) + sumX / 2, (way & 4 ? u : v) + sumY / 2, z]);
      });
      if (map.every((cell) => cell !== undefined)) this.maps.push(map);
    }
  }

  /** The placement's cells under each symmetry, in rising order. */
  images({ cells }: Placement): number[][] {
    return this.maps.map((map) => cells.map((cell) => map[cell]).sort((a, b) => a - b));
  }

  /** A bit for each symmetry that takes the placement to itself. */
  fixing(placement: Placement): number {
    return placement.fixedBy ||= this.maps.reduce(
      (bits, map, index) =>
        bits | +placement.cells.every((cell) => placement.cells.includes(map[cell])) << index,
      0,
    );
  }
}

import type { Random } from "../random.ts";
import type { Size } from "../size.ts";
import { orientations, type PackingPuzzle, type Square } from "./puzzle.ts";

/** Cuts a rectangle into connected pieces of similar size, then turns each at random. */
export function cutBoard({ rows, cols }: Size, count: number, random: Random): PackingPuzzle {
  const taken = new Uint8Array(rows * cols);
  const regions = random.sample([...taken.keys()], count).map((seed) => {
    taken[seed] = 1;
    return { squares: [] as Square[], edge: [] as number[], next: seed };
  });
  for (let growing = regions; growing.length > 0;) {
    growing = growing.filter((region) => {
      const [row, col] = [Math.floor(region.next / cols), region.next % cols];
      region.squares.push([row, col]);
      if (row > 0) region.edge.push(region.next - cols);
      if (col > 0) region.edge.push(region.next - 1);
      if (col < cols - 1) region.edge.push(region.next + 1);
      if (row < rows - 1) region.edge.push(region.next + cols);
      region.edge = region.edge.filter((cell) => !taken[cell]);
      if (region.edge.length === 0) return false;
      region.next = random.pick(region.edge);
      taken[region.next] = 1;
      return true;
    });
  }
  const pieces = regions.map(({ squares }, index) => ({
    letter: String.fromCharCode(65 + index),
    squares: random.pick(orientations(squares)),
  }));
  const layers = [new Array<string>(rows).fill("X".repeat(cols))];
  return { family: "packing", rows, cols, mode: "DEFAULT", layers, pieces };
}

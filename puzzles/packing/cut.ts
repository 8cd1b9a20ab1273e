import { InputError } from "../../input/errors.ts";
import {
  type DatasetMaker,
  type Draws,
  draws,
  SEED_OPTION,
  sizeOption,
  wholeOption,
} from "../dataset_maker.ts";
import type { Random } from "../random.ts";
import { parseSize, type Size } from "../size.ts";
import { MAX_PIECES, MAX_SIDE, orientations, type PackingPuzzle, type Square } from "./puzzle.ts";
import { formatPacking } from "./text.ts";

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
  return { rows, cols, mode: "DEFAULT", layers, pieces };
}

export const cutGenerator: DatasetMaker<Draws & { size: string; pieces: number }> = {
  name: "cut",
  single: {
    label: "a packing puzzle",
    options(text) {
      const { rows, cols } = parseSize(text);
      return { pieces: String(Math.min(12, Math.ceil(rows * cols / 5))) };
    },
  },
  summary: "Packing puzzles cut from a rectangle, so solvable",
  options: {
    size: sizeOption("5x6"),
    pieces: wholeOption(7, 1, "pieces in each puzzle", MAX_PIECES),
    count: wholeOption(20, 1, "puzzles"),
    seed: SEED_OPTION,
  },
  make(options) {
    const size = parseSize(options.size);
    if (Math.max(size.rows, size.cols) > MAX_SIDE) {
      throw new InputError(`a ${options.size} board is past the limit of ${MAX_SIDE}x${MAX_SIDE}`);
    }
    if (options.pieces > size.rows * size.cols) {
      throw new InputError(`a ${options.size} board cannot be cut into ${options.pieces} pieces`);
    }
    return draws(
      options,
      (random, id) => {
        const board = formatPacking(cutBoard(size, options.pieces, random));
        return { id: String(id), puzzle: "packing", size: options.size, board, goal: "" };
      },
    );
  },
};

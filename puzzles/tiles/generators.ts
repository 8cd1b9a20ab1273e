// A seed gives the same dataset in every release: change how these draw, and that promise breaks.
import {
  checkCount,
  checkRoom,
  type DatasetContext,
  type DatasetMaker,
  packingInstance,
  tileInstance,
} from "../../datasets/dataset.ts";
import { InputError } from "../../input/errors.ts";
import type { Option } from "../../input/spec.ts";
import type { Instance } from "../families.ts";
import { cutBoard } from "../packing/cut.ts";
import { MAX_PIECES, MAX_SIDE } from "../packing/puzzle.ts";
import { Random } from "../random.ts";
import { formatSize, parseSize } from "../size.ts";
import { checkTileSize, type Frame } from "./board.ts";
import { boardsAtDepths } from "./depth.ts";
import { DEFAULT_GOAL, frameOf } from "./goals.ts";
import { keyTiles, layers } from "./layers.ts";
import { randomWalk } from "./moves.ts";
import { readGoal } from "./reading/tile_text.ts";
import { countSolvable, randomSolvable } from "./solvability.ts";

const size = (value: string): Option<string> => ({
  default: value,
  summary: "rows x columns",
  normalise: (text) => formatSize(parseSize(text)),
});
const whole = (value: number, min: number, summary: string, max?: number): Option<number> => ({
  default: value,
  min,
  max,
  integer: true,
  summary,
});
const seed = whole(1, 0, "the same seed gives the same puzzles");

interface Sample {
  size: string;
  count: number;
  seed: number;
}

/** The frame that the options and `--goal` give, and a maker of its instances, numbered from 1. */
function tileSet(sizeText: string, context: DatasetContext): {
  frame: Frame;
  instance(tiles: readonly number[], optimalLength?: number): Instance;
} {
  const size = parseSize(sizeText);
  checkTileSize(size);
  const goal = readGoal(context.goal ?? DEFAULT_GOAL, size);
  let id = 0;
  return {
    frame: frameOf(size, goal),
    instance: (tiles, optimalLength) => tileInstance(++id, size, tiles, goal, optimalLength),
  };
}

function* draws(
  { count, seed }: Sample,
  draw: (random: Random, id: number) => Instance,
): Generator<Instance> {
  checkCount(count);
  const random = new Random(seed);
  for (let id = 1; id <= count; id++) {
    const instance = draw(random, id);
    if (id === 1) checkRoom(count, instance);
    yield instance;
  }
}

const all: DatasetMaker<{ size: string }> = {
  name: "all",
  summary: "Every solvable board, nearest the goal first, with its optimal length",
  options: { size: size("3x3") },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    checkCount(countSolvable(frame));
    return layers(frame).flatMap((layer, depth) =>
      layer.values().map((key) => instance(keyTiles(key), depth))
    );
  },
};

const random: DatasetMaker<Sample> = {
  name: "random",
  summary: "Independent draws, uniform over the solvable boards",
  options: { size: size("3x3"), count: whole(100, 1, "boards"), seed },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    return draws(options, (random) => instance(randomSolvable(frame, random)));
  },
};

const depth: DatasetMaker<Sample & { min: number; max: number; step: number }> = {
  name: "depth",
  summary: "Different boards at each exact optimal length",
  options: {
    size: size("3x3"),
    min: whole(2, 0, "the least length", 1000),
    max: whole(20, 0, "the greatest length", 1000),
    step: whole(2, 1, "from one length to the next"),
    count: whole(10, 1, "boards at each length, or all there are"),
    seed,
  },
  make({ size, min, max, step, count, seed }, context) {
    if (min > max) throw new InputError(`min (${min}) is above max (${max})`);
    const { frame, instance } = tileSet(size, context);
    const depths = Array.from(
      { length: Math.floor((max - min) / step) + 1 },
      (_, at) => min + at * step,
    );
    const most = Math.min(count * depths.length, countSolvable(frame));
    checkCount(most);
    checkRoom(most, tileInstance(0, frame, frame.goal, ""));
    const found = boardsAtDepths(frame, depths, count, seed, context);
    const scarce = depths.flatMap((depth, at) =>
      found[at].length < count ? [`${found[at].length} at ${depth}`] : []
    );
    if (scarce.length > 0) {
      context.note(
        `some lengths have fewer than ${count} boards, so all of those are used: ` +
          `${scarce.join(", ")}`,
      );
    }
    return found.flatMap((boards, at) => boards.map((tiles) => instance(tiles, depths[at])));
  },
};

const walk: DatasetMaker<Sample & { steps: number }> = {
  name: "walk",
  summary: "Random walks from the goal that never undo the last move",
  options: {
    size: size("4x4"),
    steps: whole(30, 0, "moves in each walk", 1e6),
    count: whole(20, 1, "boards"),
    seed,
  },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    return draws(options, (random) => instance(randomWalk(frame, options.steps, random)));
  },
};

const cut: DatasetMaker<Sample & { pieces: number }> = {
  name: "cut",
  summary: "Packing puzzles cut from a rectangle, so solvable",
  options: {
    size: size("5x6"),
    pieces: whole(7, 1, "pieces in each puzzle", MAX_PIECES),
    count: whole(20, 1, "puzzles"),
    seed,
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
      (random, id) => packingInstance(id, cutBoard(size, options.pieces, random)),
    );
  },
};

export const generators = [all, random, depth, walk, cut] as unknown as DatasetMaker[];

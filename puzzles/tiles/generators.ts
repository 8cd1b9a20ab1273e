import { InputError } from "../../input/errors.ts";
import {
  checkCount,
  checkRoom,
  type DatasetMaker,
  type Draws,
  draws,
  type MakerContext,
  SEED_OPTION,
  sizeOption,
  wholeOption,
} from "../dataset_maker.ts";
import type { Instance } from "../instance.ts";
import { parseSize } from "../size.ts";
import { checkTileSize, type Frame, tileInstance } from "./board.ts";
import { boardsAtDepths } from "./depth.ts";
import { DEFAULT_GOAL, frameOf } from "./goals.ts";
import { keyTiles, layers } from "./layers.ts";
import { randomWalk } from "./moves.ts";
import { readGoal } from "./reading/tile_text.ts";
import { countSolvable, randomSolvable } from "./solvability.ts";

/** The frame that the options and `--goal` give, and a maker of its instances, numbered from 1. */
function tileSet(sizeText: string, context: MakerContext): {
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

const all: DatasetMaker<{ size: string }> = {
  name: "all",
  summary: "Every solvable board, nearest the goal first, with its optimal length",
  options: { size: sizeOption("3x3") },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    checkCount(countSolvable(frame));
    return layers(frame).flatMap((layer, depth) =>
      layer.values().map((key) => instance(keyTiles(key), depth))
    );
  },
};

const random: DatasetMaker<Draws & { size: string }> = {
  name: "random",
  single: { label: "random tiles" },
  summary: "Independent draws, uniform over the solvable boards",
  options: { size: sizeOption("3x3"), count: wholeOption(100, 1, "boards"), seed: SEED_OPTION },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    return draws(options, (random) => instance(randomSolvable(frame, random)));
  },
};

const depth: DatasetMaker<Draws & { size: string; min: number; max: number; step: number }> = {
  name: "depth",
  summary: "Different boards at each exact optimal length",
  options: {
    size: sizeOption("3x3"),
    min: wholeOption(2, 0, "the least length", 1000),
    max: wholeOption(20, 0, "the greatest length", 1000),
    step: wholeOption(2, 1, "from one length to the next"),
    count: wholeOption(10, 1, "boards at each length, or all there are"),
    seed: SEED_OPTION,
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

const walk: DatasetMaker<Draws & { size: string; steps: number }> = {
  name: "walk",
  single: { label: "shuffled tiles" },
  summary: "Random walks from the goal that never undo the last move",
  options: {
    size: sizeOption("4x4"),
    steps: wholeOption(30, 0, "moves in each walk", 1e6),
    count: wholeOption(20, 1, "boards"),
    seed: SEED_OPTION,
  },
  make(options, context) {
    const { frame, instance } = tileSet(options.size, context);
    return draws(options, (random) => instance(randomWalk(frame, options.steps, random)));
  },
};

export const tileGenerators: DatasetMaker[] = [all, random, depth, walk];

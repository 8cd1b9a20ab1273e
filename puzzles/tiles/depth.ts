import { InputError } from "../../input/errors.ts";
import type { MakerContext } from "../dataset_maker.ts";
import { Random } from "../random.ts";
import { formatSize } from "../size.ts";
import { type Frame, tileInstance } from "./board.ts";
import { formatGoal } from "./goals.ts";
import { boardKey, keyTiles, layers } from "./layers.ts";
import { randomWalk } from "./moves.ts";

/** Layers are listed whole until one has this many cells in all. Up to 10 cells, all are. */
const LISTED_CELLS = 1_500_000;
/** Walks that may be tried for one board before its length is taken to be out of reach. */
const MAX_WALKS = 400;

/**
 * Walks on from wherever it is by the moves still lacking. A move changes the optimum by 1, so this
 * never overshoots. Not uniform, as no method is for layers too large to list.
 */
function walkTo(
  frame: Frame,
  depth: number,
  count: number,
  random: Random,
  context: MakerContext,
): number[][] {
  const goal = formatGoal(frame);
  const found = new Set<string>();
  let [tiles, optimum] = [frame.goal, 0];
  for (let walks = 0; found.size < count; walks++) {
    tiles = randomWalk(frame, depth - optimum, random, tiles);
    const length = context.optimalLength(tileInstance("", frame, tiles, goal));
    if (length === undefined || walks === MAX_WALKS) {
      throw new InputError(
        `${formatSize(frame)} boards of exactly ${depth} moves are out of reach; lower max`,
      );
    }
    optimum = length;
    if (optimum < depth) continue;
    if (found.size < found.add(boardKey(tiles)).size) walks = 0;
    [tiles, optimum] = [frame.goal, 0];
  }
  return [...found].map(keyTiles);
}

/** For each of the rising depths, up to `count` different boards with that optimal length. */
export function boardsAtDepths(
  frame: Frame,
  depths: readonly number[],
  count: number,
  seed: number,
  context: MakerContext,
): number[][][] {
  const listing = layers(frame);
  let listed = { depth: -1, layer: [] as string[] };
  return depths.map((depth) => {
    // A stream for each depth, so that a length's boards do not depend on min, max or step.
    const random = new Random((seed * 1009 + depth) % 2 ** 53);
    while (listed.depth < depth) {
      const isLarge = listed.layer.length * frame.goal.length > LISTED_CELLS &&
        frame.goal.length > 10;
      if (isLarge && listed.layer.length > 2 * count) {
        context.note("the exact solver is verifying the lengths of the deeper boards");
        return walkTo(frame, depth, count, random, context);
      }
      const next = listing.next();
      if (next.done) {
        throw new InputError(
          `no ${formatSize(frame)} board needs more than ${listed.depth} moves; lower max`,
        );
      }
      listed = { depth: listed.depth + 1, layer: next.value };
    }
    return random.sample(listed.layer, count).map(keyTiles);
  });
}

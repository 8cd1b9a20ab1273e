// Lots of a chosen optimal length. A lot is changed a little at a time, keeping the changes that do
// not shorten the longest way to the exit among its states, until that way is long enough.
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
import { cellCount, parseSize, type Size } from "../size.ts";
import { NO_MOVE } from "../state_space.ts";
import { formatLot, FREE, type Lot, lotAt, lotOf, type LotText, MAX_LOT_SIDE } from "./lot.ts";
import { distanceOf, LotSpace, vehicleOf } from "./space.ts";

/** The other vehicles' letters. A course file keeps K for the exit. */
const LETTERS = "ABCDEFGHIJLMNOQRSTUVWXYZ";
/** A lot with more states is passed over, since it is slow to measure. */
const MAX_STATES = 2500;
/** Changes without a gain, after which the search begins again. */
const PATIENCE = 300;
/** The states that may be visited for one puzzle. */
const MAX_WORK = 3e7;

/** The states that can be reached from the start, by their distance from the exit. Empty if too many. */
function layersOf(lot: Lot): { layers: number[][][]; work: number } {
  const space = new LotSpace(lot);
  const states = [space.snapshot()];
  // A state's key has a digit for each vehicle.
  const weights = lot.vehicles.map((_, at) =>
    lot.vehicles.slice(0, at).reduce((product, { last }) => product * (last + 1), 1)
  );
  if (weights.at(-1)! > Number.MAX_SAFE_INTEGER / MAX_LOT_SIDE) return { layers: [], work: 0 };
  const keys = [lot.start.reduce((sum, place, at) => sum + place * weights[at], 0)];
  const numberOfKey = new Map([[keys[0], 0]]);
  const neighbours: number[][] = [];
  let layer: number[] = [];
  for (const [number, state] of states.entries()) {
    if (states.length > MAX_STATES) return { layers: [], work: number };
    space.restore(state);
    if (space.isGoal()) layer.push(number);
    neighbours.push(
      space.moves(NO_MOVE).map((move) => {
        const [vehicle, distance] = [vehicleOf(move), distanceOf(move)];
        const key = keys[number] + distance * weights[vehicle];
        if (numberOfKey.getOrInsert(key, keys.length) < keys.length) return numberOfKey.get(key)!;
        states.push(state.with(vehicle, state[vehicle] + distance));
        return keys.push(key) - 1;
      }),
    );
  }
  const layers: number[][][] = [];
  for (const seen = new Set(layer); layer.length > 0;) {
    layers.push(layer.map((number) => states[number]));
    layer = layer.flatMap((number) =>
      neighbours[number].filter((next) => !seen.has(next) && seen.add(next))
    );
  }
  return { layers, work: states.length };
}

/** Takes some vehicles off, and tries so many times to park a new one outside the exit's row. */
function changed(text: LotText, removals: number, tries: number, random: Random): LotText {
  const present = [...LETTERS].filter((letter) => text.rows.join("").includes(letter));
  const gone = random.sample(present, removals);
  const grid = text.rows.map((row) => [...row].map((mark) => gone.includes(mark) ? FREE : mark));
  for (let at = 0; at < tries; at++) {
    const [row, col, down] = [
      random.below(grid.length),
      random.below(grid[0].length),
      random.below(2),
    ];
    const cells = [0, 1, 2].slice(0, random.below(3) ? 2 : 3).map((
      part,
    ) => [row + part * down, col + part * (1 - down)]);
    const letter = [...LETTERS].find((one) => !grid.flat().includes(one));
    if (!letter || (!down && row === text.lane) || cells.some(([y, x]) => grid[y]?.[x] !== FREE)) {
      continue;
    }
    for (const [y, x] of cells) grid[y][x] = letter;
  }
  return { ...text, rows: grid.map((row) => row.join("")) };
}

function lotOfLength({ rows, cols }: Size, length: number, random: Random): LotText {
  const lane = Math.floor((rows - 1) / 2);
  const empty = Array.from(
    { length: rows },
    (_, row) => (row === lane ? "PP" : "").padStart(cols, FREE),
  );
  const solved: LotText = { rows: empty, primary: "P", side: "right", lane };
  let best = { text: solved, depth: 0, idle: PATIENCE };
  let longest = 0;
  for (let spent = 0; spent < MAX_WORK; best.idle++) {
    const isFresh = best.idle >= PATIENCE;
    const lot = lotOf(
      isFresh
        ? changed(solved, 0, 2 * rows * cols, random)
        : changed(best.text, 1 + random.below(3), rows * cols, random),
    );
    const { layers, work } = layersOf(lot);
    spent += work + 100;
    if (layers.length > length) return lotAt(lot, random.pick(layers[length]));
    longest = Math.max(longest, layers.length - 1);
    if (layers.length === 0 || (!isFresh && layers.length < best.depth)) continue;
    const idle = isFresh || layers.length > best.depth ? 0 : best.idle;
    best = { text: lotAt(lot, random.pick(random.pick(layers))), depth: layers.length, idle };
  }
  throw new InputError(
    `no ${rows}x${cols} puzzle of ${length} moves was found; the longest had ${longest}`,
  );
}

export const traffic: DatasetMaker<Draws & { size: string; length: number }> = {
  name: "traffic",
  summary: "Rush Hour puzzles of an exact optimal length",
  single: {
    label: "Rush Hour",
    options: (size) => ({ length: cellCount(size) < 25 ? "4" : "10" }),
  },
  options: {
    size: sizeOption("6x6"),
    length: wholeOption(10, 0, "moves in a shortest solution", 50),
    count: wholeOption(20, 1, "puzzles"),
    seed: SEED_OPTION,
  },
  make(options) {
    const { size, length } = options;
    const shape = parseSize(size);
    // A larger lot has too many states to measure.
    if (Math.min(shape.rows, shape.cols) < 4 || Math.max(shape.rows, shape.cols) > 7) {
      throw new InputError(`it makes boards from 4x4 to 7x7, not ${size}`);
    }
    return draws(options, (random, id) => {
      const board = formatLot(lotOfLength(shape, length, random));
      return { id: String(id), puzzle: "rush-hour", size, board, goal: "", optimalLength: length };
    });
  },
};

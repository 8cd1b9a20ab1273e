import { InputError } from "../input/errors.ts";
import type { Options, OptionValues } from "../input/spec.ts";
import { grouped } from "../input/words.ts";
import type { Instance } from "../puzzles/families.ts";
import type { PackingPuzzle } from "../puzzles/packing/puzzle.ts";
import { formatPacking } from "../puzzles/packing/text.ts";
import { formatSize, type Size } from "../puzzles/size.ts";
import { formatBoard } from "../puzzles/tiles/board.ts";
import type { TableStore } from "../solvers/tables.ts";
import type { InstanceList } from "./instance_list.ts";

export const MAX_INSTANCES = 2_000_000;
const MAX_MEGABYTES = 1024;

export interface Dataset {
  /** What the `dataset` column holds. */
  name: string;
  /** What loads it again from anywhere: the canonical spec, or an absolute path. */
  spec: string;
  seed?: number;
  instances: InstanceList;
}

/** What the flags say about reading and making puzzles. */
export interface DatasetContext {
  /** For boards that state no goal of their own. */
  goal?: string;
  /** For boards that have no shape of their own. */
  size?: Size;
  skipInvalid?: boolean;
  /** Boards without labels come two by two: a start, then its goal. */
  pairs?: boolean;
  tables: TableStore;
  note(message: string): void;
  /** Without it, a warning is a note. */
  warning?(message: string): void;
}

/** A generator or a fixture. */
export interface DatasetMaker<O = OptionValues> {
  name: string;
  summary: string;
  options: Options<O>;
  make(options: O, context: DatasetContext): Iterable<Instance>;
}

export function checkCount(count: number): void {
  if (count <= MAX_INSTANCES) return;
  const shown = count < 1e15 ? count.toLocaleString("en-US") : "more than 10^15";
  throw new InputError(`${shown} instances are past the limit of 2 million in a dataset`);
}

/** Refuses at once what would run out of memory after minutes. */
export function checkRoom(count: number, { board }: Instance): void {
  const megabytes = Math.round(count * board.length / 2 ** 20);
  if (megabytes <= MAX_MEGABYTES) return;
  const most = Math.floor(MAX_MEGABYTES * 2 ** 20 / board.length / 1000) * 1000;
  throw new InputError(
    `these puzzles would take ${grouped(megabytes)} MB, past the limit of ${
      grouped(MAX_MEGABYTES)
    } ` +
      `MB in a dataset; about ${grouped(most)} of this size fit`,
  );
}

export function tileInstance(
  id: string | number,
  size: Size,
  tiles: readonly number[],
  goal: string,
  optimalLength?: number,
): Instance {
  const board = formatBoard(tiles, size.cols);
  return { id: String(id), puzzle: "tiles", size: formatSize(size), board, goal, optimalLength };
}

export function packingInstance(id: string | number, puzzle: PackingPuzzle): Instance {
  const board = formatPacking(puzzle);
  return { id: String(id), puzzle: "packing", size: formatSize(puzzle), board, goal: "" };
}

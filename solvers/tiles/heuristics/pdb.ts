import { InputError, quoted } from "../../../input/errors.ts";
import { cellCount, type Size } from "../../../puzzles/size.ts";
import type { Frame, TilePuzzle } from "../../../puzzles/tiles/board.ts";
import type { Heuristic, NoOptions } from "../../strategy.ts";
import type { TableStore } from "../../tables.ts";
import type { TileEstimator } from "../estimator.ts";
import { patternDatabase } from "./patterns/database.ts";
import { indexWeights } from "./patterns/table.ts";
import { viewsOf } from "./patterns/views.ts";

type Partition = number[][];

const MAX_CELLS = 144;
const MAX_PATTERN = 8;
/** In all the tables of a user's partition, and of a default one. */
const MAX_ENTRIES = 1.2e9;
const DEFAULT_ENTRIES = 33e6;
/** Sets of cells in one pattern's graph, times the board's cells. */
const MAX_GRAPH = 7.5e7;

// Home cells, for a goal with the blank in cell 0. 7-8 and 6-6-6-6 are Korf and Felner's (2002).
// The small pattern of 6-6-3 lies far from the blank: beside it, searches take twice the nodes.
const PRESETS: Record<string, { side: number; cells: Partition }> = {
  "555": { side: 4, cells: [[1, 2, 3, 6, 7], [4, 5, 8, 9, 12], [10, 11, 13, 14, 15]] },
  "663": { side: 4, cells: [[1, 4, 5, 8, 9, 12], [2, 3, 6, 7, 10, 11], [13, 14, 15]] },
  "78": { side: 4, cells: [[1, 2, 3, 4, 5, 6, 7], [8, 9, 10, 11, 12, 13, 14, 15]] },
  "6666": {
    side: 5,
    cells: [
      [1, 2, 5, 6, 7, 12],
      [3, 4, 8, 9, 13, 14],
      [10, 11, 15, 16, 20, 21],
      [17, 18, 19, 22, 23, 24],
    ],
  },
};

function entriesOf(cells: number, partition: Partition): number {
  return partition.reduce((sum, { length }) => sum + indexWeights(cells, length).entries, 0);
}

/** Compact patterns, cut from a path that snakes through the board two rows at a time. */
function defaultPartition({ rows, cols }: Size): Partition {
  if (rows === 4 && cols === 4) return PRESETS["663"].cells;
  const path: number[] = [];
  for (let top = 0; top < rows; top += 2) {
    for (let step = 0; step < cols; step++) {
      const cell = top * cols + (top % 4 ? cols - 1 - step : step);
      path.push(...(top + 1 < rows ? [cell, cell + cols] : [cell]));
    }
  }
  for (let length = Math.min(6, Math.floor(path.length / 2));; length--) {
    const partition: Partition = [];
    for (let end = path.length; end > 1; end -= length) {
      partition.push(path.slice(Math.max(1, end - length), end).sort((a, b) => a - b));
    }
    if (entriesOf(path.length, partition) <= DEFAULT_ENTRIES) return partition;
  }
}

/** Where the blank's home is no corner, the corner takes its place in the partition. */
function fromCells(frame: Frame, partition: Partition, tables: TableStore): TileEstimator {
  const views = viewsOf(frame);
  const blankHome = views[0][frame.goal.indexOf(0)];
  const patterns = partition.map((cells) => cells.map((cell) => cell === blankHome ? 0 : cell));
  return patternDatabase(frame, views, patterns, tables);
}

/** Tiles that the partition leaves out are patterns of one. */
function fromTiles(frame: Frame, partition: Partition, tables: TableStore): TileEstimator {
  const views = viewsOf(frame);
  const rest = frame.goal.filter((tile) => tile && !partition.flat().includes(tile));
  const patterns = [...partition, ...rest.map((tile) => [tile])].map((tiles) =>
    tiles.map((tile) => views[0][frame.goal.indexOf(tile)]).sort((a, b) => a - b)
  );
  return patternDatabase(frame, views, patterns, tables);
}

function parsePartition(text: string): Partition {
  if (text === "auto") return [];
  const seen = new Set<number>();
  return text.split("/").map((pattern) => {
    const tiles = pattern.trim().split(/[+\s]+/).flatMap((part) => {
      const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(part) ?? [];
      if (!(+first >= 1 && +last >= +first)) {
        throw new InputError(`${quoted(part)} is no tile or range; write it like 1+2+4+5/3+6-8`);
      }
      return Array.from({ length: +last - +first + 1 }, (_, offset) => +first + offset);
    });
    if (tiles.length > MAX_PATTERN) {
      throw new InputError(`a pattern has at most ${MAX_PATTERN} tiles`);
    }
    for (const tile of tiles) {
      if (seen.has(tile)) {
        throw new InputError(`tile ${tile} appears twice, so the sum would overcount`);
      }
      seen.add(tile);
    }
    return tiles.sort((a, b) => a - b);
  }).sort((a, b) => a[0] - b[0]);
}

// A table keeps the least distance over the blank's regions, so neighbours can differ by more than
// 1.
const CLAIMS = { admissible: true, consistent: false, kernels: ["idastar"] };

export const pdb: Heuristic<TilePuzzle, { partition: string }> = {
  name: "pdb",
  summary: "Additive pattern databases, with the mirror image where the goal permits",
  puzzles: ["tiles"],
  options: {
    partition: {
      default: "auto",
      summary: "the patterns' tiles, as in 1+2+4+5/3+6-8",
      normalise: (text) => parsePartition(text).map((tiles) => tiles.join("+")).join("/") || "auto",
    },
  },
  sizes: {
    summary: `at most ${MAX_CELLS} cells, the partition's tiles, and tables within 1.2 GB`,
    accepts(size, options) {
      const cells = cellCount(size);
      const partition = parsePartition(options.partition);
      const sets = (k: number): number =>
        indexWeights(cells, k).entries / indexWeights(k, k).entries;
      return cells <= MAX_CELLS && entriesOf(cells, partition) <= MAX_ENTRIES &&
        partition.every((tiles) =>
          tiles.at(-1)! < cells && sets(tiles.length) * cells <= MAX_GRAPH
        );
    },
  },
  ...CLAIMS,
  heavy: (size) => cellCount(size) > 16,
  prepare: ({ example: frame, options: { partition }, tables }) =>
    partition === "auto"
      ? fromCells(frame, defaultPartition(frame), tables)
      : fromTiles(frame, parsePartition(partition), tables),
};

export const pdbPresets: Heuristic<TilePuzzle, NoOptions>[] = ["555", "663", "78", "6666"].map(
  (name) => {
    const { side, cells } = PRESETS[name];
    const megabytes = Math.round(entriesOf(side * side, cells) / 2 ** 20);
    return {
      name: `pdb-${name}`,
      summary: `The ${[...name].join("-")} pattern databases (${megabytes} MB of tables)`,
      puzzles: ["tiles"],
      options: {},
      sizes: {
        summary: `a ${side}x${side} board`,
        accepts: (size) => size === `${side}x${side}`,
      },
      ...CLAIMS,
      heavy: () => entriesOf(side * side, cells) > DEFAULT_ENTRIES,
      prepare: ({ example: frame, tables }) => fromCells(frame, cells, tables),
    };
  },
);

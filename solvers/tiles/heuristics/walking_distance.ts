// Takahashi's walking distance. Seen along one axis, a board is only how many tiles of each home
// line stand in each line. The fewest moves that sort this picture are tabulated for both axes.
import { cellCount, parseSize } from "../../../puzzles/size.ts";
import { cellsOf, type Frame, type TilePuzzle } from "../../../puzzles/tiles/board.ts";
import type { Heuristic, NoOptions } from "../../strategy.ts";
import type { TableStore } from "../../tables.ts";
import type { TileEstimator } from "../estimator.ts";

interface Axis {
  lines: number;
  /** Cells in a line. */
  length: number;
  blankHome: number;
}

/**
 * A picture's key is the sum of these over its cells, plus 1 so that no key is 0. `home` is -1 for
 * the blank. The last line and the last home follow from the others, which keeps keys below 2^53.
 */
function weight({ lines, length }: Axis, line: number, home: number): number {
  if (home < 0) return line;
  if (line === lines - 1 || home === lines - 1) return 0;
  return lines * (length + 1) ** (line * (lines - 1) + home);
}

/** An open-addressed table from key to distance: all the keys, then all the distances. */
class Distances {
  readonly keys: Float64Array;
  readonly values: Uint8Array;
  readonly #shift: number;

  constructor(readonly bytes: Uint8Array) {
    const slots = bytes.length / 9;
    this.keys = new Float64Array(bytes.buffer, bytes.byteOffset, slots);
    this.values = bytes.subarray(8 * slots);
    this.#shift = Math.clz32(slots) + 1;
  }

  slot(key: number): number {
    const { keys } = this;
    const folded = (key | 0) + Math.imul((key / 2 ** 32) | 0, 0x85ebca6b);
    let slot = Math.imul(folded, 0x9e3779b1) >>> this.#shift;
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & (keys.length - 1);
    return slot;
  }

  put(key: number, distance: number): void {
    const slot = this.slot(key);
    this.keys[slot] = key;
    this.values[slot] = distance;
  }

  doubled(): Distances {
    const larger = new Distances(new Uint8Array(2 * this.bytes.length));
    this.keys.forEach((key, slot) => key && larger.put(key, this.values[slot]));
    return larger;
  }
}

function buildDistances(axis: Axis): Uint8Array {
  const { lines, length, blankHome } = axis;
  const last = lines - 1;
  const weights = Array.from(
    { length: lines * lines },
    (_, at) => weight(axis, Math.floor(at / lines), at % lines),
  );
  const counts = new Int32Array(lines * lines);
  const decode = (key: number): number => {
    const blank = (key - 1) % lines;
    let digits = Math.floor((key - 1) / lines);
    for (let home = 0; home < lines; home++) {
      counts[last * lines + home] = length - +(home === blankHome);
    }
    for (let line = 0; line < last; line++) {
      let room = length - +(line === blank);
      for (let home = 0; home < lines; home++) {
        let count = room;
        if (home < last) {
          const rest = Math.floor(digits / (length + 1));
          count = digits - rest * (length + 1);
          digits = rest;
        }
        room -= counts[line * lines + home] = count;
        counts[last * lines + home] -= count;
      }
    }
    return blank;
  };

  let goal = 1 + blankHome;
  for (let line = 0; line < lines; line++) {
    goal += (length - +(line === blankHome)) * weights[line * lines + line];
  }
  let table = new Distances(new Uint8Array(9 * 256));
  table.put(goal, 0);
  const queue = [goal];
  for (const key of queue) {
    if (2 * queue.length > table.keys.length) table = table.doubled();
    const distance = table.values[table.slot(key)];
    const blank = decode(key);
    for (const line of [blank - 1, blank + 1]) {
      for (let home = 0; home < lines; home++) {
        if (line < 0 || line > last || counts[line * lines + home] === 0) continue;
        const next = key + line - blank + weights[blank * lines + home] -
          weights[line * lines + home];
        if (table.keys[table.slot(next)] === next) continue;
        table.put(next, distance + 1);
        queue.push(next);
      }
    }
  }
  return table.bytes;
}

function axisDistance(
  frame: Frame,
  lines: number,
  lineOf: (cell: number) => number,
  tables: TableStore,
): (tiles: Uint16Array) => number {
  const cells = frame.goal.length;
  const home = cellsOf(frame.goal);
  const axis = { lines, length: cells / lines, blankHome: lineOf(home[0]) };
  const table = new Distances(tables.load({
    key: `walking-${lines}x${axis.length}-blank${axis.blankHome}`,
    label: "walking distance table",
    build: () => buildDistances(axis),
  }));
  const weights = Float64Array.from({ length: cells * cells }, (_, at) => {
    const tile = at % cells;
    return weight(axis, lineOf(Math.floor(at / cells)), tile ? lineOf(home[tile]) : -1);
  });
  return (tiles) => {
    let key = 1;
    for (let cell = 0; cell < cells; cell++) key += weights[cell * cells + tiles[cell]];
    return table.values[table.slot(key)];
  };
}

export const walkingDistance: Heuristic<TilePuzzle, NoOptions> = {
  name: "walking-distance",
  summary: "The fewest moves that bring every tile to its row, plus the same for columns",
  puzzles: ["tiles"],
  options: {},
  // The table of a 5x5 board would have 65 million pictures.
  sizes: {
    summary: "a board within 4x5, 5x4, 2x6 or 6x2",
    accepts(size) {
      const { rows, cols } = parseSize(size);
      const [short, long] = [Math.min(rows, cols), Math.max(rows, cols)];
      return (short <= 4 && long <= 5) || (short <= 2 && long <= 6);
    },
  },
  admissible: true,
  consistent: true,
  heavy: (size) => cellCount(size) > 16,
  prepare({ example: frame, tables }): TileEstimator {
    const { rows, cols } = frame;
    const vertical = axisDistance(frame, rows, (cell) => Math.floor(cell / cols), tables);
    const horizontal = axisDistance(frame, cols, (cell) => cell % cols, tables);
    return { estimate: (tiles) => vertical(tiles) + horizontal(tiles) };
  },
};

// Seen along one axis, a board is only how many tiles of each home line stand in each line. This
// tabulates the fewest moves that sort each such picture.
import type { TableStore } from "../../../tables.ts";

export interface Axis {
  lines: number;
  /** Cells in a line. */
  length: number;
  blankHome: number;
}

/**
 * A picture's key is the sum of these over its cells, plus 1 so that no key is 0. `home` is -1 for
 * the blank. The last line and the last home follow from the others, which keeps keys below 2^53.
 */
export function keyWeight({ lines, length }: Axis, line: number, home: number): number {
  if (home < 0) return line;
  if (line === lines - 1 || home === lines - 1) return 0;
  return lines * (length + 1) ** (line * (lines - 1) + home);
}

/** An open-addressed table from key to distance: all the keys, then all the distances. */
export class Distances {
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

/** Gives a function that visits a picture's neighbours, each with the `way` that leads to it. */
function neighbourLister(
  axis: Axis,
): (key: number, visit: (next: number, way: number) => void) => void {
  const { lines, length, blankHome } = axis;
  const last = lines - 1;
  const weights = Array.from(
    { length: lines * lines },
    (_, at) => keyWeight(axis, Math.floor(at / lines), at % lines),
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

  return (key, visit) => {
    const blank = decode(key);
    for (let line = blank - 1; line <= blank + 1; line += 2) {
      for (let home = 0; home < lines; home++) {
        if (line < 0 || line > last || counts[line * lines + home] === 0) continue;
        visit(
          key + line - blank + weights[blank * lines + home] - weights[line * lines + home],
          wayOf(axis, line > blank, home),
        );
      }
    }
  };
}

/** Numbers a move by whether the blank goes on to the next line, and by its tile's home line. */
export function wayOf({ lines }: Axis, isOnward: boolean, home: number): number {
  return isOnward ? lines + home : home;
}

function buildDistances(axis: Axis): Uint8Array {
  const { lines, length, blankHome } = axis;
  const forEachNeighbour = neighbourLister(axis);
  let goal = 1 + blankHome;
  for (let line = 0; line < lines; line++) {
    goal += (length - +(line === blankHome)) * keyWeight(axis, line, line);
  }
  let table = new Distances(new Uint8Array(9 * 256));
  table.put(goal, 0);
  const queue = [goal];
  let distance = 0;
  const reach = (next: number): void => {
    if (table.keys[table.slot(next)] === next) return;
    table.put(next, distance + 1);
    queue.push(next);
  };
  for (const key of queue) {
    if (2 * queue.length > table.keys.length) table = table.doubled();
    distance = table.values[table.slot(key)];
    forEachNeighbour(key, reach);
  }
  return table.bytes;
}

function nameOf({ lines, length, blankHome }: Axis): string {
  return `${lines}x${length}-blank${blankHome}`;
}

export function loadDistances(axis: Axis, tables: TableStore): Distances {
  return new Distances(
    tables.load({
      key: `walking-${nameOf(axis)}`,
      label: "walking distance table",
      build: () => buildDistances(axis),
    }),
  );
}

/** Numbers the pictures in the order of their slots, and lists the moves between them. */
export class PictureMoves {
  count = 0;
  /** Entries for each picture. */
  readonly width: number;
  /** By slot. */
  readonly #numbers: Int32Array;

  constructor(readonly axis: Axis, readonly distances: Distances) {
    const { keys } = distances;
    this.width = 2 * axis.lines;
    this.#numbers = new Int32Array(keys.length);
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== 0) this.#numbers[slot] = this.count++;
    }
  }

  numberOf(key: number): number {
    return this.#numbers[this.distances.slot(key)];
  }

  /** Fills in, at `picture * width + way`, twice the next picture's number, plus 1 if that is farther. */
  load(into: Int32Array, tables: TableStore): Int32Array {
    const { axis, width, distances, distances: { keys, values } } = this;
    const bytes = new Uint8Array(into.buffer, into.byteOffset, into.byteLength);
    const build = (): Uint8Array => {
      const forEachNeighbour = neighbourLister(axis);
      let slot = 0;
      const link = (key: number, way: number): void => {
        const next = distances.slot(key);
        into[this.#numbers[slot] * width + way] = 2 * this.#numbers[next] +
          +(values[next] > values[slot]);
      };
      for (; slot < keys.length; slot++) if (keys[slot] !== 0) forEachNeighbour(keys[slot], link);
      return bytes;
    };
    tables.load({
      key: `walking-moves-${nameOf(axis)}`,
      label: "walking distance moves",
      into: bytes,
      build,
    });
    return into;
  }
}

// Linear conflict for the compiled IDA*.
import type { Move } from "../../../../puzzles/state_space.ts";
import type { Frame } from "../../../../puzzles/tiles/board.ts";
import type { TableStore } from "../../../tables.ts";
import {
  BOARD,
  type ChildCode,
  get,
  HEURISTIC_BASE,
  type InlineEstimator,
  int,
  kernelMemory,
} from "../../ida_code.ts";
import { changesBytes, inlineChanges } from "../tile_costs.ts";
import { distanceOf, extended, hasOddBits, homeBits, type Lines, linesOfBoard } from "./lines.ts";

/** Up to this length, a line's conflicts are tabulated. */
const SHORT_LINE = 8;
/** Up to this length, the table is built faster than it is read. */
const QUICK_LINE = 5;
/** Holds all but those tables. */
const SMALL_BYTES = 1 << 18;

/** The code that adds the tile in `$bit` to the runs in a local, as in linear_conflict.ts. */
function extendRuns(ends: string): string {
  const negated = (local: string): string => `(i32.sub ${int(0)} ${get(local)})`;
  const firstLater = `(i32.and ${get("later")} ${negated("later")})`;
  return `(local.set $later (i32.and ${get(ends)} ${negated("bit")}))
    (local.set $${ends} (i32.or (i32.xor ${get(ends)} ${firstLater}) ${get("bit")}))`;
}

const wordOffset = (index: string): string => `(i32.shl ${index} ${int(2)})`;

/** Gives 2 if `$tile`, at this place of `$line`, is in conflict; else 0. */
function conflictFunction(
  axis: number,
  place: number,
  lines: Lines,
  bitsAt: number,
  cells: number,
): string {
  const bitOf = (tile: string): string =>
    `(local.set $bit (i32.load offset=${bitsAt} (i32.add ${get("bits")} ${wordOffset(tile)})))`;
  const steps = Array.from(
    { length: lines.length },
    (_, at) =>
      at === place
        ? `(local.set $with ${get("without")}) ${bitOf(get("tile"))} ${extendRuns("with")}`
        : `${bitOf(`(i32.load8_u offset=${BOARD + at * lines.step} ${get("first")})`)}
        ${extendRuns("without")} ${at > place ? extendRuns("with") : ""}`,
  );
  const locals = ["first", "bits", "bit", "later", "with", "without"];
  return `(func $conflict_${axis}_${place} (param $line i32) (param $tile i32) (result i32)
    ${locals.map((name) => `(local $${name} i32)`).join(" ")}
    (local.set $first (i32.mul ${get("line")} ${int(lines.stride)}))
    (local.set $bits (i32.mul ${get("line")} ${int(4 * cells)}))
    ${steps.join("\n")}
    (i32.shl (i32.eq (i32.popcnt ${get("with")}) (i32.popcnt ${get("without")})) ${int(1)}))`;
}

/**
 * The same answers for a short line, as a bit for each place. The index has a digit for each place:
 * 0, or 1 plus the home place of the line's own tile there.
 */
function fillConflicts(table: Uint8Array, length: number): Uint8Array {
  // At each depth: the runs so far without each earlier place's tile, and last with all of them.
  const runs = Array.from({ length: length + 1 }, () => new Int32Array(length + 1));
  function fill(place: number, key: number, homes: number, places: number): void {
    const ends = runs[place];
    if (place === length) {
      for (let at = 0; at < length; at++) {
        if (!hasOddBits(ends[at] ^ ends[length])) table[key] |= places & 1 << at;
      }
      return;
    }
    for (let digit = 0; digit <= length; digit++) {
      const bit = 1 << digit >> 1;
      if (homes & bit) continue;
      for (let at = 0; at <= length; at++) {
        runs[place + 1][at] = extended(ends[at], at === place ? 0 : bit);
      }
      fill(
        place + 1,
        key + digit * (length + 1) ** place,
        homes | bit,
        bit ? places | 1 << place : places,
      );
    }
  }
  fill(0, 0, 0, 0);
  return table;
}

function tableBytes(length: number): number {
  return (length + 1) ** length;
}

/** Stores numbers in the kernel's memory, and gives their address. */
type Store = (values: Uint8Array | Int32Array) => number;

/** What the lines of one axis add to a child's code. `change` is that of the conflicts. */
type LineCode = (
  move: Move,
  from: number,
  to: number,
) => Pick<ChildCode, "enter" | "leave"> & { change: string };

const wordOf = (address: number, tile: string): string =>
  `(i32.load offset=${address} ${wordOffset(tile)})`;

/** Each short line's index into the tables is kept in memory, and follows the slides. */
function tabledLines(
  frame: Frame,
  lines: Lines,
  tableAt: number,
  store: Store,
): { code: LineCode; keysAt: number; keysOf(tiles: Uint16Array): Int32Array } {
  const { count, length, lineOf, placeOf } = lines;
  const [cells, bits] = [frame.goal.length, homeBits(frame, lines)];
  const digits = frame.goal.map((_, cell) =>
    bits.slice(lineOf(cell) * cells, (lineOf(cell) + 1) * cells).map((bit) =>
      (32 - Math.clz32(bit)) * (length + 1) ** placeOf(cell)
    )
  );
  const digitsAt = digits.map(store);
  const keysAt = store(new Int32Array(count));
  const code: LineCode = (move, from, to) => {
    const [left, entered] = [from, to].map((cell) => int(keysAt + 4 * lineOf(cell)));
    const [digitFrom, digitTo] = [from, to].map((cell) =>
      wordOf(digitsAt[cell], get(`tile_${move}`))
    );
    const shift = (out: string, into: string): string =>
      left === entered
        ? `(i32.store ${left} (i32.${into} (i32.load ${left}) (i32.sub ${digitTo} ${digitFrom})))`
        : `(i32.store ${left} (i32.${out} (i32.load ${left}) ${digitFrom}))
          (i32.store ${entered} (i32.${into} (i32.load ${entered}) ${digitTo}))`;
    const turn = int(placeOf(to) - 1);
    const conflict = (key: string): string =>
      `(i32.and (i32.rotr (i32.load8_u offset=${tableAt} ${key}) ${turn}) ${int(2)})`;
    const gained = conflict(`(i32.add (i32.load ${entered}) ${digitTo})`);
    const lost = conflict(`(i32.load ${left})`);
    const change = left === entered ? int(0) : `(i32.sub ${gained} ${lost})`;
    return { change, enter: shift("sub", "add"), leave: shift("add", "sub") };
  };
  function keysOf(tiles: Uint16Array): Int32Array {
    const keys = new Int32Array(count);
    tiles.forEach((tile, cell) => keys[lineOf(cell)] += digits[cell][tile]);
    return keys;
  }
  return { code, keysAt, keysOf };
}

/** A long line is read from the board, when its own tile enters or leaves it. */
function scannedLines(
  frame: Frame,
  lines: Lines,
  axis: number,
  store: Store,
): { code: LineCode; functions: string } {
  const { length, lineOf, placeOf } = lines;
  const [cells, bitsAt] = [frame.goal.length, store(homeBits(frame, lines))];
  const code: LineCode = (move, from, to) => {
    const tile = get(`tile_${move}`);
    const [leaving, entering] = [from, to].map((cell) =>
      `(if (result i32) ${wordOf(bitsAt + 4 * cells * lineOf(cell), tile)}
        (then (call $conflict_${axis}_${placeOf(cell)} ${int(lineOf(cell))} ${tile}))
        (else ${int(0)}))`
    );
    return {
      change: lineOf(from) === lineOf(to) ? int(0) : `(i32.sub ${entering} ${leaving})`,
      enter: "",
      leave: "",
    };
  };
  return {
    code,
    functions: Array.from(
      { length },
      (_, place) => conflictFunction(axis, place, lines, bitsAt, cells),
    ).join("\n"),
  };
}

export function inlineConflicts(
  frame: Frame,
  estimate: (tiles: Uint16Array) => number,
  tables: TableStore,
): InlineEstimator {
  const lengths = [...new Set([frame.rows, frame.cols])].filter((length) => length <= SHORT_LINE);
  const tableAt = (length: number): number =>
    HEURISTIC_BASE + SMALL_BYTES + (length === lengths[0] ? 0 : tableBytes(lengths[0]));
  const memory = kernelMemory(
    lengths.reduce((bytes, length) => bytes + tableBytes(length), SMALL_BYTES),
  );
  for (const length of lengths) {
    const into = new Uint8Array(memory.buffer, tableAt(length), tableBytes(length));
    const build = (): Uint8Array => fillConflicts(into, length);
    if (length <= QUICK_LINE) build();
    else tables.load({ key: `conflicts-${length}`, label: "linear conflict table", into, build });
  }
  const distance = inlineChanges(frame, distanceOf(frame), memory, HEURISTIC_BASE);
  let end = HEURISTIC_BASE + changesBytes(frame);
  const store: Store = (values) => {
    const address = end;
    new Uint8Array(memory.buffer, address).set(new Uint8Array(values.buffer));
    end += 4 * Math.ceil(values.byteLength / 4);
    return address;
  };
  const axes = linesOfBoard(frame).map((lines, axis) =>
    lines.length <= SHORT_LINE
      ? tabledLines(frame, lines, tableAt(lines.length), store)
      : scannedLines(frame, lines, axis, store)
  );
  return {
    memory,
    parts: 1,
    unitSteps: true,
    lookAhead: false,
    functions: axes.map((one) => "functions" in one ? one.functions : "").join("\n"),
    start(tiles) {
      for (const one of axes) {
        if ("keysAt" in one) new Int32Array(memory.buffer, one.keysAt).set(one.keysOf(tiles));
      }
      return [estimate(tiles)];
    },
    child(move, from, to) {
      const [rows, columns] = axes.map(({ code }) => code(move, from, to));
      const change = `(i32.add ${rows.change} ${columns.change})`;
      const evaluate = `${distance(0, move, to)}
        (local.set $h0_${move} (i32.add ${get(`h0_${move}`)} ${change}))`;
      return {
        locals: [],
        evaluate,
        enter: rows.enter + columns.enter,
        leave: rows.leave + columns.leave,
      };
    },
  };
}

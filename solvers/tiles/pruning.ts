// Finite-state pruning of duplicate move sequences, after Taylor and Korf (1993).
//
// A sequence is redundant if an earlier one (shorter, or as long and first in U L R D order) has
// the same effect and keeps the blank inside the same rectangle, so that it is legal wherever the
// later one is. The first of the shortest solutions holds no redundant sequence, so it survives.
import type { Size } from "../../puzzles/size.ts";
import type { Move } from "../../puzzles/state_space.ts";
import { reverse } from "../../puzzles/tiles/moves.ts";
import { grownToKeep } from "../engine/growth.ts";
import { type Automaton, PRUNED, START } from "../search/idastar.ts";
import type { TableStore } from "../tables.ts";

export const MAX_AUTOMATON_BYTES = 1 << 22;

/** Sequences up to this length are compared. Node counts depend on it. */
const DEPTH = 14;
/** The blank's rectangle is at most this many cells a side: wider detours save almost nothing. */
const MAX_SPAN = 5;

// Sequences are played from the centre of a grid that none of them can leave.
const SIDE = 2 * MAX_SPAN + 1;
const CENTRE = (SIDE * SIDE - 1) / 2;
const OFFSETS = [-SIDE, -1, 1, SIDE];
/** The rows (low half) and columns (high half) that the blank has visited, as bits. */
const LINES = Int32Array.from(
  { length: SIDE * SIDE },
  (_, cell) => (1 << Math.floor(cell / SIDE)) | (1 << (16 + cell % SIDE)),
);

/** A sequence is a 1 bit followed by two bits a move, so numeric order is the order above. */
function lengthOf(sequence: number): number {
  return (31 - Math.clz32(sequence)) >> 1;
}

function moveAt(sequence: number, movesAfter: number): Move {
  return (sequence >> (2 * movesAfter)) & 3;
}

/** Whether the lines visited form a run longer than `limit`. */
function spansMore(lines: number, limit: number): boolean {
  return lines >= (lines & -lines) << limit;
}

const UNMOVED = Uint8Array.from(LINES.keys());
const PLAYED = [UNMOVED.slice(), UNMOVED.slice()];

function hasSameEffect(...sequences: [number, number]): boolean {
  const [first, second] = sequences.map((sequence, at) => {
    const grid = PLAYED[at];
    grid.set(UNMOVED);
    let blank = CENTRE;
    for (let after = lengthOf(sequence) - 1; after >= 0; after--) {
      const cell = blank + OFFSETS[moveAt(sequence, after)];
      grid[blank] = grid[cell];
      grid[blank = cell] = CENTRE;
    }
    return grid;
  });
  return first.every((tile, cell) => tile === second[cell]);
}

/** Rejects any sequence that ends in a forbidden one (Aho and Corasick). */
function automatonOf(forbidden: readonly number[]): Int32Array {
  const next: number[] = new Array(START + 4).fill(PRUNED);
  const ends = new Set<number>();
  for (const sequence of forbidden) {
    let state = START;
    for (let after = lengthOf(sequence) - 1; after > 0; after--) {
      state = next[state + moveAt(sequence, after)] ||= next.push(0, 0, 0, 0) - 4;
    }
    ends.add(state + moveAt(sequence, 0));
  }
  const queue = [{ state: START, suffix: PRUNED }];
  for (const { state, suffix } of queue) {
    for (let move = 0; move < 4; move++) {
      const fallback = state === START ? START : next[suffix + move];
      if (next[state + move] !== 0) queue.push({ state: next[state + move], suffix: fallback });
      else if (!ends.has(state + move)) next[state + move] = fallback;
    }
  }
  return Int32Array.from(next);
}

function findRedundant(rows: number, cols: number): number[] {
  const forbidden = [0, 1, 2, 3].map((move) => 16 + 4 * move + reverse(move));
  const grid = UNMOVED.slice();
  const hashOf = (tile: number, cell: number): number => {
    const mixed = Math.imul(tile * 128 + cell, 0x9e3779b1);
    return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  };
  // The sequences kept so far, chained by the hash of their effect: hash, lines, sequence, next.
  const bits = rows + cols + 13; // At least twice as many chains as sequences.
  const heads = new Int32Array(1 << bits);
  let [kept, end] = [new Int32Array(1024) as Int32Array, 4];

  function judge(sequence: number, hash: number, lines: number): void {
    const slot = hash >>> (32 - bits);
    for (let at = heads[slot]; at !== 0; at = kept[at + 3]) {
      const inside = kept[at] === hash && (kept[at + 1] & ~lines) === 0;
      if (inside && hasSameEffect(kept[at + 2], sequence)) {
        forbidden.push(sequence);
        return;
      }
    }
    if (end === kept.length) kept = grownToKeep(kept);
    kept[end] = hash;
    kept[end + 1] = lines;
    kept[end + 2] = sequence;
    kept[end + 3] = heads[slot];
    heads[slot] = end;
    end += 4;
  }

  judge(1, 0, LINES[CENTRE]);
  for (let length = 1; length <= DEPTH; length++) {
    const automaton = automatonOf(forbidden);
    const extend = (
      sequence: number,
      state: number,
      blank: number,
      hash: number,
      lines: number,
    ) => {
      if (lengthOf(sequence) === length) return judge(sequence, hash, lines);
      for (let move = 0; move < 4; move++) {
        const cell = blank + OFFSETS[move];
        const wider = lines | LINES[cell];
        if (automaton[state + move] === PRUNED) continue;
        if (spansMore(wider & 0xffff, rows) || spansMore(wider >> 16, cols)) continue;
        const tile = grid[blank] = grid[cell];
        const after = hash ^ hashOf(tile, cell) ^ hashOf(tile, blank);
        extend(4 * sequence + move, automaton[state + move], cell, after, wider);
        grid[cell] = tile;
      }
    };
    extend(1, START, CENTRE, 0, LINES[CENTRE]);
  }
  return forbidden;
}

export function pruningAutomaton(size: Size, tables: TableStore): Automaton {
  const rows = Math.min(size.rows, MAX_SPAN);
  const cols = Math.min(size.cols, MAX_SPAN);
  const bytes = tables.load({
    key: `pruning-${rows}x${cols}-depth${DEPTH}`,
    label: "move pruning automaton",
    build: () => new Uint8Array(automatonOf(findRedundant(rows, cols)).buffer),
  });
  return new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
}

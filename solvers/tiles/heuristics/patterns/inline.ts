// Pattern databases for the compiled IDA*. A move changes one pattern's index in each view: by the
// tile's weight times the cells it travels in reading order, and by a correction for each tile of
// the same pattern that it passes.
import { BOARD, get, HEURISTIC_BASE, type InlineEstimator, int } from "../../ida_code.ts";
import type { View } from "./views.ts";

export interface PatternTable {
  weights: readonly number[];
  values: Uint8Array;
}

/** The tables as one view sees them. */
export interface Lookup {
  view: View;
  /** Each tile's place among all the patterns' tiles, end to end. */
  placeOf: Uint8Array;
  /** Each pattern's index for the board last summed. */
  indices: Int32Array;
  sum(tiles: Uint16Array): number;
}

// Each view has a block of words: for each pattern, its current entry's address and value; for each
// tile, its pattern's pair and its weight; for each two tiles, the correction.
const CURRENT = 0;
const TILES = 1 << 9;
const PASSING = 1 << 10;
const BLOCK = 1 << 15;
export const TABLES_BASE = HEURISTIC_BASE + 2 * BLOCK;

export function inlinePatterns(
  memory: WebAssembly.Memory,
  tables: readonly PatternTable[],
  lookups: readonly Lookup[],
): InlineEstimator {
  const words = new Int32Array(memory.buffer);
  const cells = lookups[0].view.length;
  const rowShift = 32 - Math.clz32(cells - 1) + 2;
  const members = tables.flatMap(({ weights }, pattern) =>
    weights.map((weight) => ({ pattern, weight }))
  );
  const blockOf = (part: number): number => HEURISTIC_BASE + part * BLOCK;
  lookups.forEach(({ placeOf }, part) => {
    const block = blockOf(part);
    for (let tile = 1; tile < cells; tile++) {
      const { pattern, weight } = members[placeOf[tile]];
      words.set([block + CURRENT + 8 * pattern, weight], (block + TILES) / 4 + 2 * tile);
      for (let other = 1; other < cells; other++) {
        const passed = members[placeOf[other]];
        if (passed.pattern !== pattern) continue;
        words[(block + PASSING + (tile << rowShift)) / 4 + other] = placeOf[other] < placeOf[tile]
          ? -weight
          : passed.weight;
      }
    }
  });

  return {
    memory,
    parts: lookups.length,
    unitSteps: false,
    lookAhead: true,
    start: (tiles) =>
      lookups.map(({ sum, indices }, part) => {
        const value = sum(tiles);
        tables.forEach(({ values }, pattern) => {
          const at = (blockOf(part) + CURRENT) / 4 + 2 * pattern;
          words[at] = values.byteOffset + indices[pattern];
          words[at + 1] = values[indices[pattern]];
        });
        return value;
      }),
    child(move, from, to) {
      const code = { locals: [] as string[], evaluate: "", enter: "", leave: "" };
      const scaled = (value: string, bits: number): string => `(i32.shl ${value} ${int(bits)})`;
      const tile = get(`tile_${move}`);
      lookups.forEach(({ view }, part) => {
        const block = blockOf(part);
        const [pair, address, value, saved] = ["pair", "address", "value", "saved"]
          .map((name) => `${name}${part}_${move}`);
        const [low, high] = [Math.min(view[from], view[to]), Math.max(view[from], view[to])];
        let change = `(i32.mul ${int(high - low)}
          (i32.load offset=${block + TILES + 4} ${scaled(tile, 3)}))`;
        for (let between = low + 1; between < high; between++) {
          const other = `(i32.load8_u ${int(BOARD + view.indexOf(between))})`;
          change = `(i32.add ${change} (i32.load offset=${block + PASSING}
            (i32.add ${scaled(tile, rowShift)} ${scaled(other, 2)})))`;
        }
        const swap = `
          (local.set $${saved} (i32.load ${get(pair)}))
          (i32.store ${get(pair)} ${get(address)})
          (local.set $${address} ${get(saved)})
          (local.set $${saved} (i32.load offset=4 ${get(pair)}))
          (i32.store offset=4 ${get(pair)} ${get(value)})
          (local.set $${value} ${get(saved)})`;
        code.locals.push(pair, address, value, saved);
        code.evaluate += `
          (local.set $${pair} (i32.load offset=${block + TILES} ${scaled(tile, 3)}))
          (local.set $${address}
            (i32.${view[to] > view[from] ? "add" : "sub"} (i32.load ${get(pair)}) ${change}))
          (local.set $${value} (i32.load8_u ${get(address)}))
          (local.set $h${part}_${move}
            (i32.add (i32.sub ${get(`h${part}`)} (i32.load offset=4 ${get(pair)})) ${get(value)}))`;
        code.enter += swap;
        code.leave += `(i32.store ${get(pair)} ${get(address)})
          (i32.store offset=4 ${get(pair)} ${get(value)})`;
      });
      return code;
    },
  };
}

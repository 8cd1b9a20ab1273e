import { formatSize } from "../../../../puzzles/size.ts";
import type { Frame } from "../../../../puzzles/tiles/board.ts";
import type { TableStore } from "../../../tables.ts";
import type { TileEstimator } from "../../estimator.ts";
import { kernelMemory } from "../../ida_code.ts";
import { inlinePatterns, type Lookup, type PatternTable, TABLES_BASE } from "./inline.ts";
import { indexWeights, placementIndex, tableBuilder } from "./table.ts";
import type { View } from "./views.ts";

/** Between the paces measured on one core for the 7-8 and the 6-6-6-6 tables. */
const ENTRIES_A_SECOND = 8e6;

function costOf(entries: number): string | undefined {
  if (entries < 5e7) return undefined;
  const megabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;
  return `about ${Math.round(entries / ENTRIES_A_SECOND)} s and ${megabytes(2.5 * entries)} ` +
    `of memory to build, once; ${megabytes(entries)} in the cache and in each job`;
}

/**
 * An additive pattern database. `patterns` are disjoint sets of home cells that cover every tile,
 * as the first view shows them. The value is the greatest of the views' sums.
 */
export function patternDatabase(
  frame: Frame,
  views: readonly View[],
  patterns: readonly (readonly number[])[],
  store: TableStore,
): TileEstimator {
  const cells = frame.goal.length;
  let end = TABLES_BASE;
  const layout = patterns.map((homes) => {
    const { weights, entries } = indexWeights(cells, homes.length);
    end += entries;
    return { homes, weights, entries, address: end - entries };
  });
  const memory = kernelMemory(end);
  const blankHome = views[0][frame.goal.indexOf(0)];
  const build = tableBuilder(frame, blankHome);
  const tables = layout.map(({ homes, weights, entries, address }, index): PatternTable => {
    const values = new Uint8Array(memory.buffer, address, entries);
    store.load({
      key: `pdb-${formatSize(frame)}-blank${blankHome}-${homes.join("_")}`,
      label: `pattern database ${index + 1} of ${patterns.length} (${homes.length} tiles)`,
      cost: costOf(entries),
      into: values,
      build(progress) {
        build(homes, values, progress);
        return values;
      },
    });
    return { weights, values };
  });

  const order = patterns.flat();
  const lookups = views.map((view): Lookup => {
    const placeOf = new Uint8Array(cells).fill(order.length);
    frame.goal.forEach((tile, home) => tile && (placeOf[tile] = order.indexOf(view[home])));
    const places = new Uint8Array(cells);
    const indices = new Int32Array(tables.length);
    return {
      view,
      placeOf,
      indices,
      sum(tiles) {
        for (let cell = 0; cell < cells; cell++) places[placeOf[tiles[cell]]] = view[cell];
        let sum = 0;
        for (let pattern = 0, from = 0; pattern < tables.length; pattern++) {
          const { weights, values } = tables[pattern];
          sum += values[indices[pattern] = placementIndex(places, from, weights)];
          from += weights.length;
        }
        return sum;
      },
    };
  });
  const [direct, mirror] = lookups;
  return {
    estimate: mirror ? (tiles) => Math.max(direct.sum(tiles), mirror.sum(tiles)) : direct.sum,
    inline: () => inlinePatterns(memory, tables, lookups),
  };
}

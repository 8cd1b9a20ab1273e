// The jumps from each jump point of a map, listed beforehand. A search then reads a few small arrays,
// which stay in the processor's cache, where its scans would read all over the map's table.
import { cellAt, type GridMap, xOf, yOf } from "../../puzzles/grid/map.ts";
import { STEP_NAMES } from "../../puzzles/grid/space.ts";
import { RecentCache } from "../../puzzles/recent_cache.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { JumpTable } from "./jump_table.ts";

/** Lists may take far more room than their map. Past this many, or this many words, none is added. */
const MOST_LISTED = 1 << 17;
const MOST_WORDS = 1 << 21;

/**
 * A list is the most steps that its scans made along a diagonal, the number of its jumps, and then
 * `8 * point + step` for the end of each.
 */
const [REACH, COUNT, HEADER] = [0, 1, 2];
/** Where the list of a scan that is made during a search goes. */
const SCRATCH = 0;

/** A point is a free cell, by a number of its own. The jump points have the lowest numbers. */
export class JumpGraph {
  readonly #table: JumpTable;
  /** By cell. */
  readonly #points: Int32Array;
  /** By point. */
  readonly xs: Int16Array;
  readonly ys: Int16Array;
  /** At `8 * point + step`: where the list for a jump that ends so is, or SCRATCH if it has none. */
  readonly #starts: Int32Array;
  /** Its pages are untouched until they are needed. */
  readonly lists: Int32Array;

  constructor(readonly map: GridMap, prune: boolean) {
    const { regions } = map, table = this.#table = new JumpTable(map, prune);
    const jumpPoints = table.jumpPoints(), isJumpPoint = new Uint8Array(regions.length);
    const points = this.#points = new Int32Array(regions.length);
    let count = 0;
    for (const cell of jumpPoints) [points[cell], isJumpPoint[cell]] = [count++, 1];
    for (let cell = 0; cell < regions.length; cell++) {
      if (regions[cell] && !isJumpPoint[cell]) points[cell] = count++;
    }
    [this.xs, this.ys] = [new Int16Array(count), new Int16Array(count)];
    for (let cell = 0; cell < regions.length; cell++) {
      if (!regions[cell]) continue;
      this.xs[points[cell]] = xOf(map, cell);
      this.ys[points[cell]] = yOf(map, cell);
    }
    const listed = jumpPoints.slice(0, MOST_LISTED), longest = HEADER + table.found.length;
    const room = Math.min(MOST_WORDS, 8 * listed.length * longest);
    this.#starts = new Int32Array(8 * listed.length);
    this.lists = new Int32Array(room + 2 * longest);
    let end = longest;
    for (const [point, cell] of listed.entries()) {
      for (let step = 0; step < STEP_NAMES.length && end <= room + longest; step++) {
        if (!table.isJumpPoint(cell, step)) continue;
        this.#starts[8 * point + step] = end;
        end = this.#write(end, table.scan(cell, step, 0, 0));
      }
    }
  }

  /** Makes a list of what the table has just found, and gives its end. */
  #write(list: number, count: number): number {
    const { lists } = this, { found, reach } = this.#table;
    lists[list + REACH] = reach;
    lists[list + COUNT] = count;
    for (let at = 0; at < count; at++) {
      lists[list + HEADER + at] = this.#points[found[at] >> 3] << 3 | found[at] & 7;
    }
    return list + HEADER + count;
  }

  pointOf(cell: number): number {
    return this.#points[cell];
  }

  /** The longest straight line that ends at the cell. */
  sightOf(cell: number): number {
    return Math.max(...[0, 1, 2, 3].map((step) => this.#table.room(cell, step)));
  }

  /**
   * Where in `lists` the jumps from a point begin. The number of them stands before that. The lists
   * know of no goal, so where a scan might meet it, the scan is made. `sight` is that of the goal.
   */
  jumpsFrom(point: number, last: Move, toGoalX: number, toGoalY: number, sight: number): number {
    const at = point << 3 | last;
    const list = last !== NO_MOVE && at < this.#starts.length ? this.#starts[at] : SCRATCH;
    const across = Math.abs(toGoalX), down = Math.abs(toGoalY);
    const isFar = Math.max(
      Math.min(across, down) - this.lists[list + REACH],
      Math.abs(across - down) - sight,
    ) > 0;
    if (list !== SCRATCH && isFar) return list + HEADER;
    const cell = cellAt(this.map, this.xs[point], this.ys[point]);
    this.#write(SCRATCH, this.#table.scan(cell, last, toGoalX, toGoalY));
    return SCRATCH + HEADER;
  }
}

const recent = new RecentCache<JumpGraph>();

export function jumpGraphOf(map: GridMap, prune: boolean): JumpGraph {
  return recent.get(`${map.name} ${prune}`, () => new JumpGraph(map, prune));
}

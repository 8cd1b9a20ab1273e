// The jumps from each jump point of a map, listed beforehand. A search then reads a few small arrays,
// which stay in the processor's cache, where its scans would read all over the map's table.
import { cellAt, type GridMap, xOf, yOf } from "../../puzzles/grid/map.ts";
import { RecentCache } from "../../puzzles/recent_cache.ts";
import { type Move, NO_MOVE } from "../../puzzles/state_space.ts";
import { FIRST_DIAGONAL, JumpTable } from "./jump_table.ts";

/**
 * Lists can take far more room than their map. So only this many jump points get them, in at most
 * this many words. The scans from any other are made during the search.
 */
const MOST_LISTED = 1 << 17;
const MOST_WORDS = 1 << 21;

/**
 * A list is the most steps that its scans made along a diagonal, the number of its jumps, and then
 * `8 * point + step` for the end of each.
 */
const [REACH, COUNT, HEADER] = [0, 1, 2];
/** Where the list of a scan that is made during a search goes. */
const SCRATCH = 0;

/** Lists are written here first, since their length is known only afterwards. */
let workspace: Int32Array | undefined;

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
  readonly lists: Int32Array;

  constructor(readonly map: GridMap, prune: boolean) {
    const { free } = map, { endings } = this.#table = new JumpTable(map, prune);
    const jumpPoints = free.filter((cell) => endings[cell] !== 0);
    this.#points = new Int32Array(endings.length);
    this.xs = new Int16Array(free.length);
    this.ys = new Int16Array(free.length);
    this.#number(jumpPoints, 0);
    this.#number(free.filter((cell) => endings[cell] === 0), jumpPoints.length);
    const listed = jumpPoints.subarray(0, MOST_LISTED);
    this.#starts = new Int32Array(8 * listed.length);
    this.lists = this.#list(listed);
  }

  #number(cells: Int32Array, first: number): void {
    for (let at = 0; at < cells.length; at++) {
      this.#points[cells[at]] = first + at;
      this.xs[first + at] = xOf(this.map, cells[at]);
      this.ys[first + at] = yOf(this.map, cells[at]);
    }
  }

  #list(jumpPoints: Int32Array): Int32Array {
    const table = this.#table, longest = HEADER + table.found.length;
    const lists = workspace ??= new Int32Array(MOST_WORDS);
    let end = SCRATCH + longest;
    for (let at = 0; at < this.#starts.length && end + longest <= MOST_WORDS; at++) {
      const cell = jumpPoints[at >> 3], step = at & 7;
      if (!(table.endings[cell] & 1 << step)) continue;
      this.#starts[at] = end;
      end = this.#write(lists, end, table.scan(cell, step, 0, 0));
    }
    return lists.slice(0, end);
  }

  /** Makes a list of what the table has just found, and gives its end. */
  #write(lists: Int32Array, list: number, count: number): number {
    const { found, reach } = this.#table;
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

  cellOf(point: number): number {
    return cellAt(this.map, this.xs[point], this.ys[point]);
  }

  /** The longest straight line that ends at the cell. */
  sightOf(cell: number): number {
    let sight = 0;
    for (let step = 0; step < FIRST_DIAGONAL; step++) {
      sight = Math.max(sight, this.#table.room(cell, step));
    }
    return sight;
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
    this.#write(this.lists, SCRATCH, this.#table.scan(this.cellOf(point), last, toGoalX, toGoalY));
    return SCRATCH + HEADER;
  }
}

const recent = new RecentCache<JumpGraph>();

export function jumpGraphOf(map: GridMap, prune: boolean): JumpGraph {
  return recent.get(`${map.name} ${prune}`, () => new JumpGraph(map, prune));
}

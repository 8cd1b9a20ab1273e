import { cellsOf, type Frame } from "../../../../puzzles/tiles/board.ts";
import type { TableStore } from "../../../tables.ts";
import { type Axis, type Distances, keyWeight, loadDistances } from "./table.ts";

/** The board along one axis. */
export class AxisView {
  readonly axis: Axis;
  readonly distances: Distances;
  /** By tile. */
  readonly homeLines: Uint16Array;
  /** At `cell * cells + tile`. */
  readonly #weights: Float64Array;

  constructor(
    { goal }: Frame,
    lines: number,
    lineOf: (cell: number) => number,
    tables: TableStore,
  ) {
    const cells = goal.length;
    this.homeLines = cellsOf(goal).map(lineOf);
    this.axis = { lines, length: cells / lines, blankHome: this.homeLines[0] };
    this.distances = loadDistances(this.axis, tables);
    this.#weights = Float64Array.from(
      { length: cells * cells },
      (_, at) =>
        keyWeight(
          this.axis,
          lineOf(Math.floor(at / cells)),
          at % cells ? this.homeLines[at % cells] : -1,
        ),
    );
  }

  keyOf(tiles: Uint16Array): number {
    const weights = this.#weights, cells = tiles.length;
    let key = 1;
    for (let cell = 0; cell < cells; cell++) key += weights[cell * cells + tiles[cell]];
    return key;
  }

  distanceOf(key: number): number {
    return this.distances.values[this.distances.slot(key)];
  }

  /** How the distance changes when the tile in one cell slides to the blank's. */
  change(tiles: Uint16Array, from: number, to: number): number {
    const weights = this.#weights, cells = tiles.length, tile = tiles[from];
    const key = this.keyOf(tiles);
    const shift = weights[to * cells + tile] - weights[from * cells + tile] +
      weights[from * cells] - weights[to * cells];
    return this.distanceOf(key + shift) - this.distanceOf(key);
  }
}

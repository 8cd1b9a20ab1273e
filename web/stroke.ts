// One drag across a map, by pointer or keyboard.
import type { CellMap, End } from "../puzzles/cell_map.ts";

/** The cells from one to another in a straight line, without the first. */
export function cellsBetween({ cols }: CellMap, from: number, to: number): number[] {
  const [row, col] = [Math.floor(from / cols), from % cols];
  const [down, right] = [Math.floor(to / cols) - row, to % cols - col];
  const length = Math.max(Math.abs(down), Math.abs(right));
  return Array.from({ length }, (_, at) => {
    const share = (at + 1) / length;
    return from + cols * Math.round(share * down) + Math.round(share * right);
  });
}

/** The nearest end that is at most `reach` cells away. */
function endNear({ ends, cols }: CellMap, cell: number, reach: number): End | undefined {
  const distance = ({ cell: own }: End): number =>
    Math.hypot(Math.floor(own / cols) - Math.floor(cell / cols), own % cols - cell % cols);
  return ends.filter((end) => distance(end) <= reach).sort((a, b) => distance(a) - distance(b))[0];
}

/** Where it begins decides what it does: it carries an end, erases walls, or else draws them. */
export class Stroke {
  readonly end: End | undefined;
  readonly #map: CellMap;
  readonly #draws: boolean;
  #cell: number;

  /** `reach` lets a finger take hold of an end where the cells are tiny. */
  constructor(map: CellMap, cell: number, reach = 0) {
    this.end = endNear(map, cell, reach);
    this.#map = map;
    this.#draws = !map.isWall(cell);
    this.#cell = cell;
    if (!this.end) map.setWall(cell, this.#draws);
  }

  /** A quick pointer skips cells, so those between are visited too. */
  moveTo(cell: number): void {
    for (const next of cellsBetween(this.#map, this.#cell, cell)) {
      if (this.end) this.#map.moveEnd(this.end, next);
      else this.#map.setWall(next, this.#draws);
    }
    this.#cell = cell;
  }
}

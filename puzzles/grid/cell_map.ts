import type { CellMap, End } from "../cell_map.ts";
import type { Instance } from "../instance.ts";
import { familyColumns } from "../move_costs.ts";
import * as looks from "./looks.ts";
import { formatRoute, LAND, mapRows, mapText, shiftOf, splitRoute, stepsOf, WATER } from "./map.ts";

/** A map's characters, in the order of `grounds`. */
const MARKS = `${LAND}@${WATER}`;
const [LAND_GROUND, WALL_GROUND, WATER_GROUND] = [0, 1, 2];

export class GridCells implements CellMap {
  readonly grounds = [looks.FREE, looks.WALL];
  readonly rows: number;
  readonly cols: number;
  readonly cells: Uint8Array;
  readonly ends: readonly End[];
  /** The map as it was read, so that a wall drawn on water leaves water when it is erased. */
  readonly #original: Uint8Array;
  /** The map's name without its checksum. */
  readonly #label: string;
  readonly #moveCost: string;

  constructor({ puzzle, board }: Pick<Instance, "puzzle" | "board">) {
    const [file, [x, y, goalX, goalY]] = splitRoute(board);
    const rows = mapRows(file);
    this.rows = rows.length;
    this.cols = rows[0].length;
    this.cells = new TextEncoder().encode(rows.join("")).map((code) =>
      MARKS.indexOf(String.fromCharCode(code))
    );
    if (this.cells.includes(WATER_GROUND)) this.grounds.push(looks.WATER);
    this.#original = this.cells.slice();
    this.ends = [
      { ...looks.START, cell: y * this.cols + x },
      { ...looks.GOAL, cell: goalY * this.cols + goalX },
    ];
    this.#label = file.replace(/-[^-]*$/, "");
    this.#moveCost = familyColumns(puzzle).move_cost;
  }

  isWall(cell: number): boolean {
    return this.cells[cell] === WALL_GROUND;
  }

  setWall(cell: number, isWall: boolean): void {
    if (this.#hasEnd(cell)) return;
    const below = this.#original[cell] === WATER_GROUND ? WATER_GROUND : LAND_GROUND;
    this.cells[cell] = isWall ? WALL_GROUND : below;
  }

  moveEnd(end: End, cell: number): void {
    if (!this.isWall(cell) && !this.#hasEnd(cell)) end.cell = cell;
  }

  stateAt(cell: number): string {
    return this.#place(cell).join(",");
  }

  cellOf(state: string): number {
    const [x, y] = state.split(",");
    return +y * this.cols + +x;
  }

  path(solution: string): number[] {
    const cells = [this.ends[0].cell];
    for (const [right, down] of stepsOf(solution).map(shiftOf)) {
      cells.push(cells.at(-1)! + right + down * this.cols);
    }
    return cells;
  }

  /** A maze is the easier to read, but has no name, no water, and no cell that is both ends. */
  text(): string {
    const [start, goal] = this.ends.map(({ cell }) => cell);
    const isMaze = this.#label === "maze" && start !== goal && !this.cells.includes(WATER_GROUND);
    return `puzzle: grid\n${isMaze ? this.#mazeText() : this.#mapText()}`;
  }

  #mazeText(): string {
    const marks = Array.from(this.cells, (ground): string => ground === WALL_GROUND ? "#" : ".");
    for (const { cell, mark } of this.ends) marks[cell] = mark;
    const cost = this.#moveCost && `move cost: ${this.#moveCost}\n`;
    return `${cost}${this.#inRows(marks).join("\n")}\n`;
  }

  #mapText(): string {
    const route = formatRoute(this.#label, this.ends.flatMap(({ cell }) => this.#place(cell)));
    const map = mapText(this.#inRows(Array.from(this.cells, (ground) => MARKS[ground])));
    return `${route}\n${this.#moveCost ? map : map.replace("type octile", "type tile")}`;
  }

  #inRows(marks: readonly string[]): string[] {
    const { rows: length, cols } = this;
    return Array.from({ length }, (_, y) => marks.slice(y * cols, (y + 1) * cols).join(""));
  }

  #place(cell: number): number[] {
    return [cell % this.cols, Math.floor(cell / this.cols)];
  }

  #hasEnd(cell: number): boolean {
    return this.ends.some((end) => end.cell === cell);
  }
}

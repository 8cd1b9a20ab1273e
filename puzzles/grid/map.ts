// A map of free cells and walls, and a way to find on it. Places are x,y from 0, with y downward.
import { InputError, quoted } from "../../input/errors.ts";
import { MAPS } from "../maps.ts";
import { RecentCache } from "../recent_cache.ts";
import type { Size } from "../size.ts";

export const MAX_MAP_SIDE = 2048;

export const LAND = ".";
export const WATER = "W";
type Terrain = typeof LAND | typeof WATER;

/**
 * A cell is a number. The map has a border of walls, so that no move needs a test of its edges.
 * A route stays on land or stays in water, so a file with both gives two maps. In each, the other
 * terrain counts as wall.
 */
export interface GridMap extends Size {
  /** Its name in `MAPS`, and in a board. */
  readonly file: string;
  readonly terrain: Terrain;
  /** Differs between any two maps. */
  readonly name: string;
  /** From one row to the next. */
  readonly stride: number;
  /** By cell: 0 for a wall; else a number that it shares with just the cells that it can reach. */
  readonly regions: Int32Array;
  /** The cells that are no wall, in ascending order. */
  readonly free: Int32Array;
}

/** How a search marks a cell that it expands: as any cell, or as a jump point. */
export const EXPANDED = 1;
export const JUMP_POINT = 2;

export interface Route {
  readonly map: GridMap;
  readonly start: number;
  readonly goal: number;
  /** Where a search marks the cells that it expands, if someone wants to see them. */
  readonly expanded?: Uint8Array;
}

export const cellAt = ({ stride }: GridMap, x: number, y: number): number =>
  (y + 1) * stride + x + 1;
export const xOf = ({ stride }: GridMap, cell: number): number => cell % stride - 1;
export const yOf = ({ stride }: GridMap, cell: number): number => (cell / stride | 0) - 1;

export function checkMapSize({ rows, cols }: Size): void {
  if (rows <= MAX_MAP_SIDE && cols <= MAX_MAP_SIDE) return;
  throw new InputError(
    `a ${rows}x${cols} map is past the limit of ${MAX_MAP_SIDE}x${MAX_MAP_SIDE}`,
  );
}

/** A map's text is a Moving AI file that has only `.`, `W` and `@`. */
export function mapText(rows: readonly string[]): string {
  return `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join("\n")}\n`;
}

function textOf(file: string): string {
  const text = MAPS.get(file);
  if (text === undefined) throw new InputError(`the map ${file} is not at hand`);
  return text;
}

export function mapRows(file: string): string[] {
  return textOf(file).trimEnd().split("\n").slice(4);
}

/** Each route asks for its map's several times. */
const sizes = new Map<string, Size>();

export function mapSize(file: string): Size {
  return sizes.getOrInsertComputed(file, () => {
    const [, rows, cols] = /height (\d+)\nwidth (\d+)/.exec(textOf(file))!;
    return { rows: +rows, cols: +cols };
  });
}

/**
 * Checks a start's x and y and a goal's, and gives the goal's terrain. It looks only at the map's
 * text, since a file may name many maps in turn, and building one is slow.
 */
export function checkPlaces(file: string, [x, y, goalX, goalY]: readonly number[]): Terrain {
  const [text, { rows, cols }] = [textOf(file), mapSize(file)];
  const terrainAt = (role: string, x: number, y: number): Terrain => {
    if (x >= cols || y >= rows) {
      throw new InputError(
        `the ${role} ${x},${y} is outside the map, which is ${cols} wide and ${rows} high`,
      );
    }
    const mark = text[text.length - (rows - y) * (cols + 1) + x];
    if (mark === LAND || mark === WATER) return mark;
    throw new InputError(`the ${role} ${x},${y} is on a wall`);
  };
  terrainAt("start", x, y);
  return terrainAt("goal", goalX, goalY);
}

function cellsOf(rows: readonly string[], terrain: Terrain, stride: number): Int32Array {
  const cells = new Int32Array(rows.length * stride);
  let count = 0;
  rows.forEach((row, y) => {
    for (let x = row.indexOf(terrain); x >= 0; x = row.indexOf(terrain, x + 1)) {
      cells[count++] = (y + 1) * stride + x + 1;
    }
  });
  return cells.slice(0, count);
}

const UNFILLED = -1;

/** A diagonal move needs both cells beside it, so it joins no regions that straight moves do not. */
function fillRegion(regions: Int32Array, first: number, stride: number): void {
  const steps = [-stride, -1, 1, stride];
  regions[first] = first;
  for (const waiting = [first]; waiting.length > 0;) {
    const cell = waiting.pop()!;
    for (let at = 0; at < steps.length; at++) {
      if (regions[cell + steps[at]] !== UNFILLED) continue;
      regions[cell + steps[at]] = first;
      waiting.push(cell + steps[at]);
    }
  }
}

function buildMap(name: string, file: string, terrain: Terrain): GridMap {
  const { rows, cols } = mapSize(file), stride = cols + 2;
  const free = cellsOf(mapRows(file), terrain, stride);
  const regions = new Int32Array((rows + 2) * stride);
  free.forEach((cell) => regions[cell] = UNFILLED);
  free.forEach((cell) => regions[cell] === UNFILLED && fillRegion(regions, cell, stride));
  return { file, terrain, name, rows, cols, stride, regions, free };
}

const recent = new RecentCache<GridMap>();

export function mapNamed(file: string, terrain: Terrain = LAND): GridMap {
  const name = terrain === LAND ? file : `${file}, water`;
  return recent.get(name, () => buildMap(name, file, terrain));
}

export function formatCell(map: GridMap, cell: number): string {
  return `${xOf(map, cell)},${yOf(map, cell)}`;
}

/** Such as `arena-0123456789ab.map 1,11 to 4,12`. */
export function formatRoute(file: string, [x, y, goalX, goalY]: readonly number[]): string {
  return `${file} ${x},${y} to ${goalX},${goalY}`;
}

/** The route's map is that of the goal's terrain. A start on the other one has no moves. */
export function routeOn(file: string, places: readonly number[]): Route {
  const [map, [x, y, goalX, goalY]] = [mapNamed(file, checkPlaces(file, places)), places];
  return { map, start: cellAt(map, x, y), goal: cellAt(map, goalX, goalY), expanded: undefined };
}

/** The rows with `.` for each cell of the map's own terrain, and `@` for any other. */
export function openRows({ file, terrain }: GridMap): string[] {
  return mapRows(file).map((row) =>
    terrain === LAND
      ? row.replaceAll(WATER, "@")
      : row.replaceAll(LAND, "@").replaceAll(WATER, LAND)
  );
}

export function splitRoute(board: string): [file: string, places: number[]] {
  const [, name, ...places] = /^(\S+) +(\d+), *(\d+) +to +(\d+), *(\d+)$/.exec(board) ?? [];
  if (!name) {
    throw new InputError(
      `${quoted(board)} is not a map's name and two places, as in NAME 1,2 to 3,4`,
    );
  }
  return [name, places.map(Number)];
}

export function parseRoute(board: string): Route {
  return routeOn(...splitRoute(board));
}

export function stepsOf(solution: string): string[] {
  return solution.split(" ").filter(Boolean);
}

/** How far a move such as `UL` goes, to the right and down. */
export function shiftOf(name: string): [number, number] {
  return [+name.includes("R") - +name.includes("L"), +name.includes("D") - +name.includes("U")];
}

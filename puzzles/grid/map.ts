// A map of free cells and walls, and a way to find on it. Places are x,y from 0, with y downward.
import { InputError, quoted } from "../../input/errors.ts";
import { MAPS } from "../maps.ts";
import { RecentCache } from "../recent_cache.ts";
import type { Size } from "../size.ts";

const MAX_MAP_SIDE = 2048;

/** A cell is a number. The map has a border of walls, so that no move needs a test of its edges. */
export interface GridMap extends Size {
  readonly name: string;
  /** From one row to the next. */
  readonly stride: number;
  /** By cell: 0 for a wall; else a number that it shares with just the cells that it can reach. */
  readonly regions: Int32Array;
}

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

/** A map's text is a Moving AI file that has only `.` and `@`. */
export function mapText(rows: readonly string[]): string {
  return `type octile\nheight ${rows.length}\nwidth ${rows[0].length}\nmap\n${rows.join("\n")}\n`;
}

export function mapRows(name: string): string[] {
  const text = MAPS.get(name);
  if (text === undefined) throw new InputError(`the map ${name} is not at hand`);
  return text.trimEnd().split("\n").slice(4);
}

/** A diagonal move needs both cells beside it, so it joins no regions that straight moves do not. */
function buildMap(name: string): GridMap {
  const rows = mapRows(name);
  const stride = rows[0].length + 2;
  const map = {
    name,
    rows: rows.length,
    cols: stride - 2,
    stride,
    regions: new Int32Array((rows.length + 2) * stride),
  };
  const { regions } = map;
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) regions[cellAt(map, x, y)] = row[x] === "." ? -1 : 0;
  });
  const steps = [-stride, -1, 1, stride];
  for (let first = regions.indexOf(-1); first >= 0; first = regions.indexOf(-1, first)) {
    regions[first] = first;
    for (const waiting = [first]; waiting.length > 0;) {
      const cell = waiting.pop()!;
      for (const step of steps) {
        if (regions[cell + step] >= 0) continue;
        regions[cell + step] = first;
        waiting.push(cell + step);
      }
    }
  }
  return map;
}

const recent = new RecentCache<GridMap>();

export function mapNamed(name: string): GridMap {
  return recent.get(name, () => buildMap(name));
}

export function formatCell(map: GridMap, cell: number): string {
  return `${xOf(map, cell)},${yOf(map, cell)}`;
}

/** Such as `arena-0123456789ab.map 1,11 to 4,12`. */
export function formatRoute({ map, start, goal }: Route): string {
  return `${map.name} ${formatCell(map, start)} to ${formatCell(map, goal)}`;
}

export function routeOn(map: GridMap, [x, y, goalX, goalY]: readonly number[]): Route {
  const checked = (role: string, x: number, y: number): number => {
    const isInside = x < map.cols && y < map.rows;
    if (isInside && map.regions[cellAt(map, x, y)]) return cellAt(map, x, y);
    throw new InputError(
      `the ${role} ${x},${y} is ${
        isInside ? "on a wall" : `outside the map, which is ${map.cols} wide and ${map.rows} high`
      }`,
    );
  };
  return {
    map,
    start: checked("start", x, y),
    goal: checked("goal", goalX, goalY),
    expanded: undefined,
  };
}

export function parseRoute(board: string): Route {
  const [, name, ...places] = /^(\S+) +(\d+), *(\d+) +to +(\d+), *(\d+)$/.exec(board) ?? [];
  if (!name) {
    throw new InputError(
      `${quoted(board)} is not a map's name and two places, as in NAME 1,2 to 3,4`,
    );
  }
  return routeOn(mapNamed(name), places.map(Number));
}

export function stepsOf(solution: string): string[] {
  return solution.split(" ").filter(Boolean);
}

/** How far a move such as `UL` goes, to the right and down. */
export function shiftOf(name: string): [number, number] {
  return [+name.includes("R") - +name.includes("L"), +name.includes("D") - +name.includes("U")];
}

// The Moving AI files: a .map, and a .scen that lists ways to find on it.
import { HEADER_LINES } from "../../input/csv.ts";
import { attempt, InputError, LineError, onLine, quoted, within } from "../../input/errors.ts";
import { sha256 } from "../../input/hash.ts";
import type { Ledger } from "../../input/ledger.ts";
import { grouped, plural } from "../../input/words.ts";
import { mapEnding, mapNameIn, MAPS, MAPS_FOLDER } from "../maps.ts";
import { STATED_ROUNDING } from "../move_costs.ts";
import { formatSize } from "../size.ts";
import type { FoundPuzzle, ReadFlags } from "../text_forms.ts";
import { checkMapSize, checkPlaces, formatRoute, mapSize, mapText, splitRoute } from "./map.ts";

type RouteFields = Pick<FoundPuzzle, "size" | "board" | "goal">;

const VERSION = /^\s*version[\s,;]+\d[\d.]*[\s,;]*$/i;
const MAP_TYPE = /^\s*type\s+\w+\s*$/i;
/** The bucket, the map, its width and height, the start, the goal, and the optimal cost. */
const SCENARIO =
  /^\d+[\s,;]+"?(\S.*?)"?((?:[\s,;]+\d+){6})[\s,;]+"?(\d+(?:[.,]\d*)?(?:e\+?\d+)?)"?[\s,;]*$/i;

const NAMED_FAULTS = 3;

export function isMapFile(top: readonly string[]): boolean {
  const has = (line: RegExp): number => +top.some((text) => line.test(text));
  const [type, map] = [has(MAP_TYPE), has(/^\s*map\s*$/i)];
  const sides = has(/^\s*height\s+\d+\s*$/i) + has(/^\s*width\s+\d+\s*$/i);
  return type + map === 2 || has(/^\s*type\s+octile\s*$/i) + map + sides > 2;
}

/** A scenario's first line, above a line of many numbers. */
export function isVersioned([first, second = ""]: readonly string[]): boolean {
  return VERSION.test(first) && second.split(/[\s,;]+\d/).length > 5;
}

export function isScenario(top: readonly string[]): boolean {
  return top.some((text) =>
    /\.map\b/i.test(text.slice(0, 500)) &&
    (SCENARIO.test(text.trim()) || top.some((one) => VERSION.test(one)))
  );
}

/** Makes rows of `.`, `W` and `@` a map that this process knows, and gives its name. */
export function keepMap(label: string, rows: readonly string[]): string {
  const text = mapText(rows);
  const stem = label.toLowerCase().replace(/\.map$/, "").replace(/[^\w-]+/g, "_").replace(
    /^(?![a-z])/,
    "m",
  ).slice(0, 40);
  const name = stem + mapEnding(sha256([text]));
  MAPS.set(name, text);
  return name;
}

export function readMapRows(all: readonly string[]): string[] {
  const lines = all.flatMap((raw, at) =>
    raw.trim() ? { line: at + 1, text: raw.trim().toUpperCase() } : []
  );
  const start = lines.slice(0, HEADER_LINES).findIndex(({ text }) => text === "MAP");
  const [rows, cols] = ["HEIGHT", "WIDTH"].map((key) =>
    Number(
      lines.slice(0, Math.max(0, start)).map(({ text }) => text.split(/\s+/)).find(([word]) =>
        word === key
      )?.[1],
    )
  );
  if (!(rows >= 1 && cols >= 1)) {
    throw new LineError(
      1,
      'a map begins with the lines "type octile", "height N", "width N" and "map"',
    );
  }
  onLine(lines[start].line, () => checkMapSize({ rows, cols }));
  const body = lines.slice(start + 1).filter(({ text }) => text !== "\x1a");
  for (const { line, text } of body) {
    const stray = /[^.GSW@OT]/u.exec(text)?.[0];
    if (stray) {
      throw new LineError(
        line,
        `${quoted(stray)} is not land (. G S), water (W) or a wall (@ O T); ` +
          "replace it by one of those",
      );
    }
    if (text.length !== cols) {
      throw new LineError(
        line,
        `this row has ${plural(text.length, "cell")}, but the width is ${cols}`,
      );
    }
  }
  if (body.length !== rows) {
    throw new LineError(
      lines.at(-1)!.line,
      `the map has ${plural(body.length, "row")}, but the height is ${rows}`,
    );
  }
  return body.map(({ text }) => text.replace(/[GS]/g, ".").replace(/[OT]/g, "@"));
}

/** At the path given, then by name beside the file. */
function findMap(path: string, { beside }: ReadFlags): string {
  const parts = path.split(/[\\/]/);
  const name = parts.at(-1)!;
  const file = beside?.(parts.join("/")) ?? beside?.(name) ?? beside?.(name.toLowerCase());
  if (!file) {
    throw new InputError(`the map ${quoted(path)} was not found; put ${name} beside this file`);
  }
  return keepMap(name, within(file.name, () => readMapRows(file.lines)));
}

/** `places` has the start's x and y, then the goal's. */
export function routeFields(file: string, places: readonly number[]): RouteFields {
  checkPlaces(file, places);
  return { size: formatSize(mapSize(file)), board: formatRoute(file, places), goal: "" };
}

interface ScenarioLine {
  line: number;
  path: string;
  numbers: number[];
  cost: string;
}

function scenarioLine(text: string, line: number): ScenarioLine {
  const [, path, numbers, cost] = SCENARIO.exec(text) ?? [];
  if (path) return { line, path, numbers: numbers.match(/\d+/g)!.map(Number), cost };
  throw new InputError(
    "expected nine fields: bucket, map, width, height, start x and y, goal x and y, and optimal cost",
  );
}

function routeOf({ line, path, numbers, cost }: ScenarioLine, file: string): FoundPuzzle {
  const [map, [width, height, ...places]] = [mapSize(file), numbers];
  if (map.cols !== width || map.rows !== height) {
    throw new InputError(
      `this is for a map ${width} wide and ${height} high, but ${path} is ${map.cols} by ${map.rows}`,
    );
  }
  const [[x, y, goalX, goalY], stated] = [places, Number(cost.replace(",", "."))];
  return {
    ...routeFields(file, places),
    line,
    moveCost: "octile",
    // Files that are made by hand have 0 for a cost that is unknown.
    optimalCost: stated > 0 || (x === goalX && y === goalY) ? stated : undefined,
  };
}

/** Refuses the file for its bad lines, or says that they are skipped. */
function settle(faults: readonly LineError[], good: number, ledger: Ledger, skips = false): void {
  if (faults.length === 0) return;
  const [first] = faults;
  const share = `${grouped(faults.length)} of ${plural(faults.length + good, "route")}`;
  if (good === 0) throw first;
  if (!skips) {
    const advice = `pass --skip-invalid to go on without the bad lines (${share})`;
    throw new LineError(first.line, `${first.message}; ${advice}`);
  }
  const named = faults.slice(0, NAMED_FAULTS).map(({ line, message }) =>
    `line ${line}: ${message}`
  );
  const more = faults.length - named.length;
  ledger.remark(
    `skipped ${share}; ${named.join("; ")}${more ? `; and ${grouped(more)} more` : ""}`,
  );
}

/** A route's id is its place among the file's routes, skipped ones included. */
export function readScenario(
  lines: readonly string[],
  ledger: Ledger,
  flags: ReadFlags,
): FoundPuzzle[] {
  /** By path. A map that cannot be read is not tried again for each of its lines. */
  const maps = new Map<string, string | InputError>();
  const mapAt = (path: string): string => {
    const known = maps.getOrInsertComputed(path, () => attempt(() => findMap(path, flags)));
    if (known instanceof InputError) throw known;
    return known;
  };
  const found: FoundPuzzle[] = [];
  const faults: LineError[] = [];
  let decimals = 0;
  for (const [at, raw] of lines.entries()) {
    const [line, text] = [at + 1, raw.replaceAll("\x1a", "").trim()];
    if (!/^[\d-]/.test(text) && !VERSION.test(text) && !/\.map\s+\d/i.test(text)) continue;
    ledger.use(line);
    if (VERSION.test(text)) continue;
    const route = attempt(() => {
      const own = scenarioLine(text, line);
      decimals = Math.max(decimals, /[.,](\d*)/.exec(own.cost)?.[1].length ?? 0);
      return routeOf(own, mapAt(own.path));
    });
    if (route instanceof InputError) faults.push(new LineError(line, route.message));
    else found.push({ ...route, id: String(found.length + faults.length + 1) });
  }
  settle(faults, found.length, ledger, flags.skipInvalid);
  // Early scenario files round every cost to two decimals.
  const isRough = ({ optimalCost: cost = 0 }: FoundPuzzle): boolean =>
    !Number.isInteger(cost) && 10 ** -decimals / 2 > STATED_ROUNDING * cost;
  if (!found.some(isRough)) return found;
  ledger.remark("passed over the optimal costs, which have too few digits to judge by");
  return found.map((one) => ({ ...one, optimalCost: undefined }));
}

/** A board that names a map, which is at hand or in the folder of maps. */
export function readRoute(board: string, { beside }: ReadFlags): RouteFields {
  const name = mapNameIn(board);
  if (name && !MAPS.has(name)) {
    const file = beside?.(`${MAPS_FOLDER}/${name}`);
    if (!file) {
      throw new InputError(
        `the map ${name} was not found; it belongs in the folder ${MAPS_FOLDER} beside this file`,
      );
    }
    const rows = within(file.name, () => readMapRows(file.lines));
    if (keepMap(name.replace(/-[^-]*$/, ""), rows) !== name) {
      throw new InputError(`the map ${name} has been changed since it was saved`);
    }
  }
  return routeFields(...splitRoute(board));
}

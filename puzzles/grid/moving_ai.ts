// The Moving AI files: a .map, and a .scen that lists ways to find on it.
import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, LineError, onLine, quoted, within } from "../../input/errors.ts";
import { sha256 } from "../../input/hash.ts";
import type { Ledger } from "../../input/ledger.ts";
import { plural } from "../../input/words.ts";
import { mapNameIn, MAPS, MAPS_FOLDER } from "../maps.ts";
import { STATED_ROUNDING } from "../move_costs.ts";
import { formatSize } from "../size.ts";
import type { FoundPuzzle, ReadFlags } from "../text_forms.ts";
import {
  checkMapSize,
  formatRoute,
  type GridMap,
  mapNamed,
  mapText,
  parseRoute,
  type Route,
  routeOn,
} from "./map.ts";

const VERSION = /^\s*version[\s,;]+\d[\d.]*[\s,;]*$/i;
const MAP_TYPE = /^\s*type\s+\w+\s*$/i;
/** The bucket, the map, its width and height, the start, the goal, and the optimal cost. */
const SCENARIO =
  /^\d+[\s,;]+"?(\S.*?)"?((?:[\s,;]+\d+){6})[\s,;]+"?(\d+(?:[.,]\d*)?(?:e\+?\d+)?)"?[\s,;]*$/i;

export function isMapFile(top: readonly string[]): boolean {
  return top.some((text) => MAP_TYPE.test(text)) && top.some((text) => /^\s*map\s*$/i.test(text));
}

export function isScenario(top: readonly string[]): boolean {
  return top.some((text) =>
    /\.map\b/i.test(text.slice(0, 500)) &&
    (SCENARIO.test(text.trim()) || top.some((one) => VERSION.test(one)))
  );
}

/** Makes rows of `.` and `@` a map that this process knows. */
export function keepMap(label: string, rows: readonly string[]): GridMap {
  const text = mapText(rows);
  const stem = label.toLowerCase().replace(/\.map$/, "").replace(/[^\w-]+/g, "_").replace(
    /^(?![a-z])/,
    "m",
  ).slice(0, 40);
  const name = `${stem}-${sha256([text]).slice(0, 12)}.map`;
  MAPS.set(name, text);
  return mapNamed(name);
}

function readMapRows(all: readonly string[]): string[] {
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
    const stray = /[^.G@OT]/u.exec(text)?.[0];
    if (stray) {
      throw new LineError(
        line,
        `${
          quoted(stray)
        } is neither free (. or G) nor blocked (@, O or T); replace it by one of those`,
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
  return body.map(({ text }) => text.replaceAll("G", ".").replace(/[OT]/g, "@"));
}

/** At the path given, then by name beside the file. */
function findMap(path: string, { beside }: ReadFlags): GridMap {
  const parts = path.split(/[\\/]/);
  const name = parts.at(-1)!;
  const file = beside?.(parts.join("/")) ?? beside?.(name) ?? beside?.(name.toLowerCase());
  if (!file) {
    throw new InputError(`the map ${quoted(path)} was not found; put ${name} beside this file`);
  }
  return keepMap(name, within(file.name, () => readMapRows(file.lines)));
}

export function routeFields(route: Route): Pick<FoundPuzzle, "size" | "board" | "goal"> {
  return { size: formatSize(route.map), board: formatRoute(route), goal: "" };
}

export function readScenario(
  lines: readonly string[],
  ledger: Ledger,
  flags: ReadFlags,
): FoundPuzzle[] {
  const names = new Map<string, string>();
  let decimals = 0;
  const found = lines.flatMap((raw, at) => {
    const [line, text] = [at + 1, raw.replaceAll("\x1a", "").trim()];
    if (!/^[\d-]/.test(text) && !VERSION.test(text) && !/\.map\s+\d/i.test(text)) return [];
    ledger.use(line);
    return VERSION.test(text) ? [] : onLine(line, (): FoundPuzzle => {
      const [, path, numbers, cost] = SCENARIO.exec(text) ?? [];
      if (!path) {
        throw new InputError(
          "expected nine fields: bucket, map, width, height, start x and y, goal x and y, and optimal cost",
        );
      }
      const [width, height, ...places] = numbers.match(/\d+/g)!.map(Number);
      const map = mapNamed(names.getOrInsertComputed(path, () => findMap(path, flags).name));
      if (map.cols !== width || map.rows !== height) {
        throw new InputError(
          `this is for a map ${width} wide and ${height} high, but ${path} is ${map.cols} by ${map.rows}`,
        );
      }
      decimals = Math.max(decimals, /[.,](\d*)/.exec(cost)?.[1].length ?? 0);
      const [route, stated] = [routeOn(map, places), Number(cost.replace(",", "."))];
      return {
        ...routeFields(route),
        line,
        moveCost: "octile",
        // Files that are made by hand have 0 for a cost that is unknown.
        optimalCost: stated > 0 || route.start === route.goal ? stated : undefined,
      };
    });
  });
  // Early scenario files round every cost to two decimals.
  const isRough = ({ optimalCost: cost = 0 }: FoundPuzzle): boolean =>
    !Number.isInteger(cost) && 10 ** -decimals / 2 > STATED_ROUNDING * cost;
  if (!found.some(isRough)) return found;
  ledger.remark("passed over the optimal costs, which have too few digits to judge by");
  return found.map((one) => ({ ...one, optimalCost: undefined }));
}

/** A board that names a map, which is at hand or in the folder of maps. */
export function readRoute(board: string, { beside }: ReadFlags): Route {
  const name = mapNameIn(board)!;
  if (!MAPS.has(name)) {
    const file = beside?.(`${MAPS_FOLDER}/${name}`);
    if (!file) {
      throw new InputError(
        `the map ${name} was not found; it belongs in the folder ${MAPS_FOLDER} beside this file`,
      );
    }
    const rows = within(file.name, () => readMapRows(file.lines));
    if (keepMap(name.replace(/-[^-]*$/, ""), rows).name !== name) {
      throw new InputError(`the map ${name} has been changed since it was saved`);
    }
  }
  return parseRoute(board);
}

// A Moving AI map with one more line, such as `arena 1,11 to 4,12`. Unlike a maze, it can hold water.
import { LineError, onLine } from "../../input/errors.ts";
import type { Ledger } from "../../input/ledger.ts";
import { UNIT_COST } from "../move_costs.ts";
import type { FoundPuzzle } from "../text_forms.ts";
import { keepMap, readMapRows, routeFields } from "./moving_ai.ts";

/** The map's name may be left out. */
const ROUTE = /^\s*(?:([a-z][\w.-]*)\s+)?(\d+)\s*,\s*(\d+)\s+to\s+(\d+)\s*,\s*(\d+)\s*$/i;
const FOUR_WAYS = /^\s*type\s+tile\s*$/i;

/** Nothing, if the map has no route. */
export function readMapWithRoute(
  lines: readonly string[],
  ledger: Ledger,
): FoundPuzzle | undefined {
  const [at, second] = lines.flatMap((text, at) => ROUTE.test(text) ? at : []);
  if (at === undefined) return undefined;
  if (second !== undefined) {
    throw new LineError(second + 1, "a map holds one route; list several in a .scen file");
  }
  const [, name = "map", ...places] = ROUTE.exec(lines[at])!;
  const file = keepMap(name, readMapRows(lines.with(at, "")));
  ledger.use(1, lines.length);
  return {
    ...onLine(at + 1, () => routeFields(file, places.map(Number))),
    line: at + 1,
    moveCost: lines.some((text) => FOUR_WAYS.test(text)) ? UNIT_COST : "octile",
  };
}

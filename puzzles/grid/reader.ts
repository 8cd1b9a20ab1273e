import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, LineError, quoted } from "../../input/errors.ts";
import { Ledger } from "../../input/ledger.ts";
import { splitLines } from "../../input/text.ts";
import type { Instance } from "../instance.ts";
import { mapNameIn } from "../maps.ts";
import {
  type FoundPuzzle,
  lineReader,
  type ReadFlags,
  refuseGoal,
  type TextForms,
} from "../text_forms.ts";
import { plainName } from "../move_costs.ts";
import { parseRoute } from "./map.ts";
import { readMapWithRoute } from "./map_with_route.ts";
import { isMaze, mazeLikeness } from "./maze_rows.ts";
import { isDrawnWith, isMazeMap, mazeRows, readMazes } from "./maze_text.ts";
import { isMapFile, isScenario, isVersioned, readRoute, readScenario } from "./moving_ai.ts";

/** The end of a route's line. */
const PLACES = /^\S*[\da-f]{6}\S* *\d+, *\d+ +to +\d+,/;

function isRouteLine(text: string): boolean {
  return mapNameIn(text.trim()) !== undefined;
}

function* readGridText(
  lines: readonly string[],
  ledger: Ledger,
  flags: ReadFlags,
): Generator<FoundPuzzle> {
  const top = lines.slice(0, 4 * HEADER_LINES);
  if (isMapFile(top)) {
    const found = readMapWithRoute(lines, ledger);
    if (found) return yield found;
    flags.isSupport?.();
    throw new LineError(1, "a map has no start and goal; give the .scen file that goes with it");
  }
  if (top.some((text) => isRouteLine(text) || PLACES.test(text.slice(0, 500)))) {
    yield* lineReader(ledger, (text) => readRoute(text, flags)).text(lines);
  } else if (namesMap(top) || isScenario(top) || isVersioned(top)) {
    yield* readScenario(lines, ledger, flags);
  } else yield* readMazes(lines, ledger, flags.wall);
}

/**
 * A maze has its map to itself, so nothing is lost by writing it out. A scenario's map may be called
 * maze.map too, but its routes have diagonal moves.
 */
function mazeLine({ board, puzzle }: Instance): string | undefined {
  const isMaze = /^maze-[\da-f]{12}\.map /.test(board) &&
    (puzzle === plainName(puzzle) || isMazeMap(mapNameIn(board)!));
  return isMaze ? mazeRows(parseRoute(board))?.join("/") : undefined;
}

/** A line of a scenario or a route, perhaps with something wrong in it. */
function namesMap(top: readonly string[]): boolean {
  return top.some((text) => /^[^#%]*\.map\b(\W+\d+){3}/i.test(text.slice(0, 500)));
}

export const GRID_TEXT: TextForms = {
  noun: "a maze or map",
  recognises: (top) => isMapFile(top) || isScenario(top) || top.some(isRouteLine) || isMaze(top),
  likeness(lines, { wall }) {
    const top = lines.slice(0, 4 * HEADER_LINES);
    return namesMap(top) || isVersioned(top) || top.some((text) => PLACES.test(text.slice(0, 500)))
      ? 0.9
      : mazeLikeness(top, wall);
  },
  takes: (flag, value, { board }) => flag === "wall" && isDrawnWith(mapNameIn(board)!, value),
  isBoard: (field) =>
    isRouteLine(field) ||
    /[/\n]/.test(field) && (isMaze(splitLines(field)) || mazeLikeness(splitLines(field)) > 0),
  reader: (ledger, flags) => ({
    text: (lines) => readGridText(lines, ledger, flags),
    record(record) {
      refuseGoal(record);
      const lines = splitLines(record.board);
      const own = new Ledger(lines);
      const [found, second] = readGridText(lines, own, flags);
      for (const remark of own.remarks) ledger.remark(remark);
      if (!found || second) throw new InputError(`${quoted(record.board)} is not one maze`);
      return { ...found, line: record.line, id: record.id };
    },
  }),
  standalone: mazeLine,
  wholeFile: (instance) => `${mazeLine(instance)?.replaceAll("/", "\n") ?? instance.board}\n`,
};

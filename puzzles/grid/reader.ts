import { HEADER_LINES } from "../../input/csv.ts";
import { InputError, LineError, quoted } from "../../input/errors.ts";
import { Ledger } from "../../input/ledger.ts";
import { splitLines } from "../../input/text.ts";
import type { Instance } from "../family.ts";
import { mapNameIn } from "../maps.ts";
import {
  type FoundPuzzle,
  lineReader,
  type ReadFlags,
  refuseGoal,
  type TextForms,
} from "../text_forms.ts";
import { parseRoute } from "./map.ts";
import { isMaze, mazeRows, readMazes } from "./maze_text.ts";
import { isMapFile, isScenario, readRoute, readScenario, routeFields } from "./moving_ai.ts";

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
    flags.isSupport?.();
    throw new LineError(1, "a map has no start and goal; give the .scen file that goes with it");
  }
  if (top.some(isRouteLine)) {
    yield* lineReader(ledger, (text) => routeFields(readRoute(text, flags))).text(lines);
  } else if (isScenario(top)) yield* readScenario(lines, ledger, flags);
  else yield* readMazes(lines, ledger);
}

/** A maze has its map to itself, so nothing is lost by writing it out. */
function mazeLine({ board }: Instance): string | undefined {
  return board.startsWith("maze-") ? mazeRows(parseRoute(board))?.join("/") : undefined;
}

export const GRID_TEXT: TextForms = {
  recognises: (top) => isMapFile(top) || isScenario(top) || top.some(isRouteLine) || isMaze(top),
  nearMiss: (top) =>
    top.filter((text) => /^\s*([#%█.]\S?){3}/.test(text) && !/\p{L}{3}/u.test(text)).length > 1
      ? 'a maze has only # for a wall, "." or a space, S and G'
      : undefined,
  isBoard: (field) => isRouteLine(field) || /[/\n]/.test(field) && isMaze(splitLines(field)),
  reader: (ledger, flags) => ({
    text: (lines) => readGridText(lines, ledger, flags),
    record(record) {
      refuseGoal(record);
      const lines = splitLines(record.board);
      const [found, second] = readGridText(lines, new Ledger(lines), flags);
      if (!found || second) throw new InputError(`${quoted(record.board)} is not one maze`);
      return { ...found, line: record.line, id: record.id };
    },
  }),
  standalone: mazeLine,
  wholeFile: (instance) => `${mazeLine(instance)?.replaceAll("/", "\n") ?? instance.board}\n`,
};

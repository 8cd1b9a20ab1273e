import { formatCsv } from "../input/csv.ts";
import { InputError } from "../input/errors.ts";
import { DEFAULT_FAMILY, findFamily } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { mapNameIn } from "../puzzles/maps.ts";
import { familyColumns, plainName } from "../puzzles/move_costs.ts";
import type { InstanceList } from "./instance_list.ts";

const BATCH = 1024;

/** Whether a reader must be told the family, since the boards do not show it. */
function needsName({ puzzle }: Instance): boolean {
  return puzzle !== DEFAULT_FAMILY.name &&
    (puzzle !== plainName(puzzle) || !findFamily(puzzle)?.text.recognises);
}

function boardText(instance: Instance): string {
  return mapNameIn(instance.board) && findFamily(instance.puzzle)?.text.standalone?.(instance) ||
    instance.board;
}

/** The names of the maps that must be saved beside the dataset. */
export function mapsBeside(instances: InstanceList): Set<string> {
  return new Set(
    Iterator.from(instances).flatMap((one) => [mapNameIn(boardText(one)) ?? []].flat()),
  );
}

/** The dataset as a CSV that reads back whole, a part at a time. */
export function* datasetCsv(instances: InstanceList): Generator<string> {
  const hasMoveCost = instances.families.values().some((name) => name !== plainName(name));
  const width = hasMoveCost ? 8 : Iterator.from(instances).some(needsName) ? 7 : 5;
  yield formatCsv([
    ["id", "size", "board", "goal", "optimal_length", "optimal_cost", "puzzle", "move_cost"].slice(
      0,
      width,
    ),
  ]);
  for (const batch of instances.batches(BATCH)) {
    yield formatCsv(
      batch.map((one) => {
        const { puzzle, move_cost } = familyColumns(one.puzzle);
        return [
          one.id,
          one.size,
          boardText(one),
          one.goal,
          one.optimalLength,
          one.optimalCost,
          puzzle,
          move_cost,
        ]
          .slice(0, width);
      }),
    );
  }
}

/** A plugin's board may hold anything. */
function fitsOnLine(board: string): boolean {
  return !/[\0\n\r\u0085\u2028\p{Surrogate}]|^\s|\s$|^board$/iu.test(board);
}

/** The dataset as plain text, one puzzle a line, without ids and optimal lengths. */
export function* datasetText(
  instances: InstanceList,
  families?: readonly Family[],
): Generator<string> {
  const first = instances.at(0);
  if (
    Iterator.from(instances).some(({ puzzle, goal }) =>
      puzzle !== first.puzzle || goal !== first.goal
    )
  ) {
    throw new InputError("plain text holds one kind of puzzle and one goal; write a .csv file");
  }
  const forms = findFamily(first.puzzle, families)?.text;
  if (forms?.hasOwnFiles || Iterator.from(instances).some(({ board }) => !fitsOnLine(board))) {
    throw new InputError(
      "a board here would not read back from one line of text; write a .csv file",
    );
  }
  if (needsName(first)) yield `puzzle: ${first.puzzle}\n`;
  if (forms?.wholeFile && instances.length === 1) return yield forms.wholeFile(first);
  yield forms?.preamble?.(first) ?? "";
  for (const batch of instances.batches(BATCH)) {
    yield batch.map((one) => `${boardText(one)}\n`).join("");
  }
}

import { formatCsv } from "../input/csv.ts";
import { InputError } from "../input/errors.ts";
import { DEFAULT_FAMILY, findFamily } from "../puzzles/families.ts";
import type { Instance } from "../puzzles/family.ts";
import type { InstanceList } from "./instance_list.ts";

const BATCH = 1024;

/** Whether a reader must be told the family, since the boards do not show it. */
function needsName({ puzzle }: Instance): boolean {
  return puzzle !== DEFAULT_FAMILY.name && !findFamily(puzzle)?.text.recognises;
}

/** The dataset as a CSV that reads back whole, a part at a time. */
export function* datasetCsv(instances: InstanceList): Generator<string> {
  const width = Iterator.from(instances).some(needsName) ? 7 : 5;
  yield formatCsv([
    ["id", "size", "board", "goal", "optimal_length", "optimal_cost", "puzzle"].slice(0, width),
  ]);
  for (const batch of instances.batches(BATCH)) {
    yield formatCsv(
      batch.map((one) =>
        [one.id, one.size, one.board, one.goal, one.optimalLength, one.optimalCost, one.puzzle]
          .slice(0, width)
      ),
    );
  }
}

/** The dataset as plain text, one puzzle a line, without ids and optimal lengths. */
export function* datasetText(instances: InstanceList): Generator<string> {
  const first = instances.at(0);
  if (
    Iterator.from(instances).some(({ puzzle, goal }) =>
      puzzle !== first.puzzle || goal !== first.goal
    )
  ) {
    throw new InputError("plain text holds one kind of puzzle and one goal; write a .csv file");
  }
  const forms = findFamily(first.puzzle)?.text;
  if (forms?.wholeFile && instances.length === 1) return yield forms.wholeFile(first);
  yield (needsName(first) ? `puzzle: ${first.puzzle}\n` : "") + (forms?.preamble?.(first) ?? "");
  for (const batch of instances.batches(BATCH)) yield batch.map((one) => `${one.board}\n`).join("");
}

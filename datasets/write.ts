import { formatCsv } from "../input/csv.ts";
import { InputError } from "../input/errors.ts";
import type { InstanceList } from "./instance_list.ts";

const BATCH = 1024;

/** The dataset as a CSV that reads back whole, a part at a time. */
export function* datasetCsv(instances: InstanceList): Generator<string> {
  yield formatCsv([["id", "size", "board", "goal", "optimal_length"]]);
  for (const batch of instances.batches(BATCH)) {
    yield formatCsv(
      batch.map((
        { id, size, board, goal, optimalLength },
      ) => [id, size, board, goal, optimalLength]),
    );
  }
}

/** The dataset as plain text, one puzzle a line, without ids and optimal lengths. */
export function* datasetText(instances: InstanceList): Generator<string> {
  const { puzzle, goal, size, board } = instances.at(0);
  if (Iterator.from(instances).some((other) => other.puzzle !== puzzle || other.goal !== goal)) {
    throw new InputError("plain text holds one kind of puzzle and one goal; write a .csv file");
  }
  if (puzzle === "packing" && instances.length === 1) {
    return yield `${board.replaceAll("/", "\n")}\n`;
  }
  // A single row has no / to show its shape.
  const shape = puzzle === "tiles" && size.startsWith("1x") ? `${size}\n` : "";
  if (goal) yield `${shape}goal: ${goal}\n`;
  for (const batch of instances.batches(BATCH)) yield batch.map((one) => `${one.board}\n`).join("");
}

import { formatCsv } from "../formats/csv.ts";
import type { Instance } from "../puzzles/families.ts";
import { InputError } from "../puzzles/input_error.ts";

const BATCH = 10_000;

/** The dataset as a CSV that reads back whole, a part at a time. */
export function* datasetCsv(instances: readonly Instance[]): Generator<string> {
  yield formatCsv([["id", "size", "board", "goal", "optimal_length"]]);
  for (let from = 0; from < instances.length; from += BATCH) {
    yield formatCsv(
      instances.slice(from, from + BATCH)
        .map(({ id, size, board, goal, optimalLength }) => [id, size, board, goal, optimalLength]),
    );
  }
}

/** The dataset as plain text, one puzzle a line, without ids and optimal lengths. */
export function datasetText(instances: readonly Instance[]): string[] {
  const [{ puzzle, goal, size, board }] = instances;
  if (instances.some((other) => other.puzzle !== puzzle || other.goal !== goal)) {
    throw new InputError("plain text holds one kind of puzzle and one goal; write a .csv file");
  }
  if (puzzle === "packing" && instances.length === 1) return [`${board.replaceAll("/", "\n")}\n`];
  // A single row has no / to show its shape.
  const shape = puzzle === "tiles" && size.startsWith("1x") ? `${size}\n` : "";
  const head = goal ? `${shape}goal: ${goal}\n` : "";
  return [head, ...instances.map((instance) => `${instance.board}\n`)];
}

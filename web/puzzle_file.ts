// One puzzle as a file that reads back as the same puzzle.
import { InstanceList } from "../datasets/instance_list.ts";
import { readPuzzles } from "../datasets/read.ts";
import { datasetCsv, datasetText } from "../datasets/write.ts";
import { tryReading } from "../input/errors.ts";
import { splitLines } from "../input/text.ts";
import { drawingOf } from "../puzzles/drawings.ts";
import { FAMILIES, familyNamed } from "../puzzles/families.ts";
import type { Family } from "../puzzles/family.ts";
import type { Instance } from "../puzzles/instance.ts";
import { plainName } from "../puzzles/move_costs.ts";
import type { PuzzleFile } from "./api.ts";

/** Plain text where that holds the puzzle, and else CSV, which holds any board. */
export function puzzleFile(instance: Instance, families: readonly Family[]): PuzzleFile {
  const { puzzle, board, goal } = instance;
  const stem = plainName(puzzle);
  const map = drawingOf(instance).cellMap?.(instance);
  if (map) return { name: `${stem}.txt`, text: map.text() };
  const list = new InstanceList([instance]);
  const context = { families: [...FAMILIES, familyNamed(puzzle, families)], note() {} };
  const text = tryReading(() => [...datasetText(list, families)].join(""));
  const [back, second] = text && tryReading(() => readPuzzles(splitLines(text), context)) || [];
  return !second && back?.puzzle === puzzle && back.board === board && back.goal === goal
    ? { name: `${stem}.txt`, text: text! }
    : { name: `${stem}.csv`, text: [...datasetCsv(list)].join("") };
}

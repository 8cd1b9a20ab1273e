import { join } from "node:path";
import type { DatasetMaker } from "../puzzles/dataset_maker.ts";
import { readPuzzleFile, readPuzzleFolder } from "./files.ts";

export function fixturePath(name: string): string {
  return join(import.meta.dirname!, "fixtures", name);
}

function fixture(name: string, path: string, summary: string): DatasetMaker {
  const read = path.endsWith(".csv") ? readPuzzleFile : readPuzzleFolder;
  return { name, summary, options: {}, make: (_, { note }) => read(fixturePath(path), { note }) };
}

export const fixtures: DatasetMaker[] = [
  fixture(
    "course-boards",
    "course_boards.csv",
    "Twelve boards of published course reports; four are unsolvable",
  ),
  fixture(
    "course-packings",
    "course_packings.csv",
    "Three packing puzzles of a published course report",
  ),
  fixture(
    "random100",
    "random100.csv",
    "random,size=4x4,count=100,seed=1 with its optimal lengths",
  ),
  fixture(
    "heavy-boards",
    "heavy_boards.csv",
    "Twenty random 8-puzzles with heavy tiles, and their optimal costs",
  ),
  fixture("classics", "classics", "IQ Puzzler Pro, Kanoodle and the pentominoes, on flat boards"),
  fixture("pyramids", "pyramids", "The five-layer pyramids of IQ Puzzler Pro and Kanoodle"),
];

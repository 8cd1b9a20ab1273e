import type { Family } from "../family.ts";
import { Random } from "../random.ts";
import { cutBoard } from "./cut.ts";
import { boardArea, formatLayers, type PackingPuzzle, piecesArea } from "./puzzle.ts";
import { replayPacking } from "./replay.ts";
import { parsePacking } from "./text.ts";

export const packing: Family<PackingPuzzle> = {
  parse: parsePacking,
  disproof(puzzle) {
    const pieces = piecesArea(puzzle);
    const board = boardArea(puzzle);
    if (pieces === board) return undefined;
    return `the areas differ: the pieces cover ${pieces} cells and the board has ${board}`;
  },
  decidesSolvability: false,
  hasOptimum: false,
  hasSolutionForm: ({ layers }, text) =>
    text.replace(/[^/]/g, "X") === formatLayers(layers).replaceAll(".", "X"),
  replay: replayPacking,
  practice() {
    const random = new Random(0x5eed);
    return [2, 4, 6, 8, 12].map((cols) => cutBoard({ rows: 5, cols }, cols, random));
  },
};

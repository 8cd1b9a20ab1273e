import { plural } from "../../input/words.ts";
import type { Family } from "../family.ts";
import { Random } from "../random.ts";
import { formatSize, sizedTitle } from "../size.ts";
import { cutBoard, cutGenerator } from "./cut.ts";
import { boardArea, formatLayers, type PackingPuzzle, piecesArea } from "./puzzle.ts";
import { PACKING_TEXT } from "./reader.ts";
import { replayPacking } from "./replay.ts";
import { PackingSpace } from "./space.ts";
import { formatPacking, parsePacking } from "./text.ts";

export const packing: Family<PackingPuzzle> = {
  name: "packing",
  summary: "Pieces that must fill a board, as in IQ Puzzler Pro",
  words: {
    step: "piece",
    instance: "puzzle",
    title: (sizes) => sizedTitle(sizes, "packing"),
    heading({ size, board }) {
      const { mode, pieces } = parsePacking(board);
      return `Packing (${size}, ${mode}, ${plural(pieces.length, "piece")})`;
    },
  },
  hasPaths: false,
  unitCosts: true,
  searchesBackward: false,
  decidesSolvability: false,
  parse: parsePacking,
  sizeOf: formatSize,
  setupKey: ({ mode }) => mode,
  spaces: () => (puzzle) => new PackingSpace(puzzle),
  joinMoves: (names) => names.join(""),
  replay: replayPacking,
  disproof(puzzle) {
    const [pieces, board] = [piecesArea(puzzle), boardArea(puzzle)];
    if (pieces === board) return undefined;
    return `the areas differ: the pieces cover ${pieces} cells and the board has ${board}`;
  },
  explain(puzzle) {
    const [pieces, board] = [piecesArea(puzzle), boardArea(puzzle)];
    const outcome = pieces === board ? "only a search can tell" : "it is unsolvable";
    // Programs that read `solve --explain --json` rely on this key.
    return {
      kurang: [],
      argument: [`The pieces cover ${pieces} cells and the board has ${board}, so ${outcome}.`],
    };
  },
  practice() {
    const random = new Random(0x5eed);
    return [2, 4, 6, 8, 12].map((cols) => cutBoard({ rows: 5, cols }, cols, random));
  },
  solverInput: (puzzle) => formatPacking(puzzle).replaceAll("/", "\n"),
  solverAnswer({ layers }, text) {
    const filled = text.replace(/[\s,]/g, "").toUpperCase();
    const fits = filled.replace(/[^/]/g, "X") === formatLayers(layers).replaceAll(".", "X");
    return fits ? filled : undefined;
  },
  text: PACKING_TEXT,
  generators: [cutGenerator],
};

import type { Family } from "../family.ts";
import { Random } from "../random.ts";
import { formatSize, parseSize } from "../size.ts";
import { checkTileSize, formatBoard, tileInstance, type TilePuzzle, tilePuzzle } from "./board.ts";
import { tileGenerators } from "./generators.ts";
import { DEFAULT_GOAL, frameOf, parseTilePuzzle } from "./goals.ts";
import { boardKey } from "./layers.ts";
import { MOVE_NAMES, randomWalk } from "./moves.ts";
import { TILE_TEXT } from "./reader.ts";
import { readGoal } from "./reading/tile_text.ts";
import { replayMoves } from "./replay.ts";
import { countSolvable, isCorridor, isSolvable, reachableGoals } from "./solvability.ts";
import { tileSpaces } from "./space.ts";
import { parityArgument, TILE_WORDS } from "./words.ts";

export const tiles: Family<TilePuzzle> = {
  name: "tiles",
  summary: "Sliding tiles, such as the 8-puzzle and the 15-puzzle",
  words: TILE_WORDS,
  hasPaths: true,
  unitCosts: true,
  fixedParity: true,
  moveOrder: MOVE_NAMES,
  searchesBackward: true,
  decidesSolvability: true,
  parse: parseTilePuzzle,
  sizeOf: formatSize,
  setupKey: ({ cols, goal }) => `${cols} ${boardKey(goal)}`,
  spaces: tileSpaces,
  joinMoves: (names) => names.join(""),
  replay: replayMoves,
  disproof(puzzle) {
    if (isSolvable(puzzle)) return undefined;
    const cause = isCorridor(puzzle) ? "tiles in one line cannot change order" : "wrong parity";
    const flags = reachableGoals(puzzle).map((name) => `--goal ${name}`);
    return flags.length ? `${cause} for this goal; solvable with ${flags.join(" or ")}` : cause;
  },
  explain: parityArgument,
  practice(puzzle) {
    const random = new Random(0x5eed);
    return [0, 6, 12, 18, 24, 40].map((n) => tilePuzzle(puzzle, randomWalk(puzzle, n, random)));
  },
  survey: {
    sizes: ["3x3", "4x4", "5x5"],
    solved(sizeText, goalText = DEFAULT_GOAL) {
      const size = parseSize(sizeText);
      checkTileSize(size);
      const goal = readGoal(goalText, size);
      return tileInstance("", size, frameOf(size, goal).goal, goal);
    },
    countStates: countSolvable,
    walkSteps: ({ goal }) => goal.length <= 16 ? 100 : 40,
  },
  solverInput: ({ rows, cols, start, goal }) =>
    [`${rows} ${cols}`, formatBoard(start, cols), formatBoard(goal, cols)].join("/").replaceAll(
      "/",
      "\n",
    ),
  solverAnswer: (_, text) => /^[UDLR]*$/.exec(text.replace(/[\s,]/g, "").toUpperCase())?.[0],
  text: TILE_TEXT,
  generators: tileGenerators,
};

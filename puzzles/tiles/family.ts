import type { Family } from "../family.ts";
import { Random } from "../random.ts";
import { parseBoard, type TilePuzzle, tilePuzzle } from "./board.ts";
import { frameOf } from "./goals.ts";
import { randomWalk } from "./moves.ts";
import { replayMoves } from "./replay.ts";
import { isCorridor, isSolvable, reachableGoals } from "./solvability.ts";

export const tiles: Family<TilePuzzle> = {
  parse(boardText, goal) {
    const board = parseBoard(boardText);
    return tilePuzzle(frameOf(board, goal), board.tiles);
  },
  disproof(puzzle) {
    if (isSolvable(puzzle)) return undefined;
    const cause = isCorridor(puzzle) ? "tiles in one line cannot change order" : "wrong parity";
    const flags = reachableGoals(puzzle).map((name) => `--goal ${name}`);
    return flags.length ? `${cause} for this goal; solvable with ${flags.join(" or ")}` : cause;
  },
  decidesSolvability: true,
  hasOptimum: true,
  hasSolutionForm: (_, text) => /^[UDLR]*$/.test(text),
  replay: replayMoves,
  practice(puzzle) {
    const random = new Random(0x5eed);
    return [0, 6, 12, 18, 24, 40].map((n) => tilePuzzle(puzzle, randomWalk(puzzle, n, random)));
  },
};

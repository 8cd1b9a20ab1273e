// The built-in families' drawings. They are listed apart from the families, for browsers to load.
import type { Drawing, Picture } from "./drawing.ts";
import { gridDrawing } from "./grid/drawing.ts";
import { plainName } from "./move_costs.ts";
import { packingDrawing } from "./packing/drawing.ts";
import { pancakeDrawing } from "./pancake/drawing.ts";
import { rushHourDrawing } from "./rush_hour/drawing.ts";
import { tileDrawing } from "./tiles/drawing.ts";
import { splitNames } from "./user/moves.ts";

export const DRAWINGS: ReadonlyMap<string, Drawing> = new Map([
  ["tiles", tileDrawing],
  ["packing", packingDrawing],
  ["pancake", pancakeDrawing],
  ["rush-hour", rushHourDrawing],
  ["grid", gridDrawing],
]);

const NOT_KEPT = "(no picture of this step was kept)";

/** A solution, with all that it takes to draw it. */
export interface DrawnAnswer {
  puzzle: string;
  board: string;
  /** Empty where there is none. */
  solution: string;
  /** For a user's puzzle: its states along the way, with "" for each that was not kept. */
  states?: readonly string[];
  /** What the search expanded, where the family's drawing shows that. */
  expandedStates?: string;
}

/** Gives the picture after any number of the answer's steps. */
export function playbackFor(answer: DrawnAnswer): (step: number) => Picture {
  return drawingOf(answer).playback(answer.board, answer.solution, answer.expandedStates);
}

/** A user's puzzle is shown as text. */
export function drawingOf({ puzzle, states }: Pick<DrawnAnswer, "puzzle" | "states">): Drawing {
  return DRAWINGS.get(plainName(puzzle)) ?? {
    picture: (board) => ({ board }),
    steps: splitNames,
    playback: (board) => (step) => ({ board: states?.[step] || (step === 0 ? board : NOT_KEPT) }),
    describe: (step) => step,
  };
}

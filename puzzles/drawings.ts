// The built-in families' drawings. They are listed apart from the families, for browsers to load.
import type { Drawing } from "./drawing.ts";
import { packingDrawing } from "./packing/drawing.ts";
import { pancakeDrawing } from "./pancake/drawing.ts";
import { tileDrawing } from "./tiles/drawing.ts";
import { splitNames } from "./user/moves.ts";

export const DRAWINGS: ReadonlyMap<string, Drawing> = new Map([
  ["tiles", tileDrawing],
  ["packing", packingDrawing],
  ["pancake", pancakeDrawing],
]);

/** A solution, with all that it takes to draw it. */
export interface DrawnAnswer {
  puzzle: string;
  board: string;
  /** Empty where there is none. */
  solution: string;
  /** For a user's puzzle: its states along the way, where they are known. */
  states?: readonly string[];
}

/** A user's puzzle is shown as text. */
export function drawingOf({ puzzle, states }: Pick<DrawnAnswer, "puzzle" | "states">): Drawing {
  return DRAWINGS.get(puzzle) ?? {
    picture: (board) => ({ board }),
    steps: splitNames,
    playback: (board) => (step) => ({ board: states?.[step] ?? (step === 0 ? board : "") }),
    describe: (step) => step,
  };
}

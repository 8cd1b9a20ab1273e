// The pictures along a solution. Browsers run the files of this folder too.
import { printable } from "../../input/words.ts";
import type { Picture } from "../../puzzles/drawing.ts";
import { drawingOf, type DrawnAnswer, playbackFor } from "../../puzzles/drawings.ts";

/** A strip shows at most this many cells in all, so a long solution has only some of its steps. */
const MAX_CELLS = 4000;
const MAX_STEPS = 100;
const CHARACTERS_TO_A_CELL = 4;

export interface LabelledPicture extends Picture {
  /** Such as `3: R`, or `Start`. */
  label: string;
}

/** All of them, or as many as fit, evenly spaced and with both ends; or the last alone, if that is the answer. */
export function stripOf(answer: DrawnAnswer): { pictures: LabelledPicture[]; steps: number } {
  const drawing = drawingOf(answer);
  const names = drawing.steps(answer.solution);
  const [at, steps] = [playbackFor(answer), names.length];
  if (drawing.onlyEnd || drawing.showsPath) {
    return { pictures: [{ ...at(steps), label: "" }], steps: 0 };
  }
  const { board, blocks, mosaic } = at(0);
  const cells = blocks
    ? blocks.blocks.length + 1
    : mosaic?.flat().join("").length ?? Math.ceil(board.length / CHARACTERS_TO_A_CELL);
  const every =
    Math.ceil(steps / Math.max(1, Math.min(MAX_STEPS, Math.floor(MAX_CELLS / cells)))) || 1;
  const pictures: LabelledPicture[] = [];
  for (let step = 0; step <= steps; step++) {
    if ((step % every !== 0 && step !== steps) || answer.states?.[step] === "") continue;
    pictures.push({
      ...at(step),
      label: step === 0 ? "Start" : `${step}: ${printable(names[step - 1])}`,
    });
  }
  return { pictures, steps };
}

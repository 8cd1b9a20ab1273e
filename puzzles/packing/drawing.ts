import { plural } from "../../input/words.ts";
import type { Drawing, Picture } from "../drawing.ts";
import { formatLayers, parseLayers } from "./puzzle.ts";
import { parsePacking } from "./text.ts";

/** A puzzle starts with its size. A state in a trace is the board with the pieces laid so far. */
function packingPicture(text: string): Picture {
  const board = /^\d/.test(text)
    ? formatLayers(parsePacking(text).layers).replaceAll("X", "_")
    : text;
  return { board, mosaic: parseLayers(board) };
}

/** The pieces, in the order that reading meets them. */
function lettersOf(filled: string): string[] {
  return [...new Set(filled.match(/[A-Z]/g))];
}

export const packingDrawing: Drawing = {
  picture: packingPicture,
  steps: lettersOf,
  playback: (board, solution) => (step) => {
    const laid = lettersOf(solution).slice(0, step);
    return packingPicture(
      solution.replace(/[A-Z]/g, (one) => laid.includes(one) ? one : "_") || board,
    );
  },
  describe: (step) => `piece ${step}`,
  hint: (board) => plural(parsePacking(board).pieces.length, "piece"),
  onlyEnd: true,
};

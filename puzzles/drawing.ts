// A family draws its states as pictures, which the terminal, the saved images and both pages then
// render. Browsers run the drawings, so they may import no package.
import { printable } from "../input/words.ts";
import type { CellMap } from "./cell_map.ts";
import type { Instance } from "./instance.ts";
import type { Colour, Look } from "./look.ts";
import type { Size } from "./size.ts";

/** A piece that keeps its label as it moves. Places and widths are in cells. */
export interface PictureBlock {
  label: string;
  row: number;
  col: number;
  width?: number;
  /** Whether the last move moved it. */
  moved?: boolean;
  /** The board that pressing it on the solver page leads to, if it can move. */
  press?(): string | undefined;
}

export interface BlockPicture extends Size {
  blocks: PictureBlock[];
  /** Set where the blocks are flat bars in open space, and not squares in a frame. */
  bars?: boolean;
}

/** Many small cells, each with one mark. */
export interface Raster {
  rows: string[];
  /** Each mark, with the one that fills the most first. A `vital` one shows however small the picture. */
  legend: (Look & { mark: string; vital?: boolean })[];
}

/** With no blocks, mosaic or raster, a picture is just its text, which may have several lines. */
export interface Picture {
  board: string;
  blocks?: BlockPicture;
  /** Layers of rows, with a capital for each piece, `_` for an empty cell and `.` or a space for none. */
  mosaic?: string[][];
  /** The colours of the mosaic's marks, where they are not just told apart by letter. */
  tints?: Record<string, Colour>;
  raster?: Raster;
}

export interface Drawing {
  /** Of a `board`, or of a state in a trace. */
  picture(board: string): Picture;
  /** The names of a solution's steps. */
  steps(solution: string): string[];
  /** Gives the picture after any number of the steps. */
  playback(board: string, solution: string, expandedStates?: string): (step: number) => Picture;
  /** A step in words. */
  describe(step: string): string;
  /** Says what the solver page shows, or what pressing a block does. */
  hint?(board: string): string;
  /** The board after a piece of its mosaic has slid by one cell, if it can. */
  slide?(board: string, piece: string, down: number, right: number): string | undefined;
  /** Where each state is a cell of a map. */
  cellMap?(instance: Pick<Instance, "puzzle" | "board">): CellMap;
  /** A puzzle to draw on, as the text of a file. */
  blank?: { label: string; text: string };
  /** What each move cost means, where its name does not say. */
  moveCosts?: Record<string, string>;
  /** Set where the last picture is the whole answer. */
  onlyEnd?: boolean;
  /** Set where the last picture shows all the steps. */
  showsPath?: boolean;
}

/** The lines of a picture that is text, without empty ones at its ends. */
export function printableLines(text: string): string[] {
  return text.replace(/^(\r?\n)+|(?<![\r\n])(\r?\n)+$/g, "").split(/\r?\n/).map(printable);
}

/** Such a picture within a sentence. */
export function onOneLine(text: string): string {
  return printableLines(text).join("/");
}

/** A playback for a state that `apply` changes in place. To go back, it begins again. */
export function playbackOf<S>(
  begin: () => S,
  apply: (state: S, step: number) => void,
  draw: (state: S, step: number) => Picture,
): (step: number) => Picture {
  let [state, at] = [begin(), 0];
  return (step) => {
    if (step < at) [state, at] = [begin(), 0];
    while (at < step) apply(state, at++);
    return draw(state, step);
  };
}

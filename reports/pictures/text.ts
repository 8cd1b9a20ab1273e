// Pictures as text.
import { printable } from "../../input/words.ts";
import type { BlockPicture, Picture } from "../../puzzles/drawing.ts";
import type { DrawnAnswer } from "../../puzzles/drawings.ts";
import { pieceColour } from "./colour.ts";
import { stripOf } from "./steps.ts";

export type Paint = (code: string, text: string) => string;
export const PLAIN: Paint = (_, text) => text;

function blockLines({ rows, cols, blocks, bars }: BlockPicture, paint: Paint): string[] {
  const size = Math.max(...blocks.map(({ label }) => label.length));
  const vacant = Array<string>(Math.ceil(cols)).fill((bars ? "" : ".").padStart(size)).join(" ");
  const lines = Array<string>(rows).fill(vacant);
  // From the right, so that the codes of a colour shift nothing that is yet to be drawn.
  for (const { label, row, col, width = 1, moved } of blocks.toSorted((a, b) => b.col - a.col)) {
    const [from, wing] = [Math.round(col * (size + 1)), Math.round((width - 1) * (size + 1) / 2)];
    const text = "=".repeat(wing) + label.padStart(size, bars ? "=" : " ") + "=".repeat(wing);
    lines[row] = lines[row].slice(0, from) + (moved ? paint("1;33", text) : text) +
      lines[row].slice(from + text.length);
  }
  return lines;
}

/** A letter for each cell, on its piece's colour where there is colour; layer by layer. */
function mosaicLines(layers: readonly string[][], paint: Paint): string[] {
  const hasColour = paint("0", "") !== "";
  // The 256-colour cube, which more terminals have than true colour.
  const colour = (letter: string): number =>
    16 +
    pieceColour(letter).reduce(
      (code, value) => 6 * code + Math.max(0, Math.round((value - 55) / 40)),
      0,
    );
  const cell = (mark: string): string =>
    !hasColour
      ? mark
      : /[A-Z]/.test(mark)
      ? paint(`30;48;5;${colour(mark)}`, ` ${mark} `)
      : ` ${mark} `;
  return layers.flatMap((rows, layer) => [
    ...layers.length === 1 ? [] : layer === 0 ? ["Layer 1 (top)"] : ["", `Layer ${layer + 1}`],
    ...rows.map((row) => [...row].map(cell).join("")),
  ]);
}

export function pictureLines({ board, blocks, mosaic }: Picture, paint: Paint = PLAIN): string[] {
  return blocks
    ? blockLines(blocks, paint)
    : mosaic
    ? mosaicLines(mosaic, paint)
    : [printable(board)];
}

/** Without the codes of colours. */
export function widthOf(line: string): number {
  // deno-lint-ignore no-control-regex
  return line.replace(/\x1b\[[\d;]*m/g, "").length;
}

/** The pictures along a solution, side by side as far as the width allows. */
export function answerText(answer: DrawnAnswer, width: number, paint: Paint): string {
  const { pictures, steps } = stripOf(answer);
  if (!pictures[0].label) return pictureLines(pictures[0], paint).join("\n");
  const drawn = pictures.map((one) => [paint("2", one.label), ...pictureLines(one, paint)]);
  const pitch = Math.max(...drawn.flat().map(widthOf)) + 4;
  const across = Math.max(1, Math.floor((width + 3) / pitch));
  const bands: string[] = [];
  for (let first = 0; first < drawn.length; first += across) {
    const band = drawn.slice(first, first + across);
    const line = (at: number): string =>
      band.map((one) => one[at] + " ".repeat(pitch - widthOf(one[at]))).join("").trimEnd();
    bands.push(band[0].map((_, at) => line(at)).join("\n"));
  }
  const note = drawn.length <= steps
    ? [`(${drawn.length} of the ${steps + 1} boards along the way)`]
    : [];
  return [...bands, ...note].join("\n\n");
}

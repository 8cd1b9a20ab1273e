// Pictures as text.
import {
  type BlockPicture,
  type Picture,
  printableLines,
  type Raster,
} from "../../puzzles/drawing.ts";
import type { DrawnAnswer } from "../../puzzles/drawings.ts";
import type { Colour } from "../../puzzles/look.ts";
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

/** Black on this colour, from the 256-colour cube, which more terminals have than true colour. */
function backgroundCode(colour: Colour): string {
  const cube = colour.reduce(
    (code, value) => 6 * code + Math.max(0, Math.round((value - 55) / 40)),
    0,
  );
  return `30;48;5;${16 + cube}`;
}

/** A letter for each cell, on its piece's colour where there is colour; layer by layer. */
function mosaicLines(
  layers: readonly string[][],
  paint: Paint,
  tints: Picture["tints"] = {},
): string[] {
  const hasColour = paint("0", "") !== "";
  const cell = (mark: string): string =>
    !hasColour
      ? mark
      : /[A-Z]/.test(mark)
      ? paint(backgroundCode(tints[mark] ?? pieceColour(mark)), ` ${mark} `)
      : ` ${mark} `;
  return layers.flatMap((rows, layer) => [
    ...layers.length === 1 ? [] : layer === 0 ? ["Layer 1 (top)"] : ["", `Layer ${layer + 1}`],
    ...rows.map((row) => [...row].map(cell).join("")),
  ]);
}

/** A raster that is too wide has one character for a block of cells, twice as high as wide. */
function rasterLines({ rows, legend }: Raster, paint: Paint, width: number): string[] {
  const across = Math.ceil(rows[0].length / width);
  const down = across === 1 ? 1 : 2 * across;
  const used = new Set<string>();
  const blockAt = (top: number, left: number): string => {
    const cells = rows.slice(top, top + down).map((row) => row.slice(left, left + across)).join("");
    const count = (mark: string): number => cells.split(mark).length - 1;
    const { mark, colour, vital } =
      legend.findLast(({ mark, vital }) => vital && count(mark) > 0) ??
        legend.reduce((most, one) => count(one.mark) > count(most.mark) ? one : most);
    used.add(mark);
    return vital ? paint(backgroundCode(colour), mark) : mark;
  };
  const lines = Array.from(
    { length: Math.ceil(rows.length / down) },
    (_, row) =>
      Array.from(
        { length: Math.ceil(rows[0].length / across) },
        (_, col) => blockAt(row * down, col * across),
      ).join(""),
  );
  const key = legend.filter(({ mark }) => mark !== " " && used.has(mark)).map(({ mark, label }) =>
    `${mark} ${label}`
  );
  return [
    ...lines,
    [...key, ...across > 1 ? [`(${down}x${across} cells to a character)`] : []].join("  "),
  ];
}

export function pictureLines(
  { board, blocks, mosaic, tints, raster }: Picture,
  paint: Paint = PLAIN,
  width = 79,
): string[] {
  if (blocks) return blockLines(blocks, paint);
  if (mosaic) return mosaicLines(mosaic, paint, tints);
  return raster ? rasterLines(raster, paint, width) : printableLines(board);
}

/** Without the codes of colours. */
export function widthOf(line: string): number {
  // deno-lint-ignore no-control-regex
  return line.replace(/\x1b\[[\d;]*m/g, "").length;
}

/** The pictures along a solution, side by side as far as the width allows. */
export function answerText(answer: DrawnAnswer, width: number, paint: Paint): string {
  const { pictures, steps } = stripOf(answer);
  if (!pictures[0].label) return pictureLines(pictures[0], paint, width - 1).join("\n");
  const drawn = pictures.map((one) => [paint("2", one.label), ...pictureLines(one, paint)]);
  const pitch = Math.max(...drawn.flat().map(widthOf)) + 4;
  const across = Math.max(1, Math.floor((width + 3) / pitch));
  const bands: string[] = [];
  for (let first = 0; first < drawn.length; first += across) {
    const band = drawn.slice(first, first + across);
    const line = (at: number): string =>
      band.map(({ [at]: own = "" }) => own + " ".repeat(pitch - widthOf(own))).join("").trimEnd();
    const length = Math.max(...band.map((one) => one.length));
    bands.push(Array.from({ length }, (_, at) => line(at)).join("\n"));
  }
  const note = drawn.length <= steps
    ? [`(${drawn.length} of the ${steps + 1} boards along the way)`]
    : [];
  return [...bands, ...note].join("\n\n");
}

import type { Size } from "../size.ts";

export const MAX_SIDE = 128;
export const MAX_PIECES = 26;

/** A square of a flat drawing, as [row, column]. */
export type Square = readonly [number, number];

export interface Piece {
  readonly letter: string;
  /** In reading order, with the drawing's empty margins trimmed. */
  readonly squares: readonly Square[];
}

export interface PackingPuzzle extends Size {
  readonly mode: "DEFAULT" | "CUSTOM" | "PYRAMID";
  /** The board as rows of `X` and `.`: one layer, or a pyramid's layers from the top down. */
  readonly layers: readonly (readonly string[])[];
  readonly pieces: readonly Piece[];
}

/** The squares moved into the top left corner, in reading order. */
export function trim(squares: readonly Square[]): Square[] {
  const top = squares.reduce((least, [row]) => Math.min(least, row), Infinity);
  const left = squares.reduce((least, [, col]) => Math.min(least, col), Infinity);
  return squares.map(([row, col]): Square => [row - top, col - left])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** As drawn and its three clockwise turns, then the same mirrored; repeats are dropped. */
export function orientations(squares: readonly Square[]): Square[][] {
  const found = new Map<string, Square[]>();
  for (let shape of [trim(squares), trim(squares.map(([row, col]) => [row, -col]))]) {
    for (let turn = 0; turn < 4; turn++) {
      found.set(shape.join(" "), shape);
      shape = trim(shape.map(([row, col]) => [col, -row]));
    }
  }
  return [...found.values()];
}

export function boardArea({ layers }: PackingPuzzle): number {
  return layers.flat().reduce((area, row) => area + row.replaceAll(".", "").length, 0);
}

export function piecesArea({ pieces }: PackingPuzzle): number {
  return pieces.reduce((area, { squares }) => area + squares.length, 0);
}

/** A filled board as one line: `/` ends a row and `//` a pyramid's layer. */
export function formatLayers(layers: readonly (readonly string[])[]): string {
  return layers.map((rows) => rows.join("/")).join("//");
}

export function parseLayers(text: string): string[][] {
  return text.split("//").map((layer) => layer.split("/"));
}

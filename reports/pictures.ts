// Answers as SVG. Browsers run this file too.
import { escapeXml } from "../input/markup.ts";
import { parseLayers } from "../puzzles/packing/puzzle.ts";
import type { Board } from "../puzzles/tiles/board.ts";
import { boardsAlong } from "../puzzles/tiles/moves.ts";

const CELL = 36;
const MARGIN = 12;
/** A strip shows at most this many tiles in all, so a long solution has only some of its steps. */
const MAX_TILES = 4000;
const MAX_STEPS = 100;

/** Light enough for black letters. Hues a golden angle apart keep neighbouring letters unlike. */
export function pieceColour(letter: string): [number, number, number] {
  const index = letter.charCodeAt(0) - 65;
  const hue = index * 137.508 / 30;
  const light = [0.72, 0.62, 0.82][index % 3];
  const [red, green, blue] = [0, 8, 4].map((offset) => {
    const angle = (offset + hue) % 12;
    return Math.round(
      255 * (light - 0.7 * (1 - light) * Math.max(-1, Math.min(angle - 3, 9 - angle, 1))),
    );
  });
  return [red, green, blue];
}

function svg(width: number, height: number, parts: readonly string[]): string {
  const [w, h] = [width + 2 * MARGIN, height + 2 * MARGIN];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" ` +
    `viewBox="0 0 ${w} ${h}" ` +
    `font-family="DejaVu Sans, Verdana, sans-serif" text-anchor="middle">` +
    `<rect width="${w}" height="${h}" fill="white"/>` +
    `<g transform="translate(${MARGIN} ${MARGIN})">${parts.join("")}</g></svg>\n`;
}

function square(x: number, y: number, fill: string, label: string, stroke = fill): string {
  const size = label.length > 3 ? 11 : 15;
  const letter = label &&
    `<text x="${x + CELL / 2}" y="${y + CELL / 2 + 5}" font-size="${size}">` +
      `${escapeXml(label)}</text>`;
  return `<rect x="${x}" y="${y}" width="${CELL}" height="${CELL}" ` +
    `fill="${fill}" stroke="${stroke}"/>${letter}`;
}

/** A packing's pieces, in the order that reading meets them. */
export function lettersOf(filled: string): string[] {
  return [...new Set(filled.match(/[A-Z]/g))];
}

/** The packing with only its first `count` pieces laid. */
export function partlyLaid(filled: string, count: number): string {
  const laid = lettersOf(filled).slice(0, count);
  return filled.replace(/[A-Z]/g, (letter) => laid.includes(letter) ? letter : "_");
}

/** A filled board, in which `_` is an empty cell. A pyramid's layers stand side by side. */
export function packingSvg(filled: string): string {
  const layers = parseLayers(filled);
  const parts: string[] = [];
  const top = layers.length > 1 ? 20 : 0;
  let outline = "";
  let left = 0;
  layers.forEach((rows, layer) => {
    const width = rows[0].length * CELL;
    if (top) {
      parts.push(
        `<text x="${left + width / 2}" y="12" font-size="12">` +
          `${layer === 0 ? "Top" : `Layer ${layer + 1}`}</text>`,
      );
    }
    rows.forEach((row, r) =>
      [...row].forEach((mark, c) => {
        if (mark === ".") return;
        const [x, y] = [left + c * CELL, top + r * CELL];
        parts.push(
          mark === "_"
            ? square(x, y, "#f4f4f4", "", "#dddddd")
            : square(x, y, `rgb(${pieceColour(mark)})`, mark),
        );
        if (rows[r - 1]?.[c] !== mark) outline += `M${x} ${y}h${CELL}`;
        if (rows[r + 1]?.[c] !== mark) outline += `M${x} ${y + CELL}h${CELL}`;
        if (row[c - 1] !== mark) outline += `M${x} ${y}v${CELL}`;
        if (row[c + 1] !== mark) outline += `M${x + CELL} ${y}v${CELL}`;
      })
    );
    left += width + CELL / 2;
  });
  parts.push(
    `<path d="${outline}" stroke="#222222" stroke-width="2.5" ` +
      `stroke-linecap="square" fill="none"/>`,
  );
  return svg(left - CELL / 2, top + layers[layers.length - 1].length * CELL, parts);
}

export interface Step {
  number: number;
  /** Such as `3: R`, or `Start`. */
  label: string;
  tiles: readonly number[];
  /** The cell of the tile that has just moved. */
  moved: number;
}

/** The boards along a solution: all of them, or as many as fit, evenly spaced, with both ends. */
export function stepsOf(start: Board, solution: string): Step[] {
  const every = Math.ceil(
    solution.length /
      Math.max(1, Math.min(MAX_STEPS, Math.floor(MAX_TILES / start.tiles.length))),
  ) || 1;
  const steps: Step[] = [];
  let [number, moved] = [0, -1];
  for (const tiles of boardsAlong(start, start.tiles, solution)) {
    const label = number === 0 ? "Start" : `${number}: ${solution[number - 1]}`;
    if (number % every === 0 || number === solution.length) {
      steps.push({ number, label, tiles, moved });
    }
    moved = tiles.indexOf(0);
    number++;
  }
  return steps;
}

/** A strip of steps, which wraps. The tile that has just moved is marked. */
export function stepsSvg(start: Board, solution: string): string {
  const steps = stepsOf(start, solution);
  const [width, height] = [start.cols * CELL + 20, start.rows * CELL + 34];
  const columns = Math.min(steps.length, Math.max(2, Math.floor(1200 / width)));
  const parts = steps.flatMap(({ label, tiles, moved }, at) => {
    const [left, top] = [at % columns * width, Math.floor(at / columns) * height];
    return [
      `<text x="${left + start.cols * CELL / 2}" y="${top + 12}" font-size="13">${label}</text>`,
      ...tiles.map((tile, cell) => {
        const fill = tile === 0 ? "white" : cell === moved ? "#f5c26b" : "#d6e6f4";
        return square(
          left + cell % start.cols * CELL,
          top + 20 + Math.floor(cell / start.cols) * CELL,
          fill,
          tile ? String(tile) : "",
          "#555555",
        );
      }),
    ];
  });
  return svg(columns * width - 20, Math.ceil(steps.length / columns) * height - 14, parts);
}

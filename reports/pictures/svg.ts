// Pictures as SVG.
import { escapeXml } from "../../input/markup.ts";
import {
  type BlockPicture,
  type Picture,
  printableLines,
  type Raster,
} from "../../puzzles/drawing.ts";
import type { DrawnAnswer } from "../../puzzles/drawings.ts";
import { pieceColour } from "./colour.ts";
import { ON_PAPER, type Palette } from "./palette.ts";
import { stripOf } from "./steps.ts";

const CELL = 36;
const MARGIN = 12;
const RASTER_WIDTH = 1100;
/** The width of a character of a label, about. */
const CHARACTER = 8.5;
const TEXT_CELL = { width: 13, height: 16 };

interface Drawn {
  width: number;
  height: number;
  parts: string[];
}

function fillOf(colour: string | undefined): string {
  return colour ? ` fill="${colour}"` : "";
}

function svg({ width, height, parts }: Drawn, { paper, ink }: Palette): string {
  const [w, h] = [width + 2 * MARGIN, height + 2 * MARGIN];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" ` +
    `viewBox="0 0 ${w} ${h}" ` +
    `font-family="DejaVu Sans, Verdana, sans-serif" text-anchor="middle"${fillOf(ink)}>` +
    `<rect width="${w}" height="${h}" fill="${paper}"/>` +
    `<g transform="translate(${MARGIN} ${MARGIN})">${parts.join("")}</g></svg>\n`;
}

function text(x: number, y: number, size: number, content: string): string {
  return content && `<text x="${x}" y="${y}" font-size="${size}">${escapeXml(content)}</text>`;
}

function box(
  x: number,
  y: number,
  fill: string,
  label: string,
  stroke = fill,
  width = CELL,
  height = CELL,
): string {
  const size = label.length > 3 || height < CELL ? 11 : 15;
  return `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}" stroke="${stroke}"/>` +
    text(x + width / 2, y + height / 2 + Math.round(size / 3), size, label);
}

/** Several layers stand side by side. */
function drawMosaic(
  layers: readonly string[][],
  palette: Palette,
  tints: Picture["tints"] = {},
): Drawn {
  const parts: string[] = [];
  const cells: string[] = [];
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
        if (mark === "." || mark === " ") return;
        const [x, y] = [left + c * CELL, top + r * CELL];
        cells.push(
          mark === "_"
            ? box(x, y, palette.vacant, "", palette.vacantEdge)
            : box(x, y, palette.piece(tints[mark] ?? pieceColour(mark)), mark),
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
    // A piece is light enough for black letters on any page.
    `<g fill="black">${cells.join("")}</g>`,
    `<path d="${outline}" stroke="#222222" stroke-width="2.5" ` +
      `stroke-linecap="square" fill="none"/>`,
  );
  return { width: left - CELL / 2, height: top + layers[layers.length - 1].length * CELL, parts };
}

function drawBlocks({ rows, cols, blocks, bars }: BlockPicture, palette: Palette): Drawn {
  const [cell, high] = bars ? [CELL * 2 / 3, CELL * 4 / 9] : [CELL, CELL];
  const parts = blocks.map(({ label, row, col, width = 1, moved }) =>
    box(
      +(col * cell).toFixed(1),
      row * high,
      moved ? palette.moved : palette.tile,
      label,
      palette.edge,
      +(width * cell).toFixed(1),
      high,
    )
  );
  const [width, height] = [Math.ceil(cols * cell), rows * high];
  return {
    width,
    height,
    parts: bars ? parts : [box(0, 0, palette.paper, "", palette.edge, width, height), ...parts],
  };
}

/** Each run of equal cells is one stroke. A vital mark is drawn wider where cells are tiny. */
function drawRaster({ rows, legend }: Raster, palette: Palette): Drawn {
  const cols = rows[0].length;
  const cell = Math.max(1, Math.min(14, Math.floor(RASTER_WIDTH / Math.max(cols, rows.length))));
  const [width, height] = [cols * cell, rows.length * cell];
  const runs = new Map(legend.map(({ mark }) => [mark, ""]));
  rows.forEach((row, y) => {
    for (const { 0: run, index: x } of row.matchAll(/(.)\1*/g)) {
      runs.set(run[0], `${runs.get(run[0])}M${x} ${y}h${run.length}v1h-${run.length}z`);
    }
  });
  const shown = legend.filter(({ mark }) => runs.get(mark));
  const paths = shown.map((look, at) => {
    const { mark, vital } = look;
    const colour = palette.of(look);
    const least = runs.get(mark)!.lastIndexOf("M") === 0 ? 9 : 2;
    const stroke = vital && cell < least
      ? ` stroke="${colour}" stroke-width="${(least - cell) / cell}"`
      : "";
    const shape = at === 0 ? `M0 0h${cols}v${rows.length}H0z` : runs.get(mark);
    return `<path d="${shape}" fill="${colour}"${stroke}/>`;
  });
  const parts = [
    `<g transform="scale(${cell})" shape-rendering="crispEdges">${paths.join("")}</g>`,
  ];
  let [left, top, widest] = [0, height + 10, width];
  for (const look of shown) {
    const [label, room] = [escapeXml(look.label), 30 + 7 * look.label.length];
    if (left + room > Math.max(width, 300)) [left, top] = [0, top + 20];
    parts.push(
      box(left, top, palette.of(look), "", palette.edge, 12, 12),
      `<text x="${left + 17}" y="${top + 11}" font-size="12" text-anchor="start">${label}</text>`,
    );
    widest = Math.max(widest, left += room);
  }
  return { width: widest, height: top + 14, parts };
}

/** Each character has a place of its own, so that the columns line up in any font. */
function drawLines(lines: readonly string[], { tile, edge }: Palette): Drawn {
  const segmenter = new Intl.Segmenter();
  const rows = lines.map((line) => Array.from(segmenter.segment(line), ({ segment }) => segment));
  const isWide = /\p{Emoji_Presentation}|\p{Ideographic}/u.test(lines.join(""));
  const across = isWide ? TEXT_CELL.height : TEXT_CELL.width;
  const width = across * (Math.max(...rows.map((row) => row.length)) + 1);
  const height = TEXT_CELL.height * (rows.length + 0.5);
  const characters = rows.map((row, y) =>
    row.map((one, x) => text(across * (x + 1), TEXT_CELL.height * (y + 1), 13, one.trim())).join("")
  );
  return {
    width,
    height,
    parts: [box(0, 0, tile, "", edge, width, height), ...characters],
  };
}

function draw({ board, blocks, mosaic, tints, raster }: Picture, palette: Palette): Drawn {
  if (blocks) return drawBlocks(blocks, palette);
  if (mosaic) return drawMosaic(mosaic, palette, tints);
  if (raster) return drawRaster(raster, palette);
  const lines = printableLines(board);
  if (lines.length > 1) return drawLines(lines, palette);
  const width = Math.ceil(CHARACTER * lines[0].length) + CELL;
  return { width, height: CELL, parts: [box(0, 0, palette.tile, lines[0], palette.edge, width)] };
}

export function pictureSvg(picture: Picture, palette = ON_PAPER): string {
  return svg(draw(picture, palette), palette);
}

/** A strip of steps, which wraps. */
export function answerSvg(answer: DrawnAnswer): string {
  const { pictures } = stripOf(answer);
  if (!pictures[0].label) return pictureSvg(pictures[0]);
  const drawn = pictures.map((picture) => draw(picture, ON_PAPER));
  const inner = Math.max(
    ...drawn.map(({ width }, at) => Math.max(width, CHARACTER * pictures[at].label.length)),
  );
  const [width, height] = [
    Math.ceil(inner) + 20,
    Math.max(...drawn.map(({ height }) => height)) + 34,
  ];
  const columns = Math.min(drawn.length, Math.max(2, Math.floor(1200 / width)));
  const parts = drawn.map((one, at) => {
    const [left, top] = [at % columns * width, Math.floor(at / columns) * height];
    const place = `${left + (inner - one.width) / 2} ${top + 20}`;
    return text(left + inner / 2, top + 12, 13, pictures[at].label) +
      `<g transform="translate(${place})">${one.parts.join("")}</g>`;
  });
  return svg({
    width: columns * width - 20,
    height: Math.ceil(drawn.length / columns) * height - 14,
    parts,
  }, ON_PAPER);
}

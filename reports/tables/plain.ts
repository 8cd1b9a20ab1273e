// A table as plain text that fits a terminal. Long names wrap, and where that is not enough, the
// table is cut in parts.
import { widthOf } from "../../input/width.ts";
import { extent, sum } from "../analysis/statistics.ts";
import { aligned, blocksOf, type Grid, textsOf } from "./table.ts";

/** For 80 columns, since a full line makes some terminals wrap. */
export const TERMINAL_WIDTH = 79;
/** Between columns, the widest that fits. */
const GAPS = ["  ", " "];
/** Words wrap no narrower than this. Numbers never wrap. */
const NARROWEST = 16;

interface Layout {
  widths: number[];
  gap: string;
  fits: boolean;
}

/** After a space, comma or colon, but not within a number such as 20,160. */
const BREAK = /(?<=[ ,:])(?!(?<=\d,)\d{3})/;

/** Breaks at each line feed, and then at a `BREAK` where it can. */
function wrapped(text: string, width: number): string[] {
  if (text.includes("\n")) return text.split("\n").flatMap((line) => wrapped(line, width));
  const fits = (line: string): boolean => widthOf(line.trimEnd()) <= width;
  if (widthOf(text) <= width) return [text];
  const lines = [""];
  for (const word of text.split(BREAK).flatMap((one) => fits(one) ? one : [...one])) {
    if (fits(lines.at(-1) + word)) lines.push(lines.pop() + word);
    else lines.push(word);
  }
  return lines.map((line) => line.trim());
}

function only({ columns, rows }: Grid, shown: readonly number[]): Grid {
  const kept = shown.toSorted((a, b) => a - b);
  return {
    columns: kept.map((at) => columns[at]),
    rows: rows.map((row) => kept.map((at) => row[at])),
  };
}

/** The columns' widths, the widest narrowed until they fit or can give no more. */
function widthsIn(grid: Grid, room: number, gap: string): Layout {
  const texts = textsOf(grid);
  const widthAt = (at: number, most: number): number =>
    extent(texts.flatMap((row) => wrapped(row[at], most)).map(widthOf))[1];
  const widths = grid.columns.map((_, at) => widthAt(at, Infinity));
  const least = grid.columns.map(({ numeric }, at) =>
    extent([NARROWEST, ...numeric ? grid.rows.map((row) => widthOf(row[at].text)) : []])[1]
  );
  while (sum(widths) + gap.length * (widths.length - 1) > room) {
    const open = [...widths.keys()].filter((at) => widths[at] > least[at]);
    if (open.length === 0) return { widths, gap, fits: false };
    const widest = open.reduce((a, b) => widths[b] > widths[a] ? b : a);
    widths[widest] = widthAt(widest, Math.min(widths[widest] - 1, room));
  }
  return { widths, gap, fits: true };
}

function layoutIn(grid: Grid, room: number): Layout {
  const [roomy, tight] = GAPS.map((gap) => widthsIn(grid, room, gap));
  return roomy.fits ? roomy : tight;
}

function lined(grid: Grid, room: number): string {
  const { widths, gap } = layoutIn(grid, room);
  const lines = textsOf(grid).flatMap((row) => {
    const cells = row.map((text, at) => wrapped(text, widths[at]));
    const height = Math.max(...cells.map(({ length }) => length));
    return Array.from({ length: height }, (_, line) => cells.map((cell) => cell[line] ?? ""));
  });
  return aligned(grid.columns, lines).map((line) => line.join(gap).trimEnd()).join("\n");
}

/** Each part repeats the first `keys` columns. */
export function plainTable(table: Grid & { keys?: number }, room = Infinity): string {
  const { fixed, blocks } = blocksOf(table);
  const parts = [fixed];
  for (const block of blocks) {
    const last = parts.at(-1)!;
    const isFull = last !== fixed && !layoutIn(only(table, [...last, ...block]), room).fits;
    parts.push([...isFull ? fixed : parts.pop()!, ...block]);
  }
  return parts.map((part) => lined(only(table, part), room)).join("\n\n");
}

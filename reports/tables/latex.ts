// A table as floats that fit a two-column article: in one column if it can, else across both, and
// in several parts if it is too wide or too long for that.
import { sum } from "../analysis/statistics.ts";
import { escapeLatex, settable, textWidth } from "./latex_text.ts";
import { blocksOf, type Table } from "./table.ts";

/** In points. The widths are those of LaTeX's article on A4, the narrowest of the usual classes. */
const FONT = 8;
const COLUMN_WIDTH = 220;
const TEXT_WIDTH = 450;
const GAP = 6;
const LINE = 9.5;
const MOST_LINES = 40;
const FEWEST_LINES = 8;
/** What a page has for a float's caption and lines. */
const FLOAT_HEIGHT = 510;
/** Where a name wraps: in a cell, in one that is short of room, and above a column of numbers. */
const NAME_WIDTH = 130;
const TIGHT_NAME_WIDTH = 70;
const HEADING_WIDTH = 62;
const LONGEST_NAME = 200;

function wrapped(text: string, points: number): string[] {
  const fits = (line: string): boolean => FONT * textWidth(line.trimEnd()) <= points;
  const short = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
  const words = settable(short).split(/(?<=[ ,:])/).flatMap((word) =>
    fits(word) ? word : [...word]
  );
  const lines = [""];
  for (const word of words) {
    if (fits(lines.at(-1) + word)) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  return lines.map((line) => line.trim());
}

/** Text for a paragraph, which may break inside a spec or any other long word. */
export function latexParagraph(text: string): string {
  const pieces = (word: string): string[] => settable(word).match(/[^,:]{1,16}[,:]*|[,:]+/gu) ?? [];
  return text.split(" ").map((word) =>
    (settable(word).length > 16 ? pieces(word) : [word]).map(escapeLatex).join("\\allowbreak{}")
  ).join(" ");
}

/** In points, where the text is of `size` points and the lines of `width`. */
export function captionHeight(text: string, width = COLUMN_WIDTH, size = 11): number {
  return 1.24 * size * Math.ceil(size * textWidth(text) / width);
}

/** Cuts a list into runs whose sizes add up to at most `most`. */
function batches<T>(items: readonly T[], sizeOf: (item: T) => number, most: number): T[][] {
  const found: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if ((used += sizeOf(item)) > most && found.at(-1)!.length > 0) {
      found.push([]);
      used = sizeOf(item);
    }
    found.at(-1)!.push(item);
  }
  return found;
}

/** Each cell as its lines, and the width of each column. */
function measured(
  { columns, rows }: Table,
  nameWidth: number,
): { head: string[][]; body: string[][][]; widths: number[] } {
  const head = columns.map(({ title, numeric }) =>
    wrapped(title, numeric ? HEADING_WIDTH : nameWidth)
  );
  const body = rows.map((row) =>
    row.map(({ text }, at) => wrapped(text, columns[at].numeric ? NAME_WIDTH : nameWidth))
  );
  const widths = columns.map((_, at) =>
    GAP + FONT * Math.max(...[head, ...body].flatMap((row) => row[at].map(textWidth)))
  );
  return { head, body, widths };
}

/** `about` names the dataset in the caption, which every part has. The label is `tab:` and `name`. */
export function latexTable(table: Table, about: string, name: string): string {
  const { columns } = table;
  const layouts = [NAME_WIDTH, TIGHT_NAME_WIDTH].map((width) => measured(table, width));
  const { head, body, widths } = layouts.find((one) => sum(one.widths) <= TEXT_WIDTH) ?? layouts[0];
  const widthOf = (shown: readonly number[]): number =>
    shown.reduce((width, at) => width + widths[at], 0);
  const heightOf = (row: string[][]): number => Math.max(...row.map((lines) => lines.length));
  const captionOf = (part: number): string => {
    const heading = [table.title + (part > 0 ? ", continued" : ""), about].filter(Boolean);
    return `${heading.join(": ")}. ${table.caption}`;
  };
  const { fixed, blocks } = blocksOf(table);
  const parts = batches(blocks, widthOf, TEXT_WIDTH - widthOf(fixed))
    .flatMap((rest) => {
      const shown = [...fixed, ...rest.flat()].sort((a, b) => a - b);
      const isWide = widthOf(shown) > COLUMN_WIDTH;
      const room = FLOAT_HEIGHT - captionHeight(captionOf(1), isWide ? TEXT_WIDTH : COLUMN_WIDTH);
      const lines = Math.max(FEWEST_LINES, Math.min(MOST_LINES, room / LINE));
      return batches(body, heightOf, lines - heightOf(head)).map((rows) => ({
        shown,
        isWide,
        rows,
      }));
    });

  const side = (at: number): string => columns[at].numeric ? "r" : "l";
  const floats = parts.map(({ shown, isWide, rows }, index) => {
    const line = (row: string[][], anchor: string): string => {
      const cells = shown.map((at) => {
        const text = row[at].map(escapeLatex).join("\\\\");
        return row[at].length > 1
          ? `\\begin{tabular}[${anchor}]{@{}${side(at)}@{}}${text}\\end{tabular}`
          : text;
      });
      return `    ${cells.join(" & ")} \\\\`;
    };
    const float = isWide ? "table*" : "table";
    return [
      `\\begin{${float}}[tp]`,
      "  \\centering\\sloppy",
      `  \\caption{${latexParagraph(captionOf(index))}}`,
      `  \\label{tab:${name}${index > 0 ? `:${index + 1}` : ""}}`,
      `  \\smallskip\\fontsize{${FONT}}{${LINE}}\\selectfont\\setlength{\\tabcolsep}{${GAP / 2}pt}`,
      `  \\begin{tabular}{${shown.map(side).join("")}}`,
      "    \\toprule",
      line(head, "b"),
      "    \\midrule",
      ...rows.map((row) => line(row, "t")),
      "    \\bottomrule",
      "  \\end{tabular}",
      `\\end{${float}}`,
      // LaTeX can keep only so many floats waiting.
      ...index % 12 === 11 ? ["\\clearpage"] : [],
    ].join("\n");
  });
  return `% Needs \\usepackage{booktabs}\n${floats.join("\n")}\n`;
}

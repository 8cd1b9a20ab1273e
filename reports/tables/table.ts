// A table, and its forms. Every cell is text, in every form.
import { escapeXml } from "../../input/markup.ts";
import { alignLeft, alignRight, widthOf } from "../../input/width.ts";

export interface Cell {
  text: string;
  /** What a column of numbers sorts by. */
  value?: number;
  /** The strategy that its row is about, which the page's filter goes by. */
  strategy?: string;
}

export interface Column {
  title: string;
  numeric: boolean;
  /** The strategy that it is about. */
  strategy?: string;
  /** It means nothing without the column before it, so a table is never cut between the two. */
  follows?: boolean;
  /** The others need it, so every part of a table that is cut has it. */
  repeats?: boolean;
}

export interface Grid {
  columns: Column[];
  rows: Cell[][];
}

export interface Table extends Grid {
  /** Starts the names of its files. */
  name: string;
  title: string;
  /** How to read it. */
  caption: string;
  /** How many columns say which row it is. They are repeated where a table is cut in parts. */
  keys: number;
}

/** The columns that every part has, and the others in blocks that must not be cut. */
export function blocksOf(
  { columns, keys = 1 }: Grid & { keys?: number },
): { fixed: number[]; blocks: number[][] } {
  const fixed = [...columns.keys()].filter((at) => at < keys || columns[at].repeats);
  const blocks: number[][] = [];
  for (const at of columns.keys().filter((at) => !fixed.includes(at))) {
    blocks.push(columns[at].follows ? [...blocks.pop()!, at] : [at]);
  }
  return { fixed, blocks };
}

/** The heading, and then the rows. */
export function textsOf({ columns, rows }: Grid): string[][] {
  return [columns.map(({ title }) => title), ...rows.map((row) => row.map(({ text }) => text))];
}

/** Each text with the spaces that line it up in its column. */
export function aligned(columns: readonly Column[], texts: readonly string[][]): string[][] {
  const widths = columns.map((_, at) =>
    texts.reduce((most, row) => Math.max(most, widthOf(row[at])), 1)
  );
  return texts.map((row) =>
    row.map((text, at) => (columns[at].numeric ? alignRight : alignLeft)(text, widths[at]))
  );
}

export function escapeMarkdown(text: string): string {
  return text.replace(
    /[\\`*_[\]<>|&~$#!]|^[-+=]|(?<=^\d+)[.)](?=\s)|:(?=\/\/)|(?<=www)\.|@/g,
    "\\$&",
  );
}

export function markdownTable(table: Table): string {
  const [head, ...rows] = aligned(
    table.columns,
    textsOf(table).map((row) => row.map(escapeMarkdown)),
  );
  const rule = head.map((title, at) =>
    table.columns[at].numeric
      ? ":".padStart(Math.max(2, widthOf(title)), "-")
      : "-".repeat(widthOf(title))
  );
  const lines = [head, rule, ...rows].map((row) => `| ${row.join(" | ")} |`);
  return `${lines.join("\n")}\n\n${escapeMarkdown(table.caption)}\n`;
}

function tag(strategy?: string): string {
  return strategy === undefined ? "" : ` data-strategy="${escapeXml(strategy)}"`;
}

export function htmlTable({ name, caption, columns, rows }: Table): string {
  const attributes = (at: number): string =>
    (columns[at].numeric ? ' class="number"' : "") + tag(columns[at].strategy);
  const head = columns.map(({ title }, at) =>
    `<th scope="col"${attributes(at)}><button>${escapeXml(title)}</button></th>`
  );
  const body = rows.map((row) => {
    const cells = row.map(({ text, value }, at) =>
      `<td${attributes(at)}${Number.isFinite(value) ? ` data-value="${value}"` : ""}>` +
      `${escapeXml(text)}</td>`
    );
    return `<tr${tag(row.find((cell) => cell.strategy)?.strategy)}>${cells.join("")}</tr>`;
  });
  return `<div class="scroll" tabindex="0"><table class="figures ${name}">` +
    `<thead><tr>${head.join("")}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>` +
    `\n<p class="caption">${escapeXml(caption)}</p>`;
}

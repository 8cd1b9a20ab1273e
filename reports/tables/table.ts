// A table, and its forms. Every cell is text, in every form.
import { escapeXml } from "../../input/markup.ts";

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

function padded({ columns, rows }: Grid, escape: (text: string) => string): string[][] {
  const texts = [
    columns.map(({ title }) => title),
    ...rows.map((row) => row.map(({ text }) => text)),
  ].map((row) => row.map(escape));
  const widths = columns.map((_, at) =>
    texts.reduce((most, row) => Math.max(most, row[at].length), 1)
  );
  return texts.map((row) =>
    row.map((text, at) => columns[at].numeric ? text.padStart(widths[at]) : text.padEnd(widths[at]))
  );
}

export function plainTable(table: Grid): string {
  return padded(table, (text) => text).map((row) => row.join("  ").trimEnd()).join("\n");
}

export function escapeMarkdown(text: string): string {
  return text.replace(
    /[\\`*_[\]<>|&~$#!]|^[-+=]|(?<=^\d+)[.)](?=\s)|:(?=\/\/)|(?<=www)\.|@/g,
    "\\$&",
  );
}

export function markdownTable(table: Table): string {
  const [head, ...rows] = padded(table, escapeMarkdown);
  const rule = head.map((title, at) =>
    table.columns[at].numeric
      ? ":".padStart(Math.max(2, title.length), "-")
      : "-".repeat(title.length)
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

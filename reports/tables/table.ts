// A table, and its forms. Every cell is text, in every form.
import { escapeXml } from "../markup.ts";

export interface Cell {
  text: string;
  /** What a column of numbers sorts by. */
  value?: number;
}

export interface Table {
  name: string;
  caption: string;
  columns: { title: string; numeric: boolean }[];
  rows: Cell[][];
}

function padded({ columns, rows }: Table, escape: (text: string) => string): string[][] {
  const texts = [
    columns.map(({ title }) => title),
    ...rows.map((row) => row.map(({ text }) => text)),
  ].map((row) => row.map(escape));
  const widths = columns.map((_, at) =>
    texts.reduce((most, row) => Math.max(most, row[at].length), 3)
  );
  return texts.map((row) =>
    row.map((text, at) => columns[at].numeric ? text.padStart(widths[at]) : text.padEnd(widths[at]))
  );
}

export function plainTable(table: Table): string {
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
    table.columns[at].numeric ? ":".padStart(title.length, "-") : "-".repeat(title.length)
  );
  return `${escapeMarkdown(table.caption)}\n\n` +
    `${[head, rule, ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}\n`;
}

const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  // After \\ or a rule, these would start an argument.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "-": "-{}",
};

function escapeLatex(text: string): string {
  return text.replace(/[\\~^<>|"`[\]*#$%&_{}]|-(?=-)/g, (char) => LATEX[char] ?? `\\${char}`);
}

export function latexTable(table: Table): string {
  const [head, ...rows] = padded(table, escapeLatex).map((row) => `    ${row.join(" & ")} \\\\`);
  return [
    "% Needs \\usepackage{booktabs}",
    "\\begin{table}",
    "  \\centering",
    // A dataset's spec has no space at which a line could break.
    `  \\caption{${escapeLatex(table.caption).replace(/,(?=[a-z])/g, ",\\hspace{0pt}")}}`,
    "  \\smallskip\\scriptsize\\setlength{\\tabcolsep}{3pt}",
    `  \\begin{tabular}{${table.columns.map(({ numeric }) => numeric ? "r" : "l").join("")}}`,
    "    \\toprule",
    head,
    "    \\midrule",
    ...rows,
    "    \\bottomrule",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}

/** A row's first cell is its strategy, which the page's filter goes by. */
export function htmlTable({ caption, columns, rows }: Table): string {
  const kind = (at: number): string => columns[at].numeric ? ' class="number"' : "";
  const head = columns.map(({ title }, at) =>
    `<th scope="col"${kind(at)}><button>${escapeXml(title)}</button></th>`
  );
  const body = rows.map((row) => {
    const cells = row.map(({ text, value }, at) =>
      `<td${kind(at)}${Number.isFinite(value) ? ` data-value="${value}"` : ""}>` +
      `${escapeXml(text)}</td>`
    );
    return `<tr data-strategy="${escapeXml(row[0].text)}">${cells.join("")}</tr>`;
  });
  return `<p class="caption">` +
    `${escapeXml(caption)}</p>\n<div class="scroll" tabindex="0"><table class="figures">` +
    `<thead><tr>${head.join("")}</tr></thead><tbody>\n${body.join("\n")}\n</tbody></table></div>`;
}

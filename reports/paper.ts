// `report --paper`: figures for one column, the tables, and an article that shows them all.
import { COLUMN, type Style, type VegaSpec } from "./charts/style.ts";
import { openingTables, type ReportDocument, type Section } from "./document.ts";
import type { Files } from "./own_files.ts";
import { type PdfWriter, pdfWriter } from "./pdf.ts";
import { sizeOf, svgOf } from "./render.ts";
import { captionHeight, latexParagraph, latexTable } from "./tables/latex.ts";
import type { Table } from "./tables/table.ts";

export const PAPER = "paper/";
/** In points: a column of LaTeX's two-column article. Those of IEEE and ACM are a little wider. */
const FIGURE_WIDTH = 228;
const SMALLEST_TYPE = 7;
/** A figure with more would not fit on a page. Panels as wide as the column come one by one. */
const MOST_PANELS = 6;
/** In points, of the text in LaTeX's article. */
const PAGE_HEIGHT = 550;

/** A theme that was made for a screen may ask for less. */
function legible(key: string, value: unknown): unknown {
  return /fontSize$/i.test(key) && typeof value === "number"
    ? Math.max(value, SMALLEST_TYPE)
    : value;
}

function inParts(spec: VegaSpec): VegaSpec[] {
  const panels = spec.concat;
  if (!Array.isArray(panels)) return [spec];
  const most = spec.columns === 1 ? 1 : MOST_PANELS;
  return Array.from({ length: Math.ceil(panels.length / most) }, (_, part) => ({
    ...spec,
    concat: panels.slice(part * most, (part + 1) * most),
  }));
}

/**
 * Labels take what room they need, and wrap at the plot's width. So the plot is drawn again, wider
 * or narrower, until the whole is a column wide.
 */
async function fitted(
  draw: (style: Style) => VegaSpec,
  style: Style,
  pdf: PdfWriter,
): Promise<string> {
  let [fits, overflows, width] = [COLUMN.width / 3, FIGURE_WIDTH, COLUMN.width];
  let best: string | undefined;
  for (;;) {
    const own = style.with({ ...COLUMN, width });
    const svg = await svgOf(JSON.parse(JSON.stringify(own.frame(draw(own)), legible)), pdf.measure);
    const room = FIGURE_WIDTH - sizeOf(svg)[0];
    if (room >= 0) [fits, best] = [width, svg];
    else overflows = width;
    if ((room >= 0 && room < 2) || overflows - fits < 2) return best ?? svg;
    width = width + room > fits && width + room < overflows ? width + room : (fits + overflows) / 2;
  }
}

/** A long caption is set smaller, and the figure takes the height that is left. */
function figureFloat(name: string, caption: string): string {
  const isLong = captionHeight(caption) > PAGE_HEIGHT / 3;
  const left = 0.97 - captionHeight(caption, undefined, isLong ? 9 : 11) / PAGE_HEIGHT;
  const height = Math.max(0.2, Math.min(0.8, left)).toFixed(2);
  return [
    "\\begin{figure}[tp]",
    "  \\centering\\sloppy",
    `  \\includegraphics[width=\\columnwidth,height=${height}\\textheight,keepaspectratio]{${name}.pdf}`,
    `  \\caption{${isLong ? "\\footnotesize " : ""}${latexParagraph(caption)}}`,
    `  \\label{fig:${name}}`,
    "\\end{figure}",
  ].join("\n");
}

/** Gives the line that puts it in the article. */
function addTable(files: Files, table: Table, about = "", suffix = ""): string {
  const name = table.name + suffix;
  files.set(`${PAPER}${name}.tex`, latexTable(table, about, name));
  return `\\input{${name}.tex}`;
}

async function addSection(
  files: Files,
  { title, suffix, ranking, sentences, tables, charts }: Section,
  style: Style,
  pdf: PdfWriter,
): Promise<string[]> {
  const lines = [`\\section{${latexParagraph(title)}}`, latexParagraph(sentences.join(" "))];
  for (const chart of charts.drawn) {
    const parts = inParts(chart.draw(style.with(COLUMN)));
    for (const part of parts.keys()) {
      const svg = await fitted((own) => inParts(chart.draw(own))[part], style, pdf);
      const name = `${chart.name}${suffix}${part > 0 ? `-part${part + 1}` : ""}`;
      files.set(`${PAPER}${name}.pdf`, await pdf.write(svg));
      const which = parts.length > 1 ? `, part ${part + 1} of ${parts.length}` : "";
      lines.push(figureFloat(name, `${chart.title}${which}: ${title}. ${chart.caption}`));
    }
  }
  for (const table of [ranking, ...tables]) lines.push(addTable(files, table, title, suffix));
  return [...lines, "\\clearpage"];
}

export async function paperFiles(report: ReportDocument): Promise<Files> {
  const { sections, style, warnings } = report;
  const pdf = await pdfWriter();
  const files: Files = new Map();
  const lines = [
    "% Every figure and table of the report, with its caption. Copy from here what you need.",
    "\\documentclass[twocolumn]{article}",
    "\\usepackage{booktabs,graphicx}",
    "% Room for all the floats of a dataset to wait for their pages.",
    "\\extrafloats{200}\\maxdeadcycles=1000",
    "\\begin{document}",
    "\\raggedright",
    ...warnings.map((warning) => `\\textbf{Warning.} ${latexParagraph(warning)}\n`),
    ...sections.length === 0 ? ["There are no rows."] : [],
    ...openingTables(report).map((table) => addTable(files, table)),
  ];
  for (const section of sections) lines.push(...await addSection(files, section, style, pdf));
  return files.set(`${PAPER}paper.tex`, `${[...lines, "\\end{document}"].join("\n")}\n`);
}

// `report --paper`: figures for one column, the tables, and an article that shows them all.
import type { VegaSpec } from "./charts/chart.ts";
import { COLUMN, type Style } from "./charts/style.ts";
import type { ReportDocument, Section } from "./document.ts";
import type { Files } from "./own_files.ts";
import { type PdfWriter, pdfWriter } from "./pdf.ts";
import { sizeOf, svgOf } from "./render.ts";
import { latexParagraph, latexTable } from "./tables/latex.ts";

export const PAPER = "paper/";
/** In points: a column of LaTeX's two-column article. Those of IEEE and ACM are a little wider. */
const FIGURE_WIDTH = 228;
const SMALLEST_TYPE = 7;
/** A figure with more panels would not fit on a page. */
const MOST_PANELS = 6;

/** A theme that was made for a screen may ask for less. */
function legible(key: string, value: unknown): unknown {
  return /fontSize$/i.test(key) && typeof value === "number"
    ? Math.max(value, SMALLEST_TYPE)
    : value;
}

function inParts(spec: VegaSpec): VegaSpec[] {
  const panels = spec.concat;
  if (!Array.isArray(panels)) return [spec];
  return Array.from({ length: Math.ceil(panels.length / MOST_PANELS) }, (_, part) => ({
    ...spec,
    concat: panels.slice(part * MOST_PANELS, (part + 1) * MOST_PANELS),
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

function figureFloat(name: string, caption: string): string {
  return [
    "\\begin{figure}[tp]",
    "  \\centering\\sloppy",
    `  \\includegraphics[width=\\columnwidth,height=0.8\\textheight,keepaspectratio]{${name}.pdf}`,
    `  \\caption{${latexParagraph(caption)}}`,
    `  \\label{fig:${name}}`,
    "\\end{figure}",
  ].join("\n");
}

async function addSection(
  files: Files,
  { title, suffix, ranking, sentences, tables, charts }: Section,
  style: Style,
  pdf: PdfWriter,
): Promise<string[]> {
  const lines = [`\\section{${latexParagraph(title)}}`, latexParagraph(sentences.join(" "))];
  for (const chart of charts.drawn) {
    for (const part of inParts(chart.draw(style)).keys()) {
      const svg = await fitted((own) => inParts(chart.draw(own))[part], style, pdf);
      const name = `${chart.name}${suffix}${part > 0 ? `-part${part + 1}` : ""}`;
      files.set(`${PAPER}${name}.pdf`, await pdf.write(svg));
      lines.push(figureFloat(name, `${chart.title}: ${title}. ${chart.note}`));
    }
  }
  for (const table of [ranking, ...tables]) {
    const name = table.name + suffix;
    files.set(`${PAPER}${name}.tex`, latexTable(table, title, name));
    lines.push(`\\input{${name}.tex}`);
  }
  return [...lines, "\\clearpage"];
}

export async function paperFiles({ sections, style, warnings }: ReportDocument): Promise<Files> {
  const pdf = await pdfWriter();
  const files: Files = new Map();
  const lines = [
    "% Every figure and table of the report, with its caption. Copy from here what you need.",
    "\\documentclass[twocolumn]{article}",
    "\\usepackage{booktabs,graphicx}",
    "\\begin{document}",
    "\\raggedright",
    ...warnings.map((warning) => `\\textbf{Warning.} ${latexParagraph(warning)}\n`),
    ...sections.length === 0 ? ["There are no rows."] : [],
  ];
  for (const section of sections) lines.push(...await addSection(files, section, style, pdf));
  return files.set(`${PAPER}paper.tex`, `${[...lines, "\\end{document}"].join("\n")}\n`);
}

import { join } from "node:path";
import { causeOf, isFolder } from "../formats/text.ts";
import { InputError } from "../puzzles/input_error.ts";
import { CHARTS } from "./charts/catalogue.ts";
import { composeReport, type ReportDocument } from "./document.ts";
import { htmlReport } from "./html.ts";
import { markdownReport } from "./markdown.ts";
import { pngOf, svgOf } from "./render.ts";
import { loadResults } from "./results.ts";
import { findSources } from "./sources.ts";
import { briefTable, comparisonsCsv, summaryCsv } from "./tables/contents.ts";
import { latexTable, markdownTable, plainTable } from "./tables/table.ts";

/** What to report on, and where. */
export interface ReportOptions {
  /** The folder to write. Default: the run's own. Needed for several runs. */
  out?: string;
  /** Show only these strategies, each named in full or by a part such as `astar`. */
  strategies?: string[];
  /** Show only these datasets, named likewise. */
  datasets?: string[];
  /** The strategy that ratios are taken to. Default: the experiment's, else the first. */
  baseline?: string;
}

/** A report that has been written. */
export interface Report {
  /** The folder that holds report.html, report.md, summary.csv, tables/ and charts/. */
  folder: string;
  /** A summary table for each dataset, as plain text. */
  summary: string;
  /** The headline comparisons, as plain text. */
  verdict: string;
  /** What a reader must know: faults, missing rows, unlike machines. */
  warnings: string[];
}

const OWN_FILES = {
  charts: new RegExp(
    `^(${CHARTS.map(({ name }) => name).join("|")})(-[a-z\\d-]+)?\\.(vl\\.json|svg|png)$`,
  ),
  tables: /^(coverage|effort|nodes-ratio|time-ratio)(-[a-z\d-]+)?\.(md|tex)$/,
};

/** An earlier report's charts and tables would pass for this one's. Other files are left alone. */
function clear(folder: string): void {
  for (const [name, own] of Object.entries(OWN_FILES)) {
    const path = join(folder, name);
    if (!isFolder(path)) Deno.mkdirSync(path, { recursive: true });
    for (const entry of [...Deno.readDirSync(path)]) {
      if (own.test(entry.name)) Deno.removeSync(join(path, entry.name));
    }
  }
}

async function write(report: ReportDocument, folder: string): Promise<void> {
  const save = (path: string, content: string): void =>
    Deno.writeTextFileSync(join(folder, path), content);
  const analyses = report.sections.map(({ analysis }) => analysis);
  save("summary.csv", summaryCsv(analyses));
  save("comparisons.csv", comparisonsCsv(analyses));
  save("report.md", markdownReport(report));
  for (const { suffix, tables, charts } of report.sections) {
    for (const table of tables) {
      save(`tables/${table.name}${suffix}.md`, markdownTable(table));
      save(`tables/${table.name}${suffix}.tex`, latexTable(table));
    }
    for (const { name, spec } of charts.drawn) {
      const svg = await svgOf(spec);
      save(`charts/${name}${suffix}.vl.json`, `${JSON.stringify(spec)}\n`);
      save(`charts/${name}${suffix}.svg`, svg);
      await Deno.writeFile(join(folder, `charts/${name}${suffix}.png`), await pngOf(svg));
    }
  }
  save("report.html", htmlReport(report));
}

/**
 * Writes the tables, charts and pages for one or more run folders or results files. It solves
 * nothing, and the same results give the same bytes.
 */
export async function renderReport(
  runs: string | string[],
  options: ReportOptions = {},
): Promise<Report> {
  const sources = findSources([runs].flat());
  if (sources.length === 0) throw new InputError("name a run's folder, or a results CSV");
  if (sources.length > 1 && options.out === undefined) {
    throw new InputError("a report on several runs needs a folder of its own: give `out`");
  }
  const folder = options.out ?? sources[0].folder;
  const report = composeReport(loadResults(sources, options), options, options.baseline);
  try {
    clear(folder);
  } catch (error) {
    throw new InputError(
      `cannot write to ${folder}: ${causeOf(error)}; choose another folder with --out`,
    );
  }
  await write(report, folder);
  const { sections, warnings } = report;
  const summary = sections.map(({ analysis }) => {
    const table = briefTable(analysis);
    return `${analysis.name}\n${plainTable(table)}\n${table.caption}`;
  });
  const verdict = sections.flatMap(({ analysis, headline }) =>
    sections.length > 1
      ? [`On ${analysis.name}:`, ...headline.map((line) => `  ${line}`)]
      : headline
  );
  return { folder, summary: summary.join("\n\n"), verdict: verdict.join("\n"), warnings };
}

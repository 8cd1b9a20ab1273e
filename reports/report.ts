import { setImmediate } from "node:timers/promises";
import { InputError, messageOf } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";
import { listed } from "../input/words.ts";
import { type Metric, parseMetric } from "../records/report_parts.ts";
import { chartFile, composeReport, openingTables, type ReportDocument } from "./document.ts";
import { htmlReport } from "./html/page.ts";
import { markdownReport } from "./markdown.ts";
import { type Files, writeOwnFiles, type Written } from "./own_files.ts";
import { PAPER, paperFiles } from "./paper.ts";
import { pngOf } from "./rasteriser.ts";
import { svgOf } from "./render.ts";
import { loadResults } from "./results.ts";
import {
  readSettings,
  readTheme,
  type ReportSettings,
  setLabel,
  writeSettings,
} from "./settings.ts";
import { findSources } from "./sources.ts";
import { csvFiles } from "./tables/csv.ts";
import { latexTable } from "./tables/latex.ts";
import { plainTable, TERMINAL_WIDTH } from "./tables/plain.ts";
import { rankingTable } from "./tables/ranking.ts";
import { escapeMarkdown, markdownTable, type Table } from "./tables/table.ts";

/** What to report on, and where. */
export interface ReportOptions {
  /** The folder to write. Default: the run's own. Needed for several runs. */
  out?: string;
  /** Show only these strategies, each named in full or by a part such as `astar`. */
  strategies?: string[];
  /** Show only these datasets, named likewise. */
  datasets?: string[];
  /** The strategy that the tables of ratios are taken to. Default: the experiment's, or the first. */
  baseline?: string;
  /** The count to rank, chart and compare. Default: the experiment's, or `generated`. */
  metric?: Metric;
  /** Names for strategies and datasets, each as `SPEC=Name`. The run remembers them. */
  labels?: string[];
  /** A JSON file with a Vega-Lite config, which the run remembers; or `none`, to forget it. */
  theme?: string;
  /** Also write `paper/`, with PDF figures and LaTeX tables for a two-column article. */
  paper?: boolean;
  /** Write every table and chart, even if the experiment chose only some. */
  all?: boolean;
}

/** A report that has been written. */
export interface Report {
  /** The folder that holds report.html, report.md, the CSV files, tables/ and charts/. */
  folder: string;
  /** The ranking of each dataset, as plain text. */
  summary: string;
  /** The conclusions, as plain text. */
  verdict: string;
  /** What a reader must know: faults, missing rows, unlike machines, files that were left alone. */
  warnings: string[];
}

function addTable(files: Files, table: Table, about = "", suffix = ""): void {
  const name = table.name + suffix;
  const heading = escapeMarkdown(about ? `${table.title}: ${about}` : table.title);
  files.set(`tables/${name}.md`, `${heading}\n\n${markdownTable(table)}`);
  files.set(`tables/${name}.tex`, latexTable(table, about, name));
}

async function filesOf(report: ReportDocument, paper = false): Promise<Files> {
  const { sections, style } = report;
  const pngs: Promise<unknown>[] = [];
  const files: Files = new Map(Object.entries(csvFiles(sections.map(({ analysis }) => analysis))));
  for (const table of openingTables(report)) addTable(files, table);
  for (const section of sections) {
    const { title, suffix, ranking, tables, charts } = section;
    for (const table of [ranking, ...tables]) addTable(files, table, title, suffix);
    for (const chart of charts.drawn) {
      const spec = chartFile(section, chart, style);
      const [path, svg] = [`charts/${chart.name}${suffix}`, await svgOf(spec)];
      files.set(`${path}.vl.json`, `${JSON.stringify(spec)}\n`);
      files.set(`${path}.svg`, svg);
      files.set(`${path}.png`, "");
      pngs.push(pngOf(svg).then((png) => files.set(`${path}.png`, png)));
      pngs.at(-1)!.catch(() => {}); // It is awaited below.
      await setImmediate(); // So that the image is begun, and finished ones are taken.
    }
  }
  for (const [name, content] of paper ? await paperFiles(report) : []) files.set(name, content);
  files.set("report.md", markdownReport(report)).set("report.html", htmlReport(report));
  await Promise.all(pngs);
  return files;
}

function remember(folder: string, settings: ReportSettings): string[] {
  try {
    writeSettings(folder, settings);
    return [];
  } catch (error) {
    return [`${folder} cannot remember the labels and theme: ${causeOf(error)}.`];
  }
}

function fileWarnings({ kept, backup }: Written): string[] {
  const shown = kept.length > 6 ? [...kept.slice(0, 5), `${kept.length - 5} more`] : kept;
  return [
    kept.length > 0 &&
    `Not updated, since you wrote or edited ${kept.length > 1 ? "them" : "it"}: ` +
      `${listed(shown)}. Rename or delete ${kept.length > 1 ? "a" : "that"} file to get a new one.`,
    backup && "The earlier report had no record of its files, so any edits in them could not be " +
      `told. They were moved to ${backup}.`,
  ].filter((warning): warning is string => !!warning);
}

/**
 * As `renderReport`, for a caller that shows the content in its own way. `composed` gets it before the
 * charts are drawn, which takes most of the time.
 */
export async function writeReport(
  runs: readonly string[],
  options: ReportOptions,
  composed?: (report: ReportDocument) => void,
): Promise<{ folder: string; report: ReportDocument; warnings: string[] }> {
  const { out, labels = [], theme, paper } = options;
  const metric = options.metric && parseMetric(options.metric);
  const sources = findSources(runs);
  if (sources.length === 0) throw new InputError("name a run's folder, or a results CSV");
  if (sources.length > 1 && out === undefined) {
    throw new InputError("a report on several runs needs a folder of its own: give `out`");
  }
  const folder = out ?? sources[0].folder;
  const home = sources.length > 1 ? folder : sources[0].home ?? folder;
  const settings = readSettings([...sources.flatMap(({ home }) => home ?? []), home]);
  if (theme !== undefined) settings.theme = theme === "none" ? undefined : readTheme(theme);
  const results = loadResults(sources, options);
  for (const label of labels) setLabel(settings, label, results);
  const report = composeReport(results, { ...options, metric }, settings);
  composed?.(report);
  const files = await filesOf(report, paper).catch((error) => {
    if (!settings.theme || error instanceof InputError) throw error;
    throw new InputError(
      `${theme ?? "the run's theme"}: the charts cannot be drawn with it: ${messageOf(error)}`,
    );
  });
  let written: Written;
  try {
    written = writeOwnFiles(folder, files, (name) => !paper && name.startsWith(PAPER));
  } catch (error) {
    throw new InputError(
      `cannot write to ${folder}: ${causeOf(error)}; choose another folder with --out`,
    );
  }
  const forgotten = labels.length > 0 || theme !== undefined ? remember(home, settings) : [];
  return { folder, report, warnings: [...report.warnings, ...fileWarnings(written), ...forgotten] };
}

/**
 * Writes the tables, charts and pages for one or more run folders or results files. It solves
 * nothing, and the same results give the same bytes.
 */
export async function renderReport(
  runs: string | string[],
  options: ReportOptions = {},
): Promise<Report> {
  const { folder, report: { sections }, warnings } = await writeReport([runs].flat(), options);
  const summary = sections.map(({ title, analysis }) => {
    const ranking = rankingTable(analysis, true);
    return [title, analysis.name, plainTable(ranking, TERMINAL_WIDTH), ranking.caption].join("\n");
  });
  const verdict = sections.flatMap(({ analysis, sentences }) =>
    sections.length > 1
      ? [`On ${analysis.name}:`, ...sentences.map((line) => `  ${line}`)]
      : sentences
  );
  return { folder, summary: summary.join("\n\n"), verdict: verdict.join("\n"), warnings };
}

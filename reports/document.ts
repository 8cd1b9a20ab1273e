// A report's content, before it takes the form of Markdown, a page or a paper.
import { dirname } from "node:path";
import { printable } from "../input/words.ts";
import { analyse, type Analysis, type AnalysisRequest } from "./analysis/analysis.ts";
import { verdict } from "./analysis/verdict.ts";
import { type Charts, chartsOf } from "./charts/catalogue.ts";
import { Style, WIDE } from "./charts/style.ts";
import { provenanceOf, warningsOf } from "./provenance.ts";
import type { Filter, Results } from "./results.ts";
import { applyLabels, type ReportSettings } from "./settings.ts";
import { tablesOf } from "./tables/catalogue.ts";
import { rankingTable } from "./tables/ranking.ts";
import type { Table } from "./tables/table.ts";

/** All that is said of one dataset. */
export interface Section {
  analysis: Analysis;
  title: string;
  /** Ends the names of its files. Empty where the report has one dataset. */
  suffix: string;
  ranking: Table;
  sentences: string[];
  tables: Table[];
  charts: Charts;
}

export interface ReportDocument {
  title: string;
  /** The paragraphs that the experiment has about itself. */
  description: string[];
  /** Where the results are, and so their maps. */
  folders: string[];
  warnings: string[];
  sections: Section[];
  style: Style;
  method: string[];
  provenance: [string, string][];
}

export interface ReportRequest extends Filter, AnalysisRequest {
  /** Every table and chart, whatever the experiment chose. */
  all?: boolean;
}

function suffixes(analyses: readonly Analysis[]): string[] {
  const taken = new Set<string>();
  return analyses.map(({ name }) => {
    const words = name.toLowerCase().replace(/\.\w+$/, "").replace(/,size=(\w+).*/, "-$1").match(
      /[a-z\d]+/g,
    );
    const base = `-${words?.join("-").slice(0, 40) ?? "dataset"}`;
    let suffix = base;
    for (let copy = 2; taken.has(suffix); copy++) suffix = `${base}-${copy}`;
    taken.add(suffix);
    return analyses.length > 1 ? suffix : "";
  });
}

const METHOD = [
  "Every solution was replayed by a checker. Optima come from the dataset or the " +
  "harness's exact solver, never from the strategy under test.",
  "Strategies are ranked by how many instances they answered, which means solved or proved " +
  "unsolvable; then by the total cost of their solutions, which is their length where every move costs 1, " +
  "over the least known; then by " +
  "effort. Effort is nodes, or time where nodes do not compare.",
  "A strategy's means are geometric, over all the instances that needed a search, whoever else " +
  "ran. A run that a limit stopped enters where it stopped, which makes the mean a lower bound. " +
  "A strategy that gave up has means over what it answered, and is not ranked on them.",
  "An interval is Student's t, at 95%, on the logarithms of the ratios, instance by instance. " +
  "There is a difference if it excludes 1. A difference in time must also exceed the noise " +
  "between two processes that run the same code. Under 5 instances there is no interval.",
  "Time is the search alone, without warm-up and tables. Repeats of an instance count as one " +
  "observation: their median, answered only if all were.",
];

/** The tables and charts that the experiment chose for a dataset; absent where it wants all. */
function chosenParts({ sources }: Results, name: string): { charts?: string[]; tables?: string[] } {
  const run = sources.length === 1 ? sources[0].run : undefined;
  return run?.experiment.datasets[run.datasets.findIndex((one) => one.name === name)] ?? {};
}

export function composeReport(
  results: Results,
  request: ReportRequest = {},
  { labels, theme }: ReportSettings = { labels: new Map() },
): ReportDocument {
  applyLabels(results, labels);
  const analyses = analyse(results, request);
  const ends = suffixes(analyses);
  const names = [...new Set(results.sources.flatMap(({ run }) => run?.experiment.name ?? []))];
  const shown = [...request.strategies ?? [], ...request.datasets ?? []];
  const strategies = analyses.flatMap(({ series }) => series.map(({ label }) => label));
  const titles = analyses.map(({ dataset, title }) => labels.get(dataset) ?? title);
  const sections = analyses.map((analysis, at): Section => {
    const parts = request.all ? {} : chosenParts(results, analysis.dataset);
    const isShared = titles.indexOf(titles[at]) !== titles.lastIndexOf(titles[at]);
    return {
      analysis,
      title: isShared ? `${titles[at]} (${ends[at].slice(1)})` : titles[at],
      suffix: ends[at],
      ranking: rankingTable(analysis),
      sentences: verdict(analysis),
      tables: tablesOf(analysis, parts.tables),
      charts: chartsOf(analysis, parts.charts),
    };
  });
  const labelled = results.strategies.filter((spec) => labels.has(spec));
  return {
    title: ["puzzlebench report", ...(names.length > 0 ? [names.join(", ")] : [])].join(": "),
    description: [
      ...new Set(
        results.sources.flatMap(({ run }) => run?.experiment.description?.split(/\n\s*\n/) ?? []),
      ),
    ].map(printable),
    folders: results.sources.flatMap(({ files }) => files.map((file) => dirname(file))),
    warnings: warningsOf(results),
    sections,
    style: new Style([...new Set(strategies)], WIDE, theme),
    method: METHOD,
    provenance: [
      ...provenanceOf(results),
      ...labelled.map((spec): [string, string] => ["Label", `${labels.get(spec)} is ${spec}`]),
      ...(shown.length > 0 ? [["Shown only", shown.join("; ")] as [string, string]] : []),
    ],
  };
}

// A report's content, before it takes the form of Markdown, a page or a paper.
import { dirname } from "node:path";
import { printable } from "../input/words.ts";
import { readChecks } from "../records/checks.ts";
import { changedMaps } from "../records/map_files.ts";
import { analyse, type Analysis, type AnalysisRequest } from "./analysis/analysis.ts";
import { type Claim, claimsOf } from "./analysis/claims.ts";
import { sentencesOf } from "./analysis/sentences.ts";
import { type Charts, chartsOf, type DrawnChart } from "./charts/catalogue.ts";
import { Style, type VegaSpec, WIDE } from "./charts/style.ts";
import { provenanceOf, warningsOf } from "./provenance.ts";
import type { Filter, Results } from "./results.ts";
import { applyLabels, type ReportSettings } from "./settings.ts";
import { tablesOf } from "./tables/catalogue.ts";
import { checksTable } from "./tables/checks.ts";
import { overviewTable } from "./tables/overview.ts";
import { rankingTable } from "./tables/ranking.ts";
import type { Table } from "./tables/table.ts";

/** All that is said of one dataset. */
export interface Section {
  analysis: Analysis;
  title: string;
  /** Ends the names of its files. Empty where the report has one dataset. */
  suffix: string;
  ranking: Table;
  claims: Claim[];
  /** The claims, in words. */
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
  /** The checks of `bench published`. */
  checks?: Table;
  /** Where there are several datasets. */
  overview?: Table;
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
  "There is a difference if it excludes 1, in effort and in the cost of solutions alike. A " +
  "difference in time must also exceed the noise between two processes that run the same code. " +
  "Under 5 instances there is no interval. A lower bound wins nothing, and a strategy is called " +
  "the fastest, or said to need the fewest, only if it differs clearly from every rival.",
  "Time is the search alone, without warm-up and tables. Repeats of an instance count as one " +
  "observation: their median, answered only if all were.",
];

/** The tables and charts that the experiment chose for a dataset; absent where it wants all. */
function chosenParts({ sources }: Results, name: string): { charts?: string[]; tables?: string[] } {
  const run = sources.length === 1 ? sources[0].run : undefined;
  return run?.experiment.datasets[run.datasets.findIndex((one) => one.name === name)] ?? {};
}

function checksOf({ sources }: Results): Table | undefined {
  const [{ run, home }] = sources;
  const isOwn = sources.length === 1 && run?.experiment.name === "published";
  const checks = isOwn && home ? readChecks(home) : [];
  return checks.length > 0 ? checksTable(checks) : undefined;
}

/** The tables that are of no one dataset, and open the report. */
export function openingTables({ checks, overview }: ReportDocument): Table[] {
  return [checks, overview].filter((table) => table !== undefined);
}

/** A chart as a file of its own, with all that it needs to stand alone. */
export function chartFile({ title, analysis }: Section, chart: DrawnChart, style: Style): VegaSpec {
  const subtitle = [title, analysis.name, chart.screenCaption];
  return style.frame(chart.draw(style), { text: chart.title, subtitle });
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
    const claims = claimsOf(analysis);
    return {
      analysis,
      title: isShared ? `${titles[at]} (${ends[at].slice(1)})` : titles[at],
      suffix: ends[at],
      ranking: rankingTable(analysis),
      claims,
      sentences: sentencesOf(analysis, claims),
      tables: tablesOf(analysis, parts.tables),
      charts: chartsOf(analysis, parts.charts),
    };
  });
  const folders = results.sources.flatMap(({ files }) => files.map((file) => dirname(file)));
  const labelled = results.strategies.filter((spec) => labels.has(spec));
  return {
    title: ["puzzlebench report", ...(names.length > 0 ? [names.join(", ")] : [])].join(": "),
    description: [
      ...new Set(
        results.sources.flatMap(({ run }) => run?.experiment.description?.split(/\n\s*\n/) ?? []),
      ),
    ].map(printable),
    folders,
    warnings: [...warningsOf(results), ...[...new Set(folders)].flatMap(changedMaps)],
    checks: checksOf(results),
    overview: overviewTable(sections),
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

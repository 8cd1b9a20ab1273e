// A report's content, before it takes the form of Markdown or of a page.
import { plural } from "../formats/words.ts";
import { analyse, type Analysis, SIGNIFICANCE } from "./analysis.ts";
import { type Charts, chartsOf } from "./charts/catalogue.ts";
import { Look } from "./charts/style.ts";
import { provenanceOf, warningsOf } from "./provenance.ts";
import type { Filter, Results } from "./results.ts";
import { tablesOf } from "./tables/contents.ts";
import type { Table } from "./tables/table.ts";
import { verdicts } from "./verdict.ts";

export interface Section {
  analysis: Analysis;
  /** Ends the names of its files. Empty where the report has one dataset. */
  suffix: string;
  headline: string[];
  /** Empty where the headline says it all. */
  verdicts: string[];
  tables: Table[];
  charts: Charts;
}

export interface ReportDocument {
  title: string;
  warnings: string[];
  sections: Section[];
  method: string[];
  provenance: [string, string][];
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

function method(analyses: readonly Analysis[]): string[] {
  const tests =
    analyses.flatMap(({ comparisons }) => comparisons).filter(({ pairs }) => pairs > 0).length;
  return [
    "Every solution was replayed by a checker. Optimal lengths come from " +
    "the dataset or the harness's exact solver, never from the strategy under test.",
    "Time is the search alone, without warm-up and tables. Repeats of an instance count as one observation: " +
    "their median, solved only if all were.",
    ...(tests === 0 ? [] : [
      "A ratio is the geometric mean over the instances that both strategies solved, " +
      "with a seeded 95% percentile bootstrap interval. " +
      `A difference is clear when that interval excludes 1 and ` +
      `the Wilcoxon signed-rank test gives p below ${SIGNIFICANCE}, ` +
      `after Holm's correction for the ${plural(tests, "comparison")} of this report.`,
    ]),
  ];
}

export function composeReport(results: Results, filter: Filter, baseline?: string): ReportDocument {
  const analyses = analyse(results, baseline);
  const look = new Look(analyses);
  const ends = suffixes(analyses);
  const names = [...new Set(results.sources.flatMap(({ run }) => run?.experiment.name ?? []))];
  const shown = [...filter.strategies ?? [], ...filter.datasets ?? []];
  return {
    title: ["puzzlebench report", ...(names.length > 0 ? [names.join(", ")] : [])].join(": "),
    warnings: warningsOf(results),
    sections: analyses.map((analysis, at) => {
      const [headline, all] = [verdicts(analysis, true), verdicts(analysis)];
      const charts = chartsOf(analysis, look);
      return {
        analysis,
        suffix: ends[at],
        headline,
        verdicts: all.length > headline.length ? all : [],
        tables: tablesOf(analysis),
        charts,
      };
    }),
    method: method(analyses),
    provenance: [
      ...provenanceOf(results),
      ...(shown.length > 0 ? [["Shown only", shown.join("; ")] as [string, string]] : []),
    ],
  };
}

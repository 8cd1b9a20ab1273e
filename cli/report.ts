import { join } from "node:path";
import { parseMetric } from "../records/report_parts.ts";
import { newFolderName } from "../records/run_folder.ts";
import type { ReportOptions } from "../reports/report.ts";
import { plainTable } from "../reports/tables/table.ts";
import type { Command, Flags } from "./flags.ts";
import { styled, terminal, wrapped } from "./terminal.ts";

export const METRIC_FLAG: Flags = {
  metric: {
    value: "M",
    summary: "rank and chart by generated (default), expanded, duplicates, peak_stored or time_ms",
  },
};

/** For each dataset, the ranking and then the conclusions, where the eye lands. */
export async function printReport(runs: string[], options: ReportOptions): Promise<void> {
  const { writeReport } = await import("../reports/report.ts");
  terminal.note("writing the report");
  const print = (part: string): void => terminal.print(`\n${part}`);
  const { folder, warnings } = await writeReport(runs, options, (report) => {
    for (const { title, analysis, ranking, sentences } of report.sections) {
      print(`${styled("1", title)}\n${analysis.name}`);
      print(`${plainTable(ranking)}\n${styled("2", wrapped(ranking.caption))}`);
      if (sentences.length > 0) print(sentences.map(wrapped).join("\n"));
    }
  });
  if (warnings.length > 0) {
    print(warnings.map((warning) => styled("1;31", `Warning: ${warning}`)).join("\n"));
  }
  print(`Report: ${join(folder, "report.html")}`);
  if (options.paper) terminal.print(`For a paper: ${join(folder, "paper")}`);
}

export const command: Command = {
  usage: "RUN...",
  operands: [1, Infinity],
  flags: {
    out: {
      value: "DIR",
      summary: "where to write (default: the run's folder; for several, a new one)",
    },
    strategy: {
      value: "S",
      repeats: true,
      summary: "show only these; a part such as astar matches all that have it",
    },
    dataset: { value: "D", repeats: true, summary: "show only these" },
    baseline: { value: "S", summary: "the strategy that the tables of ratios are taken to" },
    ...METRIC_FLAG,
    paper: { summary: "also write paper/: PDF figures and LaTeX tables for two columns" },
    label: {
      value: "SPEC=NAME",
      repeats: true,
      summary: "what to call a strategy or a dataset; the run remembers it",
    },
    theme: { value: "FILE", summary: "a Vega-Lite config, or none; the run remembers it" },
    all: { summary: "every table and chart, even if the experiment chose only some" },
  },
  examples: [
    "results/mine",
    "old/results.csv new --strategy astar --out both",
    'results/mine --paper --label "astar:manhattan=A* (Manhattan)"',
  ],
  async run(args) {
    const out = args.text("out") ??
      (args.operands.length > 1 ? newFolderName("report") : undefined);
    await printReport(args.operands, {
      out,
      strategies: args.list("strategy"),
      datasets: args.list("dataset"),
      baseline: args.text("baseline"),
      metric: args.parsed("metric", parseMetric),
      paper: args.has("paper"),
      labels: args.list("label"),
      theme: args.text("theme"),
      all: args.has("all"),
    });
    return 0;
  },
};

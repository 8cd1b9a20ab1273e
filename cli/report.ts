import { join } from "node:path";
import { METRICS, parseMetric, type TableName } from "../records/report_parts.ts";
import { newFolderName } from "../records/run_folder.ts";
import type { ReportDocument } from "../reports/document.ts";
import type { ReportOptions } from "../reports/report.ts";
import { tablesOf } from "../reports/tables/catalogue.ts";
import { plainTable, TERMINAL_WIDTH } from "../reports/tables/plain.ts";
import { rankingTable } from "../reports/tables/ranking.ts";
import type { Table } from "../reports/tables/table.ts";
import type { Command, Flags } from "./flags.ts";
import { columns, isLive, styled, terminal, wrapped } from "./terminal.ts";

export const METRIC_FLAG: Flags = {
  metric: {
    value: "M",
    summary: `rank and chart by one of ${METRICS.join(", ")} (default generated)`,
  },
};

function print(part: string): void {
  terminal.print(`\n${part}`);
}

export function printTable(table: Table): void {
  const room = isLive(Deno.stdout) ? columns() - 1 : TERMINAL_WIDTH;
  print(`${plainTable(table, room)}\n${styled("2", wrapped(table.caption))}`);
}

/** For each dataset, the ranking and then the conclusions, where the eye lands. */
function printContent({ overview, sections }: ReportDocument, shown: readonly string[]): void {
  const printTitled = (table: Table): void => {
    print(styled("1", table.title));
    printTable(table);
  };
  if (overview) printTitled(overview);
  for (const { title, analysis, sentences } of sections) {
    print(`${styled("1", wrapped(title))}\n${analysis.name}`);
    printTable(rankingTable(analysis, true));
    print(sentences.map(wrapped).join("\n"));
    tablesOf(analysis, shown).forEach(printTitled);
  }
}

/** `shown` names more tables to print. */
export async function printReport(
  runs: string[],
  options: ReportOptions,
  shown: readonly TableName[] = [],
): Promise<void> {
  const { writeReport } = await import("../reports/report.ts");
  terminal.note("writing the report");
  const { folder, warnings } = await writeReport(
    runs,
    options,
    (report) => printContent(report, shown),
  );
  if (warnings.length > 0) {
    print(warnings.map((warning) => styled("1;31", wrapped(`Warning: ${warning}`))).join("\n"));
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

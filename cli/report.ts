import { join } from "node:path";
import { newFolderName } from "../formats/run_folder.ts";
import type { ReportOptions } from "../reports/report.ts";
import type { Command } from "./flags.ts";
import { styled, terminal } from "./terminal.ts";

/** The verdict comes last, where the eye lands. */
export async function printReport(runs: string[], options: ReportOptions): Promise<void> {
  const { renderReport } = await import("../reports/report.ts");
  terminal.note("writing the report");
  const { folder, summary, verdict, warnings } = await renderReport(runs, options);
  const alarms = warnings.map((warning) => styled("1;31", `Warning: ${warning}`)).join("\n");
  const parts = [summary, `Report: ${join(folder, "report.html")}`, alarms, verdict];
  terminal.print(`\n${parts.filter(Boolean).join("\n\n")}`);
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
    baseline: { value: "S", summary: "the strategy that ratios are taken to" },
  },
  examples: ["results/mine", "old/results.csv new --strategy astar --out both"],
  async run(args) {
    const out = args.text("out") ??
      (args.operands.length > 1 ? newFolderName("report") : undefined);
    await printReport(args.operands, {
      out,
      strategies: args.list("strategy"),
      datasets: args.list("dataset"),
      baseline: args.text("baseline"),
    });
    return 0;
  },
};

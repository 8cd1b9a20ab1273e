import { join } from "node:path";
import { experiments } from "../experiments/built_in.ts";
import { readExperimentFile } from "../experiments/experiment_file.ts";
import { measureFigures } from "../experiments/published.ts";
import { formatCsv } from "../input/csv.ts";
import { InputError } from "../input/errors.ts";
import { isFile, isFolder } from "../input/files.ts";
import { lookUp } from "../input/spec.ts";
import { plural } from "../input/words.ts";
import { readResults, type Row } from "../records/rows.ts";
import { partsOf, resultsPath } from "../records/run_folder.ts";
import type { Command } from "./flags.ts";
import { isResuming, RUN_FLAGS, runAndReport } from "./running.ts";
import { terminal } from "./terminal.ts";

function checkPublished(folder: string): boolean {
  const results: Row[] = [];
  readResults(resultsPath(folder), (row) => row.repeat === 1 && results.push(row));
  const figures = measureFigures(results).map((figure) => ({
    ...figure,
    matches: figure.expected === figure.measured,
  }));
  const rows = figures.map((
    { name, expected, measured, matches },
  ) => [name, expected, measured, matches]);
  Deno.writeTextFileSync(
    join(folder, "published.csv"),
    formatCsv([["figure", "expected", "measured", "matches"], ...rows]),
  );
  const width = Math.max(...figures.map(({ name }) => name.length));
  const line = (mark: string, name: string, expected: string, measured: string): string => {
    const start = `${mark.padEnd(8)} ${name.padEnd(width)}  `;
    return start +
      (expected.length > 20 ? `${expected}\n${" ".repeat(start.length)}` : expected.padEnd(22)) +
      measured;
  };
  terminal.print(`\n${line("", "Figure", "Expected", "Measured")}`);
  for (const { name, expected, measured, matches } of figures) {
    terminal.print(line(matches ? "ok" : "MISMATCH", name, expected, measured));
  }
  const wrong = figures.filter(({ matches }) => !matches).length;
  terminal.print(
    `\n${figures.length - wrong} of ${plural(figures.length, "published figure")} reproduced.`,
  );
  return wrong === 0;
}

export const command: Command = {
  usage: "[EXPERIMENT]",
  operands: [0, 1],
  flags: RUN_FLAGS,
  examples: ["", "published", "my-experiment.json --dry-run", "--resume --out results/mine"],
  async run(args) {
    const [name] = args.operands;
    if (name !== undefined && isFolder(name) && partsOf(name).length > 0) {
      throw new InputError(
        `${name} is a run's folder; to go on with it, pass --resume --out ${name}`,
      );
    }
    if (name === undefined && isResuming(args)) return await runAndReport({}, args);
    const isBuiltIn = experiments.some((known) =>
      known.name === name && !(known.givesWay && isFile(name))
    );
    if (name !== undefined && !isBuiltIn && (/[\\/.]/.test(name) || isFile(name))) {
      return await runAndReport(await readExperimentFile(name, args.list("plugin")), args);
    }
    const { experiment } = lookUp("experiment", name ?? "default", experiments);
    return await runAndReport(experiment, args, name === "published" ? checkPublished : undefined);
  },
};

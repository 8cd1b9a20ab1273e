import { experiments, withBuiltInNames } from "../experiments/built_in.ts";
import { settingsOf } from "../experiments/experiment.ts";
import { readExperimentFile } from "../experiments/experiment_file.ts";
import { measureFigures } from "../experiments/published.ts";
import { InputError } from "../input/errors.ts";
import { isFile, isFolder } from "../input/files.ts";
import { fileNote, fileWins } from "../input/names.ts";
import { lookUp, unqualified } from "../input/spec.ts";
import { writeChecks } from "../records/checks.ts";
import { readResults } from "../records/read_results.ts";
import type { Row } from "../records/rows.ts";
import { readRunFile } from "../records/run_file.ts";
import { partsOf, resultsPath, runFilePath } from "../records/run_folder.ts";
import { checksTable, tally } from "../reports/tables/checks.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import type { Command } from "./flags.ts";
import { printTable } from "./report.ts";
import { type Extras, isResuming, RUN_FLAGS, runAndReport } from "./running.ts";
import { experimentFlags } from "./shared_flags.ts";
import { terminal } from "./terminal.ts";

/** The rows under their plain names, less those of a user's solver that has taken such a name. */
function builtInRows(rows: readonly Row[]): Row[] {
  const taken = new Set(
    rows.flatMap(({ strategy }) => strategy === unqualified(strategy) ? [] : unqualified(strategy)),
  );
  return rows.filter(({ strategy }) => !taken.has(strategy)).map((row) => ({
    ...row,
    strategy: unqualified(row.strategy),
    dataset: unqualified(row.dataset),
  }));
}

const checkPublished: Extras["check"] = (folder) => {
  const results: Row[] = [];
  readResults(resultsPath(folder), (row) => row.repeat === 1 && results.push(row));
  const checks = measureFigures(builtInRows(results));
  writeChecks(folder, checks);
  return {
    passed: checks.every(({ expected, measured }) => expected === measured),
    print() {
      printTable(checksTable(checks, true));
      terminal.print(`\n${tally(checks)}.`);
    },
  };
};

const EXTRAS = new Map<string, Extras>([
  ["textbook", { tables: ["nodes-by-length"] }],
  ["published", { check: checkPublished }],
]);

/** Those of the built-in experiment that the folder is a run of. A user's may share only its name. */
function extrasIn(folder: string | undefined): Extras | undefined {
  const [part] = folder === undefined ? [] : partsOf(folder);
  if (!part) return undefined;
  const { name, strategies, datasets } = readRunFile(runFilePath(part)).experiment;
  const own = experiments.find((known) => known.name === name)?.experiment;
  const isOwn = own?.datasets?.length === datasets.length &&
    own.strategies?.every((spec) => strategies.map(unqualified).includes(String(spec)));
  return isOwn ? EXTRAS.get(name) : undefined;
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
    if (name === undefined && isResuming(args)) {
      return await runAndReport({}, args, extrasIn(args.text("out")));
    }
    if (name !== undefined) {
      const isBuiltIn = experiments.some((known) => known.name === unqualified(name));
      if (isBuiltIn && isFile(name)) terminal.note(fileNote("experiment", name));
      const isPath = isBuiltIn
        ? isFile(name) && fileWins("experiment", name)
        : isFile(name) || /[\\/.]/.test(name);
      if (isPath) {
        return await runAndReport(await readExperimentFile(name, args.list("plugin")), args);
      }
    }
    const known = lookUp("experiment", unqualified(name ?? "default"), experiments);
    const { plugins, solvers } = settingsOf(experimentFlags(args));
    const { registry } = await loadCatalogue(plugins, solvers);
    const experiment = withBuiltInNames(known.experiment, registry);
    return await runAndReport(experiment, args, EXTRAS.get(known.name));
  },
};

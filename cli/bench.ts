import { experiments } from "../experiments/built_in.ts";
import { readExperimentFile } from "../experiments/experiment_file.ts";
import { measureFigures } from "../experiments/published.ts";
import { InputError } from "../input/errors.ts";
import { isFile, isFolder } from "../input/files.ts";
import { lookUp } from "../input/spec.ts";
import { writeChecks } from "../records/checks.ts";
import { readResults, type Row } from "../records/rows.ts";
import { readRunFile } from "../records/run_file.ts";
import { partsOf, resultsPath, runFilePath } from "../records/run_folder.ts";
import { checksTable, tally } from "../reports/tables/checks.ts";
import type { Command } from "./flags.ts";
import { printTable } from "./report.ts";
import { type Extras, isResuming, RUN_FLAGS, runAndReport } from "./running.ts";
import { terminal } from "./terminal.ts";

const checkPublished: Extras["check"] = (folder) => {
  const results: Row[] = [];
  readResults(resultsPath(folder), (row) => row.repeat === 1 && results.push(row));
  const checks = measureFigures(results);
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
    own.strategies?.every((spec) => strategies.includes(String(spec)));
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
    const isBuiltIn = experiments.some((known) =>
      known.name === name && !(known.givesWay && isFile(name))
    );
    if (name !== undefined && !isBuiltIn && (/[\\/.]/.test(name) || isFile(name))) {
      return await runAndReport(await readExperimentFile(name, args.list("plugin")), args);
    }
    const { experiment } = lookUp("experiment", name ?? "default", experiments);
    return await runAndReport(experiment, args, EXTRAS.get(name ?? "default"));
  },
};

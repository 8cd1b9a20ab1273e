import { basename, dirname, extname, resolve } from "node:path";
import { checkDatasetSpec } from "../datasets/load.ts";
import { InputError, within } from "../input/errors.ts";
import { exists } from "../input/files.ts";
import { parseJson, validate } from "../input/json.ts";
import { readLines } from "../input/text.ts";
import { loadCatalogue } from "../runner/catalogue.ts";
import { denoRun, ownLockFile } from "../runner/installation.ts";
import { choose } from "../solvers/choice.ts";
import { familiesOf } from "../solvers/registry.ts";
import { anchor, datasetEntries, type Experiment, strategySpecs } from "./experiment.ts";
import { experimentSchema, resolveSettings } from "./experiment_schema.ts";

/** In a process of its own, so that its imports are not added to the installation's lock file. */
async function importDefault(path: string): Promise<unknown> {
  using lock = ownLockFile();
  const args = [...denoRun("experiments/print_experiment.ts", [lock.flag]), resolve(path)];
  const { stdout, success } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
    .output();
  const last = new TextDecoder().decode(stdout).trimEnd().split("\n").at(-1)!;
  if (!success || !last.startsWith("{")) {
    throw new InputError(`${path}: it ended while it was loading`);
  }
  const { value, fault } = JSON.parse(last);
  if (value !== undefined) return value;
  throw new InputError(`${path}: ${fault ?? "the experiment must be its default export"}`);
}

/** Reads and checks a `.json` or `.ts` experiment. `morePlugins` are those of the command line. */
export async function readExperimentFile(
  path: string,
  morePlugins: readonly string[] = [],
): Promise<Experiment> {
  if (!exists(path)) throw new InputError(`${path}: there is no such experiment file`);
  const value = /\.[cm]?[jt]s$/i.test(path)
    ? await importDefault(path)
    : within(path, () => parseJson(readLines(path)));
  const experiment = anchor(within(path, () => validate(experimentSchema, value)), dirname(path));
  const { plugins, solvers } = within(path, () => resolveSettings(experiment));
  const { registry } = await loadCatalogue([...plugins, ...morePlugins], solvers);
  const check = <T>(key: string, entries: readonly T[] = [], one: (entry: T) => void): void =>
    entries.forEach((entry, at) => within(`${path}: ${key}[${at}]`, () => one(entry)));
  check(
    "strategies",
    experiment.strategies,
    (entry) => strategySpecs(entry).forEach((spec) => choose(spec, registry)),
  );
  check(
    "datasets",
    experiment.datasets,
    (entry) =>
      datasetEntries(entry).forEach(({ spec }) => checkDatasetSpec(spec, familiesOf(registry))),
  );
  if (!experiment.datasets?.length) throw new InputError(`${path}: datasets: name at least one`);
  return { name: basename(path, extname(path)), ...experiment };
}

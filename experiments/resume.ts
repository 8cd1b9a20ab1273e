// What may and may not change when a run goes on.
import { basename, isAbsolute, resolve } from "node:path";
import { isPath } from "../datasets/load.ts";
import { exists } from "../input/files.ts";
import { parseSpec } from "../input/spec.ts";
import type { Status } from "../records/rows.ts";
import type { RunFile, Settings } from "../records/run_file.ts";
import { defined, type Experiment } from "./experiment.ts";
import { resolveSettings } from "./experiment_schema.ts";
import { LIMITS } from "./limits.ts";

/** The flags that change how a dataset is read, with their keys in the settings. */
const READING_FLAGS = [["--goal", "goal"], ["--wall", "wall"], [
  "--move-cost",
  "moveCost",
]] as const;

/**
 * The earlier entries in their places, then the new ones. A file that has moved takes the place of
 * its earlier self, which its checksum must then bear out.
 */
function union<T>(earlier: readonly T[], asked: readonly T[], pathOf: (entry: T) => string): T[] {
  const only = (entries: readonly T[], others: readonly T[]): T[] =>
    entries.filter((entry) => pathOf(entry) && !others.map(pathOf).includes(pathOf(entry)));
  const [left, arrived] = [only(earlier, asked), only(asked, earlier)];
  const successor = (entry: T): T | undefined =>
    left.includes(entry)
      ? arrived.find((other) => basename(pathOf(other)) === basename(pathOf(entry)))
      : undefined;
  return [...new Set([...earlier.map((entry) => successor(entry) ?? entry), ...asked])];
}

/**
 * The earlier experiment with what the request adds. What the request leaves out stays as it was.
 */
export function extendSettings(earlier: Settings, request: Experiment): Settings {
  const asked = resolveSettings(request, earlier);
  const solvers = new Map(
    [...earlier.solvers, ...asked.solvers].map((solver) => [solver.name, solver]),
  );
  return {
    ...asked,
    name: earlier.name,
    strategies: [...earlier.strategies, ...asked.strategies],
    datasets: union(
      earlier.datasets,
      asked.datasets,
      ({ spec }) => isPath(spec) ? resolve(spec) : "",
    ),
    plugins: union(earlier.plugins, asked.plugins, (path) => path),
    solvers: [...solvers.values()],
  };
}

/** What to say of a dataset or plugin of the earlier run that is no longer in its place. */
export function lostFile(earlier: Settings, now: Settings): string | undefined {
  const filesOf = ({ datasets, plugins }: Settings): string[] => [
    ...datasets.map(({ spec }) => spec).filter((spec) => isAbsolute(spec)),
    ...plugins,
  ];
  const path = filesOf(now).find((one) => filesOf(earlier).includes(one) && !exists(one));
  if (!path) return undefined;
  const flag = now.plugins.includes(path) ? "--plugin" : "--dataset";
  return `${path}: there is no such file or folder; if it has moved, resume with ` +
    `compare, and give its new place with ${flag}`;
}

/** The entries that a spec names, as the run's `code` would have them. */
function entriesIn(spec: string): string[] {
  const { name, heuristic, values } = parseSpec(spec);
  const heuristics = [heuristic ?? [], values.get("of")?.split("+") ?? []].flat();
  return [`strategy ${name}`, ...heuristics.map((one) => `heuristic ${one}`)];
}

/** How rows made under `now` would differ from those made under `earlier`, in words. */
export function conflicts(earlier: RunFile, now: RunFile, retry: readonly Status[] = []): string[] {
  const found: string[] = [];
  const [was, is] = [earlier.experiment, now.experiment];
  for (const { key, flag, status } of LIMITS) {
    const [before, after] = [was.limits[key], is.limits[key]];
    const isHigher = (after ?? Infinity) > (before ?? Infinity);
    if (before === after || (isHigher && retry.includes(status))) continue;
    const mend = isHigher ? `; add --retry ${status} to redo the rows that it stopped` : "";
    found.push(`${flag} was ${before ?? "not set"} and is now ${after ?? "not set"}${mend}`);
  }
  const fixed = {
    "--precise": [was.precise, is.precise],
    "--optimum-nodes": [was.optimumNodes, is.optimumNodes],
  };
  for (const [flag, [before, after]] of Object.entries(fixed)) {
    if (before !== after) found.push(`${flag} was ${before} and is now ${after}`);
  }
  if (is.repeat < was.repeat) found.push(`--repeat was ${was.repeat} and is now ${is.repeat}`);
  for (const { name, sha256 } of earlier.datasets) {
    if (now.datasets.find((dataset) => dataset.name === name)?.sha256 === sha256) continue;
    const cause = READING_FLAGS.map(([flag, key]) =>
      was[key] === is[key]
        ? ""
        : ` (${flag} was ${was[key] ?? "not set"} and is now ${is[key] ?? "not set"})`
    ).join("");
    found.push(`the dataset ${name} has changed${cause}`);
  }
  for (const { name, source, sha256 } of earlier.code) {
    if (now.code.find((code) => code.name === name)?.sha256 !== sha256) {
      found.push(`the ${name} (${source}) has changed`);
    }
  }
  const named = earlier.strategies.flatMap(({ spec }) => entriesIn(spec));
  for (const { name, source, hidesBuiltIn } of now.code) {
    if (hidesBuiltIn && named.includes(name) && !earlier.code.some((code) => code.name === name)) {
      found.push(`the ${name} was the built-in one, and is now yours (${source})`);
    }
  }
  return found;
}

/** Without repeats, comparing by content. */
export function distinct<T extends object>(values: readonly T[]): T[] {
  return [
    ...new Map(
      values.map((value) => [JSON.stringify(Object.entries(defined(value)).sort()), value]),
    ).values(),
  ];
}

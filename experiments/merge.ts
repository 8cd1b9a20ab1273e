import { dirname, resolve } from "node:path";
import { InputError, within } from "../input/errors.ts";
import { exists, replaceFile } from "../input/files.ts";
import { lockFolder } from "../records/lock.ts";
import { changedMaps, copyMaps } from "../records/map_files.ts";
import { readResults } from "../records/read_results.ts";
import { buffered } from "../records/results_file.ts";
import { formatRow, isAnswer, RESULTS_HEADER, type Row } from "../records/rows.ts";
import {
  describeLimits,
  readRunFile,
  type RunFile,
  solverNames,
  writeRunFile,
} from "../records/run_file.ts";
import {
  partsOf,
  resultsPath,
  runFilePath,
  shardFolders,
  shardsPath,
} from "../records/run_folder.ts";
import { copySteps } from "../records/steps_file.ts";
import type { Limits } from "../runner/process/protocol.ts";
import { highestLimits, isOutdated, marked } from "./limits.ts";
import { conflicts, distinct } from "./resume.ts";

function limitsEver({ earlierLimits, experiment }: RunFile): RunFile["earlierLimits"] {
  return [...earlierLimits, experiment.limits];
}

/** The limits that the runs have ever had, other than those that hold `now`. */
export function limitsBefore(now: Limits, runs: readonly RunFile[]): RunFile["earlierLimits"] {
  return distinct([now, ...runs.flatMap(limitsEver)]).slice(1);
}

/**
 * The record of the whole, which is that of the part that asks for the most. Parts that once had
 * the same limits may have raised them since.
 */
export function combineRecords(parts: readonly string[]): RunFile {
  const runs = parts.map((part) => readRunFile(runFilePath(part)));
  const most = runs.reduce((most, run) => run.runs > most.runs ? run : most);
  const known = new Set(limitsEver(most).map(describeLimits));
  const isRelated = (run: RunFile): boolean =>
    limitsEver(run).some((limits) => known.has(describeLimits(limits)));
  for (const _ of runs) {
    for (const limits of runs.filter(isRelated).flatMap(limitsEver)) {
      known.add(describeLimits(limits));
    }
    if (runs.every(isRelated)) break;
  }
  runs.forEach((run, at) => {
    const { limits } = (isRelated(run) ? most : run).experiment;
    const foreign = run.strategies.filter(({ spec }) => !most.experiment.strategies.includes(spec));
    const found = [
      ...conflicts({ ...run, experiment: { ...run.experiment, limits } }, most),
      ...foreign.map(({ spec }) => `only the first has ${spec}`),
    ];
    if (found.length === 0) return;
    throw new InputError(
      `${parts[at]} and ${parts[runs.indexOf(most)]} are not parts of one experiment: ` +
        `${found.join("; ")}`,
    );
  });
  const limits = highestLimits(runs.map(({ experiment }) => experiment.limits));
  return {
    ...most,
    experiment: { ...most.experiment, limits },
    shard: undefined,
    retry: undefined,
    started: runs.map(({ started }) => started).sort()[0],
    earlierLimits: limitsBefore(limits, runs),
    machines: distinct(runs.flatMap(({ machines }) => machines)),
  };
}

/** A part's rows, with those marked that a limit stopped which the whole has since raised. */
export function readPart(
  part: string,
  whole: RunFile,
  take: (row: Row) => void,
  torn?: () => void,
): void {
  const path = resultsPath(part);
  if (!exists(path)) return;
  const [then, now] = [readRunFile(runFilePath(part)), whole].map((run) => run.experiment.limits);
  within(
    path,
    () =>
      readResults(path, (row) => take(marked(row, then, now)), {
        rewriting: true,
        solvers: solverNames(whole),
        torn,
      }),
  );
}

function keyOf({ dataset, strategy, repeat }: Row): string {
  return `${dataset}\n${strategy}\n${repeat}`;
}

/** Of two rows of one run that were made apart, the one of more worth is kept. */
function worth(row: Row): number {
  return isAnswer(row.status) ? 2 : isOutdated(row) ? 0 : 1;
}

interface KeptRow {
  /** An index into the parts. */
  part: number;
  worth: number;
}

/**
 * For each run, the part whose row is kept. A shard has a row that its own run has
 * only if it has made it again, so the shard's is kept.
 */
function chooseRows(parts: readonly string[], whole: RunFile): Map<string, Map<string, KeptRow>> {
  const chosen = new Map<string, Map<string, KeptRow>>();
  const runOf = parts.map((part) => dirname(dirname(resolve(part))));
  const isShardOf = (shard: number, run: number): boolean => runOf[shard] === resolve(parts[run]);
  parts.forEach((part, at) => {
    // Shared among the part's rows, of which there may be millions.
    const choices = [0, 1, 2].map((worth) => ({ part: at, worth }));
    readPart(part, whole, (row) => {
      const owners = chosen.get(keyOf(row)) ?? chosen.getOrInsert(keyOf(row), new Map());
      const [own, other] = [choices[worth(row)], owners.get(row.instance)];
      const isKept = !other || isShardOf(at, other.part) ||
        (!isShardOf(other.part, at) && own.worth > other.worth);
      if (isKept) owners.set(row.instance, own);
    });
  });
  return chosen;
}

/**
 * Joins the parts into the locked folder `out`, each run once, and removes the shards inside `out`,
 * whose rows it then has. Safe to cut short at any point, and to repeat. `outdated` rows were
 * stopped by a limit that another part has raised. `warnings` name the maps that were left out.
 */
export function mergeParts(
  parts: readonly string[],
  out: string,
): { rows: number; runs: number; outdated: number; warnings: string[] } {
  using locks = new DisposableStack();
  for (const part of parts) if (resolve(part) !== resolve(out)) locks.use(lockFolder(part));
  const run = combineRecords(parts);
  const chosen = chooseRows(parts, run);
  const encoder = new TextEncoder();
  let [rows, outdated] = [0, 0];
  // In this order, being killed leaves no rows without a record, and none under the wrong limits.
  if (!exists(runFilePath(out))) writeRunFile(runFilePath(out), run);
  for (const part of parts) copyMaps(part, out);
  copySteps(parts, out);
  const warnings = parts.flatMap(changedMaps);
  replaceFile(resultsPath(out), (file) =>
    buffered(file, (write) => {
      write(encoder.encode(RESULTS_HEADER));
      parts.forEach((part, at) =>
        readPart(part, run, (row) => {
          const owners = chosen.get(keyOf(row))!;
          if (owners.get(row.instance)?.part !== at) return;
          owners.delete(row.instance);
          write(encoder.encode(formatRow(row)));
          rows++;
          outdated += +isOutdated(row);
        })
      );
    }));
  writeRunFile(runFilePath(out), run);
  const merged = new Set(parts.map((part) => resolve(part)));
  const absorbed = shardFolders(out).filter((shard) => merged.has(resolve(shard)));
  // The record first, since without it the rest is no shard. Windows removes no locked file.
  for (const shard of absorbed) Deno.removeSync(runFilePath(shard));
  locks.dispose();
  for (const shard of absorbed) Deno.removeSync(shard, { recursive: true });
  if (exists(shardsPath(out)) && [...Deno.readDirSync(shardsPath(out))].length === 0) {
    Deno.removeSync(shardsPath(out));
  }
  return { rows, runs: run.runs, outdated, warnings };
}

/** Brings the rows of a locked folder's shards into its own results. */
export function absorbShards(folder: string): void {
  if (shardFolders(folder).length > 0) mergeParts(partsOf(folder), folder);
}

import { resolve } from "node:path";
import { formatRow, readResults, RESULTS_HEADER } from "../formats/results.ts";
import { readRunFile, type RunFile, writeRunFile } from "../formats/run_file.ts";
import {
  partsOf,
  resultsPath,
  runFilePath,
  shardFolders,
  shardsPath,
} from "../formats/run_folder.ts";
import { exists, replaceFile } from "../formats/text.ts";
import { InputError, within } from "../puzzles/input_error.ts";
import { lockFolder } from "./lock.ts";
import { buffered } from "./results_file.ts";
import { conflicts, distinct } from "./resume.ts";

/** The record of the whole, which is that of the part that asks for the most. */
function combine(parts: readonly string[]): RunFile {
  const runs = parts.map((part) => readRunFile(runFilePath(part)));
  const whole = runs.reduce((most, run) => run.runs > most.runs ? run : most);
  runs.forEach((run, at) => {
    const foreign = run.strategies.filter(({ spec }) =>
      !whole.experiment.strategies.includes(spec)
    );
    const found = [
      ...conflicts(run, whole),
      ...foreign.map(({ spec }) => `only the first has ${spec}`),
    ];
    if (found.length === 0) return;
    throw new InputError(
      `${parts[at]} and ${parts[runs.indexOf(whole)]} are not parts of one experiment: ` +
        `${found.join("; ")}`,
    );
  });
  return {
    ...whole,
    shard: undefined,
    started: runs.map(({ started }) => started).sort()[0],
    machines: distinct(runs.flatMap(({ machines }) => machines)),
  };
}

/**
 * Joins the parts into the locked folder `out`, each run once, and removes the shards inside `out`,
 * whose rows it then has. Safe to cut short at any point, and to repeat.
 */
export function mergeParts(parts: readonly string[], out: string): { rows: number; runs: number } {
  using locks = new DisposableStack();
  for (const part of parts) if (resolve(part) !== resolve(out)) locks.use(lockFolder(part));
  const run = combine(parts);
  const seen = new Map<string, Set<string>>();
  const encoder = new TextEncoder();
  let rows = 0;
  writeRunFile(runFilePath(out), run);
  replaceFile(resultsPath(out), (file) =>
    buffered(file, (write) => {
      write(encoder.encode(RESULTS_HEADER));
      for (const path of parts.map(resultsPath).filter(exists)) {
        within(path, () =>
          readResults(path, (row) => {
            const group = `${row.dataset}\n${row.strategy}\n${row.repeat}`;
            const ids = seen.get(group) ?? seen.set(group, new Set()).get(group)!;
            if (ids.size === ids.add(row.instance).size) return;
            write(encoder.encode(formatRow(row)));
            rows++;
          }, { rewriting: true }));
      }
    }));
  const merged = new Set(parts.map((part) => resolve(part)));
  for (const shard of shardFolders(out).filter((shard) => merged.has(resolve(shard)))) {
    Deno.removeSync(runFilePath(shard)); // First, since without it the rest is no shard.
    Deno.removeSync(shard, { recursive: true });
  }
  if (exists(shardsPath(out)) && [...Deno.readDirSync(shardsPath(out))].length === 0) {
    Deno.removeSync(shardsPath(out));
  }
  return { rows, runs: run.runs };
}

/** Brings the rows of a locked folder's shards into its own results. */
export function absorbShards(folder: string): void {
  if (shardFolders(folder).length > 0) mergeParts(partsOf(folder), folder);
}

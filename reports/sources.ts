// Finds the result files behind a path that a user gave.
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../input/errors.ts";
import { exists, isFolder } from "../input/files.ts";
import { readRunFile, type RunFile } from "../records/run_file.ts";
import { partsOf, resultsPath, runFilePath, shardFolders } from "../records/run_folder.ts";

export interface ResultSource {
  /** Tells runs apart where there are several. */
  name: string;
  /** Where its report goes. */
  folder: string;
  /** The run's folder, which remembers labels and a theme. A lone CSV has none. */
  home?: string;
  /** The results of shards that are not merged yet, then its own. Of two rows, the first counts. */
  files: string[];
  run?: RunFile;
}

export function findSource(path: string): ResultSource {
  if (!exists(path)) throw new InputError(`${path}: there is no such run folder or file`);
  if (!isFolder(path)) {
    // The record beside a CSV is its own only if the CSV is the folder's results.
    const isOwn = basename(path) === basename(resultsPath("."));
    const name = basename(path).replace(/\.\w+$/, "");
    const record = runFilePath(dirname(path));
    return isOwn
      ? {
        name: basename(resolve(dirname(path))),
        folder: dirname(path),
        home: dirname(path),
        files: [path],
        run: exists(record) ? readRunFile(record) : undefined,
      }
      : { name, folder: join(dirname(path), `${name}-report`), files: [path] };
  }
  const parts = partsOf(path);
  const runs = parts.map((part) => readRunFile(runFilePath(part)));
  const files = [...shardFolders(path), path].map(resultsPath).filter(exists);
  if (files.length + runs.length === 0) {
    throw new InputError(`${path}: there is no results.csv in this folder`);
  }
  const run = runs[0] && {
    ...runs[0],
    machines: runs.flatMap(({ machines }) => machines),
    earlierLimits: runs.flatMap(({ earlierLimits }) => earlierLimits),
  };
  return { name: basename(resolve(path)), folder: path, home: path, files, run };
}

export function findSources(paths: readonly string[]): ResultSource[] {
  const sources = [...new Map(paths.map((path) => [resolve(path), path])).values()].map(findSource);
  const names = sources.map(({ name }) => name);
  return sources.map((source, at) =>
    names.indexOf(source.name) === names.lastIndexOf(source.name)
      ? source
      : { ...source, name: `${source.name} ${at + 1}` }
  );
}

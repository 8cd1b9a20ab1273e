// Where things are in a run's folder.
import { join } from "node:path";
import { exists, isFolder } from "../input/files.ts";

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export const resultsPath = (folder: string): string => join(folder, "results.csv");
export const runFilePath = (folder: string): string => join(folder, "run.json");
export const shardsPath = (folder: string): string => join(folder, "shards");

/** A shard is a run folder of its own, inside the run's. */
export function shardFolder(folder: string, { index, count }: Shard): string {
  return join(shardsPath(folder), `${index}-of-${count}`);
}

/** The shards that have begun and have not been merged. */
export function shardFolders(folder: string): string[] {
  if (!isFolder(shardsPath(folder))) return [];
  return [...Deno.readDirSync(shardsPath(folder))]
    .map(({ name }) => join(shardsPath(folder), name))
    .filter((shard) => exists(runFilePath(shard)))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

/** The runs that a folder holds: its own, then its shards. */
export function partsOf(folder: string): string[] {
  return [...(exists(runFilePath(folder)) ? [folder] : []), ...shardFolders(folder)];
}

/** A folder under results/ that does not exist yet, named for the local time. */
export function newFolderName(name = "experiment"): string {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString();
  const base = join(
    "results",
    `${name.replace(/[^\p{L}\p{N}_-]+/gu, "-")}-` +
      `${local.slice(0, 19).replace(/[-:]/g, "").replace("T", "-")}`,
  );
  let folder = base;
  for (let copy = 2; exists(folder); copy++) folder = `${base}-${copy}`;
  return folder;
}

/** Such a folder is never overwritten. */
export function holdsResults(folder: string): boolean {
  return exists(resultsPath(folder)) || partsOf(folder).length > 0;
}

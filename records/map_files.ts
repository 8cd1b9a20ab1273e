// The maps in a folder. None is used or copied unless it has the checksum in its name.
import { join } from "node:path";
import { tryReading } from "../input/errors.ts";
import { isFile, isFolder, replaceFile, writeAll } from "../input/files.ts";
import { sha256 } from "../input/hash.ts";
import { readLines } from "../input/text.ts";
import { mapEnding, mapNameIn, MAPS, MAPS_FOLDER } from "../puzzles/maps.ts";

/** Writes those of the maps that the folder lacks, or has in another form. */
export function saveMaps(
  folder: string,
  names: Iterable<string>,
  textOf = (name: string): string | undefined => MAPS.get(name),
): void {
  for (const name of names) {
    const text = textOf(name);
    if (text === undefined || storedMap(folder, name) === text) continue;
    Deno.mkdirSync(join(folder, MAPS_FOLDER), { recursive: true });
    replaceFile(
      join(folder, MAPS_FOLDER, name),
      (file) => writeAll(file, new TextEncoder().encode(text)),
    );
  }
}

/** Nothing if it is missing or has been changed. Other line ends and encodings are no change. */
export function storedMap(folder: string, name: string): string | undefined {
  const path = join(folder, MAPS_FOLDER, name);
  const lines = isFile(path) ? tryReading(() => [...readLines(path)]) : undefined;
  const text = lines && `${lines.join("\n").trimEnd()}\n`;
  return text && name.endsWith(mapEnding(sha256([text]))) ? text : undefined;
}

function mapsIn(folder: string): string[] {
  if (!isFolder(join(folder, MAPS_FOLDER))) return [];
  return [...Deno.readDirSync(join(folder, MAPS_FOLDER))].map(({ name }) => name)
    .filter((name) => mapNameIn(`${name} `) === name).sort();
}

/** A warning for each of the folder's maps that has been changed. */
export function changedMaps(folder: string): string[] {
  return mapsIn(folder).filter((name) => !storedMap(folder, name)).map((name) =>
    `${join(folder, MAPS_FOLDER, name)} has been changed since it was saved, so it is not used; ` +
    "resuming the run saves it again"
  );
}

export function copyMaps(from: string, to: string): void {
  saveMaps(to, mapsIn(from), (name) => storedMap(from, name));
}

// The maps in a folder.
import { join } from "node:path";
import { within } from "../input/errors.ts";
import { isFile, isFolder, replaceFile, writeAll } from "../input/files.ts";
import { readLines } from "../input/text.ts";
import { mapNameIn, MAPS, MAPS_FOLDER } from "../puzzles/maps.ts";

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

export function storedMap(folder: string, name: string): string | undefined {
  const path = join(folder, MAPS_FOLDER, name);
  return isFile(path) ? within(path, () => [...readLines(path)].join("\n")) : undefined;
}

export function copyMaps(from: string, to: string): void {
  if (!isFolder(join(from, MAPS_FOLDER))) return;
  const names = [...Deno.readDirSync(join(from, MAPS_FOLDER))].map(({ name }) => name);
  saveMaps(to, names.filter((name) => mapNameIn(`${name} `)), (name) => storedMap(from, name));
}

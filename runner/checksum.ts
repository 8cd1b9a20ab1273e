// Tells whether a user's code has changed.

import { dirname, resolve } from "node:path";
import { isFile } from "../input/files.ts";
import { sha256 } from "../input/hash.ts";

/** A plugin's file, and those that it imports by relative path. */
export function pluginFiles(path: string): string[] {
  const files = new Set([path]);
  for (const file of files) {
    for (
      const [, name] of Deno.readTextFileSync(file).matchAll(
        /(?:from|import)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g,
      )
    ) {
      if (isFile(resolve(dirname(file), name))) files.add(resolve(dirname(file), name));
    }
  }
  return [...files];
}

/** A file counts by its content, and any other part as it is. */
export function checksumOf(
  parts: readonly string[],
  pathOf = (part: string): string => part,
): string {
  return sha256(
    parts.flatMap((part) => [isFile(pathOf(part)) ? Deno.readFileSync(pathOf(part)) : part, "\0"]),
  );
}

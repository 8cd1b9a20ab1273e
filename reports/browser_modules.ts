// The pages' scripts are TypeScript like the rest. Browsers get them with the types stripped.
import { stripTypeScriptTypes } from "node:module";
import { posix } from "node:path";

const IMPORT = /(\bfrom\s*")(\.\.?\/[^"]+)"/g;

export function projectText(path: string): string {
  return Deno.readTextFileSync(new URL(`../${path}`, import.meta.url));
}

/**
 * The entry and all that it imports, by their paths in the project. `locate` rewrites each import.
 */
export function browserModules(
  entry: string,
  locate: (path: string) => string,
): Map<string, string> {
  const modules = new Map([[entry, ""]]);
  for (const path of modules.keys()) {
    const code = stripTypeScriptTypes(projectText(path)).replace(
      IMPORT,
      (_, from: string, relative: string) => {
        const target = posix.join(posix.dirname(path), relative);
        if (!modules.has(target)) modules.set(target, "");
        return `${from}${locate(target)}"`;
      },
    );
    modules.set(path, code);
  }
  return modules;
}

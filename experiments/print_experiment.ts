// Prints a TypeScript experiment file's default export as JSON, on the last line.
import { pathToFileURL } from "node:url";
import { messageOf } from "../input/errors.ts";
import { writeAll } from "../input/files.ts";

console.log = console.info = console.error;
const said = await import(pathToFileURL(Deno.args[0]).href).then(
  (module) => JSON.stringify({ value: module.default }),
).catch((error) => JSON.stringify({ fault: messageOf(error) }));
writeAll(Deno.stdout, new TextEncoder().encode(`\n${said}\n`));
Deno.exit();

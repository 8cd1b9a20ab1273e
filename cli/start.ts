import { versionFault } from "./deno_version.ts";

/** Loads the rest only on a Deno that can run it. */
export async function start(words: readonly string[]): Promise<never> {
  const fault = versionFault(Deno.version.deno);
  if (!fault) return await (await import("./dispatch.ts")).main(words);
  console.error(`error: ${fault}`);
  Deno.exit(2);
}

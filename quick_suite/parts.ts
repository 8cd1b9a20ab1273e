// `deno task test` runs the quick tests in a few parts, side by side. Deno starts afresh for each
// file that it is given, which takes longer than the tests themselves.
const ROOT = new URL("../", import.meta.url);

const FOLDERS = { solvers: ["solvers"], reading: ["input", "puzzles", "datasets"] };

function quickTestsIn(folder: string): string[] {
  return [...Deno.readDirSync(new URL(folder, ROOT))].flatMap(({ name, isDirectory }) => {
    if (!isDirectory) return /(?<!_slow)_test\.ts$/.test(name) ? folder + name : [];
    return /^(\.|(results|node_modules|testdata)$)/.test(name)
      ? []
      : quickTestsIn(`${folder}${name}/`);
  });
}

function partOf(path: string): string {
  const [folder] = path.split("/");
  return Object.entries(FOLDERS).find(([, folders]) => folders.includes(folder))?.[0] ?? "rest";
}

/** Declares the tests of one part. */
export async function loadPart(part: keyof typeof FOLDERS | "rest"): Promise<void> {
  for (const path of quickTestsIn("").filter((path) => partOf(path) === part).sort()) {
    await import(new URL(path, ROOT).href);
  }
}

// published.csv: the figures that `bench published` expected, beside those that it measured.
import { join } from "node:path";
import { findHeader, formatCsv, readRecords, unguard } from "../input/csv.ts";
import { InputError, within } from "../input/errors.ts";
import { exists } from "../input/files.ts";
import { readLines } from "../input/text.ts";
import { printable } from "../input/words.ts";

export interface Check {
  name: string;
  expected: string;
  measured: string;
  /** Where the expected figure comes from. Empty in a file of an earlier release. */
  source: string;
}

const REQUIRED = ["figure", "expected", "measured"];

const checksPath = (folder: string): string => join(folder, "published.csv");

export function writeChecks(folder: string, checks: readonly Check[]): void {
  const rows = checks.map((
    { name, expected, measured, source },
  ) => [name, expected, measured, expected === measured, source]);
  Deno.writeTextFileSync(
    checksPath(folder),
    formatCsv([[...REQUIRED, "matches", "source"], ...rows]),
  );
}

/** None where the folder has no such file. */
export function readChecks(folder: string): Check[] {
  const path = checksPath(folder);
  if (!exists(path)) return [];
  return within(path, () => {
    const lines = [...readLines(path)];
    const header = findHeader(lines, REQUIRED);
    if (!header) {
      throw new InputError(`no header names ${REQUIRED.join(", ")}; delete the file, or mend it`);
    }
    return readRecords(lines, header).map(({ fields }) => {
      const [name, expected, measured, source] = [...REQUIRED, "source"].map((column) =>
        printable(unguard(fields[header.columns.indexOf(column)]?.trim() ?? ""))
      );
      return { name, expected, measured, source };
    }).filter(({ expected }) => expected !== "").toArray();
  });
}

// Writes a report's files, and harms no others. A record of checksums in the folder tells which
// files are the report's own, and still as it wrote them.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { z } from "zod";
import { exists, renameOver } from "../input/files.ts";

export type Files = Map<string, string | Uint8Array>;

const RECORD = ".report-files.json";
const BACKUP = "earlier-report";
/** A record may come from anywhere, so it is believed only about the report's own places. */
const OWN_PLACE = /^((charts|tables|paper)\/)?\w[\w.-]*$/;
const recordSchema = z.record(z.string().regex(OWN_PLACE), z.array(z.string()));

/** The names that a release which kept no record could have written. */
const UNRECORDED = new RegExp(
  "^((report|summary|comparisons)\\.|tables/(coverage|effort|nodes-ratio|time-ratio)|" +
    "charts/(nodes|time|outcomes|length-ratio|runtime|cactus|profile|heuristic|scatter))",
);

/** Git and editors change line ends unasked, which is no edit. */
function checksum(content: string | Uint8Array): string {
  const text = Buffer.from(content).toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text, "latin1").digest("hex");
}

/** Undefined where nothing is there. A link or a folder is nobody's checksum. */
function checksumAt(path: string): string | undefined {
  try {
    return Deno.lstatSync(path).isFile ? checksum(Deno.readFileSync(path)) : "";
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

function readRecord(folder: string): Map<string, string[]> | undefined {
  try {
    const text = Deno.readTextFileSync(join(folder, RECORD));
    return new Map(Object.entries(recordSchema.parse(JSON.parse(text))));
  } catch {
    return undefined;
  }
}

/** Whole or not at all: half a file would pass for an edited one. */
function save(path: string, content: string | Uint8Array): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${crypto.randomUUID()}`;
  try {
    Deno.writeFileSync(draft, Buffer.from(content));
    renameOver(draft, path);
  } finally {
    if (exists(draft)) Deno.removeSync(draft);
  }
}

function saveRecord(folder: string, record: Map<string, string[]>): void {
  const lines = [...record].map((entry) =>
    JSON.stringify(Object.fromEntries([entry])).slice(1, -1)
  );
  save(join(folder, RECORD), `{\n${lines.sort().join(",\n")}\n}\n`);
}

function holdsReport(folder: string): boolean {
  const marks = [
    ["report.md", "# puzzlebench report"],
    ["report.html", "<title>puzzlebench report"],
    ["summary.csv", "dataset,puzzle,strategy,instances,solved"],
  ];
  return marks.some(([name, mark]) =>
    checksumAt(join(folder, name)) && Deno.readTextFileSync(join(folder, name)).includes(mark)
  );
}

/** Nothing tells whether the files of a report without a record were edited, so all are kept. */
function moveAside(folder: string, names: readonly string[]): string {
  let backup = join(folder, BACKUP);
  for (let copy = 2; exists(backup); copy++) backup = join(folder, `${BACKUP}-${copy}`);
  for (const name of names) {
    Deno.mkdirSync(dirname(join(backup, name)), { recursive: true });
    Deno.renameSync(join(folder, name), join(backup, name));
  }
  return backup;
}

export interface Written {
  /** Paths that the report wanted, and left as they were since they are the user's. */
  kept: string[];
  /** Where an earlier report's files were moved. */
  backup?: string;
}

/**
 * `files` are by their paths in the folder, with `/`. The report's own earlier files that are not
 * among them are deleted, since they would pass for this report's; unless they `stay`.
 */
export function writeOwnFiles(
  folder: string,
  files: Files,
  stay: (name: string) => boolean,
): Written {
  const stored = readRecord(folder);
  const record = stored ?? new Map<string, string[]>();
  const sums = new Map([...files].map(([name, content]) => [name, checksum(content)]));
  const isOwn = (name: string): boolean => {
    const found = checksumAt(join(folder, name));
    return found === undefined || found === sums.get(name) || !!record.get(name)?.includes(found);
  };
  const unrecorded = stored || !holdsReport(folder)
    ? []
    : [...files.keys()].filter((name) => UNRECORDED.test(name) && !isOwn(name));
  const backup = unrecorded.length > 0 ? moveAside(folder, unrecorded) : undefined;
  const { own = [], others = [] } = Object.groupBy(
    files.keys(),
    (name) => isOwn(name) ? "own" : "others",
  );
  const stale = [...record.keys()].filter((name) => !files.has(name) && !stay(name));

  // Until all is written, a file may be its old self or its new one.
  for (const name of own) record.set(name, [sums.get(name)!, ...record.get(name) ?? []]);
  saveRecord(folder, record);
  for (const name of own) {
    save(join(folder, name), files.get(name)!);
    record.set(name, [sums.get(name)!]);
  }
  for (const name of stale) {
    if (exists(join(folder, name)) && isOwn(name)) Deno.removeSync(join(folder, name));
    record.delete(name);
  }
  saveRecord(folder, record);
  return { kept: others.map((name) => join(folder, name)), backup };
}

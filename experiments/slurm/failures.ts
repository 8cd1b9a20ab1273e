// Why a task left rows missing, in its own words.
import { join } from "node:path";
import { exists, readAll } from "../../input/files.ts";
import { plural, printable } from "../../input/words.ts";
import { logsOf, shardTasks, slurmFolder, type Submission } from "./submission.ts";

const TAIL_BYTES = 4096;
const TAIL_LINES = 4;
const QUOTED_SHARDS = 3;
/** Lines that a task writes when all is well. */
const ROUTINE = /^[\d,]+ of [\d,]+ runs|^\S+: \d+ instances?\b|To go on:$|bench --resume|^\s+at /;

function tailOf(path: string): string[] {
  if (!exists(path)) return [];
  using file = Deno.openSync(path);
  file.seekSync(Math.max(0, file.statSync().size - TAIL_BYTES), Deno.SeekMode.Start);
  const lines = new TextDecoder().decode(readAll(file, new Uint8Array(TAIL_BYTES))).split("\n");
  return lines.filter((line) => line.trim() && !ROUTINE.test(line)).slice(-TAIL_LINES);
}

/** One message, for the shards of this submission that did not make all their rows. */
export async function describeFailures(
  folder: string,
  record: Submission,
  shards: readonly number[],
): Promise<string> {
  // Slurm forgets a task some minutes after its end.
  const tasks = await shardTasks(record).catch(() => []);
  const reports = shards.slice(0, QUOTED_SHARDS).map((shard) => {
    const state = tasks.findLast((task) => task.shard === shard)?.state;
    const quotes = logsOf(record, shard).flatMap((name) => {
      const lines = tailOf(join(slurmFolder(folder), name));
      return lines.length > 0 ? [`${name} ends:`, ...lines.map((line) => `  ${line}`)] : [];
    });
    const head = `shard ${shard}${state ? ` ended as ${state}` : ""}`;
    return [quotes.length > 0 ? head : `${head}, with nothing in its log`, ...quotes]
      .map((line) => printable(line).slice(0, 300)).join("\n    ");
  });
  const more = shards.length - reports.length;
  return [
    `${plural(shards.length, "task")} did not finish; the logs are in ${slurmFolder(folder)}`,
    ...reports,
    ...more > 0 ? [`and ${more} more`] : [],
  ].join("\n  ");
}

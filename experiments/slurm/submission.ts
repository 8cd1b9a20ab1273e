// One round of job arrays for a run's folder, and its record in slurm/submission.json.
import { join, resolve } from "node:path";
import { z } from "zod";
import { parseJson, validate, writeJson } from "../../formats/json.ts";
import { shellWords } from "../../formats/shell.ts";
import { exists, readLines } from "../../formats/text.ts";
import { within } from "../../puzzles/input_error.ts";
import { denoRun, PERMISSIONS } from "../installation.ts";
import { cacheFolder } from "../table_cache.ts";
import { liveTasks, maxArrayTasks, type QueuedTask, submit } from "./client.ts";

const options = z.object({
  shards: z.number().optional(),
  jobs: z.number().optional(),
  partition: z.string().optional(),
  account: z.string().optional(),
  /** Further arguments for sbatch, which override those worked out here. */
  sbatch: z.array(z.string()).optional(),
});

const submission = z.object({
  options,
  /** Starts the name of every array; the rest is the number of the shard that its task 0 runs. */
  name: z.string(),
  count: z.number(),
  /** The shards that had runs to make. */
  shards: z.array(z.number()),
  arraySize: z.number(),
  minutes: z.number(),
  megabytes: z.number(),
});

export type SlurmOptions = z.infer<typeof options>;
export type Submission = z.infer<typeof submission>;

export const slurmFolder = (folder: string): string => resolve(folder, "slurm");
const recordPath = (folder: string): string => join(slurmFolder(folder), "submission.json");

export function readSubmission(folder: string): Submission | undefined {
  const path = recordPath(folder);
  return exists(path)
    ? within(path, () => validate(submission, parseJson(readLines(path))))
    : undefined;
}

function firstOfArray({ arraySize }: Submission, shard: number): number {
  return shard - (shard - 1) % arraySize;
}

export async function liveShards(record: Submission): Promise<(QueuedTask & { shard: number })[]> {
  const names = new Set(
    record.shards.map((shard) => `${record.name}-${firstOfArray(record, shard)}`),
  );
  return (await liveTasks([...names])).map((task) => ({
    ...task,
    shard: Number(task.name.split("-").at(-1)) + task.index,
  }));
}

/** Whether the shard's task ran to its end. The script leaves this mark. */
export function hasEnded(folder: string, { name }: Submission, shard: number): boolean {
  return exists(join(slurmFolder(folder), `${name}-${shard}.done`));
}

function script(folder: string, { name, count, options }: Submission): string {
  const harness = [
    Deno.execPath(),
    ...denoRun("cli/main.ts", ["--cached-only", ...PERMISSIONS]),
    ...["bench", "--resume", "--out", resolve(folder), "--jobs", String(options.jobs ?? 1)],
  ];
  return [
    "#!/bin/sh",
    "shard=$(($1 + SLURM_ARRAY_TASK_ID))",
    `export PUZZLEBENCH_CACHE=${shellWords([cacheFolder()])}`,
    "unset PUZZLEBENCH_HOST",
    `cd ${shellWords([slurmFolder(folder)])} || exit`,
    `${shellWords(harness)} --shard "$shard/${count}" >>"shard-$shard.log" 2>&1`,
    // Status 1 is also a crashed solver, which is a row like any other.
    `status=$?; [ $status -le 1 ] && : >"${name}-$shard.done"`,
    "exit $status",
    "",
  ].join("\n");
}

/** Writes the record first, so that a job is never submitted that a later command cannot find. */
export async function newSubmission(
  folder: string,
  plan: Omit<Submission, "name" | "arraySize">,
): Promise<Submission> {
  const record = {
    ...plan,
    name: `puzzlebench-${crypto.randomUUID().slice(0, 8)}`,
    arraySize: await maxArrayTasks(),
  };
  Deno.mkdirSync(slurmFolder(folder), { recursive: true });
  writeJson(recordPath(folder), record);
  return record;
}

/** Submits a task for each of the shards, and gives the arrays' job ids. */
export async function submitShards(
  folder: string,
  record: Submission,
  shards: readonly number[],
): Promise<string[]> {
  const { jobs = 1, partition, account, sbatch = [] } = record.options;
  const home = slurmFolder(folder);
  const path = join(home, "job.sh");
  Deno.writeTextFileSync(path, script(folder, record));
  const ids: string[] = [];
  for (const [first, members] of Map.groupBy(shards, (shard) => firstOfArray(record, shard))) {
    ids.push(
      await submit([
        `--time=${record.minutes}`,
        // Slurm refuses two ways of asking for memory.
        ...(sbatch.some((option) => option.startsWith("--mem-per-"))
          ? []
          : [`--mem=${record.megabytes}M`]),
        "--ntasks=1",
        `--cpus-per-task=${jobs}`,
        `--chdir=${home}`,
        // In this file's path, % and \ are not text. The harness's own output is safe in its log.
        `--output=${/[%\\]/.test(home) ? "/dev/null" : "slurm-%A_%a.out"}`,
        ...(partition ? [`--partition=${partition}`] : []),
        ...(account ? [`--account=${account}`] : []),
        ...sbatch,
        `--job-name=${record.name}-${first}`,
        `--array=${members.map((shard) => shard - first).join(",")}`,
        path,
        String(first),
      ]),
    );
  }
  return ids;
}

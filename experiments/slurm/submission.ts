// One round of job arrays for a run's folder, and its record in slurm/submission.json.
import { join, resolve } from "node:path";
import { z } from "zod";
import { InputError, within } from "../../input/errors.ts";
import { exists } from "../../input/files.ts";
import { parseJson, validate, writeJson } from "../../input/json.ts";
import { shellWords } from "../../input/shell.ts";
import { readLines } from "../../input/text.ts";
import { denoRun } from "../../runner/installation.ts";
import { cacheFolder } from "../../runner/table_cache.ts";
import { knownTasks, maxArrayTasks, type QueuedTask, submit } from "./client.ts";
import { slurmOptions, wishesOf } from "./options.ts";

const submission = z.object({
  options: slurmOptions,
  /** Starts the name of every array; the rest is the number of the shard that its task 0 runs. */
  name: z.string(),
  count: z.number(),
  /** The shards that had runs to make. */
  shards: z.array(z.number()),
  arraySize: z.number(),
  /** The arrays that Slurm has taken, each with the shard that its task 0 runs. */
  arrays: z.array(z.object({ job: z.string(), first: z.number() })).default([]),
  minutes: z.number(),
  megabytes: z.number(),
});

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

/** All that Slurm still knows of, whether they have ended or not. */
export async function shardTasks(record: Submission): Promise<(QueuedTask & { shard: number })[]> {
  const names = new Set(
    record.shards.map((shard) => `${record.name}-${firstOfArray(record, shard)}`),
  );
  return (await knownTasks([...names])).map((task) => ({
    ...task,
    shard: Number(task.name.split("-").at(-1)) + task.index,
  }));
}

export async function liveShards(record: Submission): ReturnType<typeof shardTasks> {
  return (await shardTasks(record)).filter(({ hasEnded }) => !hasEnded);
}

/** The files in the slurm folder that the shard's last task wrote: the harness's, then Slurm's. */
export function logsOf(record: Submission, shard: number): string[] {
  const first = firstOfArray(record, shard);
  const own = record.arrays.filter((array) => array.first === first);
  return [`shard-${shard}.log`, ...own.map(({ job }) => `slurm-${job}_${shard - first}.out`)];
}

/** Whether the shard's task ran to its end. The script leaves this mark. */
export function hasEnded(folder: string, { name }: Submission, shard: number): boolean {
  return exists(join(slurmFolder(folder), `${name}-${shard}.done`));
}

/** Where Deno keeps its packages here. A node may have another home, or none of these variables. */
function denoFolder(): string {
  const args = ["info", "--json", "--no-config"];
  const { stdout } = new Deno.Command(Deno.execPath(), { args }).outputSync();
  return resolve(JSON.parse(new TextDecoder().decode(stdout)).denoDir);
}

function script(folder: string, { name, count, options }: Submission): string {
  const harness = [
    Deno.execPath(),
    ...denoRun("cli/main.ts", ["--cached-only"]),
    ...["bench", "--resume", "--out", resolve(folder), "--jobs", String(options.jobs ?? 1)],
  ];
  // The job changes folder, so a relative path would lead elsewhere.
  const python = Deno.env.get("PUZZLEBENCH_PYTHON");
  const program = python && /[\\/]/.test(python) ? resolve(python) : python;
  return [
    "#!/bin/sh",
    "shard=$(($1 + SLURM_ARRAY_TASK_ID))",
    `export PUZZLEBENCH_CACHE=${shellWords([cacheFolder()])}`,
    `export DENO_DIR=${shellWords([denoFolder()])}`,
    ...program ? [`export PUZZLEBENCH_PYTHON=${shellWords([program])}`] : [],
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
  plan: Omit<Submission, "name" | "arraySize" | "arrays">,
): Promise<Submission> {
  const record = {
    ...plan,
    name: `puzzlebench-${crypto.randomUUID().slice(0, 8)}`,
    arraySize: await maxArrayTasks(),
    arrays: [],
  };
  Deno.mkdirSync(slurmFolder(folder), { recursive: true });
  writeJson(recordPath(folder), record);
  return record;
}

export interface Submitted {
  jobs: string[];
  shards: number;
  /** What sbatch said, if it refused an array. No later one was tried. */
  refusal?: string;
}

/** Submits a task for each of the shards. */
export async function submitShards(
  folder: string,
  record: Submission,
  shards: readonly number[],
): Promise<Submitted> {
  const { args, time, hasMemory, throttle, dependency } = wishesOf(record.options);
  const home = slurmFolder(folder);
  const path = join(home, "job.sh");
  Deno.writeTextFileSync(path, script(folder, record));
  const submitted: Submitted = { jobs: [], shards: 0 };
  for (const [first, members] of Map.groupBy(shards, (shard) => firstOfArray(record, shard))) {
    // A throttle holds for one array, so each waits for the one before it.
    const previous = throttle && submitted.jobs.at(-1);
    const waitsFor = previous ? `afterany:${previous}` : dependency;
    const indices = members.map((shard) => shard - first).join(",");
    let job: string;
    try {
      job = await submit([
        // An option would override the user's environment, and Slurm refuses two for memory.
        ...time ? [] : [`--time=${record.minutes}`],
        ...hasMemory ? [] : [`--mem=${record.megabytes}M`],
        "--ntasks=1",
        `--cpus-per-task=${record.options.jobs ?? 1}`,
        `--chdir=${home}`,
        // In this file's path, % and \ are not text. The harness's own output is safe in its log.
        `--output=${/[%\\]/.test(home) ? "/dev/null" : "slurm-%A_%a.out"}`,
        ...args,
        ...waitsFor ? [`--dependency=${waitsFor}`] : [],
        `--job-name=${record.name}-${first}`,
        `--array=${indices}${throttle ? `%${throttle}` : ""}`,
        path,
        String(first),
      ]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...submitted, refusal: error.message };
    }
    submitted.jobs.push(job);
    submitted.shards += members.length;
    record.arrays.push({ job, first });
    writeJson(recordPath(folder), record);
  }
  return submitted;
}

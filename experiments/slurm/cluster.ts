// An experiment on Slurm: submit the missing shards, wait, and merge.
import defer * as timers from "node:timers/promises";
import { InputError, messageOf } from "../../input/errors.ts";
import { exists, readAll } from "../../input/files.ts";
import { plural } from "../../input/words.ts";
import { readRunFile } from "../../records/run_file.ts";
import { resultsPath, runFilePath, shardFolders } from "../../records/run_folder.ts";
import { defined, type Experiment } from "../experiment.ts";
import { absorbShards } from "../merge.ts";
import { lockRunFolder, OpenRun, type RunRequest, type RunResult } from "../run.ts";
import { cancel, hasSlurm, maxMinutes } from "./client.ts";
import { describeFailures } from "./failures.ts";
import { clusterNeeds, missingShards } from "./needs.ts";
import { minutesOf, type SlurmOptions, wishesOf } from "./options.ts";
import {
  hasEnded,
  liveShards,
  newSubmission,
  readSubmission,
  slurmFolder,
  type Submission,
  submitShards,
} from "./submission.ts";

export const DEFAULT_SHARDS = 16;
/** Polling slows to this, since the manual of squeue asks programs to spare the controller. */
const MAX_POLL_MS = 30_000;
const MAX_FAILED_POLLS = 10;
/** Reasons for waiting that will not pass by themselves. */
const STUCK = /^(Partition|Invalid|BadConstraints|JobHeld|QOSMax.*PerJob|AssocMax.*PerJob|launch)/i;

/** Counts the rows of a run and its shards, reading only what was added since the last count. */
function rowCounter(folder: string): () => number {
  const read = new Map<string, { bytes: number; lines: number; inode: number | null }>();
  const buffer = new Uint8Array(1 << 20);
  return () =>
    [folder, ...shardFolders(folder)].map(resultsPath).filter(exists).reduce((rows, path) => {
      using file = Deno.openSync(path);
      const inode = file.statSync().ino;
      const state = read.get(path)?.inode === inode
        ? read.get(path)!
        : { bytes: 0, lines: 0, inode };
      read.set(path, state);
      file.seekSync(state.bytes, Deno.SeekMode.Start);
      for (let part; (part = readAll(file, buffer)).length > 0; state.bytes += part.length) {
        // Each row ends in CR LF. A field may hold a line feed, but never a carriage return.
        for (let at = -1; (at = part.indexOf(13, at + 1)) >= 0;) state.lines++;
      }
      return rows + Math.max(0, state.lines - 1);
    }, 0);
}

async function wait(record: Submission, { out, listener, signal }: RunRequest): Promise<void> {
  const { runs } = readRunFile(runFilePath(out));
  const countRows = rowCounter(out);
  const began = performance.now();
  for (let failures = 0;;) {
    try {
      const tasks = await liveShards(record);
      listener?.progress?.(Math.min(runs, countRows()), runs);
      if (tasks.length === 0) return;
      const stuck = tasks.find(({ reason }) => STUCK.test(reason ?? ""));
      if (stuck) {
        listener?.warning?.(`Slurm will not start job ${stuck.job} as it is: ${stuck.reason}`);
      }
      failures = 0;
    } catch (error) {
      // A controller that does not answer has not said that the tasks are over.
      if (++failures === MAX_FAILED_POLLS) throw new Error(messageOf(error));
      listener?.warning?.(`${messageOf(error)}; asking again`);
    }
    await timers.setTimeout(
      Math.min(MAX_POLL_MS, 500 + (performance.now() - began) / 10),
      undefined,
      {
        signal,
      },
    );
  }
}

/** Slurm's names for a limit on the jobs that one may have queued. */
const TOO_MANY_JOBS = /MaxSubmit|submit limit/i;

/** A refusal ends the command, unless it `canWait` for tasks that run and try again then. */
async function submitAndTell(
  record: Submission,
  shards: readonly number[],
  { out, listener }: RunRequest,
  canWait: boolean,
): Promise<void> {
  const { jobs, shards: taken, refusal } = await submitShards(out, record, shards);
  if (jobs.length > 0) {
    const { time, hasMemory } = wishesOf(record.options);
    listener?.note?.(
      `submitted ${taken} of ${record.count} shards as job ${jobs.join(", ")}, each with ` +
        `${time ? `your time limit of ${time}` : `${record.minutes} minutes`} and ` +
        `${hasMemory ? "the memory that you asked for" : `${record.megabytes} MB`}; ` +
        `their logs are in ${slurmFolder(out)}`,
    );
  }
  if (!refusal) return;
  const left = `${plural(shards.length - taken, "shard")} could not be submitted: ${refusal}\n`;
  if (canWait) return listener?.warning?.(`${left}Trying again when the others have ended.`);
  if (record.arrays.length > 0) {
    throw new Error(
      `${left}The submitted tasks run on. Resuming waits for them, and submits the rest.`,
    );
  }
  const advice = TOO_MANY_JOBS.test(refusal)
    ? ", with fewer --shards or when your other jobs have ended"
    : "";
  throw new InputError(
    `${refusal}\nNothing was submitted. Repeat the command with --resume${advice}.`,
  );
}

/** Submits the shards and, unless detached, waits for all. An interruption cancels them. */
async function launch(
  record: Submission,
  shards: readonly number[],
  request: RunRequest,
  detach: boolean,
): Promise<void> {
  const { out, listener, signal } = request;
  try {
    listener?.progress?.(rowCounter(out)(), readRunFile(runFilePath(out)).runs);
    const areOthersLive = shards.length < record.shards.length;
    await submitAndTell(record, shards, request, areOthersLive && !detach);
    signal?.throwIfAborted();
    if (!detach) await wait(record, request);
  } catch (error) {
    if (!signal?.aborted) throw error;
    await cancel(await liveShards(record));
    listener?.note?.("cancelled the job array");
    // Shards that have not ended by then are merged by the next command.
    await wait(record, { out, signal: AbortSignal.timeout(15_000) }).then(() => absorbShards(out))
      .catch(() => {});
    throw signal.reason;
  }
}

/**
 * Gives nothing if tasks are left running. Rows are missing where tasks failed.
 */
export async function runOnSlurm(
  experiment: Experiment,
  request: RunRequest,
  asked: SlurmOptions,
  detach: boolean,
): Promise<RunResult | undefined> {
  if (!hasSlurm()) {
    throw new InputError(
      "--slurm needs sbatch, squeue and scancel on the PATH; " +
        "without Slurm, use --shard i/N and merge",
    );
  }
  const { out, listener = {}, signal } = request;
  if (wishesOf(asked).setsIndices) {
    listener.warning?.(
      "--shards, not --array, sets the size of the array; --sbatch=--array=%4 limits the tasks that run at once",
    );
  }
  using validated = await lockRunFolder(experiment, request);
  const earlier = readSubmission(out);
  const options = { ...earlier?.options, ...defined(asked) };
  const live = earlier ? (await liveShards(earlier)).map(({ shard }) => shard) : [];
  if (earlier && live.length > 0) {
    listener.note?.(`${live.length} of ${earlier.count} shards are still queued or running`);
    const grows = request.retry?.length ||
      validated.record.runs !== readRunFile(runFilePath(out)).runs;
    if (detach && grows) {
      throw new InputError(
        "the experiment cannot change while tasks run; leave --detach out to wait for them first",
      );
    }
    const lost = earlier.shards.filter((shard) =>
      !live.includes(shard) && !hasEnded(out, earlier, shard)
    );
    await launch(earlier, lost, request, detach);
    if (detach) return undefined;
  }

  const { time, partition } = wishesOf(options);
  const count = options.shards ?? DEFAULT_SHARDS;
  {
    using run = new OpenRun(validated, request);
    if (run.result.rows >= run.result.runs) return run.finish();
    const needs = await clusterNeeds(run, count, options.jobs ?? 1, listener, signal);
    const allowed = time ? minutesOf(time) : await maxMinutes(partition);
    const minutes = Math.min(needs.minutes, allowed);
    if (minutes < needs.minutes) {
      const bound = time ? "your time limit is" : "the partition allows";
      listener.note?.(
        `a shard may need ${needs.minutes} minutes and ${bound} ${minutes}; ` +
          `--resume goes on with any that is cut short`,
      );
    }
    await launch(
      await newSubmission(out, { ...needs, minutes, count, options }),
      needs.shards,
      request,
      detach,
    );
  }
  if (detach) return undefined;
  using merged = new OpenRun(validated, { ...request, retry: [] });
  const failed = missingShards(merged, count);
  if (failed.length > 0) {
    listener.warning?.(await describeFailures(out, readSubmission(out)!, failed));
  }
  return merged.finish();
}

import { InputError } from "../input/errors.ts";
import { exists } from "../input/files.ts";
import { Faults } from "../records/faults.ts";
import { lockFolder } from "../records/lock.ts";
import { saveMaps } from "../records/map_files.ts";
import { ResultsFile } from "../records/results_file.ts";
import type { Row, Status } from "../records/rows.ts";
import { codeVersions, readRunFile, type RunFile, writeRunFile } from "../records/run_file.ts";
import {
  holdsResults,
  newFolderName,
  partsOf,
  resultsPath,
  runFilePath,
  type Shard,
  shardFolder,
} from "../records/run_folder.ts";
import { StepsFile, stepsKey } from "../records/steps_file.ts";
import { defaultJobs, thisMachine } from "../runner/installation.ts";
import type { Listener } from "../runner/listener.ts";
import type { Experiment } from "./experiment.ts";
import { resolveSettings } from "./experiment_schema.ts";
import { isOutdated } from "./limits.ts";
import { absorbShards, combineRecords, limitsBefore, readPart } from "./merge.ts";
import { makePlan, type Plan } from "./plan.ts";
import { conflicts, distinct, extendSettings, lostFile } from "./resume.ts";
import { execute } from "./schedule.ts";

/** Where and how to run an experiment. None of this changes its rows, timings apart. */
export interface RunOptions {
  /** The folder to write. Default: a new one under `results/`. */
  out?: string;
  /** How many runs at once. Default: half the cores, at most four. */
  jobs?: number;
  /** Go on with the run in `out`: keep its rows, and run only what is missing. */
  resume?: boolean;
  /** When resuming, redo the rows with these statuses. */
  retry?: Status[];
  /** Stops the run, which then rejects with the signal's reason. The finished rows are kept. */
  signal?: AbortSignal;
  /** Hears of notes, warnings and progress. */
  listener?: Listener;
}

/** How a run went. */
export interface RunResult {
  /** The folder that holds results.csv and run.json. */
  folder: string;
  /** The rows that the experiment, or the shard, asks for. */
  runs: number;
  /** The rows that it has. */
  rows: number;
  /** How many of them have each status. */
  statuses: Partial<Record<Status, number>>;
  /** Invalid answers, crashes and false claims of optimality, one message for each kind. */
  faults: string[];
}

export type RunRequest = RunOptions & { out: string; shard?: Shard };

/** The folder that the request writes: a shard's own, inside the run's. */
function targetOf({ out, shard }: RunRequest): string {
  return shard ? shardFolder(out, shard) : out;
}

/** The record of what the request goes on with, if anything. Changes nothing. */
function earlierRun(request: RunRequest): RunFile | undefined {
  const { out, shard, resume } = request;
  const folder = targetOf(request);
  if (!resume && holdsResults(folder)) {
    throw new InputError(
      `${folder} already holds results; pass --resume to go on with them, or choose another --out`,
    );
  }
  // Other shards may be of any age, and are none of a shard's business.
  const parts = shard ? [out, folder].filter((part) => exists(runFilePath(part))) : partsOf(out);
  if (parts.length > 0) return combineRecords(parts);
  if (!exists(resultsPath(folder))) return undefined;
  throw new InputError(
    `${folder} has no run.json, so what its results.csv ran is unknown; choose another --out`,
  );
}

/** A request that has been checked against its folder. Nothing is written yet. */
export interface ValidatedRun {
  plan: Plan;
  record: RunFile;
}

export async function validateRequest(
  experiment: Experiment,
  request: RunRequest,
): Promise<ValidatedRun> {
  const earlier = earlierRun(request);
  if (request.resume && !earlier && !experiment.datasets?.length) {
    throw new InputError(`there is no run to resume in ${request.out}`);
  }
  const settings = earlier
    ? extendSettings(earlier.experiment, experiment)
    : resolveSettings(experiment);
  const lost = earlier && lostFile(earlier.experiment, settings);
  if (lost) throw new InputError(lost);
  const plan = await makePlan(settings, request.listener ?? {});
  const record = { ...plan.describe(), shard: request.shard };
  const found = earlier ? conflicts(earlier, record, request.retry) : [];
  if (found.length > 0) {
    throw new InputError(
      `cannot go on with ${request.out}, whose rows would no longer compare:\n` +
        found.map((conflict) => `  ${conflict}\n`).join("") +
        "Undo the change, or choose another --out.",
    );
  }
  if (!earlier) return { plan, record };
  return { plan, record: { ...record, earlierLimits: limitsBefore(settings.limits, [earlier]) } };
}

/** The rows that a folder has, less those to be redone. */
export function readKept(
  folder: string,
  record: RunFile,
  retry: readonly Status[],
  take: (row: Row) => void,
  torn?: () => void,
): void {
  readPart(
    folder,
    record,
    (row) => retry.includes(row.status) || isOutdated(row) || take(row),
    torn,
  );
}

/** A locked folder, made ready for the rows that it lacks. */
export class OpenRun {
  readonly plan: Plan;
  readonly folder: string;
  readonly #request: RunRequest;
  readonly #record: RunFile;
  readonly #results: ResultsFile;
  readonly #faults: Faults;
  readonly #statuses: RunResult["statuses"] = {};
  /** For a shard: the slots whose rows the run's own folder has. */
  readonly #elsewhere: Uint8Array;
  #runs = 0;
  #rows = 0;

  constructor({ plan, record }: ValidatedRun, request: RunRequest) {
    const folder = this.folder = targetOf(request);
    const { shard, listener, retry = [] } = request;
    this.plan = plan;
    this.#request = request;
    this.#faults = new Faults(record.strategies);
    this.#elsewhere = new Uint8Array(shard ? plan.slots : 0);
    if (!shard) absorbShards(folder);
    const earlier = exists(runFilePath(folder)) ? readRunFile(runFilePath(folder)) : undefined;
    // The whole run keeps its old rows until the merge, so a shard must remember which it redoes.
    const redone = [...new Set([...earlier?.retry ?? [], ...retry])];
    if (shard) {
      readKept(request.out, record, redone, (row) => this.#elsewhere[plan.slotOf(row)] = 1);
    }
    plan.forEachRun((slot) => this.#runs += this.#elsewhere[slot] ? 0 : 1, shard);
    this.#record = {
      ...record,
      started: earlier?.started ?? record.started,
      retry: shard && redone.length > 0 ? redone : undefined,
      machines: earlier?.machines ?? [],
    };
    // In this order, being killed leaves no rows without a record, and none under the wrong limits.
    if (!earlier) writeRunFile(runFilePath(folder), this.#record);
    for (const { instances } of plan.datasets) saveMaps(folder, instances.maps);
    this.#results = new ResultsFile(resultsPath(folder), plan.slots, (keep) =>
      readKept(
        folder,
        record,
        retry,
        (row) => {
          const slot = plan.slotOf(row);
          if (!keep(slot, row)) return;
          this.#count(row);
          this.#runs += this.#elsewhere[slot] ?? 0;
        },
        () => listener?.note?.("the last row was torn, so its run is made again"),
      ));
    if (this.#rows === 0) this.#record.machines = [];
    writeRunFile(runFilePath(folder), this.#record);
  }

  #count(row: Row): void {
    this.#rows++;
    this.#statuses[row.status] = (this.#statuses[row.status] ?? 0) + 1;
    this.#faults.add(row);
  }

  isDone(slot: number): boolean {
    return this.#results.has(slot) || this.#elsewhere[slot] === 1;
  }

  get result(): RunResult {
    const faults = this.#faults.messages;
    return {
      folder: this.folder,
      runs: this.#runs,
      rows: this.#rows,
      statuses: this.#statuses,
      faults,
    };
  }

  /** Runs what is missing on this machine. */
  async complete(): Promise<void> {
    const { plan, folder } = this;
    const { shard, signal, listener = {}, jobs = defaultJobs(plan.settings.limits.memory) } =
      this.#request;
    if (this.#rows >= this.#runs) return;
    const machines = distinct([...this.#record.machines, thisMachine(jobs)]);
    const whole = shard && exists(runFilePath(this.#request.out))
      ? readRunFile(runFilePath(this.#request.out))
      : undefined;
    const versions = codeVersions([...whole?.machines ?? [], ...machines]);
    if (versions.length > 1) {
      listener.warning?.(
        "the code of the built-in strategies has changed since the earlier rows were made " +
          `(${versions.join("; ")}); the report will say so, and a new --out avoids it`,
      );
    }
    writeRunFile(runFilePath(folder), { ...this.#record, machines });
    listener.progress?.(this.#rows, this.#runs);
    const steps = new StepsFile(folder);
    const record = (slot: number, row: Row, pictures?: readonly string[]): void => {
      if (pictures) steps.add(stepsKey(row), pictures);
      this.#results.append(slot, row);
      this.#count(row);
      listener.progress?.(this.#rows, this.#runs);
    };
    await execute(
      {
        plan,
        jobs,
        shard,
        isDone: (slot) => this.isDone(slot),
        record,
        flush: () => this.#results.flush(),
      },
      listener,
      signal,
    );
  }

  finish(): RunResult {
    this.#results.sort();
    return this.result;
  }

  [Symbol.dispose](): void {
    this.#results[Symbol.dispose]();
  }
}

/** Checks the request, and then takes the folder. Bad input leaves no trace. */
export async function lockRunFolder(
  experiment: Experiment,
  request: RunRequest,
): Promise<ValidatedRun & Disposable> {
  const folder = targetOf(request);
  using locks = new DisposableStack();
  const existed = exists(folder);
  if (existed) locks.use(lockFolder(folder));
  const validated = await validateRequest(experiment, request);
  request.signal?.throwIfAborted();
  if (!existed) {
    locks.use(lockFolder(folder));
    earlierRun({ ...request, resume: false }); // Another command may have been quicker.
  }
  const held = locks.move();
  return { ...validated, [Symbol.dispose]: () => held.dispose() };
}

export async function runHere(experiment: Experiment, request: RunRequest): Promise<RunResult> {
  using validated = await lockRunFolder(experiment, request);
  using run = new OpenRun(validated, request);
  await run.complete();
  return run.finish();
}

/**
 * Runs an experiment under its limits, and writes results.csv and run.json. Relative paths mean the
 * current folder. Rejects with an `InputError`, before anything runs, if the experiment is wrong.
 */
export function runExperiment(
  experiment: Experiment,
  options: RunOptions = {},
): Promise<RunResult> {
  const { out = newFolderName(experiment.name), jobs = 1 } = options;
  if (!Number.isInteger(jobs) || jobs < 1) {
    return Promise.reject(new InputError("jobs must be a whole number of at least 1"));
  }
  return runHere(experiment, { ...options, out });
}

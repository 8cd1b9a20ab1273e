// What `bench` and `compare` share: from an experiment to its folder and its report.
import { resolve } from "node:path";
import { defined, type Experiment } from "../experiments/experiment.ts";
import { MAX_REPEAT } from "../experiments/experiment_schema.ts";
import { runHere, type RunRequest, type RunResult, validateRequest } from "../experiments/run.ts";
import { hasSlurm } from "../experiments/slurm/client.ts";
import { DEFAULT_SHARDS, runOnSlurm } from "../experiments/slurm/cluster.ts";
import { readSubmission } from "../experiments/slurm/submission.ts";
import { InputError, quoted } from "../input/errors.ts";
import { causeOf } from "../input/files.ts";
import { unknownName } from "../input/spec.ts";
import { grouped, plural } from "../input/words.ts";
import { parseMetric, type TableName } from "../records/report_parts.ts";
import { type Status, STATUSES } from "../records/rows.ts";
import { newFolderName, resultsPath, type Shard } from "../records/run_folder.ts";
import { dryRun } from "./dry_run.ts";
import type { Arguments, Flags } from "./flags.ts";
import {
  catchInterrupts,
  commandLine,
  exitOnInterrupt,
  INTERRUPTED,
  interrupted,
} from "./invocation.ts";
import { METRIC_FLAG, printReport } from "./report.ts";
import {
  CODE_FLAGS,
  experimentFlags,
  LIMIT_FLAGS,
  MEASURING_FLAGS,
  READING_FLAGS,
  SKIP_FLAG,
} from "./shared_flags.ts";
import { listener, terminal } from "./terminal.ts";

const SLURM_FLAGS: Flags = {
  shards: { value: "N", summary: `with --slurm: tasks in the array (default ${DEFAULT_SHARDS})` },
  partition: { value: "NAME", summary: "with --slurm: passed to sbatch" },
  account: { value: "NAME", summary: "with --slurm: passed to sbatch" },
  sbatch: {
    value: "OPTION",
    repeats: true,
    summary: "with --slurm: any other, as in --sbatch=--exclusive",
  },
  detach: { summary: "with --slurm: return once submitted; --resume collects" },
};

export const RUN_FLAGS: Flags = {
  out: { value: "DIR", summary: "the run's folder (default: a new one under results/)" },
  ...LIMIT_FLAGS,
  repeat: { value: "N", summary: "runs of each instance (default 1)" },
  ...MEASURING_FLAGS,
  jobs: { value: "N", summary: "runs at once (default: half the cores, at most 4)" },
  baseline: {
    value: "S",
    summary: "the strategy that tables of ratios are taken to (default: the first)",
  },
  ...METRIC_FLAG,
  ...READING_FLAGS,
  ...SKIP_FLAG,
  ...CODE_FLAGS,
  resume: { summary: "go on with the run in --out: run only what is missing" },
  retry: { value: "STATUS,...", summary: "resume, and redo the rows with these statuses" },
  "dry-run": { summary: "print the runs and the worst-case time; run nothing" },
  "no-report": { summary: "write only results.csv and run.json" },
  shard: { value: "I/N", summary: "run only this share of the instances; see `merge`" },
  slurm: { summary: "run as a Slurm job array" },
  ...SLURM_FLAGS,
};

function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`${quoted(text)} is no shard; they count from 1, as in 1/4 to 4/4`);
}

function parseStatuses(text: string): Status[] {
  return text.split(",").map((word) => {
    const status = STATUSES.find((status) => status === word.trim());
    if (!status) throw unknownName("status", word, STATUSES);
    return status;
  });
}

export function isResuming(args: Arguments): boolean {
  return args.has("resume") || args.has("retry");
}

/** Flags override the experiment's own values, and add to its lists. */
function withFlags(experiment: Experiment, args: Arguments): Experiment {
  const flags = experimentFlags(args);
  return {
    ...experiment,
    ...flags,
    ...defined({
      repeat: args.whole("repeat", 1, MAX_REPEAT),
      baseline: args.text("baseline"),
      metric: args.parsed("metric", parseMetric),
    }),
    limits: { ...experiment.limits, ...flags.limits },
    plugins: [...experiment.plugins ?? [], ...flags.plugins!],
    solvers: [...experiment.solvers ?? [], ...flags.solvers!],
  };
}

function requestOf(experiment: Experiment, args: Arguments): RunRequest {
  const needsOut = ["resume", "retry", "shard"].find((name) => args.has(name));
  if (needsOut && !args.has("out")) {
    throw new InputError(`--${needsOut} needs the run's folder: add --out DIR`);
  }
  return {
    out: args.text("out") ?? newFolderName(experiment.name),
    jobs: args.whole("jobs", 1, 1024),
    resume: isResuming(args),
    retry: args.parsed("retry", parseStatuses),
    shard: args.parsed("shard", parseShard),
    signal: interrupted,
    // The first word of progress means that there is now something to tidy up.
    listener: {
      ...listener,
      progress: (done, total) => catchInterrupts() && listener.progress(done, total),
    },
  };
}

/** A run that began on Slurm goes on there, unless its folder has been taken to another machine. */
function usesSlurm(args: Arguments, { out, resume, shard }: RunRequest): boolean {
  if (args.has("slurm") && shard) {
    throw new InputError("--slurm deals out the shards itself: use --shards N, not --shard");
  }
  const slurm = args.has("slurm") ||
    (!!resume && !shard && readSubmission(out) !== undefined && hasSlurm());
  const stray = Object.keys(SLURM_FLAGS).find((name) => args.has(name));
  if (stray && !slurm) throw new InputError(`--${stray} goes with --slurm`);
  return slurm;
}

function launch(
  experiment: Experiment,
  args: Arguments,
  request: RunRequest,
): Promise<RunResult | undefined> {
  if (!usesSlurm(args, request)) return runHere(experiment, request);
  const options = {
    shards: args.whole("shards", 1, 100_000),
    jobs: request.jobs,
    partition: args.text("partition"),
    account: args.text("account"),
    sbatch: args.has("sbatch") ? args.list("sbatch") : undefined,
  };
  return runOnSlurm(experiment, request, options, args.has("detach"));
}

function resumeCommand(args: Arguments, { out }: RunRequest): string {
  const kept = ["shard", "jobs"].flatMap((name) =>
    args.has(name) ? [`--${name}`, args.text(name)!] : []
  );
  return commandLine(
    "bench",
    "--resume",
    "--out",
    resolve(out),
    ...kept,
    ...(args.has("no-report") ? ["--no-report"] : []),
  );
}

/** What a built-in experiment adds to its run. */
export interface Extras {
  /** Tables to print besides the ranking. */
  tables?: readonly TableName[];
  /** Judges a finished run before its report is written. */
  check?(folder: string): { passed: boolean; print(): void };
}

/** Gives the exit status. */
export async function runAndReport(
  given: Experiment,
  args: Arguments,
  { tables, check }: Extras = {},
): Promise<number> {
  const experiment = withFlags(given, args);
  const request = requestOf(experiment, args);
  if (args.has("dry-run")) {
    terminal.print(dryRun(await validateRequest(experiment, request), request));
    return 0;
  }
  const resumeWith = (cause: string): void =>
    terminal.note(`${cause} To go on:\n  ${resumeCommand(args, request)}`);
  let result: RunResult | undefined;
  try {
    result = await launch(experiment, args, request);
  } catch (error) {
    if (!interrupted.aborted && (error instanceof InputError || error instanceof TypeError)) {
      throw error;
    }
    if (!interrupted.aborted) {
      terminal.error(`the run in ${request.out} stopped: ${causeOf(error)}`);
    }
    resumeWith(`${interrupted.aborted ? "Interrupted. " : ""}The finished rows are safe.`);
    return interrupted.aborted ? INTERRUPTED : 1;
  }
  exitOnInterrupt();
  if (!result) {
    resumeWith("The tasks run on.");
    return 0;
  }
  const { folder, rows, runs, statuses, faults } = result;
  const checked = rows < runs || request.shard ? undefined : check?.(folder);
  if (args.has("no-report") || request.shard) {
    const counts = STATUSES.flatMap((status) =>
      statuses[status] ? `${grouped(statuses[status])} ${status}` : []
    );
    terminal.print(
      `${plural(rows, "row")} in ${resultsPath(folder)}${rows > 0 ? `: ${counts.join(", ")}` : ""}`,
    );
    for (const fault of faults) terminal.warning(fault);
    if (request.shard) {
      terminal.note(`When all shards are done:\n  ${commandLine("merge", request.out)}`);
    }
  } else await printReport([folder], {}, tables);
  if (rows < runs) {
    resumeWith(`There is no row for ${plural(runs - rows, "run")}.`);
  }
  checked?.print();
  return faults.length === 0 && rows >= runs && (checked?.passed ?? true) ? 0 : 1;
}

// Slurm's own commands. Each assumption here is from their manuals, and is tried against a real
// one.
import { InputError } from "../../input/errors.ts";
import { findProgram } from "../../runner/programs.ts";
import { minutesOf } from "./options.ts";

/** A task in any other state may still run. */
const ENDED =
  /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)/;

export function hasSlurm(): boolean {
  return ["sbatch", "squeue", "scancel"].every((program) => findProgram(program));
}

async function call(program: string, args: readonly string[]): Promise<string> {
  // These variables are defaults that filter what squeue and sinfo show and scancel cancels.
  const env = Object.fromEntries(
    Object.entries(Deno.env.toObject()).filter(([name]) => !/^(SQUEUE|SCANCEL|SINFO)_/.test(name)),
  );
  // Detached, so that Ctrl-C cannot cut a submission in half.
  const command = new Deno.Command(program, {
    args: [...args],
    env,
    clearEnv: true,
    detached: true,
    stdin: "null",
  });
  const { success, stdout, stderr } = await command.output();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new InputError(`${program} failed: ${decoder.decode(stderr).trim()}`);
}

/** How many tasks one array may have. Indices run from 0 to MaxArraySize - 1. */
export async function maxArrayTasks(): Promise<number> {
  const config = await call("scontrol", ["show", "config"]);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map((name) =>
    Number(name.exec(config)?.[1] ?? Infinity)
  );
  const limit = Math.min(1001, ...limits);
  if (limit === 0) {
    throw new InputError("this cluster allows no job arrays; use --shard i/N and merge");
  }
  return limit;
}

/** The longest that a job of the partition, or of the default one, may ask for, in minutes. */
export async function maxMinutes(partition?: string): Promise<number> {
  const lines = (await call("sinfo", ["--noheader", "--all", "--format=%P %l"])).trim().split("\n");
  const wanted = partition?.split(",");
  const limits = lines.map((line) => line.trim().split(" "))
    .filter(([name]) => wanted ? wanted.includes(name.replace(/\*$/, "")) : name.endsWith("*"))
    .map(([, time]) => minutesOf(time));
  return Math.min(...limits);
}

export async function submit(args: readonly string[]): Promise<string> {
  return (await call("sbatch", ["--parsable", ...args])).trim().split(";")[0];
}

export interface QueuedTask {
  /** The array's job id. */
  job: string;
  name: string;
  index: number;
  state: string;
  hasEnded: boolean;
  /** Why it has not started, if it has not. */
  reason?: string;
}

/**
 * Jobs are sought by name: asked for an id that it has forgotten, squeue fails as when it is down.
 */
export async function knownTasks(names: readonly string[]): Promise<QueuedTask[]> {
  if (names.length === 0) return [];
  const args = [
    "--noheader",
    "--all",
    "--array",
    "--states=all",
    `--name=${names.join(",")}`,
    "--format=%F|%j|%K|%T|%r",
  ];
  return (await call("squeue", args)).split("\n").filter((line) => line.includes("|")).map(
    (line) => {
      const [job, name, index, state, cause] = line.trim().split("|");
      const reason = state === "PENDING" ? cause : undefined;
      return { job, name, index: Number(index), state, hasEnded: ENDED.test(state), reason };
    },
  );
}

export async function cancel(tasks: readonly QueuedTask[]): Promise<void> {
  if (tasks.length > 0) await call("scancel", ["--quiet", ...new Set(tasks.map(({ job }) => job))]);
}

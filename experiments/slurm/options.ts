// What the user has asked of sbatch. As in its manual, the last option wins, and any option wins
// over the environment.
import { z } from "zod";

export const slurmOptions = z.object({
  shards: z.number().optional(),
  jobs: z.number().optional(),
  partition: z.string().optional(),
  account: z.string().optional(),
  /** Further arguments for sbatch, which override those worked out here. */
  sbatch: z.array(z.string()).optional(),
});

export type SlurmOptions = z.infer<typeof slurmOptions>;

export interface Wishes {
  /** The user's arguments for sbatch, without any --array and --dependency. */
  args: string[];
  partition?: string;
  time?: string;
  hasMemory: boolean;
  /** How many tasks may run at once. */
  throttle?: number;
  /** Whether --array names tasks, which are overridden. */
  setsIndices: boolean;
  dependency?: string;
}

const SHORT: Record<string, string> = { p: "partition", t: "time", a: "array", d: "dependency" };
const NAMES = [...Object.values(SHORT), "mem", "mem-per-cpu", "mem-per-gpu"];
const MEMORY_VARIABLES = ["SBATCH_MEM_PER_NODE", "SBATCH_MEM_PER_CPU", "SBATCH_MEM_PER_GPU"];

export function wishesOf(
  { partition, account, sbatch = [] }: SlurmOptions,
  env: Record<string, string> = Deno.env.toObject(),
): Wishes {
  const words = [
    ...partition ? [`--partition=${partition}`] : [],
    ...account ? [`--account=${account}`] : [],
    ...sbatch,
  ];
  const values = new Map<string, string>();
  const args: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const [, long, short, value] = /^(?:--([\w-]+)|-([a-z]))[=\s]?(.*)$/s.exec(words[at]) ?? [];
    const name = long ?? SHORT[short];
    if (!NAMES.includes(name)) {
      args.push(words[at]);
      continue;
    }
    values.set(name, value || (words[++at] ?? ""));
    if (name !== "array" && name !== "dependency") args.push(`--${name}=${values.get(name)}`);
  }
  const array = values.get("array") ?? env.SBATCH_ARRAY_INX;
  const throttle = /%([1-9]\d*)$/.exec(array ?? "")?.[1];
  return {
    args,
    partition: values.get("partition") ?? (env.SBATCH_PARTITION || undefined),
    time: values.get("time") ?? (env.SBATCH_TIMELIMIT || undefined),
    hasMemory: values.keys().some((name) => name.startsWith("mem")) ||
      MEMORY_VARIABLES.some((name) => env[name]),
    throttle: throttle ? Number(throttle) : undefined,
    setsIndices: /^\d/.test(values.get("array") ?? ""),
    dependency: values.get("dependency"),
  };
}

/** Of any form that Slurm takes: M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. Infinity is no limit. */
export function minutesOf(time: string): number {
  const [, days, clock] = /^(?:(\d+)-)?(\d+(?::\d+){0,2})$/.exec(time) ?? [];
  if (!clock) return Infinity;
  const parts = clock.split(":").map(Number);
  const [hours, minutes = 0, seconds = 0] = days || parts.length === 3 ? parts : [0, ...parts];
  return Math.ceil((24 * Number(days ?? 0) + hours) * 60 + minutes + seconds / 60) || Infinity;
}

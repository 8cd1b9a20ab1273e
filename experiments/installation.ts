// This copy of puzzlebench: where it is, and what it runs on.
import { cpus, hostname, release, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import config from "../deno.json" with { type: "json" };
import type { Machine } from "../formats/run_file.ts";
import { exists } from "../formats/text.ts";

export const VERSION: string = config.version;

export function projectPath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

/** Arguments for `deno` that run one of the project's own programs, from any folder. */
export function denoRun(program: string, flags: readonly string[]): string[] {
  const config = `--config=${projectPath("deno.json")}`;
  return ["run", "--quiet", "--no-prompt", config, ...flags, projectPath(program)];
}

/** All that the harness needs. Users' code runs with every right instead. */
export const PERMISSIONS = [
  "--allow-read",
  "--allow-write",
  "--allow-run",
  "--allow-env",
  "--allow-sys",
];

export function hostName(): string {
  return Deno.env.get("PUZZLEBENCH_HOST") || hostname();
}

function commit(): string | undefined {
  if (!exists(projectPath(".git"))) return undefined;
  try {
    const args = ["describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"];
    const { stdout } = new Deno.Command("git", { args, cwd: projectPath(".") }).outputSync();
    return new TextDecoder().decode(stdout).trim() || undefined;
  } catch {
    return undefined; // There is no git.
  }
}

export function thisMachine(jobs: number): Machine {
  return {
    host: hostName(),
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: navigator.hardwareConcurrency,
    memoryMb: Math.round(totalmem() / 2 ** 20),
    os: `${Deno.build.os} ${release()} ${Deno.build.arch}`,
    jobs,
    puzzlebench: VERSION,
    commit: commit(),
    deno: Deno.version.deno,
    v8: Deno.version.v8,
  };
}

/**
 * Half the cores, at most four, and no more than half the memory: times stay steady, and a laptop
 * usable.
 */
export function defaultJobs(memoryMb: number): number {
  const byMemory = totalmem() / 2 ** 20 / 2 / memoryMb;
  return Math.max(1, Math.floor(Math.min(4, navigator.hardwareConcurrency / 2, byMemory)));
}

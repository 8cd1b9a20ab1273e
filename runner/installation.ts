// This copy of puzzlebench: where it is, and what it runs on.
import defer * as os from "node:os";
import { join } from "node:path";
import config from "../deno.json" with { type: "json" };
import { exists } from "../input/files.ts";
import { sha256 } from "../input/hash.ts";
import type { Machine } from "../records/run_file.ts";

export const VERSION: string = config.version;

export function projectPath(relative: string): string {
  return join(import.meta.dirname!, "..", relative);
}

/**
 * Arguments for `deno` that run one of the project's own programs, from any folder. Deno lets only
 * a program with every permission open /dev/stdin or a Windows network path.
 */
export function denoRun(program: string, flags: readonly string[] = []): string[] {
  const config = `--config=${projectPath("deno.json")}`;
  return ["run", "--quiet", "--allow-all", config, ...flags, projectPath(program)];
}

/** A copy of the lock file, for a process that runs users' code: Deno adds that code's imports. */
export function ownLockFile(): { flag: string } & Disposable {
  const path = Deno.makeTempFileSync({ prefix: "puzzlebench-", suffix: ".lock" });
  if (exists(projectPath("deno.lock"))) {
    Deno.writeFileSync(path, Deno.readFileSync(projectPath("deno.lock")));
  }
  return { flag: `--lock=${path}`, [Symbol.dispose]: () => exists(path) && Deno.removeSync(path) };
}

function filesUnder(folder: string): string[] {
  return [...Deno.readDirSync(projectPath(folder))].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesUnder(`${folder}/${name}`) : `${folder}/${name}`
  );
}

/** A checksum of the built-in strategies' code, whatever its line ends. */
function solverChecksum(): string {
  const paths = ["puzzles", "solvers"].flatMap(filesUnder)
    .filter((name) => name.endsWith(".ts") && !/(_test|\btesting)\.ts$/.test(name)).sort();
  return sha256(paths.map((path) => Deno.readTextFileSync(projectPath(path)).replaceAll("\r", "")));
}

export function hostName(): string {
  return Deno.env.get("PUZZLEBENCH_HOST") || Deno.hostname();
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
    cpu: os.cpus()[0]?.model.trim() ?? "unknown",
    cores: navigator.hardwareConcurrency,
    memoryMb: Math.round(Deno.systemMemoryInfo().total / 2 ** 20),
    os: `${Deno.build.os} ${os.release()} ${Deno.build.arch}`,
    jobs,
    puzzlebench: VERSION,
    commit: commit(),
    solverCode: solverChecksum(),
    deno: Deno.version.deno,
    v8: Deno.version.v8,
  };
}

/**
 * Half the cores, at most four, and no more than half the memory: times stay steady, and a laptop
 * usable.
 */
export function defaultJobs(memoryMb: number): number {
  const byMemory = Deno.systemMemoryInfo().total / 2 ** 20 / 2 / memoryMb;
  return Math.max(1, Math.floor(Math.min(4, navigator.hardwareConcurrency / 2, byMemory)));
}

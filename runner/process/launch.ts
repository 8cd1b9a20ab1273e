// How a solver process is started. This file imports little, so that a command can start some
// before it loads the rest of its own code.
import { denoRun } from "../installation.ts";

/** Where glibc can give large arrays huge pages, a large search misses the TLB less. */
const HUGE_PAGES = { GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" };
/**
 * Huge pages, and freed arrays that glibc holds on to, blur a process's size by several megabytes.
 * Up to this limit that would decide rows, so every array gets small pages of its own.
 */
const TIGHT_LIMIT_MB = 128;
const OWN_PAGES = { GLIBC_TUNABLES: "glibc.malloc.mmap_threshold=65536" };
/** Processes are started alike for all limits between the tight one and this. */
const ROOMY_LIMIT_MB = 4096;

/** What must be known of a process's work before it starts. */
export interface Launch {
  memoryMb: number;
  /** For a process that loads plugins: the flag that names its own lock file. */
  lockFlag?: string;
  /** The kind of program that it starts, if any. */
  starts?: "python" | "solver";
}

function pagesOf({ memoryMb, starts }: Launch): Record<string, string> {
  // A program that it starts inherits the setting.
  if (starts === "solver") return {};
  if (memoryMb <= TIGHT_LIMIT_MB) return OWN_PAGES;
  return starts ? {} : HUGE_PAGES;
}

function v8Flags({ memoryMb, lockFlag }: Launch): string {
  const heapMb = Math.max(ROOMY_LIMIT_MB, Math.ceil(memoryMb)) + 4096;
  return [
    "--expose-gc",
    // So that memory is back by the time a collection returns.
    "--no-concurrent-array-buffer-sweeping",
    // Above the limit, so that the watchdog speaks first, and with the counters.
    `--max-old-space-size=${Math.min(2 ** 20, heapMb)}`,
    // Else the young objects of earlier runs blur the process's size by several megabytes.
    ...(memoryMb <= TIGHT_LIMIT_MB ? ["--max-semi-space-size=1"] : []),
    // Generated code is optimised during set-up, not during the first instances.
    "--no-liftoff",
    "--no-wasm-lazy-compilation",
    // The generated code limits its own depth. A user's code might call it with little stack left.
    ...(lockFlag ? [] : ["--no-wasm-stack-checks"]),
    // Else the objects of a second set-up would have the warmed-up code thrown away.
    "--no-track-field-types",
    // The search trees are many small methods, which are meant to be inlined.
    "--max-inlined-bytecode-size-cumulative=4000",
    "--max-inlined-bytecode-size-absolute=12000",
  ].join(",");
}

function optionsOf(launch: Launch): Deno.CommandOptions {
  // V8 refuses the code that the harness has cached, under other flags. Deno would then replace it.
  const flags = ["--no-code-cache", `--v8-flags=${v8Flags(launch)}`];
  if (launch.lockFlag) flags.push(launch.lockFlag);
  return {
    args: denoRun("runner/process/worker.ts", flags),
    env: pagesOf(launch),
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    // Its own group: Ctrl-C reaches only the harness, and one signal ends all that it starts.
    detached: !(Deno.build.os === "windows" && launch.starts),
  };
}

const BUILT_IN: Launch = { memoryMb: ROOMY_LIMIT_MB };
const early: Deno.ChildProcess[] = [];

/** A process that waits for its briefing. */
export function startProcess(launch: Launch): Deno.ChildProcess {
  const options = optionsOf(launch);
  const isUsual = JSON.stringify(options) === JSON.stringify(optionsOf(BUILT_IN));
  return (isUsual && early.shift()) || new Deno.Command(Deno.execPath(), options).spawn();
}

/**
 * Starts processes for built-in code, which load on other cores while this one does. Only for a
 * program that ends with `Deno.exit`: those that were never needed are ended then.
 */
export function startEarly(count: number): void {
  if (navigator.hardwareConcurrency < 2) return;
  early.push(...Array.from({ length: count }, () => startProcess(BUILT_IN)));
  addEventListener("unload", () => {
    for (const process of early) {
      try {
        process.kill("SIGKILL");
      } catch {
        // It is gone already.
      }
    }
  });
}

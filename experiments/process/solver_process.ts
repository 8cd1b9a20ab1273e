// The harness's side of a solver process.
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { InputError } from "../../puzzles/input_error.ts";
import type { Counts } from "../../solvers/meter.ts";
import type { Definition } from "../../solvers/plugins/entries.ts";
import { denoRun, PERMISSIONS } from "../installation.ts";
import type { Listener } from "../listener.ts";
import { killGroup } from "./control.ts";
import {
  type Assignment,
  type Briefing,
  linesOf,
  type Message,
  type Outcome,
  type Task,
} from "./protocol.ts";

/** Of what a user's code prints, this many lines are passed on. */
const SHOWN_LINES = 10;

/** Where glibc can give large arrays huge pages, a large search misses the TLB less. */
const HUGE_PAGES = { GLIBC_TUNABLES: "glibc.malloc.hugetlb=1" };

export interface ProcessListener extends Listener {
  counts?(counts: Counts): void;
}

function v8Flags({ limits, plugins }: Assignment): string {
  return [
    "--expose-gc",
    // So that memory is back by the time a collection returns.
    "--no-concurrent-array-buffer-sweeping",
    // Above the limit, so that the watchdog speaks first, and with the counters.
    `--max-old-space-size=${Math.min(2 ** 20, Math.ceil(limits.memory) + 4096)}`,
    // Generated code is optimised during set-up, not during the first instances.
    "--no-liftoff",
    "--no-wasm-lazy-compilation",
    // The generated code recurses no deeper than a solution is long. A user's code might.
    ...(plugins.length === 0 ? ["--no-wasm-stack-checks"] : []),
    // The search trees are many small methods, which are meant to be inlined.
    "--max-inlined-bytecode-size-cumulative=4000",
    "--max-inlined-bytecode-size-absolute=12000",
  ].join(",");
}

class Child {
  readonly process: Deno.ChildProcess;
  readonly messages: AsyncGenerator<Message[]>;
  /** The line of standard error that best says why it died. */
  complaint = "";
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #errorsRead: Promise<void>;

  constructor(briefing: Briefing, printed: (line: string) => void) {
    const trusted = briefing.plugins.length === 0 && !briefing.external;
    const flags = [...(trusted ? PERMISSIONS : ["--allow-all"]), `--v8-flags=${v8Flags(briefing)}`];
    this.process = new Deno.Command(Deno.execPath(), {
      args: denoRun("experiments/process/worker.ts", flags),
      env: briefing.external ? {} : HUGE_PAGES,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
      // Its own group: Ctrl-C reaches only the harness, and one signal ends all that it starts.
      detached: true,
    }).spawn();
    this.#input = this.process.stdin.getWriter();
    this.messages = this.#read(briefing.token, printed);
    this.#errorsRead = this.#readErrors(printed);
    this.send(briefing);
  }

  async #readErrors(printed: (line: string) => void): Promise<void> {
    for await (const lines of linesOf(this.process.stderr, /^$/)) {
      for (const line of lines.map(stripVTControlCharacters).filter((line) => line.trim())) {
        if (/^error:|out of memory/i.test(line)) {
          this.complaint = line.replace(/^(error:|#)\s*/, "");
        } else printed(line);
      }
    }
  }

  async *#read(token: string, printed: (line: string) => void): AsyncGenerator<Message[]> {
    for await (const lines of linesOf(this.process.stdout, new RegExp(`^${token}`))) {
      yield lines.flatMap((line): Message[] => {
        if (line && !line.startsWith(token)) printed(line);
        try {
          return line.startsWith(token) ? [JSON.parse(line.slice(token.length))] : [];
        } catch {
          return []; // Killed in the middle of a message.
        }
      });
    }
  }

  /** A write fails only if the process has died, which its output then shows. */
  send(value: Briefing | readonly Task[]): void {
    this.#input.write(new TextEncoder().encode(`${JSON.stringify(value)}\n`)).catch(() => {});
  }

  async end(): Promise<Deno.CommandStatus> {
    killGroup(this.process.pid);
    const status = await this.process.status;
    await Promise.allSettled([
      this.#input.close(),
      this.messages.return(undefined),
      this.#errorsRead,
    ]);
    return status;
  }
}

/** A long-lived process for one strategy, started when needed and again whenever it dies. */
export class SolverProcess {
  readonly #assignment: Assignment;
  readonly #listener: ProcessListener;
  #child: Child | undefined;
  #rehearse = true;
  #printed = 0;

  constructor(assignment: Assignment, listener: ProcessListener) {
    this.#assignment = assignment;
    this.#listener = listener;
  }

  #start(): Child {
    const briefing = { ...this.#assignment, token: crypto.randomUUID(), rehearse: this.#rehearse };
    return this.#child ??= new Child(briefing, (line) => {
      if (this.#printed++ >= SHOWN_LINES) return;
      const text = line.slice(0, 200).replace(/\p{Cc}/gu, " ");
      if (this.#assignment.spec) this.#listener.note?.(`${this.#assignment.spec} printed: ${text}`);
    });
  }

  /** Gives every task an outcome, in order, whatever happens to the process. */
  async run(
    tasks: readonly Task[],
    take: (outcome: Outcome, index: number) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const abort = (): void => this.#child && killGroup(this.#child.process.pid);
    signal?.addEventListener("abort", abort);
    try {
      for (let done = 0; done < tasks.length;) {
        signal?.throwIfAborted();
        const child = this.#start();
        child.send(tasks.slice(done));
        const end = await this.#listen(child, (outcome) => {
          take(outcome, done++);
          return done === tasks.length;
        });
        if (end === "finished") return;
        this.#child = undefined;
        const status = await child.end();
        if (end === "died rehearsing") this.#rehearse = false;
        if (end !== "died") continue;
        // Whoever killed it may be about to stop the harness too, as Slurm does. That is no crash.
        if (status.signal) await sleep(status.signal === "SIGKILL" ? 50 : 500);
        signal?.throwIfAborted();
        take(crash(status, child.complaint), done++);
      }
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  async runOne(task: Task, signal?: AbortSignal): Promise<Outcome> {
    let result: Outcome | undefined;
    await this.run([task], (outcome) => result = outcome, signal);
    return result!;
  }

  async #listen(
    child: Child,
    isLastWanted: (outcome: Outcome) => boolean,
  ): Promise<"finished" | "retired" | "died" | "died rehearsing"> {
    const listener = this.#listener;
    let rehearsing = false;
    for (let next; !(next = await child.messages.next()).done;) {
      for (const message of next.value) {
        if (message.type === "outcome") {
          const finished = isLastWanted(message.outcome);
          if (message.last) return "retired";
          if (finished) return "finished";
        } else if (message.type === "rehearsing") rehearsing = message.now;
        else if (message.type === "table") listener.table?.(message.label, message.share);
        else if (message.type === "pulse") message.counts && listener.counts?.(message.counts);
        else if (message.type !== "ready") listener[message.type]?.(message.text);
      }
    }
    return rehearsing ? "died rehearsing" : "died";
  }

  /** What the plugins declare, without their functions. */
  async describe(): Promise<Definition[]> {
    const child = this.#start();
    for await (const messages of child.messages) {
      for (const message of messages) {
        if (message.type === "ready") return message.definitions;
        if (message.type !== "outcome") continue;
        const { status, detail } = message.outcome;
        throw new InputError(status === "error" ? detail : `loading it was stopped: ${status}`);
      }
    }
    this.#child = undefined;
    throw new InputError(
      `while it was loading, ${crash(await child.end(), child.complaint).detail}`,
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.end();
  }
}

function crash({ code, signal }: Deno.CommandStatus, complaint: string): Outcome {
  const cause = signal
    ? `the process was killed by ${signal}`
    : `the process ended with status ${code}`;
  const status = /out of memory/i.test(complaint) ? "memory_limit" : "error";
  return { status, detail: complaint ? `${cause}: ${complaint}` : cause };
}

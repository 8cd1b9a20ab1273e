// The harness's side of a solver process.
import defer * as timers from "node:timers/promises";
import { InputError } from "../../input/errors.ts";
import type { Engine } from "../../records/rows.ts";
import type { Counts } from "../../solvers/meter.ts";
import type { Definition } from "../../solvers/plugins/definitions.ts";
import type { Listener } from "../listener.ts";
import { endOf } from "../programs.ts";
import { Child, type Death } from "./child.ts";
import type { Assignment, Outcome, Task } from "./protocol.ts";

/** Of what a user's code prints, this many lines are passed on. */
const SHOWN_LINES = 10;
/** From this many on, sending each outcome by itself can cost more than the searches. */
const MANY_TASKS = 16;

export interface ProcessListener extends Listener {
  counts?(counts: Counts): void;
}

/** A long-lived process for one strategy, started when needed and again whenever it dies. */
export class SolverProcess {
  readonly #assignment: Assignment;
  readonly #listener: ProcessListener;
  #child: Child | undefined;
  #rehearse = true;
  #mayHold: boolean;
  #printed = 0;
  #engine: Engine | undefined;
  /** Whether the present process has made a run. */
  #isUsed = false;

  constructor(assignment: Assignment, listener: ProcessListener) {
    this.#assignment = assignment;
    this.#listener = listener;
    this.#mayHold = assignment.plugins.length === 0 && !assignment.external;
  }

  async #start(): Promise<Child> {
    if (this.#child) return this.#child;
    this.#isUsed = false;
    const briefing = {
      ...this.#assignment,
      token: crypto.randomUUID(),
      harness: Deno.pid,
      pulses: this.#listener.counts !== undefined && this.#assignment.spec !== undefined,
      rehearse: this.#rehearse,
    };
    const child = this.#child = new Child(briefing, (line) => {
      if (this.#printed++ >= SHOWN_LINES) return;
      const text = line.slice(0, 200).replace(/\p{Cc}/gu, " ").trimEnd();
      if (this.#assignment.spec) this.#listener.note?.(`${this.#assignment.spec} printed: ${text}`);
    });
    await child.send(briefing);
    return child;
  }

  /** What earlier runs left counts against the memory limit, so only a first run is held to it. */
  #needsNewProcess(outcome: Outcome | undefined): boolean {
    const { spec, external } = this.#assignment;
    return outcome?.status === "memory_limit" && this.#isUsed && spec !== undefined && !external;
  }

  /** Gives every task an outcome, in order, whatever happens to the process. */
  async run(
    tasks: readonly Task[],
    take: (outcome: Outcome, index: number) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const abort = (): void => void this.#child?.kill();
    signal?.addEventListener("abort", abort);
    try {
      for (let done = 0; done < tasks.length;) {
        signal?.throwIfAborted();
        const child = await this.#start();
        const mayHold = this.#mayHold && tasks.length - done >= MANY_TASKS;
        await child.send({ tasks: tasks.slice(done).map((task) => child.withMap(task)), mayHold });
        const end = await this.#listen(child, (outcome) => {
          if (this.#needsNewProcess(outcome)) return true;
          this.#isUsed ||= !tasks[done].getReady;
          take(Object.assign(outcome, { engine: this.#engine }), done++);
          return done === tasks.length;
        });
        if (end === "finished" && done === tasks.length) return;
        this.#child = undefined;
        const death = await child.end();
        if (end === "died rehearsing") this.#rehearse = false;
        if (end !== "died" || this.#needsNewProcess(death.outcome)) continue;
        if (mayHold) {
          // It may have died on a later task than the first without an outcome.
          this.#mayHold = false;
          continue;
        }
        // Whoever killed it may be about to stop the harness too, as Slurm does. That is no crash.
        const isFromOutside = !death.outcome && (death.signal || Deno.build.os === "windows");
        if (isFromOutside) await timers.setTimeout(death.signal === "SIGKILL" ? 50 : 500);
        signal?.throwIfAborted();
        take({ ...lastOutcome(death), engine: this.#engine }, done++);
      }
    } finally {
      signal?.removeEventListener("abort", abort);
    }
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
        else if (message.type === "engine") this.#engine = message.engine;
        else if (message.type === "progress") listener.progress?.(message.done, message.total);
        else if (message.type === "table") listener.table?.(message.label, message.share);
        else if (message.type === "pulse") listener.counts?.(message.counts);
        else if (message.type !== "ready") listener[message.type]?.(message.text);
      }
    }
    return rehearsing ? "died rehearsing" : "died";
  }

  /** What the plugins declare, without their functions. */
  async describe(): Promise<Definition[]> {
    const child = await this.#start();
    let outcome: Outcome | undefined;
    for await (const messages of child.messages) {
      for (const message of messages) {
        if (message.type === "ready") return message.definitions;
        if (message.type === "outcome") outcome = message.outcome;
      }
    }
    this.#child = undefined;
    const death = await child.end();
    if (death.outcome?.status === "error") outcome = death.outcome;
    if (outcome) throw new InputError(outcome.detail);
    throw new InputError(
      death.outcome
        ? `loading it was stopped: ${death.outcome.status}`
        : `while it was loading, ${lastOutcome(death).detail}`,
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.end();
  }
}

function lastOutcome(death: Death): Outcome {
  const { complaint = "", outcome } = death;
  if (outcome) return outcome;
  const cause = `the process ${endOf(death)}`;
  const status = /out of memory/i.test(complaint) ? "memory_limit" : "error";
  return { status, detail: complaint ? `${cause}: ${complaint}` : cause };
}

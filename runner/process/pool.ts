import type { Assignment, Outcome, Task } from "./protocol.ts";
import { type ProcessListener, SolverProcess } from "./solver_process.ts";

/** Each idle process holds some 50 MB, so a wide sweep cannot keep them all. */
const MAX_IDLE = 32;
/** On Windows each one that is awaited holds a thread, and there are four for each core. */
const MAX_STARTING = 4;

/** Solver processes, kept between batches. Strategies never share one. */
export class Pool {
  readonly #listener: ProcessListener;
  /** The longest idle comes first. */
  readonly #idle: { key: string; process: SolverProcess }[] = [];

  constructor(listener: ProcessListener) {
    this.#listener = listener;
  }

  async run(
    assignment: Assignment,
    tasks: readonly Task[],
    take: (outcome: Outcome, index: number) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    if (tasks.length === 0) return;
    const key = JSON.stringify(assignment);
    const at = this.#idle.findLastIndex((entry) => entry.key === key);
    const process = at < 0
      ? new SolverProcess(assignment, this.#listener)
      : this.#idle.splice(at, 1)[0].process;
    try {
      await process.run(tasks, take, signal);
    } finally {
      this.#idle.push({ key, process });
    }
    await this.#trim();
  }

  /** Runs untimed tasks side by side, on all the cores. The runs that follow find any fault again. */
  async getReady(work: readonly [Assignment, Task][], signal?: AbortSignal): Promise<void> {
    const waiting = work.slice(0, MAX_IDLE / 2);
    const lane = async (): Promise<void> => {
      for (let next; (next = waiting.shift());) {
        await this.run(next[0], [next[1]], () => {}, signal);
      }
    };
    const length = Math.min(MAX_STARTING, navigator.hardwareConcurrency + 1);
    // Every process must be back among the idle ones before a failure ends the pool.
    const ends = await Promise.allSettled(Array.from({ length }, lane));
    for (const end of ends) if (end.status === "rejected") throw end.reason;
  }

  async #trim(): Promise<void> {
    while (this.#idle.length > MAX_IDLE) await this.#idle.shift()!.process[Symbol.asyncDispose]();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#idle.splice(0).map(({ process }) => process[Symbol.asyncDispose]()));
  }
}

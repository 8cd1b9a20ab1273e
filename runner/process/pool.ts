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

  /** Starts processes side by side, so that they load on all the cores, and none while a run is timed. */
  async start(assignments: readonly Assignment[], signal?: AbortSignal): Promise<void> {
    const waiting = assignments.slice(0, MAX_IDLE / 2).filter((one) =>
      !this.#idle.some(({ key }) => key === JSON.stringify(one))
    );
    const lane = async (): Promise<void> => {
      for (let next; !signal?.aborted && (next = waiting.shift());) {
        const process = new SolverProcess(next, this.#listener);
        await process.load();
        this.#idle.push({ key: JSON.stringify(next), process });
      }
    };
    await Promise.all(
      Array.from({ length: Math.min(MAX_STARTING, navigator.hardwareConcurrency + 1) }, lane),
    );
    await this.#trim();
  }

  async #trim(): Promise<void> {
    while (this.#idle.length > MAX_IDLE) await this.#idle.shift()!.process[Symbol.asyncDispose]();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#idle.splice(0).map(({ process }) => process[Symbol.asyncDispose]()));
  }
}

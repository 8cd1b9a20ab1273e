import type { Assignment, Outcome, Task } from "./protocol.ts";
import { type ProcessListener, SolverProcess } from "./solver_process.ts";

/** Each idle process holds some 50 MB, so a wide sweep cannot keep them all. */
const MAX_IDLE = 32;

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
    if (this.#idle.length > MAX_IDLE) await this.#idle.shift()!.process[Symbol.asyncDispose]();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#idle.splice(0).map(({ process }) => process[Symbol.asyncDispose]()));
  }
}

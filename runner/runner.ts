// Runs code in limited processes, which are kept between batches. Two kinds of built-in search run
// in the harness instead, with no watchdog and bounded only by their nodes: the short ones of
// in_process.ts, and the exact solver's for a generator (datasets/load.ts).
import type { Instance } from "../puzzles/instance.ts";
import type { Choice } from "../solvers/choice.ts";
import { type Catalogue, pluginsOf, type Uses } from "./catalogue.ts";
import { Pool } from "./process/pool.ts";
import type { Assignment, Limits, Outcome, Question, Replies, Task } from "./process/protocol.ts";
import type { ProcessListener } from "./process/solver_process.ts";

/** Built-in code that judges is bounded by its nodes alone. A user's rules get at least this long. */
const LEAST_JUDGING_SECONDS = 5;

/** A reply, or the outcome that tells why there is none. */
export type Reply<K extends keyof Replies> = Omit<Outcome, "reply"> & { reply?: Replies[K] };

export function failureOf({ status, detail }: Pick<Outcome, "status" | "detail">): string {
  return detail ?? status.replace("_", " ");
}

/** What a process that answers questions loads, and its limits. */
export function questionAssignment(catalogue: Catalogue, limits: Limits, uses: Uses): Assignment {
  const plugins = pluginsOf(catalogue, uses);
  const timeout = plugins.length > 0 ? Math.max(LEAST_JUDGING_SECONDS, limits.timeout) : 1e9;
  return { plugins, limits: uses.heuristic || uses.strategy ? limits : { timeout, memory: 4096 } };
}

function taskOf({ puzzle, board, goal }: Instance, more: Partial<Task>): Task {
  return { puzzle, board, goal, ...more };
}

export class Runner implements AsyncDisposable {
  readonly #pool: Pool;

  constructor(
    readonly catalogue: Catalogue,
    readonly limits: Limits,
    readonly listener: ProcessListener,
    readonly signal?: AbortSignal,
  ) {
    this.#pool = new Pool(listener);
  }

  #assignment(choice: Choice, maxNodes = this.limits.maxNodes): Assignment {
    return {
      spec: choice.spec,
      puzzle: choice.solvers.family.name,
      plugins: pluginsOf(this.catalogue, choice),
      external: choice.strategy.origin &&
        this.catalogue.solvers.find(({ name }) => name === choice.strategy.name),
      limits: { ...this.limits, maxNodes },
    };
  }

  /**
   * Starts, sets up and warms up the choices' processes for instances like these. A user's code is
   * left until it has work, and so limits.
   */
  getReady(runs: readonly { choice: Choice; instance: Instance }[]): Promise<void> {
    const work = runs.map(({ choice, instance }): [Assignment, Task] => [
      this.#assignment(choice),
      taskOf(instance, { getReady: true }),
    ]);
    const builtIn = work.filter(([{ plugins, external }]) => plugins.length === 0 && !external);
    return this.#pool.getReady(builtIn, this.signal);
  }

  /** The instances must be of the choice's family. */
  search(
    choice: Choice,
    instances: readonly Instance[],
    { maxNodes, ...more }: Pick<Task, "repeat" | "precise" | "trace" | "watch"> & {
      maxNodes?: number;
    },
    take: (outcome: Outcome, index: number) => void,
  ): Promise<void> {
    const assignment = this.#assignment(choice, maxNodes);
    return this.#pool.run(assignment, instances.map((one) => taskOf(one, more)), take, this.signal);
  }

  /** The instances must be of the family that `uses` has. */
  askEach<K extends keyof Replies>(
    uses: Uses,
    instances: readonly Instance[],
    question: Question & { kind: K },
    take: (reply: Reply<K>, index: number) => void,
    signal = this.signal,
  ): Promise<void> {
    const tasks = instances.map((one) => taskOf(one, { question }));
    return this.#pool.run(
      questionAssignment(this.catalogue, this.limits, uses),
      tasks,
      (outcome, at) => take(outcome as Reply<K>, at),
      signal,
    );
  }

  async ask<K extends keyof Replies>(
    uses: Uses,
    instance: Instance,
    question: Question & { kind: K },
  ): Promise<Reply<K>> {
    let reply!: Reply<K>;
    await this.askEach<K>(uses, [instance], question, (one) => reply = one);
    return reply;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#pool[Symbol.asyncDispose]();
  }
}

// Asks the exact solver, and says so when that takes a while.
import { type Case, learn, needsExactSolver, taskOf } from "./judge.ts";
import type { Listener } from "./listener.ts";
import type { Outcome, Task } from "./process/protocol.ts";

const SILENT_MS = 700;
/** Of many slow instances, one is named this often. */
const REMINDER_MS = 30_000;

export type RunExact = (
  tasks: readonly Task[],
  take: (outcome: Outcome, index: number) => void,
) => Promise<void>;

export class Optima {
  readonly #run: RunExact;
  readonly #listener: Listener;
  /** Ends the note, and says how to do without. */
  readonly #advice: string;
  #toldAt = -Infinity;

  constructor(run: RunExact, listener: Listener, advice: string) {
    this.#run = run;
    this.#listener = listener;
    this.#advice = advice;
  }

  /** Adds to each case what the exact solver can prove of it. */
  async find(cases: readonly Case[], done?: (outcome: Outcome) => void): Promise<void> {
    const open = cases.filter(needsExactSolver);
    let current = { known: open[0], since: performance.now() };
    const timer = setInterval(() => this.#tell(current.known, current.since), SILENT_MS / 5);
    try {
      await this.#run(open.map((known) => taskOf(known)), (outcome, at) => {
        learn(open[at], outcome);
        current = { known: open[at + 1], since: performance.now() };
        done?.(outcome);
      });
    } finally {
      clearInterval(timer);
    }
  }

  #tell(known: Case | undefined, since: number): void {
    const now = performance.now();
    if (!known || now - since < SILENT_MS || now - this.#toldAt < REMINDER_MS) return;
    this.#toldAt = now;
    this.#listener.note?.(
      `the exact solver is at work on instance ${known.instance.id} of ${known.dataset}, to judge ` +
        `the answers by; ${this.#advice}`,
    );
  }
}

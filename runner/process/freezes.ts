// Time during which a process did not run at all: it was stopped, or its machine slept. No limit
// and no measurement may count that.
import defer * as process from "node:process";

/** A shorter gap between two checks is the scheduler's ordinary doing. */
export const SHORTEST_FREEZE_MS = 200;

/** Deno has the same function as Node, undocumented. Using it saves loading Node's layer. */
const cpuUsage = (Deno as Partial<Pick<typeof process, "cpuUsage">>).cpuUsage ?? process.cpuUsage;

/** Of all the process's threads. */
export function cpuMilliseconds(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

/** Sees a freeze as a gap between checks in which none of the process's threads worked. */
export class FreezeDetector {
  readonly #interval: number;
  #clock = performance.now();
  #cpu = cpuMilliseconds();

  /** `frozenSinceLastCheck` must be called about every `interval` milliseconds. */
  constructor(interval: number) {
    this.#interval = interval;
  }

  /** How many milliseconds the process was frozen since the last check. */
  frozenSinceLastCheck(): number {
    const [clock, cpu] = [performance.now(), cpuMilliseconds()];
    const idle = clock - this.#clock - Math.max(this.#interval, cpu - this.#cpu);
    [this.#clock, this.#cpu] = [clock, cpu];
    return idle >= SHORTEST_FREEZE_MS ? idle : 0;
  }
}

/** Gives the milliseconds since now, less any freezes. It must be read about every `interval`. */
export function stopwatch(interval: number): () => number {
  let began = performance.now();
  const freezes = new FreezeDetector(interval);
  return () => {
    began += freezes.frozenSinceLastCheck();
    return performance.now() - began;
  };
}

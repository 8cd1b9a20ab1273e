// The state that a solver process's two threads share. The main thread searches, and may never
// yield; the watchdog thread holds it to its limits.
import { writeAll } from "../../input/files.ts";
import type { Status } from "../../records/rows.ts";
import { Meter } from "../../solvers/meter.ts";
import type { Briefing, Message, Outcome } from "./protocol.ts";

export const IDLE = 0;
/** Loading plugins and building tables. */
export const SETUP = 1;
/** Warming up, or sampling: work that the row does not depend on. */
export const REHEARSAL = 2;
export const SEARCH = 3;

const [LOCK, PHASE, SERIAL, OVERDUE, BUSY, CHECKS, PYTHON_KB] = [0, 1, 2, 3, 4, 5, 6];
const HOLD_MS = 1;
const [MILLISECONDS, BYTES, FROZEN] = [0, 1, 2];

export interface SharedState extends Pick<Briefing, "token" | "harness" | "pulses"> {
  flags: Int32Array;
  bounds: Float64Array;
  meter: SharedArrayBuffer;
}

export function newSharedState({ token, harness, pulses }: Briefing): SharedState {
  const shared = (): SharedArrayBuffer => new SharedArrayBuffer(32);
  const { buffer } = new Meter();
  return {
    token,
    harness,
    pulses,
    flags: new Int32Array(shared()),
    bounds: new Float64Array(shared()),
    meter: buffer,
  };
}

/** Ends this process, and all that it has started: it leads its own process group. */
export function killGroup(pid: number = Deno.pid): void {
  try {
    Deno.kill(Deno.build.os === "windows" ? pid : -pid, "SIGKILL");
  } catch {
    // It is gone already.
  }
}

export class Control {
  readonly meter: Meter;
  readonly #state: SharedState;
  readonly #encoder = new TextEncoder();
  #held = "";
  #writtenAt = 0;
  /** What Python held before the first search. All that it adds later is billed to every search. */
  #firstPythonKb: number | undefined;

  constructor(state: SharedState) {
    this.#state = state;
    this.meter = new Meter(state.meter);
  }

  /** Keeps the other thread out: a phase cannot end while the watchdog is judging it. */
  locked(action: () => void): void {
    const { flags } = this.#state;
    while (Atomics.compareExchange(flags, LOCK, 0, 1) !== 0) Atomics.wait(flags, LOCK, 1, 1);
    try {
      action();
    } finally {
      Atomics.store(flags, LOCK, 0);
    }
  }

  /** Only while locked. Nobody is listening if this fails, so nothing must be left running. */
  write(message: Message, stream = Deno.stdout): void {
    try {
      writeAll(stream, this.#encoder.encode(`${this.#held}${this.#lineOf(message)}\n`));
      this.#held = "";
      this.#writtenAt = performance.now();
    } catch {
      killGroup();
    }
  }

  #lineOf(message: Message): string {
    return `\n${this.#state.token}${JSON.stringify(message)}`;
  }

  /** Keeps the message for the next write, unless the last one was a while ago. */
  hold(message: Message): void {
    if (performance.now() - this.#writtenAt < HOLD_MS) this.#held += this.#lineOf(message);
    else this.send(message);
  }

  send(message: Message): void {
    this.locked(() => this.write(message));
  }

  /** Begins a phase that may last so long, while the process holds at most so many bytes. */
  enter(phase: number, milliseconds = Infinity, bytes = Infinity): void {
    const { flags, bounds } = this.#state;
    this.locked(() => {
      bounds[MILLISECONDS] = milliseconds;
      const unbilled = phase === SEARCH
        ? this.#firstPythonKb ??= flags[PYTHON_KB]
        : flags[PYTHON_KB];
      bounds[BYTES] = bytes + 1024 * unbilled;
      flags[PHASE] = phase;
      flags[SERIAL]++;
      if (phase !== IDLE) flags[OVERDUE] = 0;
    });
  }

  /** `bytes` is what this process may hold, less what its Python processes have added. */
  get phase(): { phase: number; serial: number; milliseconds: number; bytes: number } {
    const { flags, bounds } = this.#state;
    const bytes = bounds[BYTES] - 1024 * flags[PYTHON_KB];
    return {
      phase: flags[PHASE],
      serial: flags[SERIAL],
      milliseconds: bounds[MILLISECONDS],
      bytes,
    };
  }

  addPythonKilobytes(kilobytes: number): void {
    Atomics.add(this.#state.flags, PYTHON_KB, kilobytes);
  }

  /**
   * Only while locked, and not in the main thread. Ends the process. Its last word goes to standard
   * error, whose pipe is not full. A rehearsal has none, since no row depends on it.
   */
  die(outcome: Outcome): void {
    const { phase } = this.phase;
    const counts = phase === SEARCH ? this.meter.counts : {};
    if (phase !== REHEARSAL) {
      this.write({ type: "outcome", outcome: { ...outcome, ...counts }, last: true }, Deno.stderr);
    }
    killGroup();
  }

  /** Whether the phase now running, or the last one, ran out of time. */
  get overdue(): boolean {
    return this.#state.flags[OVERDUE] === 1;
  }

  markOverdue(): void {
    this.#state.flags[OVERDUE] = 1;
    this.meter.halt();
  }

  /** Why a search that was refused a node has stopped. */
  get haltStatus(): Status {
    return this.overdue ? "timeout" : "node_limit";
  }

  /** An idle process's watchdog sleeps, so that it costs the working ones nothing. */
  set busy(busy: boolean) {
    Atomics.store(this.#state.flags, BUSY, +busy);
    Atomics.notify(this.#state.flags, BUSY);
  }

  /** Sleeps until the process is busy, and says whether it had to. */
  awaitWork(): boolean {
    return Atomics.wait(this.#state.flags, BUSY, 0) !== "not-equal";
  }

  doze(milliseconds: number): void {
    Atomics.wait(this.#state.flags, BUSY, 1, milliseconds);
  }

  /** How many milliseconds the process has been frozen in all, as of the watchdog's last check. */
  get frozen(): number {
    return this.#state.bounds[FROZEN];
  }

  set frozen(milliseconds: number) {
    this.#state.bounds[FROZEN] = milliseconds;
  }

  announceCheck(): void {
    Atomics.add(this.#state.flags, CHECKS, 1);
    Atomics.notify(this.#state.flags, CHECKS);
  }

  /** Waits for a check of the watchdog's that begins after now. */
  awaitCheck(): void {
    const { flags } = this.#state;
    for (let check = 0; check < 2; check++) {
      const seen = Atomics.load(flags, CHECKS);
      Atomics.notify(flags, BUSY);
      Atomics.wait(flags, CHECKS, seen, 1000);
    }
  }
}
